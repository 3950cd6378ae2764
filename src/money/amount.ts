import { Decimal } from 'decimal.js';
import { type Currency, minorUnits } from './currency';

/** Exact decimal text, such as "1234.50". */
export type Amount = string;
/** A count may be a number; anything with decimals stays text. */
type Factor = Amount | number;

/** The decimals that a unit price may have, as a screw's price per 1000 needs. */
export const MOST_DECIMALS = 6;
export const GREATEST_AMOUNT = '999999999';

// Far more digits than any product of our amounts has, so that only `roundMoney` ever rounds.
const Exact = Decimal.clone({ precision: 80, rounding: Decimal.ROUND_HALF_UP });

export function times(amount: Amount, ...factors: Factor[]): Amount {
  return factors.reduce<Decimal>((product, factor) => product.times(factor), new Exact(amount)).toFixed();
}

export function sum(amounts: readonly Amount[]): Amount {
  return Exact.sum(0, ...amounts).toFixed();
}

export function minus(amount: Amount, less: Amount): Amount {
  return new Exact(amount).minus(less).toFixed();
}

export function dividedBy(amount: Amount, divisor: Factor): Amount {
  return new Exact(amount).dividedBy(divisor).toFixed();
}

export function compareAmounts(one: Factor, other: Factor): number {
  return new Exact(one).comparedTo(other);
}

export function decimalsOf(amount: Amount): number {
  return new Exact(amount).decimalPlaces();
}

/** Half up, which for a negative amount is away from zero. */
export function roundTo(amount: Amount, decimals: number): Amount {
  return new Exact(amount).toDecimalPlaces(decimals).toFixed(decimals);
}

export function roundUpTo(amount: Amount, decimals: number): Amount {
  return new Exact(amount).toDecimalPlaces(decimals, Decimal.ROUND_CEIL).toFixed();
}

/** Half up to the currency's minor unit: "12.50" in euros, "13" in yen. */
export function roundMoney(amount: Amount, currency: Currency): Amount {
  return roundTo(amount, minorUnits(currency));
}

/** Unrounded, with the currency's decimals at least: "12.50", "0.125". Equal amounts are spelled alike. */
export function spelledIn(amount: Amount, currency: Currency): Amount {
  return roundTo(amount, Math.max(minorUnits(currency), decimalsOf(amount)));
}

/** For ordering many multiples quickly, never for showing. It is whole millionths inside, so equal ones tie. */
export function sortableMultiple(amount: Amount, count: number): number {
  const scale = 10 ** MOST_DECIMALS;
  return (Math.round(Number(amount) * scale) * count) / scale;
}
