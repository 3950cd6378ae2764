import { formatMoney } from '../../money/money-format';
import { isWorkedOut } from '../../solver/worked-loads';
import { isPartFact } from '../../rulebook/facts';
import { flattened } from '../../rulebook/inputs';
import { RANK_ORDERS, type RankBy } from '../../solver/rank-orders';
import type { Candidate, SelectResult } from '../../solver/result-schemas';
import type { Criterion } from '../../rulebook/search-plans';
import { select, selectAsAsked } from '../../solver/questions/select';
import { finish } from '../../slicing/interruptible-work';
import { listed, type Localized } from '../../text/language';
import { APPLICATION_FLAGS, FILTER_FLAGS, LIMIT_FLAG } from '../arguments/flags';
import type { Question } from './question';
import type { Column, Page } from '../terminal/terminal-page';
import {
  applicationText,
  JUDGEMENTS,
  MAKER,
  neededText,
  PART,
  partSize,
  SIZE,
  TIGHTENING,
  tighteningText,
  UNITS,
  UTILISATION,
} from '../arguments/command-words';
import { writeFixes } from './print-fixes';
import { coverageLines, writeCoverage, writeLoads } from './print-findings';
import { shaftWords } from '../../catalog/size-words';

const ORDERS: Record<RankBy, Localized> = {
  balanced: { en: 'best balance first', es: 'primero las más equilibradas' },
  size: { en: 'smallest first', es: 'primero las más pequeñas' },
  margin: { en: 'greatest margin first', es: 'primero las de mayor margen' },
  price: { en: 'by price, where there is one', es: 'por precio, si lo hay' },
  assembly: { en: 'easiest to assemble first', es: 'primero las más fáciles de montar' },
};

const STRENGTHS: Record<Criterion, Localized> = {
  size: { en: 'size', es: 'tamaño' },
  margin: { en: 'margin', es: 'margen' },
  assembly: { en: 'assembly', es: 'montaje' },
  price: { en: 'price', es: 'precio' },
};
const UNBEATEN = '*';
const BEFORE_ORDERING = {
  en: 'A verdict holds only if hub and shaft meet the requirements that "hubfit check" lists.',
  es: 'El dictamen solo vale si el cubo y el eje cumplen los requisitos que da "hubfit check".',
};

export const selectQuestion: Question<SelectResult> = {
  name: 'select',
  summary: { en: 'Rank the parts that suit an application.', es: 'Ordena las piezas que sirven para una aplicación.' },
  examples: [
    'hubfit select --shaft 50 --torque 1200 --hub-material Ck45',
    'hubfit select --power "10 CV" --speed 90 --service-factor 1.5 --hub-material Ck45 --limit 5',
    'hubfit select --shaft 40 --torque "400 ft-lb" --units inch --rank-by margin',
    'hubfit select --machine v-belt --machine-diameter 250 --power 11 --speed 720 --service-factor 2 --hub-material GG25',
    'hubfit select request.json --json',
    'hubfit select examples/inquiries.csv --out answers.xlsx',
  ],
  flags: [
    ...APPLICATION_FLAGS,
    ...FILTER_FLAGS,
    {
      names: ['rank-by'],
      path: 'rankBy',
      value: 'order',
      description: { en: listed(RANK_ORDERS, 'en', 'or'), es: listed(RANK_ORDERS, 'es', 'or') },
    },
    LIMIT_FLAG,
    {
      names: ['detail'],
      path: 'detail',
      value: 'detail',
      description: {
        en: 'full, or summary for only what a list shows; with --json',
        es: 'full, o summary para solo lo que muestra una lista; con --json',
      },
    },
  ],
  emptyRequest: { application: {} },
  answer: select,
  answerInJson: (request, context) => finish(selectAsAsked(request, context)),
  // Loaded only for a spreadsheet, to keep a single question's start short.
  answerTable: async (asked) => (await import('./print-inquiries.js')).answerInquiries(asked),
  write(result, page) {
    page.line(applicationText(result.application, page));
    writeLoads(result.loads, page);
    if (isWorkedOut(result.loads)) page.gap();
    page.line(tally(result));
    page.list({ en: 'Warnings', es: 'Avisos' }, result.warnings);
    writeWayOut(result, page);
    writeRated(result, page);
    writeUnrated(result, page);
    writeRejected(result, page);
    const needs = new Set(result.candidates.flatMap(({ needs }) => needs.filter((field) => !isPartFact(field))));
    page.list(
      { en: 'To settle more, give', es: 'Para concretar más, indique' },
      [...needs].map((field) => neededText(field, page)),
    );
    writeCoverage(result.coverage, page);
    if (result.total > 0) page.list({ en: 'Before you order', es: 'Antes de pedir' }, [BEFORE_ORDERING]);
  },
};

function tally({ total, candidates, counts, conflict }: SelectResult): Localized {
  if (total + counts.rejected === 0 && conflict?.hiddenByFilter) {
    return {
      en: 'The filter leaves out every part of this size. Drop it to see one that holds.',
      es: 'El filtro excluye todas las piezas de esta medida. Quítelo para ver alguna que sirva.',
    };
  }
  if (total === 0) {
    return counts.rejected > 0
      ? {
          en: 'No part holds: every one that fits the shaft fails a rule.',
          es: 'Ninguna pieza sirve: todas las que encajan en el eje incumplen alguna regla.',
        }
      : {
          en: 'No part of the catalogue has this size and kind.',
          es: 'Ninguna pieza del catálogo tiene esta medida y tipo.',
        };
  }
  const cut = candidates.length < total;
  return {
    en: `Showing ${candidates.length} of ${total}${cut ? ' (--limit shows more)' : ''}. Passing: ${counts.pass}; to review: ${counts.review}; needing data: ${counts.incomplete}.`,
    es: `Se muestran ${candidates.length} de ${total}${cut ? ' (--limit muestra más)' : ''}. Cumplen: ${counts.pass}; a revisar: ${counts.review}; faltan datos: ${counts.incomplete}.`,
  };
}

function writeWayOut({ conflict, fixes, counts }: SelectResult, page: Page): void {
  if (!conflict) return;
  // With no part of the size, the tally has said as much.
  if (conflict.rules.length > 0) page.line(conflict.message);
  const title =
    counts.review > 0
      ? { en: 'Any one of these gives a plain pass', es: 'Con cualquiera de estos cambios cumple sin revisión' }
      : { en: 'Any one of these gives a solution', es: 'Cualquiera de estos cambios da una solución' };
  writeFixes(title, fixes, page);
}

/** The shaft has a column only when the application leaves it open. */
function shaftColumn({ application }: SelectResult, page: Page): Column<{ shaftDiameter: number }> {
  const open = flattened(application)['shaft.diameter'] === undefined;
  return {
    title: { en: 'Shaft', es: 'Eje' },
    cell: ({ shaftDiameter }) => (open ? shaftWords(shaftDiameter, page.style) : undefined),
    right: true,
  };
}

/** A lone candidate is the best at everything, which tells nothing. */
function hasRivals({ candidates, total }: SelectResult): boolean {
  return total > candidates.length || candidates.filter(({ rated }) => rated).length > 1;
}

function leadingColumns(result: SelectResult, page: Page): Column<Candidate>[] {
  const ranks = new Map(
    result.candidates.map((candidate, index) => [
      candidate,
      `${candidate.unbeaten && hasRivals(result) ? UNBEATEN : ''}${index + 1}`,
    ]),
  );
  return [
    { title: '#', cell: (candidate) => ranks.get(candidate), right: true },
    { title: PART, cell: ({ reference }) => reference, tone: () => 'bold', whole: true },
    { title: MAKER, cell: ({ part }) => part.maker },
    shaftColumn(result, page),
  ];
}

function writeRated(result: SelectResult, page: Page): void {
  const rated = result.candidates.filter((candidate) => candidate.rated);
  if (rated.length === 0) return;
  const order = ORDERS[result.rankBy];
  page.heading({ en: `Rated parts, ${order.en}`, es: `Piezas con par nominal, ${order.es}` });
  page.table(
    rated,
    [
      ...leadingColumns(result, page),
      {
        title: { en: 'Verdict', es: 'Dictamen' },
        cell: ({ verdict }) => JUDGEMENTS[verdict],
        tone: ({ verdict }) => JUDGEMENTS[verdict].tone,
        whole: true,
      },
      { title: UTILISATION, cell: ({ shown }) => shown.governingUtilisation, right: true },
      { title: { en: 'Least hub Ø', es: 'Ø mín. cubo' }, cell: ({ shown }) => shown.hubMinDiameter, right: true },
      { title: UNITS, cell: ({ configuration }) => String(configuration.count), right: true },
      { title: TIGHTENING, cell: (candidate) => tighteningText(candidate, page.style) },
      {
        title: { en: 'Price', es: 'Precio' },
        cell: ({ price }) => (price ? formatMoney(price.total, price.currency, page.style.language) : undefined),
        right: true,
        whole: true,
      },
    ],
    ({ findings, bestAt, ownCoverage }) => [
      ...(hasRivals(result) && bestAt.length > 0 ? [bestText(bestAt, page)] : []),
      ...findings.filter(({ status }) => status !== 'pass').map(({ message }) => message),
      ...coverageLines(ownCoverage, page),
    ],
  );
  if (hasRivals(result) && rated.some(({ unbeaten }) => unbeaten))
    page.line(
      {
        en: 'No other part beats it on size, margin, assembly and price together.',
        es: 'Ninguna otra la supera a la vez en tamaño, margen, montaje y precio.',
      },
      'dim',
      `${UNBEATEN} `,
    );
}

function bestText(criteria: readonly Criterion[], page: Page): string {
  const strengths = listed(
    criteria.map((criterion) => page.say(STRENGTHS[criterion])),
    page.style.language,
  );
  return page.say({ en: `Best for ${strengths}.`, es: `La mejor en ${strengths}.` });
}

function writeUnrated(result: SelectResult, page: Page): void {
  const unrated = result.candidates.filter((candidate) => !candidate.rated);
  if (unrated.length === 0) return;
  page.heading({ en: 'Fits, rating needed', es: 'Encajan, falta el par nominal' });
  page.table(
    unrated,
    [
      ...leadingColumns(result, page),
      { title: SIZE, cell: ({ part }) => partSize(part, page.style), whole: true },
      {
        title: { en: 'Rating to ask for', es: 'Par nominal a pedir' },
        cell: ({ shown }) => shown.requiredRating && `≥ ${shown.requiredRating}`,
        right: true,
        whole: true,
      },
    ],
    // What is merely missing is said once, below.
    ({ findings }) =>
      findings.filter(({ status, needs }) => status !== 'pass' && needs.length === 0).map(({ message }) => message),
  );
  const { language } = page.style;
  const missing = [...new Set(unrated.flatMap(({ needs }) => needs.filter(isPartFact)))];
  const asked = listed(
    missing.map((field) => neededText(field, page)),
    language,
  );
  page.line({
    en: `Not proven to hold. Ask the supplier for: ${asked}.`,
    es: `Sin comprobar. Pida al proveedor: ${asked}.`,
  });
}

function writeRejected(result: SelectResult, page: Page): void {
  const { rejected, counts } = result;
  if (rejected.length === 0) return;
  page.heading({
    en: `Rejected (${rejected.length} of ${counts.rejected})`,
    es: `Descartadas (${rejected.length} de ${counts.rejected})`,
  });
  page.table(rejected, [
    { title: PART, cell: ({ reference }) => reference, whole: true },
    { title: MAKER, cell: ({ maker }) => maker },
    shaftColumn(result, page),
    { title: { en: 'Why', es: 'Motivo' }, cell: ({ messages }) => messages.join(' ') },
  ]);
}
