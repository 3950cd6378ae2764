import type { Part } from '../catalog/part';
import { KIND_LABELS, PART_FIELDS } from '../catalog/part-fields';
import type { Status, Verdict } from '../rules/status';
import { APPLICATION_FIELDS } from '../solver/application-fields';
import { FACTS } from '../solver/facts';
import { flattened, type Nested } from '../solver/inputs';
import type { ConfigurationJson, Outcome } from '../solver/results';
import type { Localized } from '../text/language';
import { displayQuantity, formatNumber, formatQuantity, type Style } from '../units/format';
import { flagOfField } from './flags';
import type { Page } from './terminal/page';
import type { Tone } from './terminal/text';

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

/** What was understood, so that a misread unit shows at once. */
export function applicationText(application: Nested, { style, customFields }: Page): string {
  const given = flattened(application);
  const phrases = [...APPLICATION_FIELDS, ...customFields].flatMap(
    ({ name, label, unit = '1', percent, optionLabels, default: fallback }) => {
      const value = given[name];
      if (value === undefined || (value === false && fallback === false)) return [];
      if (value === false) return `${label[style.language]}: no`;
      if (value === true) return label[style.language];
      const shown =
        typeof value === 'number'
          ? formatQuantity(value, percent ? '%' : unit, 'exact', style)
          : (optionLabels?.[value]?.[style.language] ?? value);
      return `${label[style.language]} ${shown}`;
    },
  );
  return `${{ en: 'For', es: 'Para' }[style.language]}: ${phrases.join('; ')}`;
}

export function partSize({ innerDiameter, outerDiameter, length }: Part, style: Style): string {
  const shown = [innerDiameter, outerDiameter, length].map((size) =>
    displayQuantity(size ?? NaN, 'mm', 'exact', style),
  );
  const numbers = shown.map(({ value }) => (style.system === 'inch' ? Number(value.toFixed(3)) : value));
  return `${numbers.map((value) => formatNumber(value, 'exact', style.language)).join(' × ')} ${shown[0].unit}`;
}

export function partText(part: Part, style: Style): string {
  return [part.maker, KIND_LABELS[part.kind][style.language], partSize(part, style)].filter(Boolean).join(', ');
}

/** The wrench setting for a part's own screws, or the customer's screws with theirs. */
export function tighteningText(
  { configuration, shown }: Outcome & { configuration: ConfigurationJson },
  style: Style,
): string | undefined {
  const { screws, tightening = 1 } = configuration;
  if (screws)
    return [`${screws.count} × ${screws.size} ${screws.grade}`, shown.wrenchTorque]
      .filter(Boolean)
      .join({ en: ' at ', es: ' a ' }[style.language]);
  if (tightening === 1) return shown.wrenchTorque;
  return shown.wrenchTorque ? `${shown.wrenchTorque} (${shown.tighteningRatio})` : shown.tighteningRatio;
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
