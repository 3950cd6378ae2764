import type { Evaluation } from './evaluation';
import { type Slot, stepsOf } from './evaluation-steps';
import type { Value } from './missing';
import { oncePer } from '../language/once-per';
import type { Program, Rule } from '../language/program';

/** From best to worst. A verdict is the worst status, so the two lists run in step. */
export const STATUSES = ['pass', 'review', 'unknown', 'fail'] as const;
export const VERDICTS = ['pass', 'review', 'incomplete', 'fail'] as const;

export type Status = (typeof STATUSES)[number];
export type Verdict = (typeof VERDICTS)[number];

/** A status or verdict as its place in those lists. */
export const NOT_APPLYING = -1;
export const PASS = 0;
export const REVIEW = 1;
export const UNKNOWN = 2;
export const FAIL = 3;

/** The status of each rule of a program, in order; undefined where the rule does not apply. */
export type Statuses = readonly (Status | undefined)[];

export function verdictOf(statuses: Statuses): Verdict {
  return VERDICTS[STATUSES.findLastIndex((status, place) => place === PASS || statuses.includes(status))];
}

/** A rule that may or may not apply is unknown: a missing value never passes. */
export function statusOf(rule: Rule, applies: boolean | undefined, holds: boolean | undefined): Status | undefined {
  if (applies === false) return undefined;
  const held = applies && holds;
  return held === undefined ? 'unknown' : held ? 'pass' : rule.severity;
}

/** The statuses as the explanation sees them, to which both evaluators' decisions are compared. */
export function explainedStatuses(evaluation: Evaluation): Statuses {
  return ruleSlots(evaluation.program).map((slots) => statusIn(evaluation, slots));
}

export function explainedStatus(evaluation: Evaluation, rule: Rule): Status | undefined {
  return statusIn(evaluation, slotsOf(evaluation.program, rule));
}

/** Whether each rule has the status given. It stops at the first that has not. */
export function hasStatuses(evaluation: Evaluation, statuses: Statuses): boolean {
  return ruleSlots(evaluation.program).every((slots, place) => statusIn(evaluation, slots) === statuses[place]);
}

interface RuleSlots {
  rule: Rule;
  when: Slot | undefined;
  require: Slot;
}

const ruleSlots = oncePer((program: Program) => program.rules.map((rule) => slotsOf(program, rule)));

function slotsOf(program: Program, rule: Rule): RuleSlots {
  const steps = stepsOf(program);
  return { rule, when: rule.when && steps.slotOfCondition(rule.when), require: steps.slotOfCondition(rule.require) };
}

function statusIn(evaluation: Evaluation, { rule, when, require }: RuleSlots): Status | undefined {
  const applies = when === undefined || settled(evaluation.valueIn(when));
  return statusOf(rule, applies, applies && settled(evaluation.valueIn(require)));
}

function settled(truth: Value): boolean | undefined {
  return typeof truth === 'boolean' ? truth : undefined;
}
