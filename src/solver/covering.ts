import { LANGUAGES, type Localized } from '../text/language';
import { comparedFact, comparisonsOf, type Condition } from '../rules/language/condition';
import type { AdviceEntry, RuleEntry } from '../rules/language/rule-document';
import { oncePer } from '../rules/language/once-per';

type Statement = Pick<AdviceEntry, 'id' | 'keywords'>;
type Covering = Pick<RuleEntry, 'title' | 'covers'> & { require?: Condition };

/** Whether advice says that something was assumed or not checked. */
export function isCaveat({ topic }: Pick<AdviceEntry, 'topic'>): boolean {
  return topic === 'assumption' || topic === 'not-checked';
}

/**
 * Tells which statements a rule makes untrue. One that does not list them, as no rule of an earlier release does,
 * goes by its words: its title, and the names and labels of the inputs that it compares. A formula's label is no
 * guide, as it may name a load that is absent.
 */
export function coveredBy(
  { title, covers, require }: Covering,
  labelOfInput: (name: string) => Localized | undefined,
): (statement: Statement) => boolean {
  if (covers) return ({ id }) => covers.includes(id);
  const compared = (require ? comparisonsOf(require) : []).flatMap((each) =>
    each.operator === 'given' ? [] : [each.fact, comparedFact(each) ?? []].flat(),
  );
  const inputs = [...new Set(compared)].filter((name) => labelOfInput(name));
  const said = [...inputs, ...[title, ...inputs.map(labelOfInput)].flatMap(textsOf)].map(spacedWords);
  return ({ keywords }) =>
    keywords !== undefined && keywordsIn(keywords).some((keyword) => said.some((words) => words.includes(keyword)));
}

const keywordsIn = oncePer((keywords: Localized) =>
  textsOf(keywords)
    .flatMap((list) => list.split(/[,;]/).map(spacedWords))
    .filter((keyword) => keyword.trim() !== ''),
);

function textsOf(text: Localized | undefined): string[] {
  return text ? LANGUAGES.map((language) => text[language]) : [];
}

/** Plain words with a space on each side, so that only whole ones match. */
function spacedWords(text: string): string {
  const plain = text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
  return ` ${plain.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? ''} `;
}
