import { listed, type Localized } from '../text/language';
import { didYouMean, knownAre, nearest, quoted } from '../text/matching';
import { convert } from '../units/quantity';
import { isBlank } from './cells';
import type { Block } from './table-blocks';
import { type Cell, type Grid, isNumeric } from './grid';
import { type Heading, headingsOf } from './headings';
import { notedUnit } from './noted-units';
import { tableProblem } from './table-problems';
import type { Column, Mapping, TableProblem, Term } from './table-reading';
import type { Vocabulary } from './column-vocabulary';
import { takesUnit } from './heading-units';

/** A column while its meaning is being settled. */
export interface Draft extends Heading {
  chosen: boolean;
  /** The cells of the table's first rows, blank ones too. */
  cells: Cell[];
  /** Other fields that it may well be, for a person to choose. */
  alternatives?: string[];
  /** Its one term must be confirmed. */
  isDoubtful?: boolean;
  /** What to ask of a doubtful column, where there is more to say than that its heading is not clear. */
  question?: Localized;
  /** What was assumed in settling it. */
  warning?: { code: string; message: Localized };
}

/** The unit that a column would be read in as this term: its own, or that of a note or of the column before it. */
export type UnitOf = (draft: Draft, term: Term) => string | undefined;

/** Settles what only the subject's own knowledge can, such as which of two d is the inner. */
export type Refine = (drafts: Draft[], vocabulary: Vocabulary, unitOf: UnitOf) => void;

const SAMPLED_ROWS = 200;
const SHOWN_SAMPLES = 4;

export function readColumns(
  grid: Grid,
  block: Block,
  vocabulary: Vocabulary,
  mapping: Mapping,
  refine?: Refine,
): { columns: Column[]; problems: TableProblem[] } {
  const problems: TableProblem[] = [];
  const report = (key: string, code: string, en: string, es: string, severity?: 'warning'): void => {
    const table = { name: grid.name, headerRow: block.main + 1 };
    problems.push(tableProblem(table, key, { code, message: { en, es } }, severity));
  };
  const sampled = block.data.slice(0, SAMPLED_ROWS);
  const drafts = headingsOf(grid, block, vocabulary).map((heading, column): Draft => ({
    ...heading,
    chosen: false,
    cells: sampled.map((row) => grid.rows[row][column] ?? ''),
  }));
  for (const draft of drafts) {
    const { field, unit } = choiceFor(mapping, draft.key);
    if (unit !== undefined) draft.unit = unit || undefined;
    if (field === undefined) continue;
    const term = field === null ? undefined : (vocabulary.term(field) ?? vocabulary.labelled(field));
    Object.assign(draft, { chosen: true, terms: term ? [term] : [] });
    if (field === null || term) continue;
    const [shown, hint] = [
      quoted(field),
      didYouMean(nearest(field, vocabulary.fields), knownAre([...vocabulary.fields])),
    ];
    report(draft.key, 'unknown-field', `${shown} is not a field.${hint.en}`, `${shown} no es un campo.${hint.es}`);
  }
  const unitOf: UnitOf = ({ unit, unitBeside }, term) =>
    unit ?? (unitBeside && takesUnit(term, unitBeside) ? unitBeside : notedUnit(term, block, vocabulary));
  refine?.(drafts, vocabulary, unitOf);
  settleRivals(drafts);
  for (const { key, warning } of drafts)
    if (warning) report(key, warning.code, warning.message.en, warning.message.es, 'warning');

  const unitFromElsewhere = (draft: Draft): string | undefined => {
    const {
      key,
      terms: [term],
    } = draft;
    if (!term || term.exact) return undefined;
    const unit = unitOf(draft, term);
    const one = unit === undefined ? undefined : convert(1, unit, term.unit ?? 'mm');
    if (one?.ok && one.value !== 1) {
      report(
        key,
        'assumed-unit',
        `${quoted(key)} has no unit of its own, and is read in ${unit}, as a note or the column before it says.`,
        `${quoted(key)} no tiene unidad propia y se lee en ${unit}, como indica una nota o la columna anterior.`,
        'warning',
      );
    }
    return unit;
  };
  const columns = drafts.map((draft): Column => {
    const { key, terms, chosen } = draft;
    const samples = draft.cells
      .filter((cell) => cell !== '')
      .slice(0, SHOWN_SAMPLES)
      .map(String);
    const rivals = drafts.filter((other) => terms.length === 1 && areRivals(draft, other, terms[0]));
    const likely = terms.length > 0 || chosen ? terms : likelyTerms(draft, drafts, vocabulary);
    const candidates = likely.map((term) => term.field);
    const labels = likely.map(({ label }) => quoted(label.es));
    const unit = draft.unit ?? unitFromElsewhere(draft);
    const common = { key, samples, ...(unit === undefined ? {} : { unit }) };
    if (candidates.length === 0) return { ...common, field: null, how: chosen ? 'chosen' : 'ignored' };

    if (rivals.length > 0) {
      const [field, others] = [candidates[0], rivals.map((rival) => quoted(rival.key)).join(', ')];
      report(
        key,
        'duplicate-column',
        `${field} appears twice, here and as ${others}. Say which column holds it, and leave the other out.`,
        `El campo ${labels[0]} aparece dos veces, aquí y como ${others}. Indique qué columna lo contiene y omita la otra.`,
      );
    } else if (draft.question) report(key, 'unclear-column', draft.question.en, draft.question.es);
    else if (terms.length !== 1 || draft.isDoubtful) {
      const names = candidates.map(quoted);
      report(
        key,
        'unclear-column',
        `This heading is not clear. Did you mean ${listed(names, 'en', 'or')}? Say what the column holds, or leave it out.`,
        `Este encabezado no está claro. ¿Quería decir ${listed(labels, 'es', 'or')}? Indique qué contiene la columna, u omítala.`,
      );
    } else {
      const fault = unit !== undefined && terms[0].unit ? convert(1, unit, terms[0].unit) : undefined;
      if (fault?.ok !== false) {
        const more = draft.alternatives && { candidates: draft.alternatives };
        return { ...common, ...more, field: candidates[0], how: chosen ? 'chosen' : 'recognised' };
      }
      report(key, fault.code, fault.message.en, fault.message.es);
    }
    return { ...common, field: null, how: 'asked', candidates };
  });
  return { columns, problems };
}

export function choiceFor({ columns = {} }: Mapping, key: string): NonNullable<Mapping['columns']>[string] {
  return Object.hasOwn(columns, key) ? columns[key] : {};
}

function isOnly(draft: Draft, term: Term): boolean {
  return draft.terms.length === 1 && draft.terms[0].field === term.field;
}

/** A drum's diameter in one column and a sprocket's in another are no rivals while most rows fill only one. */
function areRivals(draft: Draft, other: Draft, term: Term): boolean {
  if (other === draft || !isOnly(other, term)) return false;
  if (!term.mayBeSplit) return true;
  const fillsAlone = (one: Draft, two: Draft): number =>
    one.cells.filter((cell, row) => !isBlank(cell, term) && isBlank(two.cells[row], term)).length;
  const alone = [fillsAlone(draft, other), fillsAlone(other, draft)];
  const both = draft.cells.filter((cell) => !isBlank(cell, term)).length - alone[0];
  return both > 0 && both >= Math.min(...alone);
}

/** A column of numbers that is left out by a slip in its heading could hide a limit or a load. */
function likelyTerms(draft: Draft, drafts: readonly Draft[], vocabulary: Vocabulary): Term[] {
  if (draft.alternatives || (!draft.cells.some(isNumeric) && draft.cells.length > 0)) return [];
  return vocabulary
    .resembles(draft.key)
    .filter((term) => draft.unit === undefined || takesUnit(term, draft.unit))
    .filter((term) => !drafts.some((other) => isOnly(other, term)));
}

/** Of two columns for one field, a person's choice wins; so does the surer name of a text, and one of two units. */
function settleRivals(drafts: readonly Draft[]): void {
  for (const draft of drafts) {
    const [term] = draft.terms;
    if (draft.chosen || draft.terms.length !== 1) continue;
    const isText = term.unit === undefined && !term.exact;
    const yields = (other: Draft): boolean =>
      other.chosen || (isText ? other.rank < draft.rank : isSameInAnotherUnit(draft, other, term));
    if (drafts.some((other) => areRivals(draft, other, term) && yields(other))) {
      Object.assign(draft, { terms: [], alternatives: [term.field] });
    }
  }
}

/** Tables for two markets print each figure twice. The one in our own unit is kept, as it needs no converting. */
function isSameInAnotherUnit(draft: Draft, other: Draft, { unit }: Term): boolean {
  const factor = ({ unit: typed }: Draft): number => {
    const reading = typed === undefined || unit === undefined ? undefined : convert(1, typed, unit);
    return reading?.ok ? reading.value : NaN;
  };
  const sameRows = draft.cells.every((cell, row) => cell === '' || other.cells[row] !== '');
  const figure = (one: Draft, row: number): number => factor(one) * parseFloat(`${one.cells[row]}`.replace(',', '.'));
  const agreeing = draft.cells.filter((_, row) => Math.abs(figure(draft, row) / figure(other, row) - 1) < 0.03);
  return factor(other) === 1 && factor(draft) !== 1 && sameRows && agreeing.length > 0;
}
