import { DRAWING_PREFIX, type Part } from '../../../catalog/part';
import { CUSTOM_PREFIX } from '../../../catalog/part-custom';
import { convertedRounding, PART_FIELDS } from '../../../catalog/part-fields';
import { FACTS } from '../../../rulebook/facts';
import type { Localized } from '../../../text/language';
import { formatQuantity, printedRounding, type Style } from '../../../units/quantity-format';
import type { ShownField } from './shown-fields';
import { isInchPart, partLengthWords, shaftWordsInFull } from '../../../catalog/size-words';

const OPTION_LABELS = new Map(FACTS.map(({ name, optionLabels }) => [name, optionLabels]));

export function shownPart(part: Part, style: Style): ShownField[] {
  const { language } = style;
  const fields: ShownField[] = [];
  const words = (value: unknown, unit = '1'): string => {
    if (typeof value === 'boolean') return value ? { en: 'yes', es: 'sí' }[language] : 'no';
    return typeof value === 'number' ? formatQuantity(value, unit, 'exact', style) : String(value);
  };
  const figure = (name: string, value: unknown, unit = '1'): string =>
    typeof value === 'number' && unit !== '1'
      ? formatQuantity(value, unit, printedRounding(value, convertedRounding(name), style), style)
      : words(value, unit);
  // With its millimetres, so that a change too small for three decimals of an inch still shows.
  const length = (size: number): string =>
    isInchPart(part) && size >= 1
      ? `${partLengthWords(part, size, style)} (${formatQuantity(size, 'mm', 'exact', { language })})`
      : words(size, 'mm');
  const add = (field: string, label: Localized, text: string, value: unknown): void =>
    void fields.push({ field, label: label[language], text, value });

  for (const { name, label, unit } of PART_FIELDS) {
    const value = part[name];
    const option = OPTION_LABELS.get(`part.${name}`)?.[String(value)];
    if (value !== undefined)
      add(
        name,
        label,
        option?.[language] ?? (unit === 'mm' ? length(Number(value)) : figure(name, value, unit)),
        value,
      );
  }
  for (const [letter, size] of Object.entries(part.drawing ?? {})) {
    add(DRAWING_PREFIX + letter, { en: `drawing size ${letter}`, es: `cota ${letter} del plano` }, length(size), size);
  }
  for (const { shaftDiameter, torque, axialForce } of part.points ?? []) {
    const shaft = shaftWordsInFull(shaftDiameter, style);
    const ratings = [
      torque && figure('torque', torque, 'N·m'),
      axialForce && figure('axialForce', axialForce, 'kN'),
    ].filter(Boolean);
    const label = { en: `on a shaft of ${shaft}`, es: `en un eje de ${shaft}` };
    add(`points.${shaftDiameter}`, label, ratings.join(' · ') || '—', [torque, axialForce]);
  }
  if (part.unitFactors) {
    const label = { en: 'capacity of 1, 2… units', es: 'capacidad de 1, 2… unidades' };
    add('unitFactors', label, part.unitFactors.map((factor) => `×${words(factor)}`).join('; '), part.unitFactors);
  }
  for (const [name, value] of Object.entries(part.custom ?? {})) {
    add(CUSTOM_PREFIX + name, { en: name, es: name }, words(value), value);
  }
  return fields;
}
