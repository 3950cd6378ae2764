import { PASS, REVIEW, UNKNOWN, VERDICTS } from '../../../rules/interpret/status';
import type { Style } from '../../../units/quantity-format';
import { applicationIssues } from '../../application/read-application';
import { type Inputs, numberIn } from '../../../rulebook/inputs';
import type { Fix } from '../../result-schemas';
import type { Budget } from '../../search/branch-and-bound';
import { changed, factsChoosingKinds, type Inquiry, poolsFor, reaching } from '../../search/search';
import { Trials } from '../../search/trial-searches';
import { gather, type Work } from '../../../slicing/interruptible-work';
import { type Change, Combinations, fieldsOf, type Lever, lowersLoad } from './combinations';
import { asMeasuredShaft, diameterSwitches, nearestSolvable } from './diameters';
import {
  designSliders,
  loadSliders,
  materialSwitch,
  namedMembers,
  strengthSlider,
  type Switch,
  wishSwitches,
} from './levers';
import { hubShareSliders, layoutSliders } from './machine-levers';
import { describeChanges } from './fix-words';

/** How many millimetres a size may grow by. */
const REACH_ALONE = 5000;
/** The same beside another change, in shaft diameters: else an absurd hub could buy a little less of the other. */
const REACH_IN_SHAFTS = 5;
const MOST_PAIRS = 4;
const MOST_UNLOCKS = 20;
/** How many diameters on each side are tried in a pair. Alone, every one is. */
const DIAMETERS_IN_PAIRS = 3;
/** Runs of the rules for the single changes, and again for the combinations. Far more than the shipped rules ever take. */
const MOST_TRIES = 3_000_000;

/** And more for each part considered, as every lever is tried on them all: an open shaft may have a whole catalogue. */
const TRIES_PER_PART = 300;

/** The least changes to the application with which some part reaches the goal. `needs` are the missing inputs that results wait for. */
export function* fixesFor(inquiry: Inquiry, goal: number, needs: readonly string[], style: Style): Work<Fix[]> {
  const measured = asMeasuredShaft(inquiry);
  if (!measured) return yield* leastChanges(inquiry, goal, needs, style);
  // It is the same shaft, so this is offered even where results then wait for data.
  return yield* fixesBeginningWith(measured, inquiry, goal, needs, style);
}

/** A change that must come first: alone, if some part is then offered, and with whatever more the goal needs. */
export function* fixesBeginningWith(
  first: Inputs,
  inquiry: Inquiry,
  goal: number,
  needs: readonly string[],
  style: Style,
): Work<Fix[]> {
  const alone = yield* verifiedFix(inquiry, first, UNKNOWN, style);
  if (alone && VERDICTS.indexOf(alone.verdict) <= goal) return [alone];
  const further = yield* gather(yield* fixesFor(changed(inquiry, first), goal, needs, style), ({ changes }) => {
    const rest = Object.fromEntries(Object.entries(changes).map(([field, value]) => [field, value ?? undefined]));
    return verifiedFix(inquiry, { ...first, ...rest }, goal, style);
  });
  return alone ? [alone, ...further] : further;
}

/** Each single change that works; or else the best pairs; or else one set of several. */
function* leastChanges(asked: Inquiry, goal: number, needs: readonly string[], style: Style): Work<Fix[]> {
  const { application, context } = asked;
  const members = namedMembers(application, needs);
  const [design, load] = [designSliders(asked, REACH_ALONE), loadSliders(application)];
  const [layout, share] = [layoutSliders(application), hubShareSliders(application, goal)];
  const wishes = wishSwitches(application);
  const sides = diameterSwitches(asked, goal);
  const ofMaterials = members.flatMap((member) => [`${member}.material`, `${member}.yieldStrength`]);
  const movable = [...[...design, ...load, ...layout, ...share, ...wishes, ...sides].flatMap(fieldsOf), ...ofMaterials];
  const inquiry = { ...asked, trials: new Trials(application, movable, context) };
  const materialSwitches = (): Switch[] =>
    members.map((member) => materialSwitch(member, inquiry)).filter(({ options }) => options.length > 0);
  const considered = poolsFor(inquiry).reduce((sum, { parts }) => sum + parts.length, 0);
  const freshBudget = (): Budget => ({ left: MOST_TRIES + TRIES_PER_PART * considered });
  // With no part to consider, a material alone can help only if it bears on which kinds are considered.
  const materialMayHelp = considered > 0 || factsChoosingKinds(inquiry).some((name) => ofMaterials.includes(name));
  const materialsAlone = materialMayHelp ? materialSwitches() : undefined;

  const budget = freshBudget();
  function* offer(find: (goal: number) => Work<Change | undefined>): Work<Fix | undefined> {
    const fix = yield* verifiedFix(inquiry, (yield* find(goal))?.changes, goal, style);
    if (!fix || goal !== REVIEW || fix.verdict === 'pass') return fix;
    const further = yield* verifiedFix(inquiry, (yield* find(PASS))?.changes, PASS, style);
    return further ? { ...fix, toPass: { changes: further.changes, message: further.message } } : fix;
  }
  const eachAlone = (levers: readonly Lever[]): Work<Fix[]> =>
    gather(levers, (lever) => offer((wanted) => new Combinations(inquiry, wanted, budget).single(lever)));

  const ofDesign = [
    ...(yield* eachAlone([...layout, ...design, ...(materialsAlone ?? [])])),
    ...(yield* gather(sides, (side) => offer((wanted) => nearestSolvable(inquiry, side, wanted)))),
    ...(yield* eachAlone([...wishes, ...share])),
  ];
  const byParts = yield* eachAlone(load.filter((slider) => Object.keys(slider.values).length === 1));
  const ofLoad = byParts.length > 0 ? byParts : yield* eachAlone(load.slice(-1));
  // A material beyond the table is a long shot: it is offered, but does not stand in for the pairs.
  const beyondTable = yield* eachAlone(
    members
      .filter((member) => application[`${member}.yieldStrength`] === undefined)
      .filter((member) => !ofDesign.some(({ changes }) => `${member}.material` in changes))
      .map(strengthSlider),
  );
  if (ofDesign.length + ofLoad.length > 0) return [...ofDesign, ...beyondTable, ...ofLoad];
  // A result that an engineer can approve is no dead end, and needs no redesign.
  if (goal === PASS && beyondTable.length > 0) return beyondTable;

  const materials = materialsAlone ?? materialSwitches();
  const combinations = new Combinations(inquiry, goal, freshBudget());
  const shaft = numberIn(application, 'shaft.diameter');
  const modest = shaft ? designSliders(inquiry, Math.max(REACH_IN_SHAFTS * shaft, 100)) : design;
  const nearSides = sides.map(({ options }) => ({ options: options.slice(0, DIAMETERS_IN_PAIRS) }));
  const pairs = yield* combinations.hopefulPairs([
    ...materials,
    ...wishes,
    ...nearSides,
    ...layout,
    ...modest,
    ...share,
    ...load,
  ]);
  const ofPairs: Fix[] = [];
  // Any change of the design comes before one of the load.
  for (const ofLoad of [false, true]) {
    if (ofPairs.length === MOST_PAIRS) break;
    const settings = yield* gather(
      pairs.filter((pair) => pair.some(lowersLoad) === ofLoad),
      ([first, second]) => combinations.pair(first, second),
    );
    for (const { changes } of settings.sort((a, b) => a.cost - b.cost)) {
      const fix = yield* verifiedFix(inquiry, changes, goal, style);
      if (fix && ofPairs.push(fix) === MOST_PAIRS) break;
    }
  }
  if (ofPairs.length > 0 || goal === PASS) return [...ofPairs, ...beyondTable];

  for (const besides of [
    {},
    ...nearSides
      .flatMap(({ options }) => options)
      .sort((a, b) => a.cost - b.cost)
      .map(({ changes }) => changes),
  ]) {
    const several = yield* combinations.several(
      [...load.toReversed(), ...share, ...layout, ...modest],
      [...materials, ...wishes],
      besides,
    );
    const fix = yield* verifiedFix(inquiry, several?.changes, goal, style);
    if (fix) return [fix, ...beyondTable];
  }
  return beyondTable;
}

/** Solves the changed application from the start, so that no fix is offered on the word of its search alone. */
function* verifiedFix(
  inquiry: Inquiry,
  changes: Inputs | undefined,
  goal: number,
  style: Style,
): Work<Fix | undefined> {
  if (!changes || Object.keys(changes).length === 0) return undefined;
  const after = changed(inquiry, changes);
  if (applicationIssues(after.application, { load: true }).length > 0) return undefined;
  const { total, first } = yield* reaching(after, goal, MOST_UNLOCKS);
  if (total === 0) return undefined;
  // A measurement that was made on the way to another shaft was never there to take away.
  const real = Object.entries(changes).filter(
    ([field, value]) => value !== undefined || inquiry.application[field] !== undefined,
  );
  return {
    changes: Object.fromEntries(real.map(([field, value]) => [field, value ?? null])),
    unlocks: [...new Set(first.map(({ sized }) => sized.part.reference))],
    total,
    verdict: VERDICTS[first[0].verdict],
    message: describeChanges(changes, inquiry.application, style),
  };
}
