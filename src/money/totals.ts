import { type Amount, compareAmounts, dividedBy, minus, roundMoney, roundUpTo, sum, times } from './amount';
import type { Currency } from './currency';

export interface Sale {
  quantity: number;
  unitPrice: Amount;
  discountPercent: Amount;
}

/** The only rounding of a line: neither its unit price nor its discount is rounded first. */
export function netOf({ quantity, unitPrice, discountPercent }: Sale, currency: Currency): Amount {
  return roundMoney(times(unitPrice, quantity, minus('100', discountPercent), '0.01'), currency);
}

/** The lines' rounded nets are summed, and tax is rounded once on the sum. */
export function totalsOf(
  nets: readonly Amount[],
  taxPercent: Amount,
  currency: Currency,
): Record<'net' | 'tax' | 'total', Amount> {
  const net = roundMoney(sum(nets), currency);
  const tax = roundMoney(times(net, taxPercent, '0.01'), currency);
  return { net, tax, total: roundMoney(sum([net, tax]), currency) };
}

/** The discount, and a price below the list's, as one percentage. Rounded up, so it never hides under a limit. */
export function effectiveDiscount({ unitPrice, discountPercent }: Sale, listPrice: Amount | null): Amount {
  if (listPrice === null || compareAmounts(unitPrice, listPrice) >= 0) return discountPercent;
  return roundUpTo(minus('100', dividedBy(times(unitPrice, minus('100', discountPercent)), listPrice)), 2);
}
