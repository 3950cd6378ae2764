import type { Catalog } from '../catalog/catalog';
import { refuseUnread } from '../rulebook/unread-fields';
import type { Part } from '../catalog/part';
import { checkConfiguration, decide, describeConfiguration } from '../solver/questions/check';
import { DEFAULT_INPUTS } from '../rulebook/facts';
import type { Inputs } from '../rulebook/inputs';
import { outcomeOf } from '../solver/outcome';
import type { CheckResult, Outcome } from '../solver/result-schemas';
import type { Rulebook } from '../rulebook/rulebook';
import { canonicalJson } from '../text/canonical-json';
import type { Style } from '../units/quantity-format';
import { type RecordedResult, recordOf } from './recorded-result';

export const PART_ORIGINS = ['catalogue', 'typed'] as const;

/** A rulebook, and which edition it is. */
export interface Edition {
  rulebook: Rulebook;
  rulebookEdition: { id: string; number: number | null };
}

/** The technical content of a revision. */
export interface Design {
  application: Inputs;
  settings: Inputs;
  part: Part;
  partOrigin: (typeof PART_ORIGINS)[number];
}

export interface Calculation extends Design {
  rulebookId: string;
  result: RecordedResult;
}

/** Refuses a design that was stated under other rules, if these would pass over a part of it. */
export async function calculate(design: Design, edition: Edition): Promise<Calculation> {
  refuseUnread({ ...design.application, ...design.settings }, edition.rulebook.program);
  return calculateAgain(design, edition);
}

/** The same, with the result in a reader's words too, from the one evaluation. */
export async function calculateFor(
  style: Style,
  design: Design,
  { rulebook, rulebookEdition }: Edition,
): Promise<{ calculation: Calculation; result: CheckResult }> {
  refuseUnread({ ...design.application, ...design.settings }, rulebook.program);
  const result = await checkConfiguration(design.application, design, rulebook, style);
  return { calculation: calculationOf(design, rulebookEdition.id, result), result };
}

/** Under the rulebook that it was once calculated with, which is therefore not asked whether it reads every field. */
export async function calculateAgain(design: Design, { rulebook, rulebookEdition }: Edition): Promise<Calculation> {
  const { evaluation, statuses } = await decide(design.application, design, rulebook);
  return calculationOf(design, rulebookEdition.id, outcomeOf(evaluation, statuses, { language: 'en' }));
}

function calculationOf(
  { application, settings, part, partOrigin }: Design,
  rulebookId: string,
  outcome: Outcome,
): Calculation {
  return { application, settings, part, partOrigin, rulebookId, result: recordOf(outcome) };
}

export function describe(design: Design, rulebook: Rulebook, style: Style): CheckResult {
  return describeConfiguration(design.application, design, rulebook, style);
}

/** A default that is spelt out is no change, and nor is a catalogue part's own history: that is for a new check to find. */
export function sameDesign(one: Design, other: Design): boolean {
  const [first, second] = [one, other].map(({ application, settings, part, partOrigin }) =>
    canonicalJson({
      ...DEFAULT_INPUTS,
      ...application,
      ...settings,
      part: partOrigin === 'typed' ? part : part.reference,
    }),
  );
  return first === second;
}

/** A design's part as the catalogue has it now, if it still does. A typed part is only ever itself. */
export function partToday(
  { part, partOrigin }: Pick<Design, 'part' | 'partOrigin'>,
  { catalog }: { catalog: Catalog },
): Part | undefined {
  return partOrigin === 'typed' ? part : catalog.find(part.reference);
}
