import { Inject, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { tighteningWindow } from '../../../solver/questions/load-limits';
import type { Style } from '../../../units/quantity-format';
import { readCompany } from '../company/stored-company';
import { liveStanding } from '../configurations/live-standing';
import { takeCheckpoint } from '../../platform/audit/checkpoint';
import { ConfigurationsReader } from '../configurations/configurations.reader';
import { PublishedRulebooks } from '../../snapshot/published-rulebooks';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import type { ReportData } from './report/report-data';

/** Gathers what a calculation report says. */
@Injectable()
export class ReportsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly reader: ConfigurationsReader,
    private readonly rulebooks: PublishedRulebooks,
    private readonly snapshots: SnapshotService,
    @Inject(SERVER_CONTEXT) private readonly server: ServerContext,
  ) {}

  /** With no number, of the latest revision. */
  async dataOf(id: string, number: number | undefined, style: Style): Promise<ReportData> {
    const configuration = await this.reader.find(id);
    const stored = await this.reader.revisionOf(configuration, number ?? configuration.revision);
    const { rulebook } = await this.rulebooks.get(stored.rulebookId);
    const snapshot = this.snapshots.current();
    const { catalog } = snapshot;
    return {
      id,
      name: configuration.name,
      customer: configuration.customer?.name ?? null,
      company: await readCompany(this.dataSource.manager),
      revision: await this.reader.present(stored, configuration, style),
      standing: await liveStanding(this.dataSource.manager, snapshot, { id, revision: stored.number }),
      program: rulebook.program,
      window: tighteningWindow(stored.application, stored, { rulebook, catalog }, style),
      // Taken after the revision is read, so that it covers the signature that is printed.
      checkpoint: await takeCheckpoint(this.dataSource.manager),
      printedAt: new Date().toISOString(),
      demo: this.server.demo,
      style,
    };
  }
}
