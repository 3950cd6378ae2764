import type { EntityManager } from 'typeorm';
import { QUOTE_CASES, type QuotePolicy, quotePolicyOf } from '../../../rulebook/quote-policy';
import type { Rulebook } from '../../../rulebook/rulebook';
import { casesOf } from './blockers';
import { type Today, workOutAll } from './draft';
import { lineStandings } from './line-standing';
import type { Effects } from './quote-impact';
import { QuoteEntity } from './quote.entity';

/** Small, so that other requests get their turn between batches. */
const BATCH = 50;

/** The lines of drafts, at today's prices and costs, that would need something else before they are issued. */
export async function policyEffects(
  manager: EntityManager,
  rulebooks: [Rulebook, Rulebook],
  today: Today,
): Promise<Effects['lines']> {
  const policies = rulebooks.map(({ program }) => quotePolicyOf(program));
  const differ = (reading: (policy: QuotePolicy) => unknown): boolean =>
    new Set(policies.map((policy) => JSON.stringify(reading(policy)))).size > 1;
  if (!differ((policy) => [policy.maxDiscount, policy.minMargin, QUOTE_CASES.map(policy.needs)])) return [];

  const effects: Effects['lines'] = [];
  for (let skip = 0; ; skip += BATCH) {
    const quotes = await manager.find(QuoteEntity, {
      where: { status: 'draft' },
      order: { id: 'ASC' },
      skip,
      take: BATCH,
    });
    if (quotes.length === 0) return effects;
    const drafts = await workOutAll(manager, quotes, today);
    const withStanding = await lineStandings(
      manager,
      today.snapshot,
      drafts.flatMap(({ content }) => content.lines),
    );
    for (const [index, { content, subjects, costs }] of drafts.entries()) {
      for (const [place, line] of content.lines.entries()) {
        const needsUnder = (policy: QuotePolicy): string[] => {
          const needs = casesOf(withStanding(line), subjects[place], costs.lines[place], policy).flatMap(policy.needs);
          return [...new Set(needs)].filter((need) => need !== 'approval' || subjects[place].connection).sort();
        };
        if (differ(needsUnder)) effects.push({ quoteId: quotes[index].id, position: line.position, effect: 'policy' });
      }
    }
  }
}
