import { dateFromSerial, dec2frac, format, getFormatFromId, type Token, tokenize } from 'numfmt';
import { oneWay } from '../../units/number';
import { MISLEADING_FORMAT, type Seen } from './sheet-listener';

/** Gives a value as it would be typed to look as it does, but with all its digits. */
export type NumberFormat = (value: number | string) => Seen;

const DIGITS = new Set(['ZERO', 'HASH', 'QMARK', 'GENERAL']);
const OF_THE_NUMBER = new Set([...DIGITS, 'POINT', 'GROUP', 'SCALE', 'EXP']);
const UNSEEN = new Set(['COLOR', 'CONDITION', 'SKIP', 'FILL', 'MODIFIER', 'DBNUM', 'NATNUM', 'SCALE', 'POINT']);
const DAYS_1900_TO_1904 = 1462;
const LAST_DAY = 2_958_465;
const LONGEST_CODE = 1000;
const MOST_PLACES = 8;

/** Fifteen digits are all that a spreadsheet shows; the rest is the dust of its formulas. */
const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

export const GENERAL: NumberFormat = (value) => (typeof value === 'number' ? tidy(value) : value);

/** The format that Excel knows by a number, unless the workbook has its own code for it. */
export function formatsById(codes: ReadonlyMap<number, string>, is1904: boolean): (id: number) => NumberFormat {
  const known = new Map<number, NumberFormat>();
  return (id) => {
    const found = known.get(id) ?? numberFormat(codes.get(id) ?? getFormatFromId(id) ?? '', is1904);
    known.set(id, found);
    return found;
  };
}

export function numberFormat(code: string, is1904 = false): NumberFormat {
  if (/^(?:general|standard|@|)$/i.test(code)) return GENERAL;
  const sections = sectionsOf(code);
  if (sections === undefined) return () => MISLEADING_FORMAT;
  const ofText = sections[3] ?? sections.find((tokens) => tokens.some(({ type }) => type === 'TEXT'));
  const ofNumbers = sections.filter((tokens) => tokens !== ofText);
  const choices = ofNumbers.map((tokens, index) => ({
    suits: conditionOf(tokens, index, ofNumbers.length),
    show: sectionFormat(tokens, is1904),
  }));
  return (value) => {
    if (typeof value === 'string') return ofText && value !== '' ? shownText(ofText, value) : value;
    return choices.find(({ suits }) => suits(value))?.show(tidy(value)) ?? tidy(value);
  };
}

/** The day of a date written as ISO 8601. It is the author's own, so no time zone is applied. */
export function isoDay(written: string): Seen {
  return { text: /^\d{4}-\d\d-\d\d/.exec(written)?.[0] ?? written };
}

function sectionsOf(code: string): Token[][] | undefined {
  if (code.length > LONGEST_CODE) return undefined;
  const sections: Token[][] = [[]];
  let isInLiteral = false;
  try {
    for (const token of tokenize(code)) {
      // The zeros of "/100" are no places for digits.
      isInLiteral = token.type === 'DIGIT' || (isInLiteral && token.type === 'ZERO');
      if (token.type === 'BREAK') sections.push([]);
      else sections[sections.length - 1].push(isInLiteral ? { ...token, type: 'DIGIT' } : token);
    }
  } catch {
    return undefined;
  }
  return sections;
}

function conditionOf(tokens: readonly Token[], index: number, count: number): (value: number) => boolean {
  const written = tokens.find(({ type }) => type === 'CONDITION')?.value;
  const usual = index === count - 1 ? undefined : index === 1 ? '<0' : count === 2 ? '>=0' : '>0';
  const [, signs, limit] = /^([<>=]+)(.*)$/.exec(written ?? usual ?? '') ?? [];
  if (signs === undefined) return () => true;
  return (value) => signs.includes(value < Number(limit) ? '<' : value > Number(limit) ? '>' : '=');
}

function literalOf(tokens: readonly Token[]): string {
  const seen = ({ type, value, raw }: Token): string => {
    if (type === 'LOCALE') return value.replace(/-[^-]*$|-x-.*/, '');
    return UNSEEN.has(type) ? '' : type === 'STRING' || type === 'ESCAPED' ? value : raw;
  };
  return tokens.map(seen).join('').replace(/\s+/g, ' ');
}

function shownText(tokens: readonly Token[], text: string): string {
  const at = tokens.findIndex(({ type }) => type === 'TEXT' || type === 'GENERAL');
  return at < 0 ? MISLEADING_FORMAT : literalOf(tokens.slice(0, at)) + text + literalOf(tokens.slice(at + 1));
}

function sectionFormat(tokens: readonly Token[], is1904: boolean): (value: number) => Seen {
  const first = tokens.findIndex(({ type }) => DIGITS.has(type));
  const firstOfDate = tokens.findIndex(({ type }) => type === 'DATETIME' || type === 'DURATION');
  if (firstOfDate >= 0 && (first < 0 || firstOfDate < first)) return dateFormat(tokens, is1904);
  // An accountant's zero is a dash, with "??" only to align it.
  const isDash = /-/.test(literalOf(tokens)) && tokens.every(({ type }) => type !== 'ZERO');
  if (first < 0) return wordFormat(literalOf(tokens).trim());
  const show = figureFormat(tokens, first);
  return isDash ? (value) => (value === 0 ? 0 : show(value)) : show;
}

function dateFormat(tokens: readonly Token[], is1904: boolean): (value: number) => Seen {
  const parts = tokens.flatMap(({ type, value }) => (type === 'DATETIME' || type === 'DURATION' ? value : [])).join('');
  const isTime = /[hs]/i.test(parts) && !/[dy]/i.test(parts);
  return (value) => {
    if (value < 0 || value > LAST_DAY) return MISLEADING_FORMAT;
    if (isTime) return { text: format('[h]:mm:ss', value) };
    const [year, month, day] = dateFromSerial(value + (is1904 ? DAYS_1900_TO_1904 : 0));
    return { text: [year, month, day].map((part) => String(part).padStart(2, '0')).join('-') };
  };
}

/** A section with no place for digits shows words such as "on request", or nothing. */
function wordFormat(words: string): (value: number) => Seen {
  const isWords =
    /\p{L}{2}/u.test(words) && !/\d|^(?:[A-Z]{3}[ -]*|[ -]*[A-Z]{3}|null)$/.test(words.replace(/^YES$/, 'Yes'));
  return (value) => (isWords ? words : value === 0 ? 0 : MISLEADING_FORMAT);
}

function figureFormat(tokens: readonly Token[], first: number): (value: number) => Seen {
  const start = tokens[first - 1]?.type === 'POINT' ? first - 1 : first;
  let end = tokens.findLastIndex(({ type }) => DIGITS.has(type)) + 1;
  // A fraction may have a fixed denominator, as in "?/16".
  const isFraction = tokens.some(
    ({ type }, at) => type === 'SLASH' && ['QMARK', 'HASH'].includes(tokens[at - 1]?.type) && at <= end,
  );
  while (isFraction && ['SLASH', 'DIGIT'].includes(tokens[end]?.type)) end++;
  const core = tokens.slice(start, end);
  const [before, after] = [literalOf(tokens.slice(0, start)), literalOf(tokens.slice(end))];
  const commas = tokens.flatMap(({ type, raw }) => (type === 'SCALE' ? raw : [])).join('').length;
  const scale = 100 ** tokens.filter(({ type }) => type === 'PERCENT').length / 1000 ** commas;
  // Thousands with no word for them could be meant as they are shown or as they are held.
  if (commas > 0 && !/\p{L}/u.test(before + after)) return () => MISLEADING_FORMAT;

  const digitsOf = isFraction ? fractionOf : digitsFormat(core);
  const point = core.findIndex(({ type }) => type === 'POINT');
  const places = point < 0 ? 0 : zeros(core.slice(point));
  const affixes = [false, true].map((isNegative) => affixesOf(before, after, isNegative));
  return (value) => {
    const { prefix, suffix } = affixes[Number(value < 0)];
    const size = scale === 1 ? Math.abs(value) : tidy(Math.abs(value) * scale);
    const isBare = prefix === '' && suffix === '' && scale === 1;
    const digits = digitsOf(size, isBare);
    if (digits === undefined) return isPadded(value, places) ? { value, places } : value;
    const addsDigits = /^[.,]?\d/.test(suffix) || /\d[.,]?$/.test(prefix);
    const addsMinus = /^\P{L}*[-−]\P{L}*$/u.test(prefix) && !/\d/.test(prefix) && value > 0;
    if (digits === MISLEADING_FORMAT || addsMinus || (addsDigits && !Number.isInteger(size))) return MISLEADING_FORMAT;
    return { text: `${prefix}${value < 0 ? '-' : ''}${digits}${suffix}` };
  };
}

const zeros = (tokens: readonly Token[]): number => tokens.filter(({ type }) => type === 'ZERO').length;

function isPadded(value: number, places: number): boolean {
  return places > 1 && places <= MOST_PLACES && !Number.isInteger(value) && Number(value.toFixed(places - 1)) === value;
}

/** However a format marks a negative number, by brackets or only in red, it is given its minus. */
function affixesOf(before: string, after: string, isNegative: boolean): { prefix: string; suffix: string } {
  const unsigned = (text: string): string => (isNegative ? text.replace(/[-−()]/g, '') : text);
  return {
    prefix: unsigned(before).trimStart().replace(/^\+$/, ''),
    // "41,–" is a round amount.
    suffix: unsigned(after.replace(/^[.,]?[-–—]+(?= |$)/, '')).trimEnd(),
  };
}

/** The digits of a number that is not negative; none for a bare number that its format does not change. */
type Digits = (size: number, isBare: boolean) => string | undefined;

function digitsFormat(core: readonly Token[]): Digits {
  if (core.some(({ type }) => type === 'EXP')) return (size) => size.toExponential().toUpperCase();
  const point = core.findIndex(({ type }) => type === 'POINT');
  const [width, places] = point < 0 ? [zeros(core), 0] : [zeros(core.slice(0, point)), zeros(core.slice(point))];
  const plain: Digits = (size, isBare) => {
    if (isBare && (width < 2 || size >= 10 ** (width - 1))) return undefined;
    if (String(size).includes('e')) return String(size);
    const [whole, decimals = ''] = String(size).split('.');
    return oneWay(`${whole.padStart(width, '0')}.${decimals.padEnd(places, '0')}`.replace(/\.$/, ''));
  };
  const between = literalOf(core.filter(({ type }) => !OF_THE_NUMBER.has(type)));
  if (between === '') return plain;
  // A pattern such as 00-000 makes a code of a whole number. Spaces alone may only be grouping an amount's thousands.
  const isGrouping = /^[ '’]+$/.test(between);
  if (isGrouping && width < 2) return plain;
  const pattern = core.map(({ raw }) => raw).join('');
  return (size, isBare) => {
    if (point < 0 && Number.isInteger(size))
      return format(pattern, size, { throws: false, invalid: MISLEADING_FORMAT });
    return isGrouping ? plain(size, isBare) : MISLEADING_FORMAT;
  };
}

const fractionOf: Digits = (size, isBare) => {
  const whole = Math.floor(size);
  const [above, below] = dec2frac(size - whole, 2, 2);
  if (above > 0 && tidy(whole + above / below) === size) return `${whole || ''} ${above}/${below}`.trim();
  return isBare ? undefined : oneWay(String(size));
};
