import type { ReadPart } from '../../../../catalog/import/part-table';
import { storedPartsOf } from '../../../../catalog/import/stored-parts';
import { readUploadedParts } from '../../../../catalog/import/uploaded-parts';
import type { Part } from '../../../../catalog/part';
import { sharedCodesAmong } from '../../../../catalog/shared-codes';
import { importConsequences } from '../../../../solver/import-consequences';
import type { Mapping, TableProblem } from '../../../../tables/table-reading';
import { InputError, type InputIssue } from '../../../../input/input-error';
import { quoted } from '../../../../text/matching';
import type { UploadedFile } from '../../../platform/http/upload';
import type { ReadingContext, StagedRow, SubjectReading } from '../staging/import-subject';
import { changeOf } from '../staging/staging';
import { readCompany } from '../../company/stored-company';
import { questionEffects } from './question-effects';
import { CustomAttributes } from '../../catalog/custom-attributes';
import { borrowingFaults, demoPartsIn, MOST_SUGGESTIONS } from '../../catalog/catalog-after-change';

/** The rows of a file that can be stored together, leaving a catalogue that every server can load. */
export async function readParts(
  { name, bytes }: UploadedFile,
  mapping: Mapping,
  { manager, snapshot }: ReadingContext,
): Promise<SubjectReading<Part>> {
  const { catalog, storedParts, rulebook } = await snapshot();
  const { today } = await readCompany(manager);
  const stored = storedPartsOf(catalog, storedParts, MOST_SUGGESTIONS);
  const { parts, ...reading } = await readUploadedParts(
    { name, bytes, receivedOn: today },
    mapping,
    stored,
    rulebook.program,
  );
  const { columns, problems } = reading;
  const demo = await demoPartsIn(manager);
  const attributes = new CustomAttributes(rulebook);
  const columnOf = (field: string): string | undefined => columns.find((column) => column.field === field)?.key;
  const refuse = ({ row, reference }: Pick<StagedRow, 'row' | 'reference'>, issue: InputIssue): void => {
    const place = `${name}, row ${row}, ${issue.field}`;
    problems.push({ ...issue, severity: 'error', field: place, row, reference, column: columnOf(issue.field) });
  };

  const rows = new Map<string, StagedRow<Part>>();
  for (const read of parts) {
    const { part, row, places, before } = read;
    const { reference } = part;
    try {
      if (demo.has(reference) && !storedParts.has(reference)) throw takenByDemo(reference);
      read.part = attributes.fitted(part, before);
      rows.set(reference, { row, places, reference, before, after: read.part });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const issue of error.issues) refuse({ row, reference }, issue);
    }
  }
  for (const issue of attributes.undeclaredIssues()) {
    const place = `${name}, ${issue.field}`;
    problems.push({ ...issue, severity: 'error', field: place, column: columnOf(issue.field) });
  }

  const changes = new Map<string, Part>();
  for (const row of rows.values()) if (changeOf(row) !== 'unchanged') changes.set(row.reference, row.after);
  // A row that is left out may be one that another borrows from.
  for (let faults; (faults = borrowingFaults(storedParts, demo, changes, catalog.tolerance)).size > 0;) {
    for (const [reference, issue] of faults) {
      refuse(rows.get(reference) as StagedRow, issue);
      rows.delete(reference);
      changes.delete(reference);
    }
  }
  const admitted = parts.filter(({ part }) => rows.has(part.reference));
  const { summary, warnings } = importConsequences(admitted, stored, rulebook);
  summary.unshift(...(await questionEffects(admitted, changes, manager, await snapshot())));
  const all = problems.concat(warnings, codeWarnings(name, [...rows.values()], storedParts));
  return {
    ...reading,
    problems: reading.pages ? placed(all, parts) : all,
    rows: [...rows.values()],
    details: { summary },
  };
}

function codeWarnings(name: string, rows: StagedRow<Part>[], stored: ReadonlyMap<string, Part>): TableProblem[] {
  const coded = rows.filter(({ before, after }) => after.erpCode !== before?.erpCode);
  if (coded.length === 0) return [];
  const shared = sharedCodesAmong(
    new Map([...stored, ...coded.map(({ reference, after }) => [reference, after] as const)]).values(),
  );
  return coded.flatMap(({ row, after }) =>
    shared(after).map((issue) => ({
      ...issue,
      severity: 'warning' as const,
      row,
      field: `${name}, row ${row}, erpCode`,
    })),
  );
}

/** A fault of a whole part is marked on the page at its first row. */
function placed(problems: readonly TableProblem[], parts: readonly ReadPart[]): TableProblem[] {
  const firstPlaces = new Map(parts.map(({ part, places }) => [part.reference, places?.[0]]));
  return problems.map((problem) => ({ ...problem, place: problem.place ?? firstPlaces.get(problem.reference ?? '') }));
}

function takenByDemo(reference: string): InputError {
  const message = {
    en: `${quoted(reference)} is one of the demo's made-up parts, which this database also holds. Give it another reference.`,
    es: `${quoted(reference)} es una de las piezas inventadas de la demostración, que esta base de datos también contiene. Dele otra referencia.`,
  };
  return new InputError([{ field: 'reference', code: 'demo-reference', message }]);
}
