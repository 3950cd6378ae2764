import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Suspicion } from '../../../catalog/import/suspicions';
import type { Part } from '../../../catalog/part';
import { prepareSearch, searchParts } from '../../../catalog/part-search';
import { seriesUse } from '../../../catalog/import/shipped-parts';
import { mapAll } from '../../../slicing/interruptible-work';
import type { Language } from '../../../text/language';
import type { Style } from '../../../units/quantity-format';
import { DEFAULT_PAGE_SIZE, type Page, pageOfList, type Paging } from '../../platform/database/paging';
import { notFound } from '../../platform/problem';
import { sideBySide } from './shown-fields';
import { shownPart } from './shown-part';
import type { Snapshot } from '../../snapshot/snapshot';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { Turns } from '../../platform/threads/time-slices';
import type { ListedPart, PartFilter, PartQuery, PartRecord, PartVersion } from './catalog.schemas';
import { hasBorrowedTorque } from './coverage';
import { warningsOf } from './part-warnings';
import { PartEntity } from './part.entity';
import { storedPart } from '../../snapshot/stored-catalog';

export const PART = { en: 'part', es: 'esa pieza' };

@Injectable()
export class CatalogReader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly turns: Turns,
  ) {}

  async list(query: PartQuery, language: Language): Promise<Page<ListedPart>> {
    const snapshot = this.snapshots.current();
    const page = pageOfList(await this.matching(snapshot, query), query);
    return { ...page, items: await listed(snapshot, page.items, language) };
  }

  /** The matching parts as they were given, with nothing borrowed. */
  async stored(filter: PartFilter): Promise<Part[]> {
    const snapshot = this.snapshots.current();
    const found = await this.matching(snapshot, filter);
    return (await this.turns.take(mapAll(found, ({ reference }) => snapshot.storedParts.get(reference) ?? []))).flat();
  }

  async record(reference: string, language: Language): Promise<PartRecord> {
    const snapshot = this.snapshots.current();
    const { catalog } = snapshot;
    const part = catalog.find(reference);
    // The version and the record come from one row, so that an edit never rests on a newer version than it showed.
    const row = part && (await this.dataSource.manager.findOneBy(PartEntity, { reference: part.reference }));
    if (!part || !row) throw notFound(PART);
    const [shown] = await listed(snapshot, [part], language);
    const borrowers = catalog.parts.filter(({ ratedAs }) => ratedAs !== undefined && catalog.find(ratedAs) === part);
    return {
      ...shown,
      id: row.id,
      version: row.version,
      stored: storedPart(row),
      borrowers: borrowers.map((borrower) => borrower.reference),
    };
  }

  /** Newest first. */
  async history(
    id: string,
    { page = 1, pageSize = DEFAULT_PAGE_SIZE }: Paging,
    style: Style,
  ): Promise<Page<PartVersion>> {
    const { manager } = this.dataSource;
    const row = await manager.findOneBy(PartEntity, { id });
    if (!row) throw notFound(PART);
    const versions = 'FROM part_versions WHERE reference = $1';
    const [{ total }] = await manager.query<{ total: number }[]>(`SELECT count(*)::integer AS total ${versions}`, [
      row.reference,
    ]);
    const rows = await manager.query<(Omit<PartVersion, 'at' | 'differences'> & { at: Date })[]>(
      `SELECT version, at, json_build_object('id', actor_id, 'name', actor_name) AS actor, import_id AS "importId",
         previous AS before, record AS after ${versions} ORDER BY version DESC LIMIT $2 OFFSET $3`,
      [row.reference, pageSize, (page - 1) * pageSize],
    );
    const items = rows.map((version) => ({
      ...version,
      at: version.at.toISOString(),
      differences: partDifferences(version.before, version.after, style),
    }));
    return { items, total, page, pageSize };
  }

  private async matching(snapshot: Snapshot, filter: PartFilter): Promise<readonly Part[]> {
    const { borrowed, discontinued, warnings } = filter;
    await this.turns.take(prepareSearch(snapshot.catalog, filter));
    let parts = searchParts(snapshot.catalog, filter);
    if (borrowed !== undefined) parts = parts.filter((part) => borrowed === hasBorrowedTorque(part));
    if (discontinued !== undefined) parts = parts.filter((part) => discontinued === Boolean(part.discontinued));
    if (warnings === undefined) return parts;
    const warningsFor = await warningsOf(snapshot, parts);
    return parts.filter((part) => warnings === warningsFor(part).length > 0);
  }
}

export function partDifferences(before: Part | null, after: Part | null, style: Style): PartVersion['differences'] {
  const [was, is] = [before, after].map((part) => (part ? shownPart(part, style) : []));
  return sideBySide(was, is, true);
}

export function worded(warnings: readonly Suspicion[], language: Language): ListedPart['warnings'] {
  return warnings.map(({ field, code, message }) => ({ field, code, message: message[language] }));
}

async function listed(snapshot: Snapshot, parts: Part[], language: Language): Promise<ListedPart[]> {
  const warningsFor = await warningsOf(snapshot, parts);
  return parts.map((part) => ({
    part,
    use: seriesUse(part.series)?.[language] ?? null,
    warnings: worded(warningsFor(part), language),
  }));
}
