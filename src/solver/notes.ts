import { foundingSubjects, uncheckedSentence } from './founding-advice';
import { coveredBy, isCaveat } from './covering';
import { describeSource, fillMessage } from '../rules/explain/message';
import type { Evaluation } from '../rules/interpret/evaluation';
import { stepsOf } from '../rules/interpret/evaluation-steps';
import type { Statuses } from '../rules/interpret/status';
import { oncePer } from '../rules/language/once-per';
import type { Program } from '../rules/language/program';
import { ADVICE_TOPICS } from '../rules/language/rule-document';
import type { Localized } from '../text/language';
import type { Style } from '../units/quantity-format';
import { isIdle } from './idle-rules';
import type { Note, Outcome } from './result-schemas';

/** The advice in the order of its topics. A caveat has its subjects, each with the places of the rules that cover it. */
const statementsOf = oncePer((program: Program) => {
  const { advice, rules, definitions } = program;
  const labelOfInput = (name: string): Localized | undefined => {
    const definition = definitions.get(name);
    return definition?.role === 'fact' ? definition.label : undefined;
  };
  const tests = rules.map((rule) => coveredBy(rule, labelOfInput));
  const covering = (id: string, keywords: Localized | undefined): number[] =>
    tests.flatMap((covers, place) => (covers({ id, keywords }) ? place : []));
  return advice
    .toSorted((a, b) => ADVICE_TOPICS.indexOf(a.topic) - ADVICE_TOPICS.indexOf(b.topic))
    .map((entry) => ({
      entry,
      when: entry.when && stepsOf(program).slotOfCondition(entry.when),
      rules: isCaveat(entry) ? covering(entry.id, entry.keywords) : [],
      subjects: foundingSubjects(entry)?.map((each) => ({ ...each, rules: covering(entry.id, each.keywords) })),
    }));
});

type Statement = ReturnType<typeof statementsOf>[number];

/** `shown` is the outcome's, so that the advice tells the same setting. */
export function notesOf(evaluation: Evaluation, statuses: Statuses, style: Style, shown?: Outcome['shown']): Note[] {
  return notesAmong(statementsOf(evaluation.program), evaluation, statuses, style, shown);
}

/** Only what was assumed and what was not checked. */
export function caveatsOf(evaluation: Evaluation, statuses: Statuses, style: Style): Note[] {
  return notesAmong(caveatStatementsOf(evaluation.program), evaluation, statuses, style);
}

const caveatStatementsOf = oncePer((program: Program) => statementsOf(program).filter(({ entry }) => isCaveat(entry)));

function notesAmong(
  statements: readonly Statement[],
  evaluation: Evaluation,
  statuses: Statuses,
  style: Style,
  shown?: Outcome['shown'],
): Note[] {
  return statements
    .filter(({ when }) => !when || evaluation.valueIn(when) === true)
    .map((each) => noteOf(each, evaluation, statuses, style, shown))
    .filter((note) => note !== undefined);
}

function noteOf(
  { entry, rules, subjects }: Statement,
  evaluation: Evaluation,
  statuses: Statuses,
  style: Style,
  shown?: Outcome['shown'],
): Note | undefined {
  const { program } = evaluation;
  const { language } = style;
  // A rule that lacked a value, or had no load to judge, has checked nothing.
  const checked = (place: number): boolean =>
    statuses[place] === 'pass'
      ? !isIdle(evaluation, program.rules[place])
      : statuses[place] === 'review' || statuses[place] === 'fail';
  if (rules.some(checked)) return undefined;
  const left = subjects?.filter((subject) => !subject.rules.some(checked));
  if (left?.length === 0) return undefined;
  const title = left ? left.map((subject) => subject.title[language]).join('; ') : entry.title?.[language];
  const { source, tags } = describeSource(program, entry.source, language);
  const message =
    left && left.length !== subjects?.length
      ? uncheckedSentence(left, language)
      : fillMessage(entry.message, evaluation, style, shown);
  const { id, topic } = entry;
  return title ? { id, topic, title, message, source, tags } : { id, topic, message, source, tags };
}

/** The sizes that were not taken as typed. */
export function readingNotes(readings: readonly string[], { language }: Style): Note[] {
  const source = { en: 'The catalogue', es: 'El catálogo' }[language];
  return readings.map((message, index) => ({
    id: `catalogue-size-${index + 1}`,
    topic: 'assumption',
    message,
    source,
    tags: [],
  }));
}

export function assumptionsIn(notes: readonly Note[]): string[] {
  return notes.filter(({ topic }) => topic === 'assumption').map(({ message }) => message);
}
