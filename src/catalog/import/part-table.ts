import type { Program } from '../../rules/language/program';
import { isRatedByPoints, KINDS } from '../kinds';
import type { Grid, RowPlace } from '../../tables/grid';
import { cellProblem, refuseErrors } from '../../tables/table-problems';
import { pdfNotes } from '../../tables/pdf-table-blocks';
import { readGrids } from '../../tables/read-grids';
import { readTables } from '../../tables/read-tables';
import type { Mapping, Reading, Table, TableProblem } from '../../tables/table-reading';
import { InputError } from '../../input/input-error';
import { matchKey } from '../../text/matching';
import type { Part } from '../part';
import { parsePart } from '../part-schema';
import { changeWarnings } from './change-warnings';
import { completed, type Given } from './completion';
import { frictionCheckOf } from './length-evidence';
import { settlePartColumns } from './part-columns';
import { partsJsonGrid } from './part-json';
import {
  inPlainWords,
  lackOfWholeFile,
  ProblemList,
  seriesFromTitle,
  tableProblems,
  unknownPart,
} from './part-problems';
import { recordOf, type Report } from './part-record';
import { kindNamed, openTerm, PART_TERMS } from './part-terms';
import { takeRemark, takeScrewCount } from './row-asides';
import { kindInTitle, printedSeries, printedSource, tablesOfParts } from './pdf-parts';
import { lacksSeries, type PartRow, partRowsOf } from './row-groups';
import { type Match, possibleDuplicate, SizeMatcher } from './size-matching';
import type { StoredParts } from './stored-parts';
import { eachSuspicion } from './suspicions';
import { seriesValues, wholeFileValues } from './whole-file';

export interface ReadPart {
  /** Whole: the stored part, if there is one, with what the file says of it. */
  part: Part;
  /** The file, and the sheet of a workbook. */
  table: string;
  row: number;
  /** In a PDF, where each of its rows is printed. */
  places?: RowPlace[];
  before?: Part;
  /** What the file calls a stored part that was found by its series and size. */
  written?: string;
}

export type PartsReading = Reading & { parts: ReadPart[] };

const NO_MATCH: Match = {};

/** The parts in a maker's table. A bad row is left out and named. With a rulebook's `program`, figures are checked too. */
export async function readPartTable(
  bytes: Buffer,
  fileName: string,
  mapping: Mapping = {},
  stored?: StoredParts,
  program?: Program,
): Promise<PartsReading> {
  return partsOfGrids(await readGrids(bytes, fileName, mapping, partsJsonGrid), fileName, mapping, stored, program);
}

/** For a file that is taken whole or not at all. */
export function everyPart({ parts, problems }: PartsReading): Part[] {
  refuseErrors(problems.map((one) => (one.code === 'no-size' ? { ...one, severity: 'error' } : one)));
  return parts.map(({ part }) => part);
}

export function partsOfGrids(
  grids: readonly Grid[],
  fileName: string,
  mapping: Mapping,
  stored?: StoredParts,
  program?: Program,
): PartsReading {
  const known = { kind: kindNamed(mapping.set?.kind ?? ''), friction: program && frictionCheckOf(program) };
  const read = (some: readonly Grid[]) =>
    readTables(some, PART_TERMS, mapping, {
      termOf: openTerm,
      refine: (...header) => settlePartColumns(known, ...header),
      isPrinted: true,
    });
  // Reading changes the cells, so a PDF's tables are sorted on a copy.
  const { kept, passed } = grids[0]?.pdf
    ? tablesOfParts(grids, read(structuredClone(grids)).tables, fileName)
    : { kept: grids, passed: [] };
  const { tables, ...reading } = read(kept);
  const { values: set, problems: badSettings } = wholeFileValues(mapping.set, mapping.decimalMark);
  const ofSeries = seriesValues(mapping);
  const pdfOf = new Map<Table, Grid['pdf']>(tables.map((table) => [table, table.grid.pdf]));
  const setFor = (table: Table): Given => {
    const pdf = pdfOf.get(table);
    return { ...set, ...(pdf && ofSeries.values.get(pdf.series ?? '')) };
  };
  const problems = new ProblemList(fileName, [
    ...badSettings,
    ...ofSeries.problems,
    ...pdfNotes(grids),
    ...passed,
    ...reading.problems,
  ]);
  const sheets = new Map(grids.map(({ name, sheet }) => [name, sheet]));
  const seriesOf = (table: { name: string }): string =>
    grids.length > 1 && !grids[0].pdf ? (sheets.get(table.name) ?? '') : fileName.replace(/^.*[\\/]|\.\w{1,5}$/g, '');
  const matcher = stored && new SizeMatcher(stored, set);
  const settings = new Map<Table, Given>();
  // What a PDF's title says is for new parts: it changes no stored one.
  const titled = new Map<Table, PartRow['values']>();
  for (const table of problems.hasErrors ? [] : tables) {
    const lines = [...table.titles, seriesOf(table)];
    // Tables that stand side by side are told apart by their titles.
    const title = table.grid.beside?.title?.replace(/^(?:series?|baureihe|type?|tipo):? /i, '');
    const [own, printed] = [setFor(table), printedSeries(table, table.grid.pdf && matcher?.series)];
    settings.set(table, own);
    const series =
      own.series === undefined && lacksSeries(table) ? (printed ?? matcher?.series.namedIn(lines) ?? title) : undefined;
    if (series !== undefined) {
      settings.set(table, { ...own, series });
      problems.add(seriesFromTitle(table, series));
    }
    const kind = own.kind === undefined ? kindInTitle(table) : undefined;
    const hasSeries = table.columns.some(({ field }) => field === 'series');
    titled.set(table, { ...(kind && { kind }), ...(printed && !hasSeries && { series: printed }) });
    if (kind) settings.set(table, { ...settings.get(table), kind });
    problems.addAll(tableProblems(table, settings.get(table) ?? set, seriesOf(table), stored));
  }
  // Rows read under a wrong heading would only add noise.
  if (problems.hasErrors) return { ...reading, parts: [], problems: problems.list() };

  const groups = new Map<string, { match: Match; rows: PartRow[] }>();
  for (const table of tables) {
    for (const row of partRowsOf(table, settings.get(table) ?? set, seriesOf(table), (problem) =>
      problems.add(problem),
    )) {
      problems.addAll(takeRemark(row));
      takeScrewCount(row);
      const { reference } = row.values;
      const match = (reference !== undefined && matcher?.match(row)) || NO_MATCH;
      // A row without a reference stands alone, to be refused for that.
      const key = reference === undefined ? `\0${groups.size}` : (match.part?.reference ?? `${reference}`);
      if (!groups.get(key)?.rows.push(row)) groups.set(key, { match, rows: [row] });
    }
  }
  const lacking = new Set<string>();
  const report: Report = (row, issue, severity) => {
    const lack = lackOfWholeFile(row.table, issue);
    if (lack) {
      if (!lacking.has(issue.field)) problems.add(lack);
      lacking.add(issue.field);
      return;
    }
    const { reference } = row.values;
    const problem: TableProblem = cellProblem(row.table, row, issue.field || undefined, issue, severity);
    problems.add(reference === undefined ? problem : { ...problem, reference: String(reference) });
  };
  const withSource = (rows: readonly PartRow[]): Given => {
    const places = rows.flatMap(({ table, number }) => table.placeOf?.(number) ?? []);
    if (places.length === 0) return set;
    const own = setFor(rows[0].table);
    const { seriesWithRange } = pdfOf.get(rows[0].table) ?? {};
    return { ...own, source: printedSource(own.source ?? rows[0].values.source, fileName, places, seriesWithRange) };
  };
  const parts: ReadPart[] = [];
  for (const [key, { match, rows }] of groups) {
    const [first] = rows;
    if (match.refusal) report(first, match.refusal);
    const isSound = !match.refusal && !rows.some(({ broken }) => broken);
    if (!match.part && first.table.placeOf)
      for (const row of rows) row.values = { ...titled.get(first.table), ...row.values };
    const part = isSound ? partOf(rows, withSource(rows), match, stored, report) : undefined;
    if (part) {
      const read: ReadPart = { part, table: first.table.name, row: first.number };
      if (first.table.placeOf) read.places = rows.flatMap(({ table, number }) => table.placeOf?.(number) ?? []);
      if (match.part) read.before = match.part;
      if (match.bySize && first.values.reference !== key) read.written = String(first.values.reference);
      if (match.lookalike && !problems.hasUnlistedWarnings)
        report(first, possibleDuplicate(match.lookalike), 'warning');
      parts.push(read);
    }
    // Only their places are still needed.
    for (const row of rows) row.values = { reference: key, shaftDiameter: row.values.shaftDiameter };
  }
  for (const suspicion of program
    ? eachSuspicion(
        parts.map(({ part }) => part),
        program,
      )
    : []) {
    const rows = groups.get(suspicion.reference)?.rows ?? [];
    const row = rows.find(({ values }) => values.shaftDiameter === suspicion.shaftDiameter) ?? rows[0];
    if (row) report(row, suspicion, 'warning');
    if (problems.hasUnlistedWarnings) break;
  }
  if (parts.length === 0 && !problems.hasErrors) problems.addNoParts();
  return { ...reading, parts, problems: problems.list() };
}

function partOf(
  rows: readonly PartRow[],
  set: Given,
  { part: before, bySize }: Match,
  stored: StoredParts | undefined,
  report: Report,
): Part | undefined {
  const [first] = rows;
  const has = (field: string): boolean => first.table.columns.some((column) => column.field === field);
  const statedKind = set.kind ?? first.values.kind ?? before?.kind;
  // Only a shrink disc has a shaft apart from its bore; of any other part, the shaft is the bore.
  const hasBoth = first.values.innerDiameter !== undefined && first.values.shaftDiameter !== undefined;
  const isDisc = hasBoth || matchKey(String(statedKind)) === 'shrinkdisc';
  const given = recordOf(rows, isDisc || has('innerDiameter'), report);
  if (!given) return undefined;
  if (given.shaftDiameter !== undefined) given.innerDiameter = given.shaftDiameter;
  delete given.shaftDiameter;
  if (statedKind === undefined && hasBoth) given.kind = KINDS.find(isRatedByPoints);
  Object.assign(given, set);
  // These found the part, and may be a short name or a rounded figure.
  for (const field of bySize ? (['series', 'innerDiameter', 'outerDiameter'] as const) : [])
    if (given[field] && before?.[field] !== undefined) given[field] = before[field];
  if (!before && given.innerDiameter === undefined && stored && !has('innerDiameter')) {
    report(first, unknownPart(String(given.reference), stored));
    return undefined;
  }

  const { record, issues } = before ? completed(before, given) : { record: given, issues: [] };
  try {
    if (issues.length > 0) throw new InputError(issues);
    const part = parsePart(record);
    for (const warning of before ? changeWarnings(part, before, given, stored) : []) report(first, warning, 'warning');
    return part;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const issue of error.issues) {
      const [isPoint, index, field = 'shaftDiameter'] = /^points(?:\.(\d+)\.(\w+))?$/.exec(issue.field) ?? [];
      const shaft = record.points?.[Number(index ?? 0)]?.shaftDiameter;
      const row = rows.find(({ values }) => (isPoint ? values.shaftDiameter === shaft : issue.field in values));
      report(row ?? first, inPlainWords(isPoint ? { ...issue, field } : issue));
    }
    return undefined;
  }
}
