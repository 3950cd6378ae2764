import { createHash } from 'node:crypto';
import { Inject, Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { compareText } from '../../../catalog/ordering';
import { isPdf } from '../../../tables/read-grids';
import { type Actor, audited } from '../../platform/audit/trail';
import { pageOfList } from '../../platform/database/paging';
import { type LifeCycle, statusAfter } from '../../platform/life-cycles/life-cycle';
import { checkVersion, Problem } from '../../platform/problem';
import type { UploadedFile } from '../../platform/http/upload';
import { affectedQuotes } from '../quotes/quote-impact';
import type { QuotePaging } from '../quotes/quote-impact.schemas';
import { snapshotIn } from '../../snapshot/snapshot';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { storedList } from '../../snapshot/stored-prices';
import { SERVER_CONTEXT, type ServerContext } from '../../platform/server-context';
import type { ChangeContext, StagedRow } from './staging/import-subject';
import type {
  AffectedConfiguration,
  Commit,
  ImportDiscard,
  ImportImpact,
  ImportMove,
  ImportStatus,
  MappingChange,
  UploadQuery,
} from './staging/imports.schemas';
import { contextFor } from './preview';
import { isSmall, PreviewsService } from './previews.service';
import { clearStaging, stagedChanges } from './staging/staging';
import { awaitingParts, savedWorkState } from './releases/part-releases';
import { checkLastTaken, markAsDemo, noteDeclined, offerAgain } from './releases/parts-arrival';
import { findImport, lockImport, releaseDetailsOf, type StoredImport } from './stored-import';
import { SUBJECTS } from './import-subjects';

const OPEN = ['reading', 'ready', 'failed'] as const;
const CYCLE: LifeCycle<ImportStatus, 'read' | 'commit' | 'revert' | 'discard'> = {
  names: {
    reading: { en: 'being read', es: 'en lectura' },
    ready: { en: 'previewed', es: 'con vista previa' },
    failed: { en: 'unreadable', es: 'ilegible' },
    committed: { en: 'committed', es: 'confirmada' },
    reverted: { en: 'reverted', es: 'revertida' },
    discarded: { en: 'discarded', es: 'descartada' },
  },
  moves: {
    read: { from: OPEN, to: 'reading' },
    commit: { from: ['ready'], to: 'committed' },
    revert: { from: ['committed'], to: 'reverted' },
    discard: { from: OPEN, to: 'discarded' },
  },
};

const NO_MAPPING = {
  en: "A release's parts come from no file, and have no columns to map.",
  es: 'Las piezas de una versión no proceden de un archivo, y no tienen columnas que asignar.',
};
const NOT_A_RELEASE = {
  en: "Only a release's parts can be taken up again. Upload the file again.",
  es: 'Solo se pueden retomar las piezas de una versión. Vuelva a subir el archivo.',
};

/** Takes an import through its life. A commit or a revert is one transaction, and repeating it changes nothing. */
@Injectable()
export class ImportsService implements OnApplicationBootstrap {
  constructor(
    private readonly dataSource: DataSource,
    private readonly previews: PreviewsService,
    private readonly snapshots: SnapshotService,
    @Inject(SERVER_CONTEXT) private readonly context: ServerContext,
  ) {}

  /** A release arrives before the server has jobs, so its preview is made here. */
  async onApplicationBootstrap(): Promise<void> {
    for (const { importId } of await awaitingParts(this.dataSource.manager, { demo: true })) await this.renew(importId);
  }

  /** A release may wait for weeks: its preview is made again once the catalogue, the rules or saved work have moved. */
  async renew(id: string): Promise<void> {
    const { manager } = this.dataSource;
    const stored = await findImport(manager, id);
    if (!stored.release || !OPEN.some((status) => status === stored.status)) return;
    const isCurrent =
      stored.status === 'ready' &&
      stored.preview?.state === (await SUBJECTS.parts.state(manager)) &&
      releaseDetailsOf(stored)?.savedWork === (await savedWorkState(manager));
    if (isCurrent) return;
    await this.dataSource.transaction(async (locking) => {
      const locked = await lockImport(locking, id);
      if (locked.version !== stored.version) return;
      if (locked.status === 'reading') await this.previews.keepQueued(locking, id);
      else await this.readAgain(locking, locked);
    });
    await this.previews.start(stored);
  }

  async upload(actor: Actor, { name, bytes }: UploadedFile, query: UploadQuery): Promise<string> {
    const { subject = 'parts', supplier = null, listId = null, pages } = query;
    if (listId) await storedList(this.dataSource.manager, listId);
    const file = { small: isSmall(bytes), isPdf: isPdf(bytes), fileSize: bytes.length };
    const mapping = file.isPdf && pages?.trim() ? { pages } : null;
    const fileHash = createHash('sha256').update(bytes).digest('hex');
    const id = await audited(this.dataSource, actor, async (manager, record) => {
      const [made] = await manager.query<{ id: string }[]>(
        `INSERT INTO imports
           (subject, supplier, file_name, file_size, file_hash, small, uploaded_by, list_id, is_pdf, mapping)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) RETURNING id`,
        [subject, supplier, name, bytes.length, fileHash, file.small, actor.id, listId, file.isPdf, mapping],
      );
      await manager.query('INSERT INTO import_files VALUES ($1, $2)', [made.id, bytes]);
      await this.previews.queue(manager, made.id);
      record('import.uploaded', made.id, { after: { name, subject, supplier, fileHash } });
      return made.id;
    });
    await this.previews.start({ id, ...file });
    return id;
  }

  async map(id: string, { version, mapping, supplier }: MappingChange): Promise<void> {
    const stored = await this.dataSource.transaction(async (manager) => {
      const locked = await lockImport(manager, id);
      checkVersion(locked, version);
      if (locked.release) throw new Problem(409, 'no-mapping', NO_MAPPING);
      await this.readAgain(manager, { ...locked, mapping, supplier: supplier ?? locked.supplier });
      return locked;
    });
    await this.previews.start(stored);
  }

  async commit(actor: Actor, id: string, { version, leaveOutBadRows = false }: Commit): Promise<void> {
    const stale = await audited(this.dataSource, actor, async (manager, record) => {
      const stored = await lockImport(manager, id);
      if (stored.status === 'committed') return undefined;
      checkVersion(stored, version);
      const status = statusAfter(CYCLE, 'commit', stored.status);
      const subject = SUBJECTS[stored.subject];
      await subject.lock(manager);
      const context = await this.changeContext(manager, stored, actor);
      const isStale =
        (await subject.state(manager)) !== stored.preview?.state ||
        (await subject.stillHolds?.(context, contextFor(manager, stored, this.context, context.snapshot))) === false;
      if (isStale) {
        await this.readAgain(manager, stored);
        return stored;
      }
      checkCommittable(stored, leaveOutBadRows);
      await subject.apply(context);
      if (stored.release?.demo) await markAsDemo(manager, id);
      await this.close(manager, id, status, actor);
      // The trail has readers who may not see costs.
      const { supplierDiscount, ...set } = stored.mapping?.set ?? {};
      const mapping = supplierDiscount === undefined ? stored.mapping : { ...stored.mapping, set };
      record('import.committed', id, { after: { ...summaryOf(stored), mapping } });
      return undefined;
    });
    if (!stale) return this.snapshots.refresh();
    await this.previews.start(stale);
    throw new Problem(409, 'stale-preview', {
      en: 'What this file was compared with has changed since the preview, so nothing was stored. Look at the fresh preview, then commit that.',
      es: 'Los datos con los que se comparó el archivo han cambiado desde la vista previa, así que no se ha guardado nada. Revise la nueva vista previa y confírmela.',
    });
  }

  /** Worked out when asked, as the work that rests on an import keeps growing. It refuses as the revert would. */
  revertImpact(actor: Actor, id: string, { quotePage = 1, ...paging }: QuotePaging): Promise<ImportImpact> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const stored = await findImport(manager, id);
      statusAfter(CYCLE, 'revert', stored.status);
      const subject = SUBJECTS[stored.subject];
      const context = await this.changeContext(manager, stored, actor);
      await checkRevert(stored, context);
      const rows: StagedRow[] = [];
      for await (const batch of context.changes()) rows.push(...batch);
      const { configurations, effects, prices } = await subject.foresee(
        { rows, details: context.details, reverts: id },
        contextFor(manager, stored, this.context, context.snapshot),
      );
      const page = pageOfList(configurations.sort(byWhatIsAtStake), paging);
      const quotes = await affectedQuotes(manager, effects, { page: quotePage, pageSize: page.pageSize });
      return { ...page, ...quotes, prices };
    });
  }

  async revert(actor: Actor, id: string, { version }: ImportMove): Promise<void> {
    const offered = await audited(this.dataSource, actor, async (manager, record) => {
      const stored = await lockImport(manager, id);
      if (stored.status === 'reverted') return undefined;
      checkVersion(stored, version);
      const status = statusAfter(CYCLE, 'revert', stored.status);
      const subject = SUBJECTS[stored.subject];
      await subject.lock(manager);
      const context = await this.changeContext(manager, stored, actor);
      await checkRevert(stored, context);
      await subject.revert(context);
      await this.close(manager, id, status, actor);
      record('import.reverted', id, { before: summaryOf(stored) });
      // Its corrections are undone, so the release awaits again, until it is committed or declined with a reason.
      return stored.release && offerAgain(manager, record, stored.release.demo);
    });
    await this.snapshots.refresh();
    if (offered) await this.renew(offered);
  }

  async discard(actor: Actor, id: string, { version, reason }: ImportDiscard): Promise<void> {
    await audited(this.dataSource, actor, async (manager, record) => {
      const stored = await lockImport(manager, id);
      if (stored.status === 'discarded') return;
      checkVersion(stored, version);
      await this.close(manager, id, statusAfter(CYCLE, 'discard', stored.status), actor);
      if (stored.release) await noteDeclined(manager, id, actor, reason);
      record('import.discarded', id, { before: { name: stored.fileName }, ...(reason && { after: { reason } }) });
    });
    // Not under the import's lock: a preview that is being stored holds these rows, and would wait for that lock.
    await clearStaging(this.dataSource.manager, id);
  }

  /** Gives the import in which the latest release is offered again. The declined one stays, with its reason. */
  async takeUp(actor: Actor, id: string): Promise<string> {
    const offered = await audited(this.dataSource, actor, async (manager, record) => {
      const { release } = await lockImport(manager, id);
      if (!release) throw new Problem(409, 'not-a-release', NOT_A_RELEASE);
      return offerAgain(manager, record, release.demo);
    });
    await this.renew(offered);
    return offered;
  }

  private async readAgain(manager: EntityManager, { id, status, mapping, supplier }: StoredImport): Promise<void> {
    await manager.query(
      `UPDATE imports SET status = $2, version = version + 1, mapping = $3, supplier = $4,
         progress = NULL, failure = NULL, counts = NULL WHERE id = $1`,
      [id, statusAfter(CYCLE, 'read', status), mapping, supplier],
    );
    await this.previews.queue(manager, id);
  }

  /** The file has done its work: a revert needs only the staged rows. */
  private async close(manager: EntityManager, id: string, status: ImportStatus, actor: Actor): Promise<void> {
    await manager.query('UPDATE imports SET status = $2, version = version + 1 WHERE id = $1', [id, status]);
    await manager.query('DELETE FROM import_files WHERE import_id = $1', [id]);
    if (status === 'discarded') return;
    await manager.query('DELETE FROM import_pages WHERE import_id = $1', [id]);
    await manager.query(`UPDATE imports SET ${status}_by = $2, ${status}_at = now() WHERE id = $1`, [id, actor.id]);
  }

  private async changeContext(manager: EntityManager, stored: StoredImport, actor: Actor): Promise<ChangeContext> {
    return {
      manager,
      snapshot: await snapshotIn(manager, this.context, this.snapshots.current()),
      actor,
      importId: stored.id,
      supplier: stored.supplier,
      details: stored.preview?.details ?? null,
      changes: () => stagedChanges(manager, stored.id),
    };
  }
}

async function checkRevert({ subject, release }: StoredImport, context: ChangeContext): Promise<void> {
  if (release) await checkLastTaken(context.manager, release.id);
  await SUBJECTS[subject].checkRevert(context);
}

function checkCommittable({ counts }: StoredImport, leaveOutBadRows: boolean): void {
  if (counts && counts.fileErrors > 0) {
    throw new Problem(422, 'import-has-errors', {
      en: 'The file as a whole, or one of its columns, has an error. Mend the mapping or the file.',
      es: 'El archivo en su conjunto, o una de sus columnas, tiene un error. Corrija la asignación o el archivo.',
    });
  }
  if (counts && counts.errors > 0 && !leaveOutBadRows) {
    const message = {
      en: 'Some rows have errors. Mend them and upload the file again, or choose to leave those rows out.',
      es: 'Algunas filas tienen errores. Corríjalas y vuelva a subir el archivo, o elija omitir esas filas.',
    };
    throw new Problem(422, 'import-has-errors', message, { field: 'leaveOutBadRows' });
  }
  if (!counts || counts.new + counts.changed + counts.unchanged === 0) {
    throw new Problem(422, 'nothing-to-import', {
      en: 'The file has no row that can be stored. Mend the mapping or the file.',
      es: 'El archivo no tiene ninguna fila que se pueda guardar. Corrija la asignación o el archivo.',
    });
  }
}

function byWhatIsAtStake(one: AffectedConfiguration, other: AffectedConfiguration): number {
  const rank = ({ status, archived }: AffectedConfiguration): number =>
    ['submitted', 'approved'].indexOf(status) * -2 + Number(archived);
  return rank(one) - rank(other) || compareText(one.name + one.configurationId, other.name + other.configurationId);
}

function summaryOf({ fileName, fileHash, subject, supplier, counts }: StoredImport): object {
  return { name: fileName, fileHash, subject, supplier, ...counts };
}
