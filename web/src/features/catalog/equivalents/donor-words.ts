import { PART_FIELDS } from '../../../../../src/catalog/part-fields';
import type { Donor } from '../../../../../src/modules/features/catalog/equivalents/equivalents.schemas';
import type { Obstacle } from '../../../../../src/solver/donor-candidates';
import type { Localized } from '../../../../../src/text/language';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { capitalised } from '../../../ui/words/field-words';
import { useFigure } from '../useFigure';

// prettier-ignore
export const OBSTACLE_WORDS: Record<Obstacle, Localized> = {
  length: { en: 'its length is far off', es: 'su longitud es muy distinta' },
  flangeDiameter: { en: 'they do not have a like flange', es: 'no tienen una brida semejante' },
  selfCentring: { en: 'only one centres itself', es: 'solo una es autocentrante' },
  'unknown-length': { en: 'a length is not known', es: 'falta una longitud' },
  'no-limits': { en: 'the rules in force allow no difference in size', es: 'las reglas vigentes no admiten diferencias de medida' },
  corrosionResistant: { en: 'it is not known to resist corrosion', es: 'no consta que resista la corrosión' },
  'no-common-shaft': { en: 'it is not rated on any shaft of this part', es: 'no tiene valores para ningún eje de esta pieza' },
};

interface DonorWords {
  differences: string[];
  /** What is not known of the pair, or would not be known of the borrower. */
  unknown?: string;
  missing?: string;
}

export function useDonorWords(): (donor: Donor) => DonorWords {
  const text = useText();
  const figure = useFigure();
  const { language } = usePreferences();
  const fieldOf = (name: string): (typeof PART_FIELDS)[number] | undefined =>
    PART_FIELDS.find((field) => field.name === name.split('.').at(-1));
  const labelOf = (name: string): string => fieldOf(name)?.label[language] ?? name;
  const listed = (words: string[]): string => new Intl.ListFormat(language).format(words);
  return ({ differences, unknown, missing = [] }) => {
    const lacksScrews = unknown.includes('screwSize') && unknown.includes('screwCount');
    const uncompared = lacksScrews
      ? [...unknown.filter((field) => !field.startsWith('screw')).map(labelOf), text('screws', 'tornillos')]
      : unknown.map(labelOf);
    return {
      differences: differences.map(({ field, own, donor }) => {
        const [theirs, ours] = [donor, own].map((value) =>
          typeof value === 'string' ? value : figure(value, fieldOf(field)?.unit ?? '1'),
        );
        if (donor === null) return text('No flange', 'Sin brida');
        const against = own === null ? '' : text(`, against ${ours}`, `, frente a ${ours}`);
        return `${capitalised(labelOf(field))} ${theirs}${against}`;
      }),
      unknown: unknown.length > 0 ? `${text('Not compared', 'Sin comparar')}: ${listed(uncompared)}` : undefined,
      missing:
        missing.length > 0
          ? `${text('Stays incomplete without', 'Queda incompleta sin')}: ${listed(missing.map(labelOf))}`
          : undefined,
    };
  };
}
