import { KINDS } from '../../catalog/part';
import { replacements, type ReplacementsResult } from '../../solver/questions/replacements';
import type { Localized } from '../../text/language';
import { formatQuantity } from '../../units/quantity-format';
import { LIMIT_FLAG } from '../arguments/flags';
import type { Question } from './question';
import type { Column } from '../terminal/terminal-page';
import { MAKER, PART, partText } from '../arguments/command-words';
import { isInchPart, partSizeWords } from '../../catalog/size-words';

type Replacement = ReplacementsResult['replacements'][number];

export const replacementsQuestion: Question<ReplacementsResult> = {
  name: 'replacements',
  summary: { en: 'Find the parts that fit in place of another.', es: 'Busca las piezas que pueden sustituir a otra.' },
  examples: ['hubfit replacements "rfn7012 50-80"', 'hubfit replacements 50x80 --kind locking-assembly'],
  subject: {
    name: 'REFERENCE',
    path: 'reference',
    description: {
      en: "any maker's reference, typed loosely, or a size such as 50x80",
      es: 'una referencia de cualquier fabricante, aunque no sea exacta, o una medida como 50x80',
    },
  },
  flags: [
    {
      names: ['inner-diameter'],
      path: 'innerDiameter',
      value: 'mm',
      description: { en: 'd, in place of a reference', es: 'd, en vez de una referencia' },
    },
    {
      names: ['outer-diameter'],
      path: 'outerDiameter',
      value: 'mm',
      description: { en: 'D, in place of a reference', es: 'D, en vez de una referencia' },
    },
    {
      names: ['kind'],
      path: 'kind',
      value: 'name',
      description: { en: `only this kind: ${KINDS.join(', ')}`, es: `solo este tipo: ${KINDS.join(', ')}` },
    },
    LIMIT_FLAG,
  ],
  emptyRequest: {},
  answer: replacements,
  write({ original, innerDiameter, outerDiameter, replacements: found, total, message }, page) {
    const size = [innerDiameter, outerDiameter].flatMap((value) =>
      value === null ? [] : formatQuantity(value, 'mm', 'exact', page.style),
    );
    const asked = { innerDiameter, outerDiameter: outerDiameter ?? undefined };
    const name = original?.reference ?? (isInchPart(asked) ? partSizeWords(asked, page.style) : size.join(' × '));
    page.heading({ en: `In place of ${name}`, es: `En lugar de ${name}` });
    if (original) page.line(partText(original, page.style));
    page.line(message);
    if (total === 0) return;
    page.gap();
    page.table(
      found,
      [
        { title: PART, cell: ({ reference }) => reference, tone: () => 'bold', whole: true },
        { title: MAKER, cell: ({ part }) => part.maker },
        compared('length', { en: 'Length', es: 'Longitud' }),
        compared('torque', { en: 'Rated torque', es: 'Par nominal' }),
        compared('hubPressure', { en: 'Hub pressure', es: 'Presión en el cubo' }),
      ],
      ({ cautions }) => (cautions.length > 0 ? [cautions.join(' ')] : []),
    );
    if (found.length < total)
      page.line({
        en: `Showing ${found.length} of ${total} (--limit shows more).`,
        es: `Se muestran ${found.length} de ${total} (--limit muestra más).`,
      });
  },
};

function compared(name: 'length' | 'torque' | 'hubPressure', title: Localized): Column<Replacement> {
  return {
    title,
    cell: ({ [name]: { shown, difference, shownDifference } }) =>
      difference === null ? (shown ?? undefined) : `${shown} (${difference === 0 ? '=' : shownDifference})`,
  };
}
