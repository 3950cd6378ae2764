import { type Amount, compareAmounts, dividedBy, minus, roundMoney, roundTo, sum, times } from '../../../money/amount';
import type { Currency } from '../../../money/currency';
import { type QuoteCosts, UNKNOWN_COST } from './costs';
import type { Earnings } from './margins.schemas';
import type { Quote } from './quotes.schemas';

function earnings(net: Amount | null, cost: Amount | null, currency: Currency): Earnings {
  if (net === null || cost === null) return { cost, margin: null, marginPercent: null };
  const margin = roundMoney(minus(net, cost), currency);
  const marginPercent = compareAmounts(net, 0) === 0 ? null : times(roundTo(dividedBy(times(margin, 100), net), 2));
  return { cost, margin, marginPercent };
}

/** The quote for someone who may see its costs. One issued before costs were kept has none. */
export function withMargins(quote: Quote, costs: QuoteCosts | null): Quote {
  const { currency, entered } = quote;
  const total = (amounts: (Amount | null)[]): Amount | null =>
    amounts.includes(null) ? null : roundMoney(sum(amounts as Amount[]), currency);
  const lines = quote.lines.map((line, index) => {
    const { unitCost, cost, typed } = costs?.lines[index] ?? UNKNOWN_COST;
    return { ...line, unitCost, typedCost: typed !== undefined, ...earnings(line.net, cost, currency) };
  });
  const inAll = (some: typeof lines): Earnings =>
    earnings(total(some.map(({ net }) => net)), total(some.map(({ cost }) => cost)), currency);
  const known = lines.filter(({ margin }) => margin !== null);
  return {
    ...quote,
    lines,
    entered: {
      ...entered,
      lines: entered.lines.map((line, index) => ({ ...line, unitCost: costs?.lines[index]?.typed })),
    },
    ...inAll(lines),
    linesWithoutMargin: lines.flatMap(({ margin, position }) => (margin === null ? position : [])),
    knownPart:
      known.length > 0 && known.length < lines.length
        ? { net: total(known.map(({ net }) => net)) as Amount, ...inAll(known) }
        : null,
  };
}
