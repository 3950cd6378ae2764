import { tableProblem } from '../../tables/table-problems';
import type { Table, TableProblem } from '../../tables/table-reading';
import type { InputIssue } from '../../input/input-error';
import { listed, type Localized } from '../../text/language';
import { didYouMean, matchKey, quoted, SEE_CATALOGUE } from '../../text/matching';
import { KINDS } from '../part';
import { KIND_LABELS } from '../part-fields';
import type { Given } from './completion';
import { kindNamed, spanishName } from './part-terms';
import type { StoredParts } from './stored-parts';

/** Of each severity. A file with more has one fault many times over. */
const MOST_PROBLEMS = 5000;
const NO_KIND: Localized = {
  en: 'A new part needs its kind. Set it for the whole file, or give it in a column.',
  es: 'Una pieza nueva necesita su tipo. Indíquelo para todo el archivo o en una columna.',
};
const PROVENANCE: Record<string, Localized> = {
  basis: {
    en: 'New ratings need their own basis. Set it for the whole file: published, equivalent or illustrative.',
    es: 'Los valores nominales nuevos necesitan su base. Indíquela para todo el archivo.',
  },
  source: {
    en: 'New ratings need their own source. Set it for the whole file: the catalogue or document that they come from.',
    es: 'Los valores nominales nuevos necesitan su fuente. Indique para todo el archivo el catálogo o documento del que proceden.',
  },
};

/** A file's problems: those of the whole file first, then by row, up to a limit. */
export class ProblemList {
  private readonly kept: TableProblem[] = [];
  private readonly counts = { error: 0, warning: 0 };

  constructor(
    private readonly fileName: string,
    first: Iterable<TableProblem>,
  ) {
    this.addAll(first);
  }

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  get hasUnlistedWarnings(): boolean {
    return this.counts.warning > MOST_PROBLEMS;
  }

  add(problem: TableProblem): void {
    if (++this.counts[problem.severity] <= MOST_PROBLEMS) this.kept.push(problem);
  }

  addAll(problems: Iterable<TableProblem>): void {
    for (const problem of problems) this.add(problem);
  }

  addNoParts(): void {
    const message = {
      en: 'The file holds no parts. Add at least one.',
      es: 'El archivo no contiene piezas. Añada al menos una.',
    };
    this.add({ field: this.fileName, code: 'no-parts', message, severity: 'error' });
  }

  list(): TableProblem[] {
    const unlisted = Object.values(this.counts).some((count) => count > MOST_PROBLEMS);
    const message = {
      en: `Only the first ${MOST_PROBLEMS} errors and warnings are listed.`,
      es: `Solo se enumeran los primeros ${MOST_PROBLEMS} errores y avisos.`,
    };
    const more: TableProblem[] = unlisted
      ? [{ field: this.fileName, code: 'more-problems', message, severity: 'warning' }]
      : [];
    return [...more, ...this.kept.sort((one, other) => (one.row ?? 0) - (other.row ?? 0))];
  }
}

/** What a table lacks, and what is passed over in it. */
export function* tableProblems(
  table: Table,
  set: Given,
  series: string,
  stored?: StoredParts,
): Generator<TableProblem> {
  const has = (...fields: string[]): boolean =>
    fields.some((field) => set[field] || table.columns.some((column) => column.field === field));
  const fault = (code: string, en: string, es: string, severity?: 'warning', column?: string): TableProblem =>
    tableProblem(table, column, { code, message: { en, es } }, severity);
  const mayComplete = stored !== undefined && has('reference', 'series');

  if (!has('innerDiameter', 'shaftDiameter', 'size') && !(stored && has('reference'))) {
    yield fault(
      'missing-column',
      'Add the column "innerDiameter" (d), or say which column holds it.',
      'Añada la columna del diámetro interior (d), o indique qué columna lo contiene.',
    );
  }
  if (!has('kind') && !(has('innerDiameter') && has('shaftDiameter')) && !mayComplete) {
    yield fault(
      'missing-column',
      `The table does not say what kind of part this is. Set kind for the whole file: ${listed(KINDS, 'en', 'or')}.`,
      `La tabla no indica el tipo de pieza. Indíquelo para todo el archivo: ${listed(
        KINDS.map((kind) => KIND_LABELS[kind].es),
        'es',
        'or',
      )}.`,
    );
  }
  if (!has('reference', 'series')) {
    yield fault(
      'series-from-name',
      `With no reference or series, the parts are named ${quoted(series)} and their size. Set the series to name them better${stored ? ', or to complete the parts of that series in the catalogue rather than add duplicates' : ''}.`,
      `Al no haber referencia ni serie, las piezas se llaman ${quoted(series)} seguido de su tamaño. Indique la serie para darles mejor nombre${stored ? ', o para completar las piezas de esa serie en el catálogo en vez de duplicarlas' : ''}.`,
      'warning',
    );
  }
  for (const { key, field, samples } of table.columns) {
    if (field === null || set[field] === undefined) continue;
    const value = String(set[field]);
    if (samples.every((sample) => matchKey(kindNamed(sample) ?? sample) === matchKey(value))) continue;
    yield fault(
      'overridden-column',
      `The value set for the whole file takes the place of the column ${quoted(key)}. Remove it to read the column.`,
      `El valor indicado para todo el archivo sustituye a la columna ${quoted(key)}. Quítelo para leer la columna.`,
      'warning',
      key,
    );
  }
  const unused = table.columns
    .filter(({ how, samples }) => how === 'ignored' && samples.length > 0)
    .map(({ key }) => quoted(key));
  if (unused.length > 0) {
    yield fault(
      'unused-columns',
      `Not read: ${listed(unused, 'en')}.`,
      `No se leen: ${listed(unused, 'es')}.`,
      'warning',
    );
  }
  for (const { key, candidates, field } of table.columns) {
    if (!candidates || field === null) continue;
    yield fault(
      'possible-column',
      `${quoted(key)} may be ${candidates[0]}, but makers use the letter differently, so it is kept only as a dimension. If the drawing shows that it is, say so.`,
      `${quoted(key)} puede ser ${quoted(spanishName(candidates[0]))}, pero cada fabricante usa la letra a su manera, así que solo se guarda como cota. Si el plano lo confirma, indíquelo.`,
      'warning',
      key,
    );
  }
}

export function seriesFromTitle(table: Table, series: string): TableProblem {
  const message = {
    en: `The series ${quoted(series)} is taken from a title, or the name of the sheet or file. If the table is of another, set the series.`,
    es: `La serie ${quoted(series)} se toma de un título, o del nombre de la hoja o del archivo. Si la tabla es de otra, indique la serie.`,
  };
  return tableProblem(table, undefined, { code: 'series-from-title', message }, 'warning');
}

/** A basis or source that no column holds is missing once, not on every row. */
export function lackOfWholeFile(table: Table, { code, field }: InputIssue): TableProblem | undefined {
  if (code !== 'missing' || !Object.hasOwn(PROVENANCE, field) || table.columns.some((column) => column.field === field))
    return undefined;
  return tableProblem(table, undefined, { code: 'missing-column', message: PROVENANCE[field] });
}

export function isLackOfBasis({ message }: TableProblem): boolean {
  return message.en === PROVENANCE.basis.en;
}

/** A part's own checks name its fields as JSON does, which a table's reader has never seen. */
export function inPlainWords(issue: InputIssue): InputIssue {
  if (issue.field === 'kind' && issue.code === 'missing') return { ...issue, message: NO_KIND };
  const es = issue.message.es.replace(/(?<= )[a-z]+[A-Z]\w+/g, (name) =>
    spanishName(name) === name ? name : quoted(spanishName(name)),
  );
  return { ...issue, message: { ...issue.message, es } };
}

export function unknownPart(reference: string, stored: StoredParts): InputIssue {
  const suggestion = stored.suggest?.(reference);
  const [shown, hint] = [quoted(reference), didYouMean(suggestion, SEE_CATALOGUE)];
  const message = {
    en: `${shown} is not in the catalogue, and the file has no inner diameter to add it with.${hint.en}`,
    es: `${shown} no está en el catálogo, y el archivo no trae el diámetro interior para añadirla.${hint.es}`,
  };
  return { field: 'reference', code: 'unknown-reference', message, suggestion };
}
