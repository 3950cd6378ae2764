import { InputError, type InputIssue } from '../../input/input-error';
import type { GradedDiagnostic } from '../../rules/language/diagnostic';
import type { TableEntry } from '../../rules/language/rule-document';
import type { Localized } from '../../text/language';
import type { Style } from '../../units/quantity-format';
import { diagnose } from '../authoring/diagnose';
import { differenceBetween } from '../authoring/difference';
import { type Detail, detailsBetween, tableStatements } from '../authoring/difference-details';
import { mergedTable, mergesByCell, rowsByKey } from '../authoring/merge-tables';
import { same } from '../authoring/merge-values';
import { withEdits } from '../authoring/rulebook-edits';
import { compileRulebook, type RulebookDocument } from '../rulebook';
import { fingerprintOf, type Row } from './sheet-headings';
import { type SheetRows, sheetRows } from './sheet-rows';
import type { TableSheet } from './table-sheet';

/** What stands where both the file and the table changed a cell; or the file as it is, with no merge. */
export const KEEPS = ['file', 'table', 'whole-file'] as const;
export type Keep = (typeof KEEPS)[number];

export interface TableImportTask {
  document: RulebookDocument;
  table: TableEntry;
  sheet: TableSheet;
  /** The table as it was when the file was exported, where that is an earlier state and is known. */
  exported?: TableEntry;
  keep?: Keep;
  style: Style;
}

export interface TableImport {
  /** Undefined when nothing changes. */
  rows?: Row[];
  changes: Detail[];
  /** Whether the file was exported from the table as it is, from another state that it can be merged with, or neither. */
  basis: 'same' | 'merged' | 'unknown';
  changedSince: Detail[];
  /** `before` is the table's side, and `after` the file's. */
  clashes: Detail[];
  /** Why it cannot be applied until `keep` is given. */
  question?: Localized;
  warnings: Localized[];
}

const QUESTIONS = {
  merged: {
    en: 'Some cells were changed both in the file and in the table since the export. Say which stand.',
    es: 'Algunas celdas se han cambiado tanto en el archivo como en la tabla desde la exportación. Indique cuáles se quedan.',
  },
  unknown: {
    en: 'The file cannot be matched with the table as it is today, so it may undo changes made since it was written. Check each change, and say that the whole file stands; or export the table again.',
    es: 'El archivo no se puede cotejar con la tabla tal como está hoy, así que podría deshacer cambios posteriores. Revise cada cambio e indique que vale el archivo entero, o exporte de nuevo la tabla.',
  },
};
const SORTED = {
  en: 'The file has its rows in another order. The table keeps its own.',
  es: 'El archivo tiene las filas en otro orden. La tabla conserva el suyo.',
};

/** Sorting a sheet is a way to look at it, and no edit. In a sorted one, new rows go last. */
function inOrderOf(table: TableEntry, rows: Row[]): Row[] {
  const [was, is] = [table, { ...table, rows }].map(rowsByKey);
  const shared = [...was.keys()].filter((key) => is.has(key));
  if (
    same(
      shared,
      [...is.keys()].filter((key) => was.has(key)),
    )
  )
    return rows;
  return [...new Set([...shared, ...is.keys()])].map((key) => is.get(key) as Row);
}

/** What a file would do to a table. Nothing that breaks the rulebook gets through. */
export function tableImport({ document, table, sheet, exported, keep, style }: TableImportTask): TableImport {
  const before = compileRulebook(document);
  const between = (one: TableEntry, other: TableEntry): Detail[] =>
    detailsBetween(tableStatements(one, before.program, style), tableStatements(other, before.program, style));
  // Only its cells and columns come from the export, so the file has no say in the table's label or source.
  const earlier = exported && { ...table, columns: exported.columns, rows: exported.rows };
  const fromEarlier = earlier && keep !== 'whole-file' ? sheetRows(sheet, earlier) : undefined;
  const versions = earlier &&
    fromEarlier && { base: earlier, draft: { ...earlier, rows: inOrderOf(earlier, fromEarlier.rows) }, current: table };
  const merging = versions && mergesByCell(versions) ? versions : undefined;
  const read = (merging && fromEarlier) ?? sheetRows(sheet, table);

  const clashes: Detail[] = [];
  const ordered = merging?.draft.rows ?? inOrderOf(table, read.rows);
  const rows = !merging
    ? ordered
    : mergedTable(merging, (_, { current, draft }) => {
        clashes.push(...between(current, draft));
        return keep === 'file' ? 'draft' : 'current';
      }).rows;
  const isSame = sheet.stamp?.fingerprint === fingerprintOf(table);
  const basis = isSame ? 'same' : merging || (earlier && keep === 'whole-file') ? 'merged' : 'unknown';
  const warnings = [...hiddenRowWarnings(sheet), ...(ordered === read.rows ? [] : [SORTED])];
  const outcome = { basis, changedSince: earlier ? between(earlier, table) : [], clashes, warnings } as const;
  const clashQuestion = clashes.length > 0 && !keep ? QUESTIONS.merged : undefined;
  if (between(table, { ...table, rows }).length === 0) return { ...outcome, changes: [], question: clashQuestion };

  const { rulebook, diagnostics } = diagnose(withEdits(document, { tables: { [table.name]: { rows } } }));
  const issueOf = placing({ ...table, rows }, read, sheet);
  if (!rulebook) throw new InputError(diagnostics.filter(({ severity }) => severity === 'error').map(issueOf));
  const known = new Set(diagnose(document).diagnostics.map(({ message }) => message.en));
  return {
    ...outcome,
    rows,
    changes:
      differenceBetween(before, rulebook, style).find(({ path }) => path === `tables.${table.name}`)?.details ?? [],
    question: basis === 'unknown' && keep !== 'whole-file' ? QUESTIONS.unknown : clashQuestion,
    warnings: [
      ...removalWarnings(table, rows),
      ...warnings,
      ...diagnostics.map(({ message }) => message).filter(({ en }) => !known.has(en)),
    ],
  };
}

/** Gives a diagnostic of a row the place of that row in the file. */
function placing(table: TableEntry, read: SheetRows, sheet: TableSheet): (diagnostic: GradedDiagnostic) => InputIssue {
  const [keys, inFile] = [table, { ...table, rows: read.rows }].map((one) => [...rowsByKey(one).keys()]);
  const prefix = `tables.${table.name}.rows.`;
  return ({ path, code, message }) => {
    if (!path.startsWith(prefix))
      return { field: path.startsWith(`tables.${table.name}`) ? sheet.name : path, code, message };
    const [, index, column] = /^(\d+)\.?(.*?)(?:\.\d+)?$/.exec(path.slice(prefix.length)) ?? [];
    const row = inFile.indexOf(keys[Number(index)]);
    return { field: row < 0 ? sheet.name : read.placeOf(row, column), code, message };
  };
}

function hiddenRowWarnings({ rows }: TableSheet): Localized[] {
  const { length } = rows.filter(({ isHidden }) => isHidden);
  if (length === 0) return [];
  return [
    {
      en: `Hidden or filtered rows are read like the others: ${length}.`,
      es: `Las filas ocultas o filtradas se leen como las demás: ${length}.`,
    },
  ];
}

function removalWarnings(table: TableEntry, rows: Row[]): Localized[] {
  const kept = rowsByKey({ ...table, rows });
  const { length } = [...rowsByKey(table).keys()].filter((key) => !kept.has(key));
  if (length === 0) return [];
  return [
    {
      en: `Rows that the file lacks are removed from the table: ${length} of ${table.rows.length}.`,
      es: `Las filas que faltan en el archivo se quitan de la tabla: ${length} de ${table.rows.length}.`,
    },
  ];
}
