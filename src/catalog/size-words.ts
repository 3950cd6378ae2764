// An inch part is known by its diameters, so nothing is stored that an export, an edit or a signature could lose.
import type { Language } from '../text/language';
import { inchFigure, inchFraction, isInchSize, isWholeMillimetres } from '../units/inch-fractions';
import { displayQuantity, formatNumber, formatQuantity, type Style } from '../units/quantity-format';

export interface PartSize {
  innerDiameter: number;
  outerDiameter?: number;
}

/** Its bore is a fraction of an inch. A bore of 127 mm, which is 5 in, is metric if the outside is whole millimetres. */
export function isInchPart({ innerDiameter, outerDiameter }: PartSize): boolean {
  if (!isWholeMillimetres(innerDiameter)) return isInchSize(innerDiameter);
  return inchFraction(innerDiameter) !== undefined && !isWholeMillimetres(outerDiameter ?? 0);
}

/** d × D, and × L if that is given: `1 7/16 × 2.559 in` for any reader, and a metric part in the reader's units. */
export function partSizeWords(part: PartSize, style: Style, length?: number): string {
  const lengths = lengthsOf(part, length);
  if (isInchPart(part)) return `${lengths.map((each) => inchFigure(each, style.language)).join(' × ')} in`;
  const shown = lengths.map((each) => displayQuantity(each, 'mm', 'exact', style));
  return `${shown.map(({ value }) => formatNumber(value, 'exact', style.language)).join(' × ')} ${shown[0].unit}`;
}

/** What to put beside an inch part's size for a metric reader: `36.51 × 65 mm`. */
export function metricAside(part: PartSize, { language, system }: Style, length?: number): string | undefined {
  if (system === 'inch' || !isInchPart(part)) return undefined;
  const figures = lengthsOf(part, length).map((each) => formatNumber(hundredths(each), 'exact', language));
  return `${figures.join(' × ')} mm`;
}

/** One of a part's own lengths, with its unit. */
export function partLengthWords(part: PartSize, length: number, style: Style): string {
  return isInchPart(part) ? `${inchFigure(length, style.language)} in` : formatQuantity(length, 'mm', 'exact', style);
}

/** A shaft that a part sits on: `1 7/16 in` for any reader if it is an inch size. The part settles 127 mm. */
export function shaftWords(diameter: number, style: Style, part?: PartSize): string {
  const isInch = isInchSize(diameter) || (part !== undefined && isInchPart(part));
  const fraction = isInch ? inchFraction(diameter) : undefined;
  return fraction ? `${fraction} in` : formatQuantity(diameter, 'mm', 'exact', style);
}

/** For a sentence, in which a metric reader also wants the millimetres: `1 7/16 in (36.51 mm)`. */
export function shaftWordsInFull(diameter: number, style: Style, part?: PartSize): string {
  const words = shaftWords(diameter, style, part);
  if (style.system === 'inch' || !words.endsWith(' in')) return words;
  return `${words} (${formatQuantity(hundredths(diameter), 'mm', 'exact', style)})`;
}

/** What an inch part's reference leaves unsaid. Nothing for a metric part, or if the reference has its size. */
export function sizeBeside(part: PartSize & { reference: string }, language: Language): string | undefined {
  const isUnsaid = isInchPart(part) && !part.reference.endsWith(sizeInReference(part));
  return isUnsaid ? partSizeWords(part, { language }) : undefined;
}

function lengthsOf({ innerDiameter, outerDiameter }: PartSize, length: number | undefined): number[] {
  return [innerDiameter, outerDiameter, length].filter((each) => each !== undefined);
}

export function hundredths(length: number): number {
  return Math.round(length * 100) / 100;
}

/** The size in a reference that is made from a series: `50x80`, or `1-7/16x2.559 in`. */
export function sizeInReference(part: PartSize): string {
  const lengths = lengthsOf(part, undefined);
  if (!isInchPart(part)) return lengths.join('x');
  return `${lengths.map((each) => inchFigure(each, 'en').replace(' ', '-')).join('x')} in`;
}
