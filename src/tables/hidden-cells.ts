import { inEachLanguage, listed, type Localized } from '../text/language';
import { quoted } from '../text/matching';
import type { Vocabulary } from './column-vocabulary';
import { isUnitText } from './heading-units';
import { choiceFor, readColumns, type Refine } from './columns';
import { type Cell, type Grid, isNumeric } from './grid';
import type { Block } from './table-blocks';
import { tableProblem } from './table-problems';
import type { Column, Mapping, TableProblem } from './table-reading';

const MOST_NAMED = 10;
const PER_MANY = /(?:\b(?:per|por|pro|je|cada)|\/) ?(?:100\b|1[., ]?000\b|hundred|thousand|cien|mil|hundert|tausend)/i;

const warning = (field: string, code: string, message: Localized): TableProblem => ({
  field,
  code,
  message,
  severity: 'warning',
});

function someOf(names: readonly string[]): Localized {
  const more = names.length - MOST_NAMED;
  return inEachLanguage((language) => {
    const rest = more > 0 ? [language === 'en' ? `${more} more` : `${more} más`] : [];
    return listed([...names.slice(0, MOST_NAMED), ...rest], language, 'and');
  });
}

/** Indexes as the spreadsheet numbers its rows: "3, 7–9 and 12". */
function rowsNamed(indexes: readonly number[]): Localized {
  const runs: number[][] = [];
  for (const index of indexes.toSorted((one, other) => one - other)) {
    const last = runs.at(-1);
    if (last?.at(-1) === index) last[1] = index + 1;
    else runs.push([index + 1]);
  }
  return someOf(runs.map((run) => run.join('–')));
}

export function hiddenSheets(grids: readonly Grid[]): TableProblem[] {
  const names = grids.flatMap(({ sheet = '', unread }) => (unread === 'hidden' ? quoted(sheet) : []));
  if (names.length === 0) return [];
  const { en, es } = someOf(names);
  return [
    warning('sheet', 'hidden-sheet', {
      en: `Hidden sheets are left out: ${en}. To have one read, unhide it or choose it.`,
      es: `Se omiten las hojas ocultas: ${es}. Para que se lea una, muéstrela o elíjala.`,
    }),
  ];
}

/** What a sheet's rows hide or strike out. A hidden line that says what the figures mean cannot merely be left out. */
export function hiddenRows({ name, hiddenRows: hidden = new Map(), struckRows = [] }: Grid): TableProblem[] {
  const problems: TableProblem[] = [];
  if (hidden.size > 0) {
    const { en, es } = rowsNamed([...hidden.keys()]);
    problems.push(
      warning(name, 'hidden-rows', {
        en: `Hidden or filtered rows are left out: ${en}. To have them read, show them and save the workbook.`,
        es: `Se omiten las filas ocultas o filtradas: ${es}. Para que se lean, muéstrelas y guarde el libro.`,
      }),
    );
  }
  for (const [index, cells] of hidden) {
    if (!givesUnits(cells)) continue;
    const message = {
      en: 'This row is hidden, and may give the units of the figures that are shown. Unhide it, or delete it.',
      es: 'Esta fila está oculta y puede dar las unidades de las cifras visibles. Muéstrela o elimínela.',
    };
    problems.push(tableProblem({ name, headerRow: index + 1 }, undefined, { code: 'hidden-units', message }));
    break;
  }
  if (struckRows.length > 0) {
    const { en, es } = rowsNamed(struckRows);
    problems.push(
      warning(name, 'struck-through', {
        en: `These rows have struck-through text: ${en}. A cell that is wholly struck through is read all the same; delete what does not hold.`,
        es: `Estas filas tienen texto tachado: ${es}. Una celda tachada por completo se lee igualmente; elimine lo que no sea válido.`,
      }),
    );
  }
  return problems;
}

function givesUnits(cells: readonly Cell[]): boolean {
  if (cells.some(isNumeric)) return false;
  const texts = cells.filter((cell) => cell !== '').map(String);
  const units = texts.filter((text) => text.length > 1 && isUnitText(text));
  return (
    (units.length > 0 && units.length * 2 >= texts.length) ||
    (texts.length < 3 && texts.some((text) => PER_MANY.test(text)))
  );
}

/**
 * Reads a table's columns without the hidden ones, unless a person has chosen them. One that alone holds a field is
 * asked about: without it a load could be lower, or a price per 100 be taken for one.
 */
export function readShownColumns(
  grid: Grid,
  block: Block,
  vocabulary: Vocabulary,
  mapping: Mapping,
  refine?: Refine,
): ReturnType<typeof readColumns> {
  const all = readColumns(grid, block, vocabulary, mapping, refine);
  const hidden = (grid.hiddenColumns ?? []).filter((index) => {
    const column = all.columns[index] as Column | undefined;
    const isFilled = block.data.some((row) => (grid.rows[row][index] ?? '') !== '');
    return column && isFilled && choiceFor(mapping, column.key).field === undefined;
  });
  if (hidden.length === 0) return all;

  const leftOut = Object.fromEntries(hidden.map((index) => [all.columns[index].key, { field: null }]));
  const { columns, problems } = readColumns(
    grid,
    block,
    vocabulary,
    { ...mapping, columns: { ...mapping.columns, ...leftOut } },
    refine,
  );
  const place = { name: grid.name, headerRow: block.main + 1 };
  const shown = new Set(
    columns.flatMap(({ field, how, candidates = [] }) => field ?? (how === 'asked' ? candidates : [])),
  );
  const named: string[] = [];
  for (const index of hidden) {
    const { key, field, how, candidates = [] } = all.columns[index];
    const missing = (field ? [field] : how === 'asked' ? candidates : []).filter((one) => !shown.has(one));
    if (missing.length === 0) {
      // The subject has its own doubts about a column that is not known.
      if (how === 'ignored' && candidates.length === 0) columns[index] = all.columns[index];
      named.push(quoted(key));
      continue;
    }
    columns[index] = { ...all.columns[index], field: null, how: 'asked', candidates: missing };
    const message = {
      en: 'This column is hidden, and no other gives what it holds. Say what it holds to have it read, or leave it out.',
      es: 'Esta columna está oculta y ninguna otra da lo que contiene. Indique qué contiene para que se lea, u omítala.',
    };
    problems.push(tableProblem(place, key, { code: 'hidden-column', message }));
  }
  if (named.length > 0) {
    const { en, es } = someOf(named);
    const message = { en: `Hidden columns are left out: ${en}.`, es: `Se omiten las columnas ocultas: ${es}.` };
    problems.push(tableProblem(place, undefined, { code: 'hidden-columns', message }, 'warning'));
  }
  return { columns, problems };
}
