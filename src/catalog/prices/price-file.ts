import type { Grid } from '../../tables/grid';
import { tableProblem } from '../../tables/table-problems';
import { dropPrintedMarks } from '../../tables/printed-marks';
import { type PlacedTable, readTables } from '../../tables/read-tables';
import type { Column, Mapping, Reading, Table, TableProblem } from '../../tables/table-reading';
import { listed, type Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import { readDiscount, speaksOfCost } from './cost-cells';
import type { Day, Validity } from './day';
import { surroundingsOf } from './per-lines';
import { PerQuestions } from './per-questions';
import { conditionsIn, conditionWarning, countsPack, topicOf } from './price-conditions';
import { isFree, isOnRequest, leadTimeUnitIn, plainWords } from './price-cells';
import { type FilePrice, pricesIn } from './price-rows';
import { holdsAmounts, PRICE_KNOWLEDGE, PRICE_TERMS } from './price-terms';
import { titleValues } from './price-titles';
import { PRICE_LABELS } from './price-words';
import { DATE_ORDERS, type DateOrder, dateOrderOf, type Fault, ordersShownBy, readDay } from './read-day';

export interface PriceFile extends Reading {
  prices: FilePrice[];
  /** Of the whole list, as set or as the titles say. */
  validity: Partial<Validity>;
}

const DATES = ['validFrom', 'validUntil'] as const;
const SETTABLE = PRICE_TERMS.map(({ field }) => field).filter(
  (field) => !['reference', 'unitPrice', 'cost'].includes(field),
);

const MAY_MATTER = /price|precio|preis|quantit|qty|cantidad|menge|valid|gultig|\d ?\+/;

const FAULTS = {
  'column-left-out': {
    en: 'This column is not used, and may bear on the prices. Say what it holds, or choose to leave it out.',
    es: 'Esta columna no se usa, y puede afectar a los precios. Indique qué contiene, o elija omitirla.',
  },
  'no-reference-column': {
    en: 'No column holds the references. Say which one does.',
    es: 'Ninguna columna contiene las referencias. Indique cuál es.',
  },
  'no-price-column': {
    en: 'No column holds the prices. Say which one does.',
    es: 'Ninguna columna contiene los precios. Indique cuál es.',
  },
  'lead-time-in-days': {
    en: 'Lead times with no unit are read as days. If they are weeks, choose "lead time in weeks" for this column.',
    es: 'Los plazos sin unidad se leen como días. Si son semanas, elija "plazo en semanas" para esta columna.',
  },
  'mixed-date-orders': {
    en: 'Some dates have the day first and others the month. Write them all alike, best as 2027-04-05.',
    es: 'Unas fechas llevan primero el día y otras el mes. Escríbalas todas igual, mejor como 2027-04-05.',
  },
  'mixed-validities': {
    en: 'The tables of this file state different dates. Choose one sheet, or set the dates for the whole file.',
    es: 'Las tablas de este archivo indican fechas distintas. Elija una hoja, o fije las fechas para todo el archivo.',
  },
  'unknown-date-order': {
    en: 'Give day-first, month-first, or a locale such as es or en-US.',
    es: 'Indique day-first, month-first o una configuración regional como es o en-US.',
  },
} satisfies Record<string, Localized>;

const faultOf = (code: keyof typeof FAULTS): Fault => ({ code, message: FAULTS[code] });

/** A fault of a value that holds for the whole file. */
export function fileProblem(
  field: string,
  { code, message }: Fault,
  severity: TableProblem['severity'] = 'error',
): TableProblem {
  return { field, code, message, severity };
}

/** The prices that a file holds, before they are compared with any list. */
export function readPriceFile(grids: readonly Grid[], mapping: Mapping): PriceFile {
  const { tables, ...reading } = readTables(grids, PRICE_TERMS, mapping, PRICE_KNOWLEDGE);
  const { problems } = reading;
  for (const table of tables) problems.push(...dropFootnotes(table));
  const set = Object.fromEntries(Object.entries(mapping.set ?? {}).filter(([, typed]) => typed.trim() !== ''));
  problems.push(
    ...Object.keys(set)
      .filter((field) => !SETTABLE.includes(field))
      .map(notSettable),
  );

  const discount = set.supplierDiscount ? readDiscount(set.supplierDiscount.trim()) : undefined;
  if (typeof discount === 'object') problems.push(fileProblem('supplierDiscount', discount));

  const titles = tables.map((table) => titleValues(table.titles));
  const stated = DATES.map((field) => (set[field] ? [set[field]] : titles.flatMap((title) => title[field] ?? [])));
  const dateOrder = dateOrderFor(tables, stated.flat(), { ...mapping, set }, problems);
  const validity: Partial<Validity> = {};
  DATES.forEach((field, index) => {
    const days = new Set<Day>();
    for (const day of stated[index].map((typed) => readDay(typed, dateOrder))) {
      if (typeof day === 'string') days.add((validity[field] = day));
      else problems.push(fileProblem(field, day));
    }
    if (days.size > 1) problems.push(fileProblem(field, faultOf('mixed-validities')));
  });

  const { stretches, sectionRows, lines } = surroundingsOf(grids, tables);
  const questions = new PerQuestions(set, problems);
  problems.push(...conditionsOf(tables, lines));
  // A workbook's other sheets may hold anything.
  const severity = tables.some((table) => !lackingColumn(table)) ? 'warning' : 'error';
  const prices = tables.flatMap((table, index) => {
    const lacking = lackingColumn(table);
    if (lacking) problems.push(tableProblem(table, undefined, faultOf(lacking), severity));
    for (const column of table.columns) {
      const doubt = doubtAbout(column);
      if (doubt) problems.push(tableProblem(table, column.key, faultOf(doubt), 'warning'));
    }
    const around = { stretches: stretches.get(table), sectionRows: sectionRows.get(table) };
    const settings = {
      set,
      dateOrder,
      currency: titles[index].currency,
      questions,
      discount: typeof discount === 'string' ? discount : undefined,
      ...around,
    };
    return lacking ? [] : [...pricesIn(table, settings, problems)];
  });
  return { ...reading, prices, validity };
}

/** A warning for each heading that speaks of packs, discounts, surcharges or tax, and for the first line that does. */
function conditionsOf(tables: readonly PlacedTable[], lines: Iterable<string>): TableProblem[] {
  const warnings = new Map<string, TableProblem>();
  for (const table of tables) {
    for (const [index, { key, field, how, samples }] of table.columns.entries()) {
      const isPrice = holdsAmounts(field);
      if (warnings.has(key) || samples.length === 0 || !(isPrice || how === 'ignored')) continue;
      const topic = isPrice ? 'other' : topicOf({ key });
      const remarks = topic === 'description' ? describedPack(table, index) : topic === undefined ? samples : [];
      const [text] = [key, ...remarks].filter((one) => conditionsIn(one, one === key).length > 0);
      if (text === undefined) continue;
      const message = conditionWarning(conditionsIn(text, text === key)[0], text);
      warnings.set(
        key,
        tableProblem(table, key, { code: isPrice ? 'price-condition' : 'column-left-out', message }, 'warning'),
      );
    }
  }
  for (const line of lines) {
    for (const condition of conditionsIn(line)) {
      const fault = { code: 'price-condition', message: conditionWarning(condition, line) };
      if (!warnings.has(`\n${condition}`)) warnings.set(`\n${condition}`, fileProblem('unitPrice', fault, 'warning'));
    }
  }
  return [...warnings.values()];
}

/** The first description that sells a number of units together. */
function describedPack({ grid, block }: PlacedTable, index: number): string[] {
  const found = block.data.find((row) => countsPack(`${grid.rows[row][index] ?? ''}`));
  return found === undefined ? [] : [`${grid.rows[found][index]}`];
}

function dropFootnotes(table: PlacedTable): TableProblem[] {
  return table.columns.flatMap((column, index) => {
    if (!holdsAmounts(column.field)) return [];
    const rows = table.block.data
      .map((row) => table.grid.rows[row])
      .filter(
        ({ [index]: cell }) => typeof cell === 'string' && /[^\d.,]/.test(cell) && !isOnRequest(cell) && !isFree(cell),
      );
    const field = column.field === 'cost' ? 'cost' : 'unitPrice';
    return dropPrintedMarks(table, rows, index, column, {
      field,
      label: PRICE_LABELS[field],
      exact: true,
    });
  });
}

function doubtAbout({ key, field, how, samples }: Column): keyof typeof FAULTS | undefined {
  if (how === 'ignored' && samples.length > 0 && conditionsIn(key, true).length === 0) {
    const holdsDates = samples.every((cell) => /\D/.test(cell) && typeof readDay(cell, 'day-first') === 'string');
    return holdsDates || speaksOfCost(key) || MAY_MATTER.test(plainWords(key)) ? 'column-left-out' : undefined;
  }
  const hasNoUnit = field === 'leadTimeDays' && how === 'recognised' && !leadTimeUnitIn(key);
  return hasNoUnit && samples.some((cell) => /^\d+(?:-\d+)?$/.test(cell)) ? 'lead-time-in-days' : undefined;
}

function lackingColumn({ columns }: Table): keyof typeof FAULTS | undefined {
  if (!columns.some(({ field }) => field === 'reference')) return 'no-reference-column';
  return columns.some(({ field }) => holdsAmounts(field) || field === 'supplierDiscount')
    ? undefined
    : 'no-price-column';
}

/** What the file's own dates prove comes first, then what a person has said, then a locale with a decimal comma. */
function dateOrderFor(
  tables: readonly Table[],
  stated: readonly string[],
  { set = {}, decimalMark }: Mapping,
  problems: TableProblem[],
): DateOrder | undefined {
  const dates = new Set(stated);
  for (const table of tables) {
    if (!table.columns.some(({ field }) => field === 'validFrom' || field === 'validUntil')) continue;
    for (const { values } of table.rows()) for (const field of DATES) dates.add(String(values[field] ?? ''));
  }
  const shown = ordersShownBy(dates);
  if (shown.length > 1) problems.push(fileProblem('dateOrder', faultOf('mixed-date-orders')));
  const said = DATE_ORDERS.find((order) => order === set.dateOrder) ?? dateOrderOf(set.dateOrder);
  if (set.dateOrder && !said) problems.push(fileProblem('dateOrder', faultOf('unknown-date-order')));
  const hasComma = decimalMark === ',' || tables.some(({ columns }) => columns.some((one) => one.decimalMark === ','));
  return shown[0] ?? said ?? (hasComma ? 'day-first' : undefined);
}

function notSettable(field: string): TableProblem {
  const message = {
    en: `${quoted(field)} cannot be set for a whole price list. Choose ${listed(SETTABLE, 'en', 'or')}.`,
    es: `${quoted(field)} no se puede fijar para toda una tarifa. Elija ${listed(SETTABLE, 'es', 'or')}.`,
  };
  return fileProblem('set', { code: 'unknown-field', message });
}
