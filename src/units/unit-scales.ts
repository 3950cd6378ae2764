import { type Conversion, MEASURES, spellingKey, type Unit } from './conversions';

/** A unit with a multiplier, as a table's heading prints it: "10³ Nm", "Nm x 1000". */
export interface ScaledUnit {
  unit: string;
  /** None for "103", which is what text makes of 10³ when it loses the superscript. */
  scale?: number;
  /** The multiplier as it was written. */
  figure: string;
}

const TIMES = '[xX×·⋅•∙*]';
const POWER = String.raw`10(?: ?(?:\^|\*\*) ?[-−+]?\d{1,2}|[⁻⁺]?[⁰¹²³⁴-⁹]{1,2}(?!⁾)|[-−–]\d)`;
const FIGURE = String.raw`(?:${POWER}|1[., ']?000(?:[., ']?000)?|10[2-9]|100?)(?![\d.,])`;
const BEFORE = new RegExp(`^(?:${TIMES} ?)?(${FIGURE}) ?(?:${TIMES} ?)?(\\p{L}.*)$`, 'u');
const AFTER = new RegExp(`^(.+?)(?: ?${TIMES} ?| (?=${POWER}))(${FIGURE})$`, 'u');
/** A sign of multiplication or a power tells a multiplier from a quantity such as "100 Nm". */
const MARKED = `(?:(?<!\\d ?)${TIMES} ?${FIGURE}|(?<![\\d.,] ?${TIMES}? ?)${POWER})`;
const MARKED_ALONE = new RegExp(`^${MARKED}$`, 'u');
const HAS_MARK = new RegExp(MARKED, 'u');
// The x of "Fax 10³" is no sign.
const IN_HEADING = new RegExp(
  `(?:(?<![\\d.,] ?)(?:(?<![aA])[xX] ?|[×·⋅•∙*] ?)(${FIGURE})|(?<![\\d.,])(${POWER})|(?<=[ [({_])(${FIGURE})(?= ?\\p{L}))(?: ?[×·⋅•∙*]| x )?`,
  'u',
);

export function scaledUnit(text: string): ScaledUnit | undefined {
  if (!text.includes('1') || text.length > 40) return undefined;
  const [, first, last] = BEFORE.exec(text) ?? [];
  const [, unit = last, figure = first] = (first ? undefined : AFTER.exec(text)) ?? [];
  return figure === undefined ? undefined : { unit, figure, scale: scaleOf(figure) };
}

function scaleOf(figure: string): number | undefined {
  if (/^10[2-9]$/.test(figure)) return undefined;
  if (/^1[0., ']+$/.test(figure)) return Number(figure.replace(/\D/g, ''));
  const exponent = figure.slice(2).normalize('NFKC').replace(/[−–]/, '-');
  return Number(`1e${exponent.replace(/[ ^*]/g, '')}`);
}

export const isMultiplier = (text: string): boolean => MARKED_ALONE.test(text);
export const hasMarkedMultiplier = (text: string): boolean => HAS_MARK.test(text);

/** Parts a heading from its multiplier, wherever that stands: "Mt x 10³ [Nm]", "Torque (Nm) (x1000)". */
export function takeMultiplier(heading: string): { rest: string; figure: string } | undefined {
  const found = heading.includes('1') ? IN_HEADING.exec(heading) : null;
  if (!found) return undefined;
  const rest = heading
    .replace(IN_HEADING, ' ')
    .replace(/[[({] *[\])}]/, '')
    .replace(/(?<=[[({]) +| +(?=[\])} ])/g, '');
  return { rest: rest.trim(), figure: found[1] ?? found[2] ?? found[3] };
}

/** How a unit converts before its multiplier, if it has one. A temperature takes none. */
export function unscaledConversion(typedUnit: string, unit: Unit): Conversion | undefined {
  const scaled = unit === '°C' ? undefined : scaledUnit(typedUnit);
  return MEASURES[unit].spellings.get(spellingKey(scaled?.unit ?? typedUnit));
}
