import { setImmediate } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { judge } from '../../../solver/judge';
import { coverageOf } from '../../../solver/verdict-coverage';
import type { PublishedRulebooks } from '../../snapshot/published-rulebooks';
import type { Draft } from './draft';
import type { QuoteLine } from './quotes.schemas';

/** Lines judged between pauses for other requests: some milliseconds' worth. A usual quote never pauses. */
const BATCH = 25;

/**
 * A draft's lines, each connection with what its verdict covers, in the quote's language. Issuing freezes these words.
 * They follow from the revision, so no fingerprint holds them.
 */
export async function withCoverage<Line extends QuoteLine>(
  lines: readonly Line[],
  { content: { language }, subjects }: Draft,
  rulebooks: PublishedRulebooks,
  manager: EntityManager,
): Promise<Line[]> {
  const covered: Line[] = [];
  for (const [index, line] of lines.entries()) {
    if (index > 0 && index % BATCH === 0) await setImmediate();
    const revision = subjects[index].connection?.revision;
    const published = revision && (await rulebooks.get(revision.rulebookId, manager));
    const notes = revision && published && judge(revision, published.rulebook.program).notes({ language });
    covered.push(notes ? { ...line, coverage: coverageOf(notes) } : line);
  }
  return covered;
}
