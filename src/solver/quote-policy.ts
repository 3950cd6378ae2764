import { Mistake } from '../rules/diagnostic';
import type { Program } from '../rules/program';
import { VERDICTS } from '../rules/status';
import type { Table } from '../rules/table';
import { listed } from '../text/language';

export const POLICY_TABLE = 'quotePolicy';
export const MAX_DISCOUNT = 'quote.maxDiscount';

/** What can be true of a quote's line. */
export const QUOTE_CASES = [
  ...VERDICTS,
  'typed-part',
  'rejected',
  'discontinued',
  'unpriced',
  'typed-price',
  'high-discount',
] as const;
export type QuoteCase = (typeof QUOTE_CASES)[number];

/** What clears a blocker: a change to the quote or the design, a new calculation, an engineer, or an admin. */
export const REMEDIES = ['edit', 'recheck', 'approval', 'sign-off'] as const;
export type Remedy = (typeof REMEDIES)[number];

const COLUMNS = { refused: 'edit', approval: 'approval', signOff: 'sign-off' } as const;

export interface QuotePolicy {
  /** A share of 1. */
  maxDiscount: number;
  needs(quoteCase: QuoteCase): Remedy[];
}

export function quotePolicyOf({ tables, definitions }: Program): QuotePolicy {
  const table = tables.get(POLICY_TABLE) as Table;
  const limit = definitions.get(MAX_DISCOUNT);
  return {
    maxDiscount: limit?.role === 'parameter' ? limit.value : 0,
    needs: (quoteCase) =>
      Object.entries(COLUMNS).flatMap(([column, remedy]) =>
        table.cell(table.find([quoteCase]), column) ? remedy : [],
      ),
  };
}

/** A case that is left out, or left blank, would let a line through unasked. */
export function checkQuotePolicy(table: Table): void {
  const isStated = (quoteCase: string): boolean => {
    const row = table.find([quoteCase]);
    return (
      row >= 0 &&
      Object.keys(COLUMNS).every((column) => table.columns.has(column) && typeof table.cell(row, column) === 'boolean')
    );
  };
  const lacking = QUOTE_CASES.filter((quoteCase) => !isStated(quoteCase));
  if (lacking.length === 0) return;
  const columns = Object.keys(COLUMNS);
  throw new Mistake('missing-entry', {
    en: `Give a row for ${listed(lacking, 'en')}, with yes or no under ${listed(columns, 'en')}.`,
    es: `Indique una fila para ${listed(lacking, 'es')}, con sí o no en ${listed(columns, 'es')}.`,
  });
}
