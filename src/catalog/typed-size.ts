import { MM_PER_INCH } from '../units/conversions';

/** A size that a text names, in millimetres. An inch size is often the shaft's alone. */
export interface Size {
  innerDiameter: number;
  outerDiameter?: number;
}

export interface TypedSize extends Size {
  /** The size as it was typed, and the text without it. */
  written: string;
  rest: string;
}

const LONGEST_READ = 200;

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const INCH_MARK = String.raw`\s*(?:["”″]|''|′′|in(?:ch(?:es)?)?\b|pulg(?:adas?)?\b)`;
const FRACTION = String.raw`(?:(?:\d{1,2}\s?-\s?|(?:1[0-2]|\d)(?:\s+|\.)))?\d{1,2}/(?:2|4|8|16|32|64)(?!\d)`;
/** As the page shows inches: 50 mm is `1.969`. */
const THOUSANDTHS = /^\d[.,]\d{3}$/;
const LENGTH = String.raw`(?:${FRACTION}|${NUMBER})(?:${INCH_MARK}|\s*mm\b)?`;
const ONE_OR_TWO_LENGTHS = new RegExp(String.raw`(?<![\p{L}\d.,/])(${LENGTH})(?:\s*[x×*]\s*(${LENGTH}))?`, 'giu');
const LONE_NUMBER = new RegExp(String.raw`(?<![^\sø])${NUMBER}(?:\s*mm)?(?!\S)`, 'giu');

/** The size that a text most likely names. */
export function sizeIn(text: string): Size | undefined {
  const size = sizesIn(text).at(0);
  return size && { innerDiameter: size.innerDiameter, outerDiameter: size.outerDiameter };
}

/** Each reading of the size in a text, the likelier first: `5/16` is inches, unless a series has it as 5 × 16 mm. */
export function sizesIn(text: string): TypedSize[] {
  const inches = inchSizeIn(text);
  const mayBeMetric = !inches || /^[\d.]+\/\d+$|^[\d.,x×*\s]+$/i.test(inches.written);
  return [inches, mayBeMetric ? metricSizeIn(text) : undefined].filter((size) => size !== undefined);
}

/** Such as `1-15/16`, `1 ½ x 2 ¾` or `2"`. */
export function inchSizeIn(typed: string): TypedSize | undefined {
  const text = typed
    .slice(0, LONGEST_READ)
    .replace(/\s*([¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/])/g, ' $1')
    .normalize('NFKC')
    .replace(/[⁄∕]/g, '/')
    .replace(/[−\u2010-\u2013]/g, '-');
  for (const { 0: written, 1: first, 2: second, index } of text.matchAll(ONE_OR_TWO_LENGTHS)) {
    const lengths = second ? [first, second] : [first];
    if (!lengths.some(isInInches)) continue;
    const [innerDiameter, outerDiameter] = lengths.map(millimetresOf) as [number, number?];
    const rest = `${text.slice(0, index)} ${text.slice(index + written.length)}`;
    if (outerDiameter === undefined || outerDiameter <= innerDiameter) return { innerDiameter, written, rest };
    // No part's outside is five times its bore, so that number was millimetres.
    const isMetric = outerDiameter >= 5 * innerDiameter && !isInInches(second);
    return { innerDiameter, outerDiameter: isMetric ? valueOf(second) : outerDiameter, written, rest };
  }
  return undefined;
}

/** Each lone number of a text as the bore of an inch part: `36.51` in millimetres, `1.5` in inches. */
export function loneBoresIn(typed: string): TypedSize[] {
  const text = typed.slice(0, LONGEST_READ);
  return [...text.matchAll(LONE_NUMBER)].flatMap(({ 0: written, index }) => {
    const rest = `${text.slice(0, index)} ${text.slice(index + written.length)}`;
    return [valueOf(written), millimetresOf(written)].map((innerDiameter) => ({ innerDiameter, written, rest }));
  });
}

/** An inch fraction is in its lowest terms. Bare 32nds and 64ths are far more often a metric d/D, as `25/32` is. */
function isInInches(length: string): boolean {
  if (new RegExp(`${INCH_MARK}$`, 'i').test(length) || THOUSANDTHS.test(length)) return true;
  const [, whole, above, below] = /^(\d+\s?-\s?)?(?:\d+[\s.]+)?(\d+)\/(\d+)$/.exec(length) ?? [];
  return Number(above) % 2 === 1 && Number(above) < Number(below) && (Boolean(whole) || Number(below) <= 16);
}

function valueOf(length: string): number {
  const [, whole = 0, above, below] = /^(?:(\d+)[\s.-]+)?(\d+)\/(\d+)/.exec(length) ?? [];
  return above ? Number(whole) + Number(above) / Number(below) : parseFloat(length.replace(',', '.'));
}

function millimetresOf(length: string): number {
  return /mm$/i.test(length) ? valueOf(length) : Number((valueOf(length) * MM_PER_INCH).toFixed(4));
}

/** The d × D in a text, such as `50x80`, `50/80` or `25,4 - 50`. */
function metricSizeIn(typed: string): TypedSize | undefined {
  const text = typed.slice(0, LONGEST_READ);
  const numbers = [...text.matchAll(new RegExp(NUMBER, 'g'))];
  const pairs = numbers.slice(1).flatMap((second, index) => {
    const first = numbers[index];
    const between = text.slice(first.index + first[0].length, second.index);
    const [innerDiameter, outerDiameter] = [first, second].map(([digits]) => valueOf(digits));
    const joined = /^\s*(mm)?\s*[x×*/-]?\s*ø?$/i.test(between);
    // No part's outside is five times its bore; a series number beside a size often is.
    if (!joined || innerDiameter >= outerDiameter || outerDiameter >= 5 * innerDiameter) return [];
    const end = second.index + second[0].length;
    const [written, rest] = [text.slice(first.index, end), `${text.slice(0, first.index)} ${text.slice(end)}`];
    return { innerDiameter, outerDiameter, written, rest };
  });
  return pairs.find(({ written }) => /[x×*/]/i.test(written)) ?? pairs.at(-1);
}
