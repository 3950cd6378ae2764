import { setImmediate } from 'node:timers/promises';
import { Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Rulebook } from '../../../rulebook/rulebook';
import type { Style } from '../../../units/quantity-format';
import { differencesBetween } from '../../../designs/design-differences';
import { describe, type Design } from '../../../designs/calculation';
import { JobsService } from '../../platform/jobs/jobs.service';
import { affectedQuotes, QUOTED_REVISIONS, type RevisionEffect } from '../quotes/quote-impact';
import type { QuoteImpact, QuotePaging } from '../quotes/quote-impact.schemas';
import { policyEffects } from '../quotes/policy-impact';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { compiled } from '../../snapshot/compiled-rulebooks';
import { designToJudge, effectBetween } from '../../../designs/change-effect';
import type { Impact } from './rulebooks.schemas';
import { findRulebook, loadRulebook } from '../../snapshot/stored-rulebook';
import { PriceBookService } from '../../snapshot/price-book.service';
import { inSlices } from '../../platform/threads/time-slices';
import { mapSlowly } from '../../../slicing/interruptible-work';

const QUEUE = 'rulebook-impact';
/** Small, so that other requests get their turn. So few are also judged within the request, with no job. */
const BATCH = 100;
const DEFAULT_PAGE_SIZE = 1000;
/** A job that has shown no progress for this long has lost its server, and is queued again. */
const SILENCE = '10 seconds';

const DESIGN = `r.application, r.settings, r.part, r.part_origin AS "partOrigin"`;
/** Each configuration's latest revision, and any older one that an open quote holds. */
const UNJUDGED = `
  SELECT id, revision FROM configurations UNION SELECT configuration_id, revision FROM (${QUOTED_REVISIONS}) quoted
  EXCEPT SELECT configuration_id, revision FROM impact_rows WHERE impact_id = $1`;
const CHANGED = `impact_rows i JOIN configurations c ON c.id = i.configuration_id AND c.revision = i.revision AND i.impact_id = $1 AND i.changed`;

interface Due {
  id: string;
  revision: number;
}

type Listed = Design & Omit<Impact['changed'][number], 'before' | 'after' | 'differences'>;

/** Runs a rulebook over every saved configuration, against the one in force (or, once published, the one before it). */
@Injectable()
export class ImpactService implements OnApplicationBootstrap {
  private readonly logger = new Logger(ImpactService.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly priceBook: PriceBookService,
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

  async of(
    rulebookId: string,
    { page = 1, pageSize = DEFAULT_PAGE_SIZE, quotePage = 1 }: QuotePaging,
    style: Style,
  ): Promise<Impact> {
    const { manager } = this.dataSource;
    const { catalog, catalogRevision, rulebookEdition } = this.snapshots.current();
    const stored = await findRulebook(manager, rulebookId);
    const againstId = stored.status === 'published' ? (stored.basedOn ?? stored.id) : rulebookEdition.id;
    const id = await this.impactFor([rulebookId, stored.contentHash, againstId, catalogRevision]);

    const [{ total, due }] = await manager.query<{ total: number; due: number }[]>(
      `SELECT count(*)::integer AS total, (SELECT count(*)::integer FROM (${UNJUDGED}) due) AS due FROM configurations`,
      [id],
    );
    if (due > BATCH) {
      const [, claimed] = await manager.query<[unknown, number]>(
        `UPDATE impacts SET active_at = now() WHERE id = $1 AND (active_at IS NULL OR active_at < now() - $2::interval)`,
        [id, SILENCE],
      );
      if (claimed > 0) await this.jobs.send(QUEUE, id);
      return {
        status: 'running',
        done: Math.max(0, total - due),
        total,
        changedTotal: 0,
        changed: [],
        quotes: [],
        quotesTotal: 0,
      };
    }
    const rulebooks: [Rulebook, Rulebook] = [await loadRulebook(manager, againstId), await compiled(stored.document)];
    if (due > 0) await this.judge(id, await manager.query<Due[]>(`${UNJUDGED} LIMIT ${BATCH}`, [id]), rulebooks);

    const [{ changedTotal }] = await manager.query<{ changedTotal: number }[]>(
      `SELECT count(*)::integer AS "changedTotal" FROM ${CHANGED}`,
      [id],
    );
    const rows = await manager.query<Listed[]>(
      `SELECT c.id AS "configurationId", c.name, k.name AS customer, c.status, c.archived, ${DESIGN}
       FROM ${CHANGED}
       JOIN revisions r ON r.configuration_id = c.id AND r.number = i.revision LEFT JOIN customers k ON k.id = c.customer_id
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
    const quotes = await this.quotes(id, rulebooks, { page: quotePage, pageSize });
    return { status: 'done', done: total, total, changedTotal, changed, ...quotes };
  }

  private async quotes(
    id: string,
    rulebooks: [Rulebook, Rulebook],
    paging: { page: number; pageSize: number },
  ): Promise<QuoteImpact> {
    const { manager } = this.dataSource;
    const revisions = await manager.query<RevisionEffect[]>(
      `SELECT configuration_id AS "configurationId", revision, 'calculation' AS effect, before, after FROM impact_rows
       WHERE impact_id = $1 AND changed
         AND (configuration_id, revision) IN (SELECT configuration_id, revision FROM (${QUOTED_REVISIONS}) quoted)`,
      [id],
    );
    const today = { snapshot: this.snapshots.current(), prices: await this.priceBook.current(), demo: false };
    const lines = await policyEffects(manager, rulebooks, today);
    return affectedQuotes(manager, { revisions, lines }, paging);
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
        await compiled(impact.document),
      ];
      const due = await manager.query<Due[]>(UNJUDGED, [id]);
      for (let start = 0; start < due.length; start += BATCH) {
        if (isStopping()) return;
        const [, wanted] = await manager.query<[unknown, number]>(
          'UPDATE impacts SET active_at = now() WHERE id = $1',
          [id],
        );
        if (wanted === 0) return;
        await this.judge(id, due.slice(start, start + BATCH), rulebooks);
      }
    }
    await manager.query('UPDATE impacts SET active_at = NULL WHERE id = $1', [id]);
  }

  private async judge(id: string, due: Due[], [inForce, draft]: [Rulebook, Rulebook]): Promise<void> {
    const { catalog } = this.snapshots.current();
    const saved = await this.dataSource.query<(Design & Due)[]>(
      `SELECT due.id, due.revision, ${DESIGN} FROM unnest($1::uuid[], $2::integer[]) AS due (id, revision)
       JOIN revisions r ON r.configuration_id = due.id AND r.number = due.revision ORDER BY due.id, due.revision`,
      [due.map((one) => one.id), due.map(({ revision }) => revision)],
    );
    const judged = await inSlices(
      mapSlowly(saved, (row) => {
        const design = designToJudge(row, catalog);
        return { id: row.id, revision: row.revision, ...effectBetween([design, inForce], [design, draft]) };
      }),
    );
    await this.dataSource.query(
      `INSERT INTO impact_rows SELECT i.id, judged.* FROM (SELECT id FROM impacts WHERE id = $1 FOR KEY SHARE) AS i,
         jsonb_to_recordset($2) AS judged (id uuid, revision integer, changed boolean, before text, after text)
       ON CONFLICT DO NOTHING`,
      [id, JSON.stringify(judged)],
    );
  }
}
