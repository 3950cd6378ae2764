import { z } from 'zod';
import type { SizedPart } from '../../catalog/catalog';
import { KINDS } from '../../catalog/part';
import { Missing } from '../../rules/interpret/missing';
import { labelOf } from '../../rules/explain/message';
import { FAIL, PASS, REVIEW, UNKNOWN, VERDICTS } from '../../rules/interpret/status';
import type { Language } from '../../text/language';
import { readApplication } from '../application/read-application';
import type { Context } from '../solver-context';
import { isPartFact } from '../../rulebook/facts';
import type { Inputs } from '../../rulebook/inputs';
import { materialsByStrength, type Member } from '../application/material-strengths';
import { applicationSchema, filterSchema, parseRequest, readerShape } from '../application/request-schemas';
import { verdictSchema } from '../result-schemas';
import { explain } from '../search/explain-match';
import type { PartSearch } from '../search/branch-and-bound';
import type { Plan } from '../../rulebook/search-plans';
import { changed, type Inquiry, type Pool, poolsFor, searchAll } from '../search/search';
import { searchFor } from '../search/trial-searches';
import { otherShaft } from './fixes/diameters';
import { mayPropose } from './material-suitability';
import { eachOf, finish, gather, mapSlowly, type Work } from '../../slicing/interruptible-work';

export const OPTION_LISTS = ['shaftDiameters', 'hubMaterials', 'shaftMaterials', 'kinds', 'makers', 'missing'] as const;

export const optionsRequestSchema = z.strictObject({
  application: applicationSchema.nullish(),
  filter: filterSchema,
  lists: z
    .array(z.enum(OPTION_LISTS))
    .nullish()
    .meta({ description: 'The lists to work out; the others come empty. All by default.' }),
  ...readerShape,
});

const optionsOf = <Value extends z.ZodType>(
  value: Value,
): z.ZodArray<z.ZodObject<{ value: Value; best: typeof verdictSchema; solvable: z.ZodBoolean }>> =>
  z.array(
    z.object({
      value,
      best: verdictSchema.describe('The best verdict that any part reaches with this value.'),
      solvable: z.boolean().meta({ description: 'The best is pass or review.' }),
    }),
  );

const materialsSchema = z.array(
  optionsOf(z.string()).element.extend({
    suitable: z.boolean().meta({ description: 'False for one that Hubfit would not suggest here, as in a washdown.' }),
  }),
);

export const optionsResultSchema = z.object({
  shaftDiameters: optionsOf(z.number()),
  hubMaterials: materialsSchema,
  shaftMaterials: materialsSchema,
  kinds: optionsOf(z.enum(KINDS)),
  makers: optionsOf(z.string()),
  missing: z
    .array(
      z.object({
        field: z.string().describe("The input's dotted name."),
        label: z.string(),
        settles: z.number().describe('How many incomplete results wait for it alone.'),
        neededBy: z.number().describe('How many wait for it, alone or with others.'),
      }),
    )
    .meta({ description: 'Inputs that incomplete results wait for, the one that alone would settle the most first.' }),
  examined: z.number().meta({ description: 'How many incomplete results those counts are of.' }),
});

export type OptionsResult = z.output<typeof optionsResultSchema>;

const MOST_EXAMINED = 300;
const MEMBERS: Member[] = ['hub', 'shaft'];

/**
 * Which values still have a solution, for an application filled in to any extent. Each list sets aside the present
 * value of its own field, and a material that is still open counts as the best that could be chosen.
 */
export function options(request: unknown, context: Context): OptionsResult {
  return finish(optionsWork(request, context));
}

export function* optionsWork(request: unknown, context: Context): Work<OptionsResult> {
  const { filter, style, ...parsed } = parseRequest(optionsRequestSchema, request, context.language);
  const inquiry = {
    application: readApplication(parsed.application ?? {}, context.rulebook, {}, context),
    filter,
    context,
  };
  const option = <Value>(
    value: Value,
    best: number,
  ): { value: Value; best: (typeof VERDICTS)[number]; solvable: boolean } => ({
    value,
    best: VERDICTS[best],
    solvable: best <= REVIEW,
  });
  const pools = poolsFor(inquiry);
  const materials = (member: Member): Work<OptionsResult['hubMaterials']> =>
    gather(materialsByStrength(member, inquiry.application, context.rulebook), function* ({ name }) {
      const chosen = changed(inquiry, { [`${member}.material`]: name, [`${member}.yieldStrength`]: undefined });
      const best = (yield* bestByGroup(chosen, pools, () => name)).get(name) ?? FAIL;
      return { ...option(name, best), suitable: mayPropose(member, name, inquiry.application, context.rulebook) };
    });
  const grouped = <Key>(asked: Inquiry, keyOf: (sized: SizedPart) => Key): Work<Map<Key, number>> =>
    bestByGroup(asked, poolsFor(asked), keyOf);

  function* shaftDiameters(): Work<OptionsResult['shaftDiameters']> {
    const byDiameter = yield* grouped(
      changed(inquiry, otherShaft(inquiry.application, undefined)),
      ({ shaftDiameter }) => shaftDiameter,
    );
    // A measurement holds for the present shaft alone.
    if (inquiry.application['shaft.measuredDiameter'] !== undefined)
      for (const [diameter, best] of yield* bestByGroup(inquiry, pools, ({ shaftDiameter }) => shaftDiameter))
        if (byDiameter.has(diameter)) byDiameter.set(diameter, best);
    return [...byDiameter].sort(([a], [b]) => a - b).map(([diameter, best]) => option(diameter, best));
  }
  function* kinds(): Work<OptionsResult['kinds']> {
    const byKind = yield* grouped({ ...inquiry, filter: { ...filter, kinds: [] } }, ({ part }) => part.kind);
    return KINDS.map((kind) => option(kind, byKind.get(kind) ?? FAIL));
  }
  function* makers(): Work<OptionsResult['makers']> {
    const byMaker = yield* grouped({ ...inquiry, filter: { ...filter, makers: [] } }, ({ part }) => part.maker);
    return context.catalog.makers.map((maker) => option(maker, byMaker.get(maker) ?? FAIL));
  }

  const wanted = new Set(parsed.lists ?? OPTION_LISTS);
  return {
    shaftDiameters: wanted.has('shaftDiameters') ? yield* shaftDiameters() : [],
    hubMaterials: wanted.has('hubMaterials') ? yield* materials('hub') : [],
    shaftMaterials: wanted.has('shaftMaterials') ? yield* materials('shaft') : [],
    kinds: wanted.has('kinds') ? yield* kinds() : [],
    makers: wanted.has('makers') ? yield* makers() : [],
    ...(wanted.has('missing') ? yield* missingInputs(inquiry, style.language) : { missing: [], examined: 0 }),
  };
}

function* bestByGroup<Key>(
  inquiry: Inquiry,
  pools: readonly Pool[],
  keyOf: (sized: SizedPart) => Key,
): Work<Map<Key, number>> {
  const best = new Map<Key, number>();
  const completions = completionsOf(inquiry);
  for (const { plan, parts } of pools) {
    const verdictOf = completedSearch(plan, inquiry, completions);
    yield* eachOf(parts, (sized) => {
      const key = keyOf(sized);
      const sofar = best.get(key) ?? FAIL;
      if (sofar > PASS) best.set(key, Math.min(sofar, verdictOf(sized, sofar - 1)));
    });
  }
  return best;
}

/** The ways to fill in the open materials, the strongest first. */
function completionsOf({ application, context }: Inquiry): Inputs[] {
  const open = MEMBERS.filter((member) =>
    [`${member}.material`, `${member}.yieldStrength`].every((field) => application[field] === undefined),
  );
  // A solid shaft's strength is a requirement, and nothing waits for it.
  const waited = open.filter((member) => member === 'hub' || application['shaft.bore']);
  const choices = waited.map((member) =>
    materialsByStrength(member, application, context.rulebook)
      .filter(({ name }) => mayPropose(member, name, application, context.rulebook))
      .reverse()
      .map(({ name }): Inputs => ({ [`${member}.material`]: name })),
  );
  // A strong hub may be wrong for how it expands, so each is tried, on the strongest shaft.
  const [first = [], [strongestShaft] = []] = choices;
  return first.map((choice) => ({ ...choice, ...strongestShaft }));
}

/** A part's best verdict, as it stands or, where that is incomplete, with any of the completions. */
function completedSearch(
  plan: Plan,
  { application, context }: Inquiry,
  completions: Inputs[],
): (sized: SizedPart, worstWanted: number) => number {
  const plain = searchFor(plan, application, context);
  const completed: PartSearch[] = [];
  return (sized, worstWanted) => {
    const verdict = plain.best(sized, completions.length > 0 ? UNKNOWN : worstWanted);
    if (verdict !== UNKNOWN || completions.length === 0) return verdict;
    let best = FAIL;
    for (let index = 0; index < completions.length && best > PASS; index++) {
      completed[index] ??= searchFor(plan, { ...application, ...completions[index] }, context);
      best = Math.min(best, completed[index].best(sized, Math.min(worstWanted, best - 1)));
    }
    return best;
  };
}

function* missingInputs(inquiry: Inquiry, language: Language): Work<Pick<OptionsResult, 'missing' | 'examined'>> {
  const { program } = inquiry.context.rulebook;
  const { matches } = yield* searchAll(inquiry);
  const incomplete = matches.within(UNKNOWN, UNKNOWN);
  const stride = Math.ceil(incomplete.length / MOST_EXAMINED);
  const examined = incomplete.filter((_, index) => index % stride === 0);
  const tally = new Map<string, OptionsResult['missing'][number]>();
  for (const { evaluation, statuses } of yield* mapSlowly(examined, (index) => explain(matches.at(index), inquiry))) {
    const unknown = program.rules.filter((_, index) => statuses[index] === 'unknown');
    const { needs = [], faults = [] } =
      Missing.among(unknown.flatMap(({ when, require }) => [evaluation.truth(when), evaluation.truth(require)])) ?? {};
    for (const field of needs.filter((need) => !isPartFact(need))) {
      const entry = tally.get(field) ?? { field, label: labelOf(program, field, language), settles: 0, neededBy: 0 };
      entry.neededBy++;
      if (needs.length + faults.length === 1) entry.settles++;
      tally.set(field, entry);
    }
  }
  return {
    missing: [...tally.values()].sort((a, b) => b.settles - a.settles || b.neededBy - a.neededBy),
    examined: examined.length,
  };
}
