// The unit or currency that stands in a heading, or in a cell of its own.
import { CURRENCY_WORDS } from '../money/currency';
import { MEASURES, spellingKey } from '../units/conversions';
import { hasMarkedMultiplier, scaledUnit, unscaledConversion } from '../units/unit-scales';
import type { Term } from './table-reading';

export const LONGEST_HEADING = 120;
export const LAST_BRACKETS = /^(.*\S) ?[[({]([^[\](){}]+)[\])}]$/;
export const CURRENCY = new RegExp(
  `^(?:[A-Z]{3}|(?:[A-Z]{1,2})?\\p{Sc}|Euros?|${[...CURRENCY_WORDS].filter((word) => word.length > 2).join('|')})$`,
  'u',
);

const UNIT_SPELLINGS = new Set(Object.values(MEASURES).flatMap(({ spellings }) => [...spellings.keys()]));

export function isUnitText(text: string): boolean {
  if (text.length > LONGEST_HEADING) return false;
  const bare = withoutBrackets(text);
  // "100 Nm" is a quantity, unless it is in brackets.
  const scaled = bare !== text || hasMarkedMultiplier(bare) ? scaledUnit(bare) : undefined;
  const key = spellingKey(scaled?.unit ?? bare);
  // In a table "min" is a minimum, and "Ø S" a dimension.
  if (key === 'min' || text === 'S') return false;
  return UNIT_SPELLINGS.has(key);
}

export function withoutBrackets(text: string): string {
  const bare = text.replace(/^(?:in|en) (?=\S)/, '');
  return /^[[({].*[\])}]$/.test(bare) ? bare.slice(1, -1).trim() : bare;
}

/** Whether a term can be given in this unit. */
export function takesUnit(term: Term, unit: string): boolean {
  if (term.exact) return CURRENCY.test(unit);
  const own = term.holdsLengths ? 'mm' : term.unit;
  return own !== undefined && unscaledConversion(unit, own) !== undefined;
}

/** "Torque N·m {kgf·m}" heads cells such as "245 {25}", whose figure in brackets is in another unit than `unit`. */
export function hasSecondUnit(heading: string, term: Term, unit: string | undefined): boolean {
  const second = LAST_BRACKETS.exec(heading.slice(-LONGEST_HEADING))?.[2];
  if (unit === undefined || second === undefined) return false;
  return takesUnit(term, second) && spellingKey(second) !== spellingKey(unit);
}

/** The ways to part a heading into a name and a unit, the likeliest first. */
export function splitsOf(heading: string): { name: string; unit?: string }[] {
  const splits: { name: string; unit?: string }[] = [];
  for (const bracket of heading.matchAll(/[[({]([^[\](){}]+)[\])}]/g)) {
    const unit = withoutBrackets(bracket[1].trim());
    if (isUnitText(unit) || CURRENCY.test(unit)) splits.push({ name: heading.replace(bracket[0], ' ').trim(), unit });
  }
  // "Torque (M)" has a symbol in its brackets, so the whole is tried too; but "d (in)" is never read without its unit.
  splits.push({ name: heading });
  for (const gap of heading.matchAll(/[\s_,/]+(?:(?:in|en) (?=\S))?|(?<=\p{L}\p{Ll})(?=Nm$|Mm$)/gu)) {
    const [name, unit] = [heading.slice(0, gap.index), withoutBrackets(heading.slice(gap.index + gap[0].length))];
    // "D M" is two symbols, not decimetres.
    if (name === '' || /^[a-mo-z] \w$/i.test(unit) || !(isUnitText(unit) || CURRENCY.test(unit))) continue;
    splits.push({ name, unit });
  }
  return splits;
}
