import { VERDICT_LABELS } from '../../rules/explain/verdict-labels';
import type { Cell, Grid } from '../../tables/grid';
import type { Language, Localized } from '../../text/language';
import { decimalMarkOf } from '../../units/number';
import { COVERAGE_LABELS, phrasesText } from '../verdict-coverage';
import type { Answer } from './answer';
import type { Offer } from './offer';
import type { Inquiry, Sheet } from './inquiry-row';

export type Answered = Pick<Inquiry, 'sheet' | 'row' | 'unused'> & { answer: Answer };

export const ANSWER_LABELS: Record<Answer['verdict'], Localized> = {
  ...VERDICT_LABELS,
  fail: { en: 'No part serves', es: 'Ninguna pieza sirve' },
  error: { en: 'Error in the row', es: 'Error en la fila' },
};

/** Of blank rows, so that a stray cell at the foot of a sheet does not cost a million of them. */
const LONGEST_GAP = 1000;

interface AnswerColumn<Source> extends Localized {
  cell(source: Source, language: Language): string | undefined;
  /** It holds one figure, and no words. */
  isFigure?: boolean;
}

// prettier-ignore
const LEADING: AnswerColumn<Answered>[] = [
  { en: 'Hubfit verdict', es: 'Dictamen de Hubfit', cell: ({ answer }, language) => ANSWER_LABELS[answer.verdict][language] },
  { en: 'Reason', es: 'Motivo', cell: ({ answer }) => answer.reason },
  { en: 'What would help (any one)', es: 'Qué ayudaría (basta una)', cell: ({ answer }) => answer.remedies.join(' ') },
];
// prettier-ignore
const OF_EACH_OFFER: AnswerColumn<Offer>[] = [
  { en: 'Part', es: 'Pieza', cell: ({ reference }) => reference },
  { en: 'Maker of part', es: 'Fabricante de la pieza', cell: ({ maker }) => maker },
  { en: 'Verdict on part', es: 'Dictamen de la pieza', cell: ({ verdict }, language) => VERDICT_LABELS[verdict][language] },
  { en: 'Configuration of part', es: 'Configuración de la pieza', cell: ({ setting }) => setting },
  { en: 'Least hub Ø for part', es: 'Ø mín. del cubo para la pieza', cell: ({ leastHub }) => leastHub, isFigure: true },
  { en: 'Price of part', es: 'Precio de la pieza', cell: ({ price }) => price, isFigure: true },
  { en: 'Requirements of part', es: 'Requisitos de la pieza', cell: ({ requirements }) => requirements.join(' ') },
  { en: 'Also assumed for part', es: 'Supuesto además para la pieza', cell: ({ ownCoverage }) => phrasesText(ownCoverage?.assumed ?? []) },
  { en: 'Also not checked for part', es: 'Sin comprobar además en la pieza', cell: ({ ownCoverage }) => phrasesText(ownCoverage?.notChecked ?? []) },
];
const TRAILING: AnswerColumn<Answered>[] = [
  { en: 'Read as', es: 'Leído como', cell: ({ answer }) => answer.understood },
  { en: 'Assumed', es: 'Supuestos', cell: ({ answer }) => answer.assumptions.join(' ') },
  { ...COVERAGE_LABELS.notChecked, cell: ({ answer }) => phrasesText(answer.coverage?.notChecked ?? []) },
  { en: 'Columns not used', es: 'Columnas no usadas', cell: ({ unused }) => unused.join('; ') },
];

function columnsFor(answered: readonly Answered[], language: Language): AnswerColumn<Answered>[] {
  const offers = answered.reduce((most, { answer }) => Math.max(most, answer.offers.length), 0);
  const ofOffers = Array.from({ length: offers }, (_, rank) =>
    OF_EACH_OFFER.map(({ en, es, cell, isFigure }) => ({
      isFigure,
      en: `${en} ${rank + 1}`,
      es: `${es} ${rank + 1}`,
      cell: ({ answer }: Answered) => answer.offers[rank] && cell(answer.offers[rank], language),
    })),
  );
  return [...LEADING, ...ofOffers.flat().filter(({ cell }) => answered.some(cell)), ...TRAILING];
}

/** The sender's own sheets, with the answers to the right of all that they held. Sentences keep their language's marks. */
export function withAnswers(
  sheets: readonly Sheet[],
  answered: readonly Answered[],
  language: Language,
  decimalCommas = false,
): Sheet[] {
  const columns = columnsFor(answered, language);
  const swapsMarks = decimalCommas && decimalMarkOf(language) === '.';
  const cellOf = (one: Answered, { cell, isFigure }: AnswerColumn<Answered>): string => {
    const text = cell(one, language) ?? '';
    return isFigure && swapsMarks ? text.replace(/[.,](?=\d)/g, (mark) => (mark === '.' ? ',' : '.')) : text;
  };
  return sheets.flatMap((sheet, index) => {
    // A hidden sheet has no rows, and even its name stays behind.
    if (sheet.rows.length === 0) return [];
    const added = new Map<number, Cell[]>(
      sheet.headerRows.map((row) => [row, columns.map((column) => column[language])]),
    );
    for (const one of answered) {
      if (one.sheet === index)
        added.set(
          one.row,
          columns.map((column) => cellOf(one, column)),
        );
    }
    const width = sheet.rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
    const rows: Sheet['rows'] = [];
    let gap = 0;
    sheet.rows.forEach((cells, row) => {
      const more = added.get(row + 1);
      gap = more || cells.length > 0 ? 0 : gap + 1;
      if (more) rows.push([...cells, ...Array<Cell>(width - cells.length).fill(''), ...more]);
      else if (gap <= LONGEST_GAP) rows.push(cells);
    });
    return { ...sheet, rows };
  });
}

const titlesOf = (columns: readonly Localized[]): string[] => columns.flatMap(({ en, es }) => [en, es]);
const FIRST_TITLES = titlesOf(LEADING.slice(0, 1));
const TITLES = new Set(titlesOf([...LEADING, ...OF_EACH_OFFER, ...TRAILING]));

/** A file that was answered, mended and sent again gets new answers in place of the old. */
export function withoutEarlierAnswers(grid: Grid): Grid {
  const opens = (cell: Cell): boolean => FIRST_TITLES.includes(String(cell));
  const header = grid.rows.find((cells) => cells.some(opens));
  if (!header) return grid;
  const first = header.findIndex(opens);
  const isOurs = header.map((cell, column) => column >= first && TITLES.has(String(cell).replace(/ \d+$/, '')));
  const theirs = (cells: readonly Cell[]): Cell[] => cells.filter((_, column) => !isOurs[column]);
  return {
    ...grid,
    text: undefined,
    rows: grid.rows.map((cells) => (cells.length === 0 ? cells : theirs(cells))),
    hiddenRows: grid.hiddenRows && new Map([...grid.hiddenRows].map(([row, cells]) => [row, theirs(cells)])),
    hiddenColumns: grid.hiddenColumns?.flatMap((column) =>
      isOurs[column] ? [] : column - isOurs.slice(0, column).filter(Boolean).length,
    ),
  };
}
