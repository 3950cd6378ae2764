import type { Prices } from '../../../catalog/prices/price-book';
import { type Amount, compareAmounts, minus, roundMoney, spelledIn, sum, times } from '../../../money/amount';
import type { Currency } from '../../../money/currency';
import type { Subject } from './line-pricing';
import type { QuoteLine } from './quotes.schemas';

export interface LineCost {
  /** Of one connection, with all its units and screws. Null if any of them is unknown. */
  unitCost: Amount | null;
  /** Of the whole line, rounded as its net is. */
  cost: Amount | null;
  /** The unit cost that was typed. */
  typed?: Amount;
  /** Beside a typed cost, what the whole line costs by the price lists. */
  listed?: Amount;
}

/** Kept apart from a quote's content, so that nothing made from that can hold a cost. */
export interface QuoteCosts {
  lines: LineCost[];
}

export type TypedCosts = { lines: Pick<LineCost, 'typed'>[] };

export const UNKNOWN_COST: LineCost = { unitCost: null, cost: null };

export function lineCost(
  { items, quantity }: QuoteLine,
  { named }: Subject,
  typed: Amount | undefined,
  { prices, currency }: { prices: Prices; currency: Currency },
): LineCost {
  const pieces = named ? [{ reference: named.reference, quantity: 1 }] : items;
  const known = pieces.flatMap((piece) => {
    const each = prices.costOf(piece.reference, piece.quantity * quantity);
    return each === undefined ? [] : times(each, piece.quantity);
  });
  const ofLists = pieces.length > 0 && known.length === pieces.length ? sum(known) : undefined;
  const unitCost = typed ?? ofLists;
  if (unitCost === undefined) return UNKNOWN_COST;
  const whole = (amount: Amount): Amount => roundMoney(times(amount, quantity), currency);
  return {
    unitCost: spelledIn(unitCost, currency),
    cost: whole(unitCost),
    ...(typed && { typed, listed: ofLists && whole(ofLists) }),
  };
}

/** `least` is a share of the net, and 0 for none. A typed cost cannot hide what the lists say. */
export function isLowMargin({ net }: QuoteLine, { cost, listed }: LineCost, least: number): boolean {
  if (least === 0 || net === null) return false;
  return [cost, listed].some((each) => each && compareAmounts(minus(net, each), times(net, String(least))) < 0);
}

/** Whether a line costs more than an admin saw. Of a cost that was unknown then, only a low margin is news. */
export function costRose(line: QuoteLine, seen: LineCost, today: LineCost, least: number): boolean {
  return (['cost', 'listed'] as const).some((name) => {
    const [before, after] = [seen[name], today[name]];
    if (!before) return Boolean(after) && isLowMargin(line, today, least);
    return after ? compareAmounts(after, before) > 0 : name === 'cost';
  });
}
