import type { Language } from '../../../../src/text/language';
import { parseNumber } from '../../../../src/units/number';
import { isUnit, parseQuantity } from '../../../../src/units/quantity';
import { type Reading, refusal } from '../../../../src/units/reading';

/** Sheds the dust of scaling by 100. */
const tidy = (value: number): number => Number(value.toPrecision(15));

/** A limit binds every inquiry, so "1,200" is refused in either language: Spanish has both decimal marks in use. */
export function readNumber(typed: string, unit: string, language: Language): Reading {
  const mark = language === 'en' && !typed.includes(',') ? '.' : undefined;
  const plain = unit === '%' || !isUnit(unit);
  const reading = plain
    ? parseNumber(unit === '%' ? typed.replace(/%\s*$/, '') : typed, mark)
    : parseQuantity(typed, unit, mark);
  if (reading.ok) return unit === '%' ? { ok: true, value: tidy(reading.value / 100) } : reading;
  if (reading.code !== 'ambiguous-number') return reading;
  return refusal(
    reading.code,
    'This reads two ways. Write thousands with no separator (1200), or decimals with a point (1.2).',
    'Se puede leer de dos maneras. Escriba los miles sin separador (1200), o añada un cuarto decimal (1,2000).',
  );
}

/** Every digit of the value, as text that `readNumber` reads back. */
export function writeNumber(value: number, unit: string, language: Language): string {
  const text = String(unit === '%' ? tidy(value * 100) : value);
  return language === 'en' ? text : text.replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0').replace('.', ',');
}

/** The unit that a value is typed and shown in. */
export function shownUnit({ unit, percent }: { unit?: unknown; percent?: unknown }): string {
  return percent ? '%' : String(unit ?? '1');
}
