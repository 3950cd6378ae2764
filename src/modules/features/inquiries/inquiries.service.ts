import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { dutiesOf } from '../../../solver/inquiries/duty-words';
import type { Mapping } from '../../../tables/table-reading';
import { InputError } from '../../../input/input-error';
import { oncePerKey } from '../../platform/idempotency/keyed-request';
import { checkVersion, Problem } from '../../platform/problem';
import type { UploadedFile } from '../../platform/http/upload';
import type { User } from '../../platform/caller/user.schemas';
import { JobsService } from '../../platform/jobs/jobs.service';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { QUEUE } from './answering.service';
import type { ReadFile } from './file-tasks';
import { ownRun } from './inquiries.reader';
import type { RunMapping, RunStart } from './inquiries.schemas';
import { InquiryFiles } from './inquiry-files';
import { INQUIRY_LIMITS } from './inquiry-limits';

/** A run is its owner's working paper. Like a selection it changes no shared record, so it is not audited. */
@Injectable()
export class InquiriesService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly files: InquiryFiles,
    private readonly jobs: JobsService,
  ) {}

  async upload(user: User, file: UploadedFile): Promise<string> {
    const { reading, total } = await this.read(user, file, {});
    const most = INQUIRY_LIMITS.runsForEachUser;
    const insert = (manager: EntityManager): Promise<{ id: string }[]> =>
      manager.query(
        `INSERT INTO inquiry_runs (user_id, file_name, bytes, total, mapping, reading)
       SELECT $1, $2, $3, $4, '{}', $5 WHERE (SELECT count(*) FROM inquiry_runs WHERE user_id = $1) < $6 RETURNING id`,
        [user.id, file.name, file.bytes, total, JSON.stringify(reading), most],
      );
    const [run] = await this.dataSource.transaction((manager) => oncePerKey(user, manager, () => insert(manager)));
    if (run) return run.id;
    throw new Problem(409, 'too-many-runs', {
      en: `You may keep ${most} files of inquiries. Delete some that you no longer need.`,
      es: `Puede conservar ${most} archivos de consultas. Elimine alguno que ya no necesite.`,
    });
  }

  /** Answers that were given under another reading are dropped. */
  async map(user: User, id: string, { version, mapping }: RunMapping): Promise<void> {
    const { reading, total } = await this.read(user, await this.fileOf(user, id, version), mapping);
    await this.anew(user, id, version, (manager) =>
      manager.query(
        `UPDATE inquiry_runs SET status = 'checking', mapping = $2, reading = $3, total = $4, sheets = NULL WHERE id = $1`,
        [id, JSON.stringify(mapping), JSON.stringify(reading), total],
      ),
    );
  }

  /** Reads the file once more, as the rulebook may have gained or lost an input since. */
  async start(user: User, id: string, { version, units = 'metric' }: RunStart): Promise<void> {
    const file = await this.fileOf(user, id, version);
    const { reading, total, sheets, inquiries } = await this.read(user, file, file.mapping);
    const unsettled = reading.problems.filter(({ row }) => row === undefined);
    if (unsettled.length > 0) throw new InputError(unsettled);
    await this.anew(user, id, version, async (manager) => {
      await manager.query(
        `UPDATE inquiry_runs SET status = 'running', units = $2, reading = $3, total = $4, sheets = $5 WHERE id = $1`,
        [id, units, JSON.stringify(reading), total, sheets],
      );
      await manager.query(
        `INSERT INTO inquiry_rows (run_id, ordinal, inquiry) SELECT $1, ordinality, value FROM json_array_elements($2) WITH ORDINALITY`,
        [id, inquiries],
      );
      await this.jobs.send(QUEUE, id, manager);
    });
    this.jobs.wake(QUEUE);
  }

  async share(user: User, id: string, shared: boolean): Promise<void> {
    await ownRun(this.dataSource.manager, user, id, 'id');
    await this.dataSource.query('UPDATE inquiry_runs SET shared = $2 WHERE id = $1', [id, shared]);
  }

  async remove(user: User, id: string): Promise<void> {
    await ownRun(this.dataSource.manager, user, id, 'id');
    await this.dataSource.query('DELETE FROM inquiry_runs WHERE id = $1', [id]);
  }

  private async fileOf(user: User, id: string, version: number): Promise<UploadedFile & { mapping: Mapping }> {
    const fields = 'version, file_name AS name, bytes, mapping';
    const run = await ownRun<UploadedFile & { version: number; mapping: Mapping }>(
      this.dataSource.manager,
      user,
      id,
      fields,
    );
    checkVersion(run, version);
    return run;
  }

  private read(user: User, { name, bytes }: UploadedFile, mapping: Mapping): Promise<ReadFile> {
    const { document } = this.snapshots.current().rulebook;
    return this.files.run('read', { name, bytes, mapping, inputs: document.inputs, duties: dutiesOf(document) }, user);
  }

  /** Makes a change to a run that has been emptied of its rows. */
  private anew(
    user: User,
    id: string,
    version: number,
    change: (manager: EntityManager) => Promise<void>,
  ): Promise<void> {
    return this.dataSource.transaction(async (manager) => {
      checkVersion(await ownRun(manager, user, id, 'version', 'FOR UPDATE'), version);
      await manager.query('UPDATE inquiry_runs SET version = version + 1 WHERE id = $1', [id]);
      await manager.query('DELETE FROM inquiry_rows WHERE run_id = $1', [id]);
      await change(manager);
    });
  }
}
