import type { Part } from '../../catalog/part';
import { KIND_LABELS, PART_FIELDS } from '../../catalog/part-fields';
import type { Status, Verdict } from '../../rules/interpret/status';
import { FACTS } from '../../rulebook/facts';
import type { Nested } from '../../rulebook/inputs';
import { applicationInWords, tighteningText } from '../../solver/application/application-words';
import type { Localized } from '../../text/language';
import { displayQuantity, formatNumber, type Style } from '../../units/quantity-format';
import { flagOfField } from './flags';
import type { Page } from '../terminal/terminal-page';
import type { Tone } from '../terminal/text';
import { isInchPart, partSizeWords } from '../../catalog/size-words';

export const PART = { en: 'Part', es: 'Pieza' };
export const MAKER = { en: 'Maker', es: 'Fabricante' };
export const SIZE = { en: 'Size (d × D × L)', es: 'Medidas (d × D × L)' };
export const UTILISATION = { en: 'Utilisation', es: 'Utilización' };
export const UNITS = { en: 'Units', es: 'Uds.' };
export const TIGHTENING = { en: 'Tightening', es: 'Apriete' };
export const ASSUMED = { en: 'Assumed', es: 'Supuestos' };

/** Each verdict, and each status of a finding. */
export const JUDGEMENTS: Record<Verdict | Status, Localized & { tone: Tone }> = {
  pass: { en: 'Passes', es: 'Cumple', tone: 'green' },
  review: { en: 'Review', es: 'Revisar', tone: 'yellow' },
  incomplete: { en: 'Needs data', es: 'Faltan datos', tone: 'cyan' },
  unknown: { en: 'Unknown', es: 'Sin datos', tone: 'cyan' },
  fail: { en: 'Fails', es: 'No cumple', tone: 'red' },
};

export { tighteningText };

/** What was understood, so that a misread unit shows at once. */
export function applicationText(application: Nested, page: Page): string {
  return `${page.say({ en: 'For', es: 'Para' })}: ${applicationInWords(application, page)}`;
}

export function partSize(part: Part, style: Style): string {
  const { innerDiameter, outerDiameter, length } = part;
  if (isInchPart(part)) return partSizeWords(part, style, outerDiameter === undefined ? undefined : length);
  const shown = [innerDiameter, outerDiameter, length].map((size) =>
    displayQuantity(size ?? NaN, 'mm', 'exact', style),
  );
  const numbers = shown.map(({ value }) => (style.system === 'inch' ? Number(value.toFixed(3)) : value));
  return `${numbers.map((value) => formatNumber(value, 'exact', style.language)).join(' × ')} ${shown[0].unit}`;
}

export function partText(part: Part, style: Style): string {
  return [part.maker, KIND_LABELS[part.kind][style.language], partSize(part, style)].filter(Boolean).join(', ');
}

/** A field of `needs` in words, with the flag that gives it. */
export function neededText(field: string, { style: { language }, customFields }: Page): string {
  // A part's own fields have shorter labels than the facts made from them.
  const known =
    PART_FIELDS.find(({ name }) => `part.${name}` === field) ??
    [...FACTS, ...customFields].find(({ name }) => name === field);
  const flag = flagOfField(field);
  return (known?.label?.[language] ?? field) + (flag ? ` (${flag})` : '');
}
