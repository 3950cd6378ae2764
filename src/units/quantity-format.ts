import type { Language } from '../text/language';
import {
  KG_PER_POUND,
  KGM2_PER_LB_FT2,
  KW_PER_HP,
  MM_PER_INCH,
  MPA_PER_PSI,
  N_PER_LBF,
  NM_PER_LBF_FT,
} from './conversions';
import { convert, isUnit } from './quantity';

/** `up` for least sizes and loads, `down` for greatest sizes and capacities, `exact` for a given figure. */
export type Rounding = 'up' | 'down' | 'nearest' | 'exact';
export type UnitSystem = 'metric' | 'inch';

export interface Style {
  language: Language;
  system?: UnitSystem;
}

export interface DisplayedQuantity {
  value: number;
  /** Empty for a plain number. */
  unit: string;
}

interface Display {
  unit: string;
  convert: (value: number) => number;
  decimals?: number;
}

const RATIO_DISPLAYS = new Map<string, Display>([
  ['1', { unit: '', convert: (value) => value }],
  ['%', { unit: '%', convert: (value) => value * 100, decimals: 0 }],
]);

const INCH_DISPLAYS = new Map<string, Display>([
  ['mm', { unit: 'in', convert: (value) => value / MM_PER_INCH, decimals: 3 }],
  ['N·m', { unit: 'lbf·ft', convert: (value) => value / NM_PER_LBF_FT }],
  ['kN', { unit: 'lbf', convert: (value) => (value * 1000) / N_PER_LBF }],
  ['N/mm²', { unit: 'psi', convert: (value) => value / MPA_PER_PSI }],
  ['kW', { unit: 'hp', convert: (value) => value / KW_PER_HP }],
  ['kg', { unit: 'lb', convert: (value) => value / KG_PER_POUND }],
  ['kg·m²', { unit: 'lb·ft²', convert: (value) => value / KGM2_PER_LB_FT2 }],
  ['°C', { unit: '°F', convert: (value) => value * 1.8 + 32 }],
]);

/** A relative difference this small comes from floating point, not from the value. */
const DUST = 1e-12;
const MOST_DECIMALS = 20;
const POWERS_OF_TEN = Array.from({ length: MOST_DECIMALS + 1 }, (_, power) => Number(`1e${power}`));

export function formatNumber(value: number, rounding: Rounding, language: Language): string {
  return written(rounded(value, rounding), language);
}

/** "138.6 mm", "138,6 mm" or "5.457 in". A unit that is not ours is printed as it is. */
export function formatQuantity(value: number, unit: string, rounding: Rounding, style: Style): string {
  const shown = displayQuantity(value, unit, rounding, style);
  const number = written(shown.value, style.language);
  return shown.unit === '' || shown.unit === '°' ? number + shown.unit : `${number} ${shown.unit}`;
}

/** A maker's figure keeps its digits. One that was converted, when it was read or to be shown, takes `converted`. */
export function printedRounding(value: number, converted: Rounding, { system }: Pick<Style, 'system'>): Rounding {
  const isPrinted = Math.abs(rounded(value, 'exact') - value) <= Math.abs(value) * DUST;
  return isPrinted && system !== 'inch' ? 'exact' : converted;
}

/** The value converted to the style's system, and only then rounded, so that it stays on the safe side. */
export function displayQuantity(value: number, unit: string, rounding: Rounding, style: Style): DisplayedQuantity {
  const display = displayOf(unit, style);
  if (display === undefined) return { value: rounded(value, rounding), unit };
  const converted = display.convert(value);
  // A figure that was given in metric has no exact digits in inches, and is shown to the usual few.
  const endless =
    unit !== '1' && unit !== '%' && Math.abs(rounded(converted, 'exact') - converted) > Math.abs(converted) * DUST;
  // A fit's deviation is a few tenths of a thousandth of an inch.
  const decimals = unit === 'mm' && rounding === 'exact' && Math.abs(value) < 1 ? 4 : display.decimals;
  return {
    value: rounded(converted, rounding === 'exact' && endless ? 'nearest' : rounding, decimals),
    unit: display.unit,
  };
}

/** A number as it is shown, and what exactly that stands for. */
export interface Figure {
  value: number;
  text: string;
}

export const MOST_EXTRA_DECIMALS = 8;

/**
 * The figures on either side of a value, the nearer first; only one when the value is such a figure. They have
 * the usual decimals or more, or lie on a scale whose `step` depends on the number shown.
 */
export function figuresAround(
  value: number,
  unit: string,
  style: Style,
  { extraDecimals = 0, step }: { extraDecimals?: number; step?: (shown: number) => number } = {},
): Figure[] {
  const display = displayOf(unit, style);
  const shown = display?.convert(value) ?? value;
  const shownUnit = display?.unit ?? unit;
  const size = step?.(shown) ?? 10 ** -((display?.decimals ?? usualDecimals(Math.abs(shown) || 1)) + extraDecimals);
  const steps = shown / size;
  const nearest = Math.round(steps);
  const isExact = Math.abs(steps - nearest) <= Math.abs(steps) * DUST;
  const counts = isExact ? [nearest] : [nearest, nearest + Math.sign(steps - nearest)].filter((count) => count !== 0);
  return counts.map((count) => {
    const number = Number((count * size).toPrecision(15));
    const typed = isUnit(unit) && shownUnit !== '' ? convert(number, shownUnit, unit) : undefined;
    return { value: typed?.ok ? typed.value : number, text: `${written(number, style.language)} ${shownUnit}`.trim() };
  });
}

function displayOf(unit: string, { system }: Style): Display | undefined {
  return RATIO_DISPLAYS.get(unit) ?? (system === 'inch' ? INCH_DISPLAYS.get(unit) : undefined);
}

function rounded(value: number, rounding: Rounding, fixedDecimals?: number): number {
  if (value === 0) return 0;
  if (!Number.isFinite(value)) return value;
  const size = Math.abs(value);
  const decimals = rounding === 'exact' ? decimalsKeeping(6, size) : (fixedDecimals ?? usualDecimals(size));
  const scale = POWERS_OF_TEN[decimals];
  const scaled = value * scale;
  const closest = Math.round(scaled);
  if (rounding === 'nearest' || rounding === 'exact' || Math.abs(scaled - closest) <= Math.abs(scaled) * DUST) {
    return closest / scale + 0;
  }
  return (rounding === 'up' ? Math.ceil(scaled) : Math.floor(scaled)) / scale + 0;
}

function usualDecimals(size: number): number {
  if (size >= 10_000) return 0;
  return size >= 10 ? 1 : decimalsKeeping(3, size);
}

function decimalsKeeping(significantDigits: number, size: number): number {
  return Math.min(MOST_DECIMALS, Math.max(0, significantDigits - 1 - Math.floor(Math.log10(size))));
}

function written(value: number, language: Language): string {
  if (Number.isNaN(value)) return '—';
  const sign = value < 0 ? '-' : '';
  const size = Math.abs(value);
  if (size === Infinity) return `${sign}∞`;
  return sign + writtenDigits(String(size), language);
}

/** Unsigned decimal text, as the language writes it. */
export function writtenDigits(digits: string, language: Language): string {
  const point = digits.indexOf('.');
  if (language === 'en' && (point < 0 ? digits.length : point) < 5) return digits;
  const [whole, decimals] = point < 0 ? [digits] : [digits.slice(0, point), digits.slice(point + 1)];
  // Never a point or a comma between thousands: those read two ways.
  const grouped = /^\d{5,}$/.test(whole) ? whole.replace(/\B(?=(\d{3})+$)/g, '\u00a0') : whole;
  return decimals === undefined ? grouped : `${grouped}${language === 'es' ? ',' : '.'}${decimals}`;
}
