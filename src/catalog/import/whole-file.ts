import type { Mapping, TableProblem } from '../../tables/table-reading';
import { InputError } from '../../input/input-error';
import { didYouMean, matchKey, nearest, quoted } from '../../text/matching';
import type { DecimalMark } from '../../units/number';
import { parseInput } from '../../input/input-schemas';
import { PART_FIELDS } from '../part-fields';
import { partSchema } from '../part-schema';
import type { Given } from './completion';
import { kindNamed, openTerm } from './part-terms';

const FIELDS = [...PART_FIELDS.map(({ name }) => name), 'unitFactors'];
/** Lets one value be checked as a part's would be. */
const ANY_PART = { reference: 'A', kind: 'ring-pair', innerDiameter: 1e-6, basis: 'published', source: 'A' };

/** Those of each series in a PDF that has its own, which take the place of the whole file's. */
export function seriesValues({ bySeries = {}, decimalMark }: Mapping): {
  values: ReadonlyMap<string, Given>;
  problems: TableProblem[];
} {
  const read = Object.entries(bySeries).map(([series, set]) => ({ series, ...wholeFileValues(set, decimalMark) }));
  return {
    values: new Map(read.map(({ series, values }) => [series, values])),
    problems: read.flatMap(({ series, problems }) =>
      problems.map((one) => ({ ...one, field: `${series}, ${one.field}` })),
    ),
  };
}

/** The values set for every part, read once. A blank one clears its field. */
export function wholeFileValues(
  set: Record<string, string> = {},
  decimalMark?: DecimalMark,
): { values: Given; problems: TableProblem[] } {
  const values: Given = {};
  const problems: TableProblem[] = [];
  for (const [name, typed] of Object.entries(set)) {
    const field = FIELDS.find((known) => matchKey(known) === matchKey(name)) ?? openTerm(name)?.field;
    const place = { field: `set ${name}`, severity: 'error' as const };
    if (field === undefined) {
      const suggestion = nearest(name, FIELDS);
      const [shown, hint] = [quoted(name), didYouMean(suggestion)];
      const message = {
        en: `${shown} is not a field of a part.${hint.en}`,
        es: `${shown} no es un campo de una pieza.${hint.es}`,
      };
      problems.push({ ...place, code: 'unknown-field', message, suggestion });
    } else if (typed.trim() === '') values[field] = null;
    else {
      try {
        const value = field === 'kind' ? (kindNamed(typed) ?? typed) : typed;
        const part: Given = { ...parseInput(partSchema, { ...ANY_PART, [field]: value }, { decimalMark }) };
        const [group, ...inner] = field.split('.');
        values[field] = inner.length > 0 ? (part[group] as Given)[inner.join('.')] : part[field];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.push(...error.issues.map((issue) => ({ ...issue, ...place })));
      }
    }
  }
  return { values, problems };
}
