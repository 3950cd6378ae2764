// How a size is written on the drawing. No rounding asks less of the workshop than the calculation does.
import { MM_PER_INCH } from '../../units/conversions';
import { displayQuantity, formatNumber, type Style, writtenDigits } from '../../units/quantity-format';

export interface Callout {
  /** In millimetres. */
  value: number;
  prefix: string;
  figure: string;
  suffix: string;
}

/** A tolerance class, and its deviations in millimetres where the rulebook has them. */
export interface Fit {
  class: string;
  upper?: number;
  lower?: number;
}

const MIN = { en: 'min.', es: 'mín.' };
const MAX = { en: 'max.', es: 'máx.' };
/** A fit is written in ten-thousandths of the drawing's unit. */
const STEPS = 10_000;
const DUST = 1e-6;

const unitOf = ({ system }: Style): number => (system === 'inch' ? MM_PER_INCH : 1);

/** A least or greatest size as it is printed, in millimetres. */
export function printedSize(size: number, rounding: 'up' | 'down', style: Style): number {
  return displayQuantity(size, 'mm', rounding, style).value * unitOf(style);
}

function figureOf(size: number, style: Style, inchDecimals = 3): string {
  const digits =
    style.system === 'inch' ? (size / MM_PER_INCH).toFixed(inchDecimals) : String(Number(size.toFixed(4)));
  return writtenDigits(digits, style.language);
}

export function plain(value: number, style: Style): Callout {
  return { value, prefix: '', figure: figureOf(value, style), suffix: '' };
}

/** For information only, so in brackets (ISO 129-1). */
export function auxiliary(callout: Callout): Callout {
  return { ...callout, prefix: `(${callout.prefix}`, suffix: `${callout.suffix})` };
}

export function across(callout: Callout): Callout {
  return { ...callout, prefix: 'Ø' };
}

export function least(size: number, style: Style): Callout {
  return { ...plain(printedSize(size, 'up', style), style), suffix: ` ${MIN[style.language]}` };
}

export function greatest(size: number, style: Style): Callout {
  return { ...plain(printedSize(size, 'down', style), style), suffix: ` ${MAX[style.language]}` };
}

export function labelOf({ prefix, figure, suffix }: Callout): string {
  return prefix + figure + suffix;
}

/** `Ø50 h8 (0/-0.039)`. The limits that the printed figures add up to lie within the true ones. */
export function fitted(value: number, fit: Fit | undefined, style: Style): Callout {
  const stepsIn = (size: number): number => (size / unitOf(style)) * STEPS;
  const nominal = Math.round(stepsIn(value));
  const figure = figureOf((nominal / STEPS) * unitOf(style), style, 4);
  const callout = { value, prefix: 'Ø', figure, suffix: fit ? ` ${fit.class}` : '' };
  if (fit?.upper === undefined || fit.lower === undefined) return callout;
  const deviations = [Math.floor(stepsIn(value + fit.upper) + DUST), Math.ceil(stepsIn(value + fit.lower) - DUST)].map(
    (limit) => limit - nominal,
  );
  const decimals = style.system === 'inch' || deviations.some((steps) => steps % 10 !== 0) ? 4 : 3;
  const written = deviations.map((steps) =>
    steps === 0
      ? '0'
      : (steps > 0 ? '+' : '-') + writtenDigits((Math.abs(steps) / STEPS).toFixed(decimals), style.language),
  );
  return { ...callout, suffix: `${callout.suffix} (${written.join('/')})` };
}

/** The upper and the lower limit, as ISO 1302 writes them: always in micrometres. */
export function roughnessLines({ min, max }: { min?: number; max?: number }, { language }: Style): string[] {
  const limit = (letter: string, value: number | undefined): string[] =>
    value === undefined ? [] : [`${letter} Ra ${formatNumber(value, 'exact', language)}`];
  return [...limit('U', max), ...limit('L', min)];
}
