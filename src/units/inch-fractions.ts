import type { Language } from '../text/language';
import { MM_PER_INCH } from './conversions';
import { writtenDigits } from './quantity-format';

const FINEST = 32;
/** In mm. */
const DUST = 1e-6;

const isSame = (one: number, other: number): boolean => Math.abs(one - other) < DUST;
const toDecimals = (value: number, decimals: number): number[] =>
  // Tables print a final 5 either way: 1 7/16 in is 1.437 or 1.438.
  [-DUST, DUST].map((nudge) => Math.round(value * 10 ** decimals + nudge) / 10 ** decimals);

/**
 * The 32nds of an inch that a length is, exactly or as a table rounds them (36.51 mm, 1.438 in). A round metric figure
 * counts only if it is exact: 25.4 mm is an inch, but 36.5 mm is not 1 7/16 in.
 */
function thirtySecondsOf(millimetres: number): number | undefined {
  const count = Math.round((millimetres / MM_PER_INCH) * FINEST);
  const exact = (count * MM_PER_INCH) / FINEST;
  if (count <= 0) return undefined;
  if (isSame(millimetres, exact)) return count;
  if (isSame(millimetres, Math.round(millimetres * 10) / 10)) return undefined;
  // Rounded 32nds are met by chance: 50 mm is printed as 1.969 in, and so is 1 31/32.
  const isCoarse = count % 2 === 0;
  const [asMetric] = toDecimals(Math.round(millimetres) / MM_PER_INCH, 3);
  const printed = [
    ...(isCoarse ? [2, 3, 4] : [3, 4]).flatMap((decimals) => toDecimals(exact, decimals)),
    ...(isCoarse ? [3, 4] : [4])
      .flatMap((decimals) => toDecimals(count / FINEST, decimals))
      .flatMap((inches) => (isSame(inches, asMetric) ? [] : inches * MM_PER_INCH)),
  ];
  return printed.some((figure) => isSame(figure, millimetres)) ? count : undefined;
}

/** 1.438 in is how a table prints 1 7/16 in, from which it lies further than two equal diameters may. */
export function unroundedInches(millimetres: number): number {
  const count = thirtySecondsOf(millimetres);
  const inches = millimetres / MM_PER_INCH;
  const isRounded = count !== undefined && count % 4 !== 0 && isSame(inches, Number(inches.toFixed(3)));
  return isRounded ? Number(((count * MM_PER_INCH) / FINEST).toFixed(5)) : millimetres;
}

/** `1 7/16`, `3/4` or `2`; nothing for a length that is no fraction of an inch. */
export function inchFraction(millimetres: number): string | undefined {
  const count = thirtySecondsOf(millimetres);
  if (count === undefined) return undefined;
  let [above, below] = [count % FINEST, FINEST];
  while (above > 0 && above % 2 === 0) [above, below] = [above / 2, below / 2];
  return [Math.floor(count / FINEST) || '', above > 0 ? `${above}/${below}` : ''].join(' ').trim();
}

/** A length in inches, without its unit: a fraction if it is one, or else three decimals, as makers print it. */
export function inchFigure(millimetres: number, language: Language): string {
  return inchFraction(millimetres) ?? writtenDigits((millimetres / MM_PER_INCH).toFixed(3), language);
}

export function isWholeMillimetres(length: number): boolean {
  return isSame(length, Math.round(length));
}

/** Whether a diameter, taken alone, is an inch size. 127 mm is 5 in, but is as likely to be metric. */
export function isInchSize(millimetres: number): boolean {
  return !isWholeMillimetres(millimetres) && thirtySecondsOf(millimetres) !== undefined;
}
