import type { Localized } from '../text/language';
import { CONTRACT, type QuoteCase, type TableName } from './contract';

export const POLICY_TABLE = 'quotePolicy' satisfies TableName;

/** The policy's columns, and the remedy that a tick in each asks for. */
export const POLICY_COLUMNS = { refused: 'edit', approval: 'approval', signOff: 'sign-off' } as const;

/** What can be true of a quote's line. */
export const QUOTE_CASE_WORDS = Object.fromEntries(
  Object.entries(CONTRACT.cases).map(([name, { en, es }]) => [name, { en, es }]),
) as Record<QuoteCase, Localized>;

/** The row that stands in for one that a policy lacks. */
export function fallbackRow(quoteCase: string): Record<string, string | boolean> {
  const ticked: readonly string[] = CONTRACT.cases[quoteCase as QuoteCase].fallback ?? ['approval', 'signOff'];
  const ticks = Object.keys(POLICY_COLUMNS).map((column) => [column, ticked.includes(column)] as const);
  return { case: quoteCase, ...Object.fromEntries(ticks) };
}
