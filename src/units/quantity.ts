import { listed } from '../text/language';
import { quoted } from '../text/matching';
import { AMBIGUOUS_UNITS, MEASURES, spellingKey, type Unit } from './conversions';
import {
  type DecimalMark,
  finite,
  LONGEST_NUMBER_TEXT,
  notANumber,
  parseNumber,
  splitQuantity,
  tooLong,
} from './number';
import { type Reading, type Refusal, refusal } from './read-or-refused';
import { scaledUnit, unscaledConversion } from './unit-scales';

export function isUnit(text: string): text is Unit {
  return Object.hasOwn(MEASURES, text);
}

/** Reads a number, or text such as "1,2 kNm" or "1 1/2 in", into `unit`. Its range is the caller's to check. */
export function parseQuantity(input: number | string, unit: Unit, decimalMark?: DecimalMark): Reading {
  if (typeof input === 'number') return finite(input);
  const typed = input.trim();
  if (typed.length > LONGEST_NUMBER_TEXT) return tooLong();
  // Three decimals may be thousands; any other count reads one way.
  if (/^\d+(?:\.(?:\d\d?|\d{4,}))?$/.test(typed)) return finite(Number(typed));

  const { number, unit: typedUnit } = splitQuantity(typed);
  if (typed !== '' && !/\d/.test(number)) return notANumber(typed);
  const reading = parseNumber(number, decimalMark);
  if (!reading.ok) return reading;
  if (typedUnit === '') return unit === 'mm' && number.includes('/') ? fractionWithoutUnit(typed) : reading;

  // "50 x 100 mm" is two sizes, and no multiple of a unit.
  return convertPlain(reading.value, typedUnit, unit);
}

/** A value in a unit as it was typed, such as "kNm" or "10³ Nm", brought into `unit`. */
export function convert(value: number, typedUnit: string, unit: Unit): Reading {
  const scaled = scaledUnit(typedUnit);
  if (!scaled || !unscaledConversion(typedUnit, unit)) return convertPlain(value, typedUnit, unit);
  if (scaled.scale !== undefined)
    return convertPlain(Number((value * scaled.scale).toPrecision(15)), scaled.unit, unit);
  const [shown, meant] = [quoted(typedUnit), quoted(`10^${scaled.figure.slice(2)} ${scaled.unit}`)];
  return refusal(
    'ambiguous-unit',
    `${shown} may be a power of ten that has lost its superscript. If so, give the unit as ${meant}.`,
    `${shown} puede ser una potencia de diez que ha perdido el superíndice. Si es así, indique la unidad como ${meant}.`,
  );
}

function convertPlain(value: number, typedUnit: string, unit: Unit): Reading {
  const conversion = MEASURES[unit].spellings.get(spellingKey(typedUnit));
  if (conversion === undefined) return unitRefusal(typedUnit, unit);
  const { factor, zero = 0 } = conversion;
  if (factor === 1 && zero === 0) return finite(value);
  // Fifteen digits shed the dust of the product: 1.5 in is 38.1, not 38.099999999999994.
  return finite(Number(((value - zero) * factor).toPrecision(15)));
}

/** The value in a unit in which it has few digits and reads back the same: 21.99814621167697 kW was "29.5 hp". */
export function shortIn(value: number, unit: Unit, typedUnit: string): number | undefined {
  const { factor = NaN, zero = 0 } = MEASURES[unit].spellings.get(spellingKey(typedUnit)) ?? {};
  const short = Number((value / factor + zero).toPrecision(7));
  const reading = convert(short, typedUnit, unit);
  return reading.ok && reading.value === value ? short : undefined;
}

/** A fractional length is nearly always in inches, so millimetres would be a guess. */
function fractionWithoutUnit(typed: string): Refusal {
  return refusal(
    'missing-unit',
    `${quoted(typed)} needs its unit. Add "in" or "mm".`,
    `${quoted(typed)} necesita su unidad. Añada "in" o "mm".`,
  );
}

function unitRefusal(typedUnit: string, unit: Unit): Refusal {
  const key = spellingKey(typedUnit);
  const shown = quoted(typedUnit);
  const wanted = MEASURES[unit];
  if (key.startsWith('m') && wanted.spellings.has(`milli${key.slice(1)}`)) {
    const base = unit === 'kW' ? 'W' : 'Nm';
    return refusal(
      'ambiguous-unit',
      `${shown} could be milli or mega. Write m${base} or M${base}.`,
      `${shown} puede ser mili o mega. Escriba m${base} o M${base}.`,
    );
  }
  const { keys = [], instead = [] } = AMBIGUOUS_UNITS[unit] ?? {};
  if (keys.includes(key)) {
    return refusal(
      'ambiguous-unit',
      `${shown} means different amounts to different people. Write ${listed(instead, 'en', 'or')}.`,
      `${shown} no significa lo mismo para todos. Escriba ${listed(instead, 'es', 'or')}.`,
    );
  }
  if (unit === 'kN' && /^(?:kgs?|kilos?|kilogram(?:me|o)?s?)$/.test(key)) {
    return refusal(
      'wrong-unit',
      `${shown} is for a mass. If it stands for kilograms of force, write kgf; or give kN or N.`,
      `${shown} es para una masa. Si son kilogramos fuerza, escriba kgf; o indique kN o N.`,
    );
  }
  const mend = {
    en: `Give ${wanted.name.en} (${listed(wanted.examples, 'en', 'or')}).`,
    es: `Indique ${wanted.name.es} (${listed(wanted.examples, 'es', 'or')}).`,
  };
  const other = Object.values(MEASURES).findLast((measure) => measure.spellings.has(key));
  if (other === undefined) {
    return refusal(
      'unknown-unit',
      `${shown} is not a known unit. ${mend.en}`,
      `${shown} no es una unidad conocida. ${mend.es}`,
    );
  }
  return refusal(
    'wrong-unit',
    `${shown} is for ${other.name.en}. ${mend.en}`,
    `${shown} es para ${other.name.es}. ${mend.es}`,
  );
}
