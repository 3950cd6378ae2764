import { objectionOf, titleOf } from '../../rules/explain/finding';
import { requirementLabel, showValue } from '../../rules/explain/message';
import type { Evaluation } from '../../rules/interpret/evaluation';
import type { Statuses } from '../../rules/interpret/status';
import { definitionOf, type Program, type Rule } from '../../rules/language/program';
import type { Style } from '../../units/quantity-format';
import { statedRequirements } from '../outcome';
import type { Note } from '../result-schemas';
import type { Remark } from '../summary-schemas';
import { phraseOf } from '../verdict-coverage';

type Gathered = Remark & { candidates: number[] };

/**
 * What must be said of a summary's candidates, each thing once, so that its length is bounded by the rulebook and not
 * by the number of parts.
 */
export class Remarks {
  private readonly objections = { review: new Map<string, Gathered>(), unknown: new Map<string, Gathered>() };
  private readonly requirements = new Map<string, Gathered>();
  private readonly caveats = new Map<string, Gathered>();

  constructor(private readonly style: Style) {}

  addObjections(candidate: number, evaluation: Evaluation, statuses: Statuses): void {
    const { program } = evaluation;
    statuses.forEach((status, place) => {
      if (status === 'review' || status === 'unknown')
        this.addObjection(candidate, evaluation, program.rules[place], status);
    });
  }

  /** `worded` gives the figures, as it does to a requirement's message. */
  addRequirements(candidate: number, evaluation: Evaluation, worded: Evaluation): void {
    const { style } = this;
    for (const requirement of statedRequirements(evaluation)) {
      const remark = add(this.requirements, requirement.id, candidate, () => ({
        topic: 'requirement',
        id: requirement.id,
        title: requirementLabel(evaluation.program, requirement, style.language),
      }));
      (remark.figures ??= []).push(figureOf(requirement, worded, style));
    }
  }

  addCaveats(candidate: number, notes: readonly Note[]): void {
    for (const note of notes) {
      const topic = note.topic === 'assumption' ? note.topic : 'not-checked';
      const title = phraseOf(note);
      add(this.caveats, `${note.id} ${title}`, candidate, () => ({ topic, id: note.id, title }));
    }
  }

  all(candidateCount: number): Remark[] {
    const { objections, requirements, caveats } = this;
    return [objections.unknown, objections.review, requirements, caveats]
      .flatMap((remarks) => [...remarks.values()])
      .map((remark) => shortened(remark, candidateCount));
  }

  /** The first candidate's words are kept, for it and for any that share them. The others have one remark together. */
  private addObjection(candidate: number, evaluation: Evaluation, rule: Rule, topic: 'review' | 'unknown'): void {
    const { style } = this;
    const { id } = rule;
    const remarks = this.objections[topic];
    const message = objectionOf(evaluation, rule, topic, style);
    const isAsFirst = (remarks.get(`first ${id}`)?.message ?? message) === message;
    const remark = add(remarks, `${isAsFirst ? 'first' : 'others'} ${id}`, candidate, () => ({
      topic,
      id,
      title: titleOf(rule, style.language),
      message,
    }));
    if (remark.message !== message) remark.message = undefined;
  }
}

function shortened({ topic, id, title, message, candidates, figures }: Gathered, candidateCount: number): Remark {
  const differ = figures?.some((figure) => figure !== figures[0]);
  return {
    topic,
    id,
    title,
    message,
    candidates: candidates.length < candidateCount ? candidates : undefined,
    figure: (!differ && figures?.[0]) || undefined,
    figures: differ ? figures : undefined,
  };
}

function figureOf({ min, max }: Program['requirements'][number], worded: Evaluation, style: Style): string {
  const shown = (name: string): string => showValue(worded.known(name), definitionOf(worded.program, name), style);
  if (min && max) return worded.known(min) === worded.known(max) ? shown(min) : '';
  return min ? `≥ ${shown(min)}` : max ? `≤ ${shown(max)}` : '';
}

function add(
  remarks: Map<string, Gathered>,
  key: string,
  candidate: number,
  make: () => Omit<Remark, 'candidates'>,
): Gathered {
  let remark = remarks.get(key);
  if (!remark) remarks.set(key, (remark = { ...make(), candidates: [] }));
  remark.candidates.push(candidate);
  return remark;
}
