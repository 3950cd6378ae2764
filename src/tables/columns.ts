import { listed } from '../text/language';
import { didYouMean, nearest, quoted } from '../text/matching';
import { spellingKey } from '../units/conversions';
import { convert } from '../units/quantity';
import type { Block } from './blocks';
import { type Cell, type Grid, isNumeric } from './grid';
import { tableProblem } from './problems';
import type { Column, Mapping, TableProblem, Term } from './reading';
import { CURRENCY, isUnitText, type Meaning, takesUnit, type Vocabulary, withoutBrackets } from './vocabulary';

/** A column while its meaning is being settled. */
export interface Draft extends Meaning {
  key: string;
  chosen: boolean;
  /** The cells of the table's first rows, blank ones too. */
  cells: Cell[];
  /** Other fields that it may well be, for a person to choose. */
  alternatives?: string[];
}

/** Settles what only the subject's own knowledge can, such as which of two d is the inner. */
export type Refine = (drafts: Draft[], vocabulary: Vocabulary) => void;

const SAMPLED_ROWS = 200;
const SHOWN_SAMPLES = 4;
const IN_INCHES = /(?:\b(?:in|en) |[[(])(?:inch(?:es)?|pulgadas|zoll)\b/i;

export function readColumns(
  grid: Grid,
  block: Block,
  vocabulary: Vocabulary,
  mapping: Mapping,
  refine?: Refine,
): { columns: Column[]; problems: TableProblem[] } {
  const problems: TableProblem[] = [];
  const report = (key: string, code: string, en: string, es: string): void => {
    problems.push(tableProblem({ name: grid.name, headerRow: block.main + 1 }, key, { code, message: { en, es } }));
  };
  const drafts = draftsOf(grid, block, vocabulary);
  for (const draft of drafts) {
    const { field, unit } = choiceFor(mapping, draft.key);
    if (unit !== undefined) draft.unit = unit || undefined;
    if (field === undefined) continue;
    const term = field === null ? undefined : vocabulary.term(field);
    Object.assign(draft, { chosen: true, terms: term ? [term] : [] });
    if (field === null || term) continue;
    const [shown, hint] = [quoted(field), didYouMean(nearest(field, vocabulary.fields))];
    report(draft.key, 'unknown-field', `${shown} is not a field.${hint.en}`, `${shown} no es un campo.${hint.es}`);
  }
  refine?.(drafts, vocabulary);
  settleRivals(drafts);

  const inInches = block.titles.some((title) => IN_INCHES.test(title) && !/\bmm\b/.test(title));
  const columns = drafts.map((draft): Column => {
    const { key, terms, chosen } = draft;
    const samples = draft.cells
      .filter((cell) => cell !== '')
      .slice(0, SHOWN_SAMPLES)
      .map(String);
    const rivals = drafts.filter((other) => other !== draft && terms.length === 1 && isOnly(other, terms[0]));
    const candidates = (terms.length > 0 || chosen ? terms : likelyTerms(draft, drafts, vocabulary)).map(
      (term) => term.field,
    );
    const unit = draft.unit ?? (inInches && terms[0]?.unit === 'mm' ? 'in' : undefined);
    const common = { key, samples, ...(unit === undefined ? {} : { unit }) };
    if (candidates.length === 0) return { ...common, field: null, how: chosen ? 'chosen' : 'ignored' };

    if (rivals.length > 0) {
      const [field, others] = [candidates[0], rivals.map((rival) => quoted(rival.key)).join(', ')];
      report(
        key,
        'duplicate-column',
        `${field} appears twice, here and as ${others}. Say which column holds it, and leave the other out.`,
        `${field} aparece dos veces, aquí y como ${others}. Indique qué columna lo contiene y omita la otra.`,
      );
    } else if (terms.length !== 1) {
      const names = candidates.map(quoted);
      report(
        key,
        'unclear-column',
        `This heading is not clear. Did you mean ${listed(names, 'en', 'or')}? Say what the column holds, or leave it out.`,
        `Este encabezado no está claro. ¿Quería decir ${listed(names, 'es', 'or')}? Indique qué contiene la columna, u omítala.`,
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
    if (drafts.some((other) => other !== draft && isOnly(other, term) && yields(other))) {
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

function draftsOf({ rows }: Grid, block: Block, vocabulary: Vocabulary): Draft[] {
  const width = Math.max(...block.header.map((row) => rows[row].length));
  const sampled = block.data.slice(0, SAMPLED_ROWS);
  const seen = new Map<string, number>();
  return Array.from({ length: width }, (_, column) => {
    const own = block.header.map((row) => String(rows[row][column] ?? ''));
    // A heading above the main row spans the blank cells to its right.
    const spanning = block.header.map((row, line) =>
      line < block.header.length - 1 && own[line] === '' && own.slice(line).some(Boolean)
        ? String(rows[row].slice(0, column).findLast((cell) => cell !== '') ?? '')
        : own[line],
    );
    const heading =
      [...new Set(own.slice(block.header.indexOf(block.main)).filter(Boolean))].join(' ') ||
      own.findLast(Boolean) ||
      '';
    const count = (seen.get(heading) ?? 0) + 1;
    seen.set(heading, count);
    const key = heading === '' ? `(${column + 1})` : heading + (count > 1 ? ` (${count})` : '');
    const cells = sampled.map((row) => rows[row][column] ?? '');
    return { ...meaningOf(own, spanning, vocabulary), key, chosen: false, cells };
  });
}

/** A heading on several lines is read whole, then by its lower lines, then line by line. */
function meaningOf(own: readonly string[], spanning: readonly string[], vocabulary: Vocabulary): Meaning {
  const isWritten = (line: string): boolean => !/^[-–—]?$/.test(withoutBrackets(line));
  const written = [...new Set(own.filter(isWritten))];
  const last = withoutBrackets(written.at(-1) ?? '');
  const upper = vocabulary.meaning(written.slice(0, -1).join(' '));
  // A lone M or F under a name is its symbol, not metres or Fahrenheit.
  const isSign = /^\p{L}$/u.test(last) && !upper.terms.some((term) => takesUnit(term, last));
  const hasUnit = written.length > 1 && !isSign && (isUnitText(last) || CURRENCY.test(last));
  if (hasUnit && upper.unit !== undefined && (upper.terms.length > 0 || upper.symbol)) {
    // Two units for one column are refused as one that is not known.
    return spellingKey(upper.unit) === spellingKey(last) ? upper : { ...upper, unit: `${upper.unit}, ${last}` };
  }
  const lines = [...new Set(spanning.filter(isWritten))].slice(0, hasUnit ? -1 : undefined);
  const tried = [
    ...lines.map((_, start) => lines.slice(start).join(' ')),
    ...lines.toReversed().filter((line) => own.includes(line)),
  ].map((text) => vocabulary.meaning(hasUnit ? `${text} [${last}]` : text));
  const meaning = tried.find(({ terms, symbol }) => terms.length > 0 || symbol) ?? tried[0] ?? { terms: [], rank: 0 };
  // A unit under a column of words says nothing.
  if (hasUnit && meaning.terms.length === 0 && upper.terms.some((term) => !term.unit && !term.exact)) return upper;
  if (meaning.unit !== undefined) return meaning;

  const above = lines.map((line) => vocabulary.meaning(line).unit).findLast((unit) => unit !== undefined);
  const suits =
    above !== undefined && (meaning.terms.length === 0 || meaning.terms.some((term) => takesUnit(term, above)));
  // What stands in the row of units but is not known must be refused, not taken for our own unit.
  const isMeasured = written.length > 1 && meaning.terms.some((term) => term.unit && term.unit !== '1');
  const unknown = isMeasured && tried[0].terms.length === 0 && vocabulary.meaning(last).terms.length === 0;
  return { ...meaning, unit: unknown ? last : suits ? above : undefined };
}
