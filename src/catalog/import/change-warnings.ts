import type { InputIssue } from '../../input/input-error';
import { inEachLanguage, listed, type Localized } from '../../text/language';
import { matchKey, quoted } from '../../text/matching';
import type { Part } from '../part';
import { BORROWABLE, OPTION_LABELS, PART_FIELDS, RATINGS } from '../part-fields';
import type { Given } from './completion';
import { spanishName } from './part-terms';
import type { StoredParts } from './stored-parts';

const LABELS = new Map<string, Localized>([
  ...PART_FIELDS.map(({ name, label }) => [name, label] as const),
  ['points', { en: 'ratings by shaft', es: 'valores por eje' }],
  ['unitFactors', { en: 'capacity of several units', es: 'capacidad de varias unidades' }],
  ['drawing', { en: "drawing's dimensions", es: 'cotas del plano' }],
  ['custom', { en: 'added attributes', es: 'atributos añadidos' }],
]);

/** A maker works these out for the torque beside them. */
export const PRESSURES = ['shaftPressure', 'hubPressure'] as const;

export function fieldsInWords(fields: readonly string[]): Localized {
  return inEachLanguage((language) =>
    listed(
      fields.map((field) => LABELS.get(field)?.[language] ?? field),
      language,
    ),
  );
}

/** Where a stored part does not become what the admin may expect of the row that was `given`. */
export function* changeWarnings(part: Part, before: Part, given: Given, stored?: StoredParts): Generator<InputIssue> {
  for (const field of ['kind', 'innerDiameter', 'outerDiameter'] as const) {
    if (before[field] === undefined || part[field] === undefined || before[field] === part[field]) continue;
    const message = {
      en: `The catalogue has ${before[field]} here, and this makes it ${part[field]}. Check that it is the same part.`,
      es: `En el catálogo figura ${before[field]}, y pasaría a ser ${part[field]}. Compruebe que sea la misma pieza.`,
    };
    yield { field, code: 'size-changed', message };
  }
  if (typeof given.basis === 'string' && part.basis && matchKey(given.basis) !== part.basis) {
    const { en, es } = OPTION_LABELS[part.basis];
    const message = {
      en: `Its ratings will count as ${en}, because it keeps some that the file does not restate. To change the basis, give them all.`,
      es: `Sus valores contarán como ${es}, porque conserva algunos que el archivo no trae. Para cambiar la base, indíquelos todos.`,
    };
    yield { field: 'basis', code: 'basis-kept', message };
  }
  const older = PRESSURES.filter((field) => part[field] !== undefined && given[field] === undefined);
  if (older.length > 0 && (part.torque ?? 0) > (before.torque ?? Infinity)) {
    const { en, es } = fieldsInWords(older);
    const message = {
      en: `The torque rises, but it keeps its older ${en}, which may be too low for that torque. Add the pressures to the file.`,
      es: `El par aumenta, pero conserva los valores anteriores de ${es}, que pueden ser bajos para ese par. Añada las presiones al archivo.`,
    };
    yield { field: 'torque', code: 'older-pressures', message };
  }
  const isNewlyRated = part.ratedAs !== undefined && RATINGS.some((field) => part[field] !== before[field]);
  const donor = isNewlyRated ? stored?.find(part.ratedAs ?? '') : undefined;
  const lacking = donor ? BORROWABLE.filter((field) => part[field] === undefined && donor[field] !== undefined) : [];
  if (donor && lacking.length > 0) {
    const message = {
      en: `It still borrows ${listed(lacking, 'en')} from ${quoted(donor.reference)}, so it still needs an engineer's review.`,
      es: `Sigue tomando ${listed(lacking.map(spanishName), 'es')} de ${quoted(donor.reference)}, por lo que sigue necesitando la revisión de un ingeniero.`,
    };
    yield { field: 'reference', code: 'still-borrowing', message };
  }
}
