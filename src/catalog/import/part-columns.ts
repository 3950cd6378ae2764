import type { Draft, Refine } from '../../tables/columns';
import type { Vocabulary } from '../../tables/column-vocabulary';
import { takesUnit } from '../../tables/heading-units';
import { isRatedByPoints } from '../kinds';
import { DRAWING_PREFIX } from '../part';
import { settleByContext } from './column-context';
import { compare, sizeOf } from './column-figures';
import { LENGTH_LETTERS, settleLengths } from './length-columns';
import { evidenceFor, type FrictionCheck } from './length-evidence';
import { kindNamed } from './part-terms';

const STOCK_NUMBER = /^(?:sku|art(?:ikel)?[-. ]*(?:nummer|nr\.?))$/i;

/**
 * "SKU" and "Artikelnummer" head the reference, unless a surer heading does. Then they head the ERP's code, but only in
 * a file of nothing else: beside sizes and ratings they are the maker's own numbers.
 */
function settleCodes(all: Draft[], vocabulary: Vocabulary): void {
  const known = all.filter(({ terms }) => terms.length > 0 && !['maker', 'series'].includes(terms[0].field));
  if (known.length !== 2 || known.some(({ terms }) => terms[0].field !== 'reference')) return;
  const [, other] = known.toSorted((one, two) => Number(two.chosen) - Number(one.chosen) || one.rank - two.rank);
  const term = vocabulary.term('erpCode');
  if (term && !other.chosen && STOCK_NUMBER.test(other.key)) other.terms = [term];
}

/** Makers agree on few letters. This settles the rest from the whole header, and from the columns' own figures. */
export function settlePartColumns(
  { kind, friction }: { kind?: string; friction?: FrictionCheck },
  ...[all, vocabulary, unitOf]: Parameters<Refine>
): void {
  settleByContext(all, vocabulary);
  settleCodes(all, vocabulary);
  const drafts = all.filter(({ chosen }) => !chosen);
  const give = (draft: Draft | undefined, field?: string): void => {
    const term = field === undefined ? undefined : vocabulary.term(field);
    if (draft) draft.terms = term ? [term] : [];
  };
  const signed = (pattern: RegExp): Draft[] =>
    drafts.filter((draft) => pattern.test(draft.symbol ?? '') && isLength(draft));
  const isTaken = (field: string): boolean =>
    all.some(({ chosen, symbol, terms }) => (chosen || !symbol) && terms.length === 1 && terms[0].field === field);
  const isLength = (draft: Draft): boolean =>
    draft.unit === undefined || takesUnit({ field: '', label: { en: '', es: '' }, unit: 'mm' }, draft.unit);
  const symbols = drafts.flatMap(({ symbol }) => symbol ?? []);
  const caseLost =
    !(symbols.includes('d') && symbols.includes('D')) &&
    (new Set(symbols).size < symbols.length ||
      [/\p{Ll}/u, /\p{Lu}/u].some((letters) => !all.some(({ key }) => letters.test(key))));

  const diameters = signed(/^d$/i);
  const wanted = ['innerDiameter', 'outerDiameter'].filter((field) => !isTaken(field));
  if (diameters.length === 2 && diameters[0].symbol === diameters[1].symbol) {
    const order = compare(diameters[0], diameters[1]);
    if (order !== 0) (order < 0 ? diameters : diameters.toReversed()).forEach((one, index) => give(one, wanted[index]));
  } else {
    for (const draft of diameters) {
      const byCase = draft.symbol === 'd' ? 'innerDiameter' : 'outerDiameter';
      // A lone D among capitals may have been a d.
      if (!caseLost || byCase === 'innerDiameter') give(draft, caseLost && wanted.length === 1 ? wanted[0] : byCase);
      else if (wanted.length === 1) give(draft, wanted[0]);
    }
  }

  // D1 is a flange only when it is wider than the body; d1 of a shrink disc is not.
  const outer = all.find(({ terms }) => terms.length === 1 && terms[0].field === 'outerDiameter');
  for (const draft of signed(/^d1$/i))
    if (!outer || compare(draft, outer) <= 0 || isTaken('flangeDiameter')) give(draft);

  // E is a preload only in a unit of force.
  for (const draft of drafts) {
    if (/^e[12]?$/i.test(draft.symbol ?? '') && draft.unit === undefined) {
      if (draft.symbol?.startsWith('E') && !caseLost) draft.alternatives = draft.terms.map(({ field }) => field);
      give(draft);
    }
  }

  const holds = (field: string): boolean => all.some(({ terms }) => terms.length === 1 && terms[0].field === field);
  settleLengths(signed(LENGTH_LETTERS), {
    all,
    caseLost,
    isDisc: isRatedByPoints(kind) || (holds('shaftDiameter') && holds('innerDiameter')),
    isTaken,
    give,
    weigh: (lengths) => (friction ? evidenceFor(lengths, all, unitOf, friction) : new Map()),
  });

  for (const draft of drafts) {
    const words = draft.cells.filter((cell) => cell !== '').map(String);
    const [field] = draft.terms.map((term) => term.field);
    if (field === 'kind' && draft.rank > 0 && !words.some(kindNamed)) {
      const isUnique = new Set(words).size * 4 > words.length && words.every((word) => /\d/.test(word));
      const guess = isUnique && new Set(words).size > 1 ? 'reference' : 'series';
      give(draft, isTaken(guess) ? undefined : guess);
    }
    if (field === 'screwSize' && draft.rank > 0 && words.length > 0 && words.every((word) => /^\d+$/.test(word)))
      give(draft, 'screwCount');
    // Any other letter over lengths is a dimension of the drawing.
    const isSizes = words.length > 0 && words.every((word) => /^[-–—]$/.test(word) || sizeOf(word) > 0);
    const isCount = /^(?:n[or]?|#)$/i.test(draft.symbol ?? '');
    if (draft.terms.length > 0 || !draft.symbol || !isLength(draft) || !isSizes || isCount) continue;
    const letter = DRAWING_PREFIX + draft.symbol;
    if (!all.some(({ terms }) => terms[0]?.field === letter)) give(draft, letter);
  }
}
