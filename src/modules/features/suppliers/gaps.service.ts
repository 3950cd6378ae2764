import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Catalog } from '../../../catalog/catalog';
import type { Part } from '../../../catalog/part';
import { searchParts } from '../../../catalog/part-search';
import { oncePer } from '../../../rules/language/once-per';
import { readApplication } from '../../../solver/application/read-application';
import type { User } from '../../platform/caller/user.schemas';
import { pageOfList, type Paging } from '../../platform/database/paging';
import { oncePerKey } from '../../platform/idempotency/keyed-request';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { noteMeetings } from './gap-meetings';
import type { Gaps, Meeting } from './suppliers.schemas';

const unratedIn = oncePer((catalog: Catalog) =>
  searchParts(catalog, { rated: false }).filter(({ discontinued }) => !discontinued),
);

/** The parts on offer that have no rated torque, and how often sales has met them. */
@Injectable()
export class GapsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
  ) {}

  async meet(user: User, { application, references }: Meeting): Promise<void> {
    const snapshot = this.snapshots.current();
    const shown = {
      application: readApplication(application, snapshot.rulebook, { load: true }, snapshot),
      references,
    };
    await this.dataSource.transaction((manager) =>
      oncePerKey(user, manager, () => noteMeetings(manager, user.id, [shown], snapshot.catalog)),
    );
  }

  async ranked(paging: Paging): Promise<Gaps> {
    const met = await this.byReference<{ meetings: number; last: Date }>(
      'SELECT reference, count(*)::integer AS meetings, max(met_at) AS last FROM gap_meetings GROUP BY reference',
    );
    const asked = await this.byReference<{ sentAt: Date | null }>(
      `SELECT reference, sent_at AS "sentAt" FROM supplier_questions q
       WHERE EXISTS (SELECT FROM supplier_asks WHERE reference = q.reference)`,
    );
    const meetingsOf = ({ reference }: Part): number => met.get(reference)?.meetings ?? 0;
    const parts = unratedIn(this.snapshots.current().catalog);

    // They come in order of maker and series.
    const series: Gaps['series'] = [];
    for (const part of parts) {
      const names = { maker: part.maker ?? null, series: part.series ?? null };
      let row = series.at(-1);
      if (row?.maker !== names.maker || row.series !== names.series)
        series.push((row = { ...names, meetings: 0, unasked: 0 }));
      row.meetings += meetingsOf(part);
      if (!asked.has(part.reference)) row.unasked++;
    }
    const mostMet = parts.filter(meetingsOf).sort((one, other) => meetingsOf(other) - meetingsOf(one));
    const page = pageOfList(mostMet, paging);
    return {
      ...page,
      items: page.items.map((part) => ({
        part,
        meetings: meetingsOf(part),
        lastMetAt: met.get(part.reference)?.last.toISOString() ?? null,
        asked: asked.has(part.reference),
        sentAt: asked.get(part.reference)?.sentAt?.toISOString() ?? null,
      })),
      series: series.sort((one, other) => other.meetings - one.meetings),
    };
  }

  private async byReference<Row>(sql: string): Promise<Map<string, Row>> {
    const rows = await this.dataSource.query<(Row & { reference: string })[]>(sql);
    return new Map(rows.map((row) => [row.reference, row]));
  }
}
