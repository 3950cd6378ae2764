import type { Term } from './table-reading';
import type { Vocabulary } from './column-vocabulary';
import { takesUnit } from './heading-units';

const LONGEST_NOTE = 300;
/** "All dimensions are in inches", "Pares en daNm", "Forces [N]". */
const STATEMENT =
  /^\W*(?:not[ea]: )?(?:(?:all|alle|todas|todos|las|los) )*(.+?)(?: (?:values|are|is|given|sind|expresad[ao]s))*(?: in | en | ?[[(]|: | (?=[x×] ?1))([^\])]+?)[\])]?(?: unless .*)?\.?$/iu;
/** Words for every quantity of a kind; the unit shows which kind. */
const ALL_OF_A_KIND =
  /^(?:dimension(?:e?s)?|medidas|cotas|ma(?:ß|ss)e|abmessungen|forces|fuerzas|kräfte|pressures|presiones|units?|unidad(?:es)?|einheit(?:en)?)$/i;
const IN_INCHES = /(?:\b(?:in|en) |[[(])(?:inch(?:es)?|pulgadas|zoll)\b/i;
/** "Also available in inches" is about another table. */
const ELSEWHERE = /\b(?:mm|also|available|request|también|disponibles?|auch|lieferbar|anfrage)\b/i;

/** The unit that a table's titles, or else the notes under it, give to a quantity. */
export function notedUnit(
  term: Term,
  { titles, notes }: { titles: readonly string[]; notes: readonly string[] },
  vocabulary: Vocabulary,
): string | undefined {
  const isNamed = (name: string): boolean =>
    ALL_OF_A_KIND.test(name) ||
    [name, name.replace(/s$/i, ''), name.replace(/es?$/i, '')].some((one) =>
      vocabulary.meaning(one).terms.includes(term),
    );
  const statedIn = (lines: readonly string[]): string | undefined =>
    lines
      .flatMap((line) => line.slice(0, LONGEST_NOTE).split(/[,;.] | (?:and|y|und) /))
      .map((clause) => STATEMENT.exec(clause))
      .findLast((found) => found && takesUnit(term, found[2]) && isNamed(found[1]))?.[2];
  const inInches = takesUnit(term, 'in') && titles.some((title) => IN_INCHES.test(title) && !ELSEWHERE.test(title));
  return term.exact ? undefined : (statedIn(titles) ?? (inInches ? 'in' : statedIn(notes)));
}
