import { type Amount, dividedBy, minus, MOST_DECIMALS, roundTo, spelledIn, times } from '../../money/amount';
import type { Currency } from '../../money/currency';
import type { ListTerms, PriceEntry } from './price';

/** A list price less the supplier's discount, which is a percentage. */
export function costAfter(discount: Amount, unitPrice: Amount, currency: Currency): Amount {
  return spelledIn(roundTo(dividedBy(times(unitPrice, minus('100', discount)), 100), MOST_DECIMALS), currency);
}

/** A price's own cost wins over its list's discount. */
export function unitCostOf(
  { cost, unitPrice }: Pick<PriceEntry, 'cost' | 'unitPrice'>,
  { supplierDiscount, currency }: Pick<ListTerms, 'supplierDiscount' | 'currency'>,
): Amount | undefined {
  if (cost) return spelledIn(cost, currency);
  return unitPrice && supplierDiscount ? costAfter(supplierDiscount, unitPrice, currency) : undefined;
}
