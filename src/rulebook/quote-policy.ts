import { Mistake } from '../rules/language/diagnostic';
import { CONTRACT, isAsDeclared, type QuoteCase, type ValueName } from './contract';
import type { Program } from '../rules/language/program';
import type { Table } from '../rules/language/table';
import { listed } from '../text/language';
import { fallbackRow, POLICY_COLUMNS, POLICY_TABLE } from './quote-cases';

export const MAX_DISCOUNT = 'quote.maxDiscount' satisfies ValueName;
export const MIN_MARGIN = 'quote.minMargin' satisfies ValueName;

export type { QuoteCase };
export const QUOTE_CASES = Object.keys(CONTRACT.cases) as QuoteCase[];

/** What clears a blocker: a change to the quote or the design, a new calculation, an engineer, or an admin. */
export const REMEDIES = ['edit', 'recheck', 'approval', 'sign-off'] as const;
export type Remedy = (typeof REMEDIES)[number];

export interface QuotePolicy {
  /** A share of 1. */
  maxDiscount: number;
  /** A share of a line's net. 0 for none. */
  minMargin: number;
  needs(quoteCase: QuoteCase): Remedy[];
}

export function quotePolicyOf({ tables, definitions }: Program): QuotePolicy {
  const table = tables.get(POLICY_TABLE) as Table;
  const limit = definitions.get(MAX_DISCOUNT);
  const least = definitions.get(MIN_MARGIN);
  return {
    maxDiscount: limit?.role === 'parameter' ? limit.value : 0,
    minMargin: least?.role === 'parameter' && isAsDeclared(least, CONTRACT.values[MIN_MARGIN]) ? least.value : 0,
    needs: (quoteCase) => {
      const isTicked = (column: string): boolean =>
        (isStated(table, quoteCase) ? table.cell(table.find([quoteCase]), column) : fallbackRow(quoteCase)[column]) ===
        true;
      return Object.entries(POLICY_COLUMNS).flatMap(([column, remedy]) => (isTicked(column) ? remedy : []));
    },
  };
}

function isStated(table: Table, quoteCase: QuoteCase): boolean {
  const row = table.find([quoteCase]);
  return (
    row >= 0 &&
    Object.keys(POLICY_COLUMNS).every(
      (column) => table.columns.has(column) && typeof table.cell(row, column) === 'boolean',
    )
  );
}

/** The cases that take their fallback. */
export function unstatedCases({ tables }: Program): QuoteCase[] {
  return QUOTE_CASES.filter((quoteCase) => !isStated(tables.get(POLICY_TABLE) as Table, quoteCase));
}

export function checkQuotePolicy(table: Table): void {
  const lacking = QUOTE_CASES.filter((quoteCase) => CONTRACT.cases[quoteCase].required && !isStated(table, quoteCase));
  if (lacking.length === 0) return;
  const columns = Object.keys(POLICY_COLUMNS);
  throw new Mistake('missing-entry', {
    en: `Give a row for ${listed(lacking, 'en')}, with yes or no under ${listed(columns, 'en')}.`,
    es: `Indique una fila para ${listed(lacking, 'es')}, con sí o no en ${listed(columns, 'es')}.`,
  });
}
