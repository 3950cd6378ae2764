import type { Rulebook } from '../../rulebook/rulebook';
import { unaccented } from '../../text/unaccented';

/** The narrower words come first: "stainless steel" is not any steel, nor "cast aluminium" an iron. */
const FAMILY_WORDS: readonly [RegExp, string[]][] = [
  [/stainless|\binox|edelstahl|rostfrei|nirosta|^(?:ss|va|v[24]a)$/, ['stainless']],
  [/alumin|^alu?\b/, ['aluminium']],
  [/ductil|nodular|spheroidal|esferoidal|sphae?roguss|kugelgraphit|\bsg iron/, ['ductile-iron']],
  [/gr[ae]y.*iron|(?:fundicion|hierro).*gris|grauguss|lamellengraphit/, ['grey-iron']],
  [/steel|acero|stahl/, ['steel']],
  [
    /\biron\b|castiron|fundicion|hierro (?:fundido|colado)|gusseisen|^(?:guss|ci|fonte|ghisa)$/,
    ['grey-iron', 'ductile-iron'],
  ],
];

/** The materials of the family that words such as "cast iron" name. */
export function materialsOfFamily(typed: string, { materials }: Rulebook): string[] {
  const words = unaccented(typed);
  const families = FAMILY_WORDS.find(([pattern]) => pattern.test(words))?.[1] ?? [];
  return materials.texts('name').filter((_, row) => families.includes(String(materials.cell(row, 'family'))));
}
