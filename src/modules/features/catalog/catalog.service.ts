import { Inject, Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Part } from '../../../catalog/part';
import { canonicalJson } from '../../../text/canonical-json';
import { type Actor, audited, type Recorder } from '../../platform/audit/trail';
import { checkVersion, notFound } from '../../platform/problem';
import { type Snapshot, snapshotIn } from '../../snapshot/snapshot';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import { admit } from './admission';
import { PART } from './catalog.reader';
import type { PartEdit } from './catalog.schemas';
import { applyPartChanges, lockCatalog } from './part-changes';
import { PartEntity } from './part.entity';
import { storedPart } from '../../snapshot/stored-catalog';

/** Changes one part at a time. `add` and `change` give its reference, once this server answers with it. */
@Injectable()
export class CatalogService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  add(actor: Actor, given: Part): Promise<string> {
    return this.write(actor, async (manager, record, snapshot) => {
      const part = await admit(manager, snapshot, given, undefined);
      const { reference } = part;
      await applyPartChanges(manager, [{ reference, part }], { actor });
      record('part.added', (await manager.findOneByOrFail(PartEntity, { reference })).id, { after: part });
      return reference;
    });
  }

  /** `alongside` runs in the same transaction. */
  change(
    actor: Actor,
    id: string,
    edit: PartEdit,
    alongside?: (manager: EntityManager, record: Recorder) => Promise<void>,
  ): Promise<string> {
    return this.write(actor, async (manager, record, snapshot) => {
      const row = await partRow(manager, snapshot, id);
      checkVersion(row, edit.version);
      const { reference } = row;
      const stored = storedPart(row);
      const given = { ...(edit.part ?? stored) };
      if (edit.discontinued !== undefined) given.discontinued = edit.discontinued || undefined;
      const part = await admit(manager, snapshot, given, row);
      await alongside?.(manager, record);
      const fields = (Object.keys({ ...stored, ...part }) as (keyof Part)[]).filter(
        (field) => canonicalJson(stored[field]) !== canonicalJson(part[field]),
      );
      if (fields.length === 0) return reference;
      await applyPartChanges(manager, [{ reference, part }], { actor });
      const [before, after] = [stored, part].map((side) =>
        Object.fromEntries(fields.map((field) => [field, side[field] ?? null])),
      );
      const offering = part.discontinued ? 'part.discontinued' : 'part.restored';
      record(fields.every((field) => field === 'discontinued') ? offering : 'part.changed', id, { before, after });
      return reference;
    });
  }

  /** Under the catalogue's lock, so that two changes that are each valid cannot be invalid together. */
  private async write(
    actor: Actor,
    change: (manager: EntityManager, record: Recorder, snapshot: Snapshot) => Promise<string>,
  ): Promise<string> {
    const reference = await audited(this.dataSource, actor, async (manager, record) => {
      await lockCatalog(manager);
      return change(manager, record, await snapshotIn(manager, this.context, this.snapshots.current()));
    });
    await this.snapshots.refresh();
    return reference;
  }
}

export async function partRow(manager: EntityManager, { storedParts }: Snapshot, id: string): Promise<PartEntity> {
  const row = await manager.findOneBy(PartEntity, { id });
  if (!row || !storedParts.has(row.reference)) throw notFound(PART);
  return row;
}
