import type { EntityManager } from 'typeorm';
import type { Catalog } from '../../catalog/catalog';
import { times } from '../../money/amount';
import { QUOTE_CASES, type QuotePolicy, quotePolicyOf } from '../../solver/quote-policy';
import type { Rulebook } from '../../solver/rulebook';
import { casesOf } from './blockers';
import { latestConnections } from './connections';
import type { Effects } from './impact';
import type { Subject } from './lines';
import type { QuoteLine } from './quotes.schemas';

/** Small, so that other requests get their turn between batches. */
const BATCH = 50;

/** The lines of drafts, as last saved, that would need something else before they are issued. */
export async function policyEffects(
  manager: EntityManager,
  rulebooks: [Rulebook, Rulebook],
  catalog: Catalog,
): Promise<Effects['lines']> {
  const policies = rulebooks.map(({ program }) => quotePolicyOf(program));
  const differ = (reading: (policy: QuotePolicy) => unknown): boolean =>
    new Set(policies.map((policy) => JSON.stringify(reading(policy)))).size > 1;
  if (!differ((policy) => [policy.maxDiscount, QUOTE_CASES.map(policy.needs)])) return [];

  const effects: Effects['lines'] = [];
  const drafts = await manager.query<{ id: string }[]>(`SELECT id FROM quotes WHERE status = 'draft'`);
  for (let start = 0; start < drafts.length; start += BATCH) {
    const batch = await manager.query<{ id: string; lines: QuoteLine[] }[]>(
      `SELECT id, content -> 'lines' AS lines FROM quotes WHERE id = ANY($1)`,
      [drafts.slice(start, start + BATCH).map(({ id }) => id)],
    );
    const sold = batch.flatMap(({ id, lines }) => lines.map((line) => ({ quoteId: id, line })));
    const ids = new Set(sold.flatMap(({ line }) => line.configurationId ?? []));
    const connections = await latestConnections(manager, [...ids], false);
    for (const { quoteId, line } of sold) {
      const connection = connections.get(line.configurationId ?? '');
      const reference = connection?.revision.part.reference ?? line.items.at(0)?.reference;
      const subject = { connection, part: reference === undefined ? undefined : catalog.find(reference) };
      const today = { ...line, verdict: connection?.revision.result.verdict ?? null };
      if (differ((policy) => needsOf(today, subject, policy))) {
        effects.push({ quoteId, position: line.position, effect: 'policy' });
      }
    }
  }
  return effects;
}

function needsOf(line: QuoteLine, subject: Subject, policy: QuotePolicy): string[] {
  const needs = casesOf(line, subject, times(String(policy.maxDiscount), 100)).flatMap(policy.needs);
  return [...new Set(needs)].filter((need) => need !== 'approval' || subject.connection).sort();
}
