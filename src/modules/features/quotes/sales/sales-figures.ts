import { type Amount, compareAmounts, dividedBy, roundMoney, roundTo, sum, times } from '../../../../money/amount';
import type { Currency } from '../../../../money/currency';
import type { SalesFigures, Tally } from './sales.schemas';

type Outcome = 'won' | 'lost' | 'expired' | 'open';

/** The quotes of a group that ended alike. */
export interface Subtotal {
  outcome: Outcome;
  count: number;
  quoted: Amount;
  won: Amount;
}

export function figuresOf(subtotals: readonly Subtotal[], currency: Currency): SalesFigures {
  const tally = (outcomes: Outcome[], measure: 'quoted' | 'won' = 'quoted'): Tally => {
    const rows = subtotals.filter(({ outcome }) => outcomes.includes(outcome));
    return {
      count: rows.reduce((total, { count }) => total + count, 0),
      value: roundMoney(sum(rows.map((row) => row[measure])), currency),
    };
  };
  const [won, closed] = [tally(['won'], 'won'), tally(['won', 'lost', 'expired'])];
  return {
    quoted: tally(['won', 'lost', 'expired', 'open']),
    won,
    lost: tally(['lost']),
    expired: tally(['expired']),
    open: tally(['open']),
    hitRate: { byCount: percentOf(String(won.count), closed.count), byValue: percentOf(won.value, closed.value) },
  };
}

function percentOf(part: Amount, whole: Amount | number): Amount | null {
  return compareAmounts(whole, 0) === 0 ? null : roundTo(dividedBy(times(part, 100), whole), 1);
}
