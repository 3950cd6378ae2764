import { setImmediate } from 'node:timers/promises';
import { Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { compileRulebook, type Rulebook } from '../../solver/rulebook';
import type { Style } from '../../units/format';
import { differencesBetween } from '../approvals/differences';
import { describe, type Design } from '../configurations/calculation';
import type { Paging } from '../database/paging';
import { JobsService } from '../jobs/jobs.service';
import { SnapshotService } from '../selection/snapshot.service';
import { designToJudge, isAffected } from './effect';
import type { Impact } from './rulebooks.schemas';
import { findRulebook, loadRulebook } from './stored-rulebook';

const QUEUE = 'rulebook-impact';
/** Small, so that other requests get their turn. So few are also judged within the request, with no job. */
const BATCH = 100;
const DEFAULT_PAGE_SIZE = 1000;
/** A job that has shown no progress for this long has lost its server, and is queued again. */
const SILENCE = '10 seconds';
const NIL = '00000000-0000-0000-0000-000000000000';

const DESIGN = `r.application, r.settings, r.part, r.part_origin AS "partOrigin"`;
const UNJUDGED = `NOT EXISTS (SELECT FROM impact_rows i WHERE i.impact_id = $1 AND i.configuration_id = c.id AND i.revision = c.revision)`;

type Listed = Design & Omit<Impact['changed'][number], 'before' | 'after' | 'differences'>;

/** Runs a rulebook over every saved configuration, against the one in force (or, once published, the one before it). */
@Injectable()
export class ImpactService implements OnApplicationBootstrap {
  private readonly logger = new Logger(ImpactService.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly jobs: JobsService,
  ) {
    jobs.handle(QUEUE, (id, isStopping) => this.run(id, isStopping));
  }

  /** Takes up what a restart cut short. */
  async onApplicationBootstrap(): Promise<void> {
    for (const { id } of await this.dataSource.query<{ id: string }[]>(
      'SELECT id FROM impacts WHERE active_at IS NOT NULL',
    )) {
      await this.jobs
        .send(QUEUE, id)
        .catch((error: unknown) => this.logger.warn({ err: error }, 'An impact could not be resumed'));
    }
  }

  async of(rulebookId: string, { page = 1, pageSize = DEFAULT_PAGE_SIZE }: Paging, style: Style): Promise<Impact> {
    const { manager } = this.dataSource;
    const { catalog, catalogRevision, rulebookEdition } = this.snapshots.current();
    const stored = await findRulebook(manager, rulebookId);
    const againstId = stored.status === 'published' ? (stored.basedOn ?? stored.id) : rulebookEdition.id;
    const id = await this.impactFor([rulebookId, stored.contentHash, againstId, catalogRevision]);

    const [{ total, due }] = await manager.query<{ total: number; due: number }[]>(
      `SELECT count(*)::integer AS total, (count(*) FILTER (WHERE ${UNJUDGED}))::integer AS due FROM configurations c`,
      [id],
    );
    if (due > BATCH) {
      const [, claimed] = await manager.query<[unknown, number]>(
        `UPDATE impacts SET active_at = now() WHERE id = $1 AND (active_at IS NULL OR active_at < now() - $2::interval)`,
        [id, SILENCE],
      );
      if (claimed > 0) await this.jobs.send(QUEUE, id);
      return { status: 'running', done: total - due, total, changedTotal: 0, changed: [] };
    }
    const rulebooks: [Rulebook, Rulebook] = [await loadRulebook(manager, againstId), compileRulebook(stored.document)];
    if (due > 0) await this.judge(id, NIL, rulebooks);

    const [{ changedTotal }] = await manager.query<{ changedTotal: number }[]>(
      'SELECT count(*)::integer AS "changedTotal" FROM impact_rows WHERE impact_id = $1 AND changed',
      [id],
    );
    const rows = await manager.query<Listed[]>(
      `SELECT c.id AS "configurationId", c.name, k.name AS customer, c.status, c.archived, ${DESIGN}
       FROM impact_rows i JOIN configurations c ON c.id = i.configuration_id
       JOIN revisions r ON r.configuration_id = c.id AND r.number = i.revision LEFT JOIN customers k ON k.id = c.customer_id
       WHERE i.impact_id = $1 AND i.changed
       ORDER BY c.status <> 'approved', c.status <> 'submitted', c.archived, c.updated_at DESC, c.id LIMIT $2 OFFSET $3`,
      [id, pageSize, (page - 1) * pageSize],
    );
    const changed: Impact['changed'] = [];
    for (const { configurationId, name, customer, status, archived, ...saved } of rows) {
      const design = designToJudge(saved, catalog);
      const [before, after] = rulebooks.map((rulebook) => ({
        design,
        published: { rulebook, rulebookEdition },
        result: describe(design, rulebook, style),
      }));
      const differences = differencesBetween(before, after, style)
        .filter(({ group }) => group === 'finding' || group === 'requirement')
        .map(({ label, before: was, after: is }) => ({ label, before: was, after: is }));
      changed.push({
        configurationId,
        name,
        customer,
        status,
        archived,
        before: before.result.verdict,
        after: after.result.verdict,
        differences,
      });
      await setImmediate();
    }
    return { status: 'done', done: total, total, changedTotal, changed };
  }

  /** One impact is kept for each rulebook: that of its present content, against the present rules and catalogue. */
  private async impactFor(
    key: [rulebookId: string, contentHash: string, againstId: string, catalogRevision: number],
  ): Promise<string> {
    const [{ id }] = await this.dataSource.query<{ id: string }[]>(
      `INSERT INTO impacts (rulebook_id, content_hash, against_id, catalog_revision) VALUES ($1, $2, $3, $4)
       ON CONFLICT (rulebook_id, content_hash, against_id, catalog_revision) DO UPDATE SET rulebook_id = $1 RETURNING id`,
      key,
    );
    await this.dataSource.query('DELETE FROM impacts WHERE rulebook_id = $1 AND id <> $2', [key[0], id]);
    return id;
  }

  private async run(id: string, isStopping: () => boolean): Promise<void> {
    const { manager } = this.dataSource;
    const [impact] = await manager.query<{ againstId: string; document: object }[]>(
      `SELECT i.against_id AS "againstId", b.document FROM impacts i
       JOIN rulebooks b ON b.id = i.rulebook_id AND b.content_hash = i.content_hash WHERE i.id = $1`,
      [id],
    );
    if (impact) {
      const rulebooks: [Rulebook, Rulebook] = [
        await loadRulebook(manager, impact.againstId),
        compileRulebook(impact.document),
      ];
      for (let after: string | undefined = NIL; after !== undefined; after = await this.judge(id, after, rulebooks)) {
        if (isStopping()) return;
        const [, wanted] = await manager.query<[unknown, number]>(
          'UPDATE impacts SET active_at = now() WHERE id = $1',
          [id],
        );
        if (wanted === 0) return;
      }
    }
    await manager.query('UPDATE impacts SET active_at = NULL WHERE id = $1', [id]);
  }

  /** Judges the next batch after a configuration's id, and returns its last id. */
  private async judge(id: string, after: string, rulebooks: [Rulebook, Rulebook]): Promise<string | undefined> {
    const { catalog } = this.snapshots.current();
    const due = await this.dataSource.query<(Design & { id: string; revision: number })[]>(
      `SELECT due.id, due.revision, ${DESIGN}
       FROM (SELECT id, revision FROM configurations c WHERE c.id > $2 AND ${UNJUDGED} ORDER BY id LIMIT ${BATCH}) AS due
       JOIN revisions r ON r.configuration_id = due.id AND r.number = due.revision ORDER BY due.id`,
      [id, after],
    );
    await this.dataSource.query(
      `INSERT INTO impact_rows SELECT i.id, judged.* FROM (SELECT id FROM impacts WHERE id = $1 FOR KEY SHARE) AS i,
         unnest($2::uuid[], $3::integer[], $4::boolean[]) AS judged
       ON CONFLICT (impact_id, configuration_id) DO UPDATE SET revision = excluded.revision, changed = excluded.changed`,
      [
        id,
        due.map((row) => row.id),
        due.map(({ revision }) => revision),
        due.map((row) => isAffected(designToJudge(row, catalog), rulebooks)),
      ],
    );
    return due.at(-1)?.id;
  }
}
