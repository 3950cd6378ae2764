import type { PER_ANSWERS, PerQuestion } from '../../../../src/catalog/prices/per-answers';
import type { Text } from '../../ui/client/preferences';

type Labels = { [Question in PerQuestion]: Record<(typeof PER_ANSWERS)[Question][number], string> };

/** The answers to a question about the units that a price is for; none for any other field. */
export function perChoices(field: string, text: Text): { value: string; label: string }[] | undefined {
  const labels: Labels = {
    perDoubt: {
      applies: text('It applies: divide', 'Se aplica: dividir'),
      ignored: text('It does not apply', 'No se aplica'),
    },
    perConflict: {
      nearest: text('The nearer one holds', 'Vale lo más cercano'),
      farthest: text('The other one holds', 'Vale lo más lejano'),
    },
    perCodes: {
      codes: text('Codes: 2 is per 100', 'Códigos: 2 es por 100'),
      counts: text('Units: 2 is per 2', 'Unidades: 2 es por 2'),
    },
  };
  if (!Object.hasOwn(labels, field)) return undefined;
  return Object.entries(labels[field as PerQuestion]).map(([value, label]) => ({ value, label }));
}
