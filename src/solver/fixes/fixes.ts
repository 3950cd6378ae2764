import { PASS, REVIEW, VERDICTS } from '../../rules/status';
import type { Style } from '../../units/format';
import { applicationIssues } from '../application';
import { type Inputs, numberIn } from '../inputs';
import type { Fix } from '../results';
import { firstFew } from '../search/first-few';
import type { Budget } from '../search/part-search';
import { changed, inCatalogueOrder, type Inquiry, searchAll } from '../search/search';
import { type Change, Combinations, type Lever } from './combinations';
import { diameterSwitches, nearestSolvable } from './diameters';
import { designSliders, loadSliders, materialSwitch, namedMembers, strengthSlider, wishSwitches } from './levers';
import { describeChanges } from './wording';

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

const freshBudget = (): Budget => ({ left: MOST_TRIES });

/**
 * The least changes to the application with which some part reaches the goal: each single one that works; or else
 * the best pairs; or else one set of several. `needs` are the missing inputs that results wait for.
 */
export function fixesFor(inquiry: Inquiry, goal: number, needs: readonly string[], style: Style): Fix[] {
  const { application } = inquiry;
  const members = namedMembers(application, needs);
  const [design, load] = [designSliders(application, REACH_ALONE), loadSliders(application)];
  const materials = members
    .map((member) => materialSwitch(member, inquiry))
    .filter(({ options }) => options.length > 0);
  const wishes = wishSwitches(application);
  const sides = diameterSwitches(inquiry);

  const budget = freshBudget();
  const offer = (find: (goal: number) => Change | undefined): Fix[] => {
    const fix = verifiedFix(inquiry, find(goal)?.changes, goal, style);
    if (!fix || goal !== REVIEW || fix.verdict === 'pass') return fix ? [fix] : [];
    const further = verifiedFix(inquiry, find(PASS)?.changes, PASS, style);
    return [further ? { ...fix, toPass: { changes: further.changes, message: further.message } } : fix];
  };
  const alone = (lever: Lever): Fix[] => offer((wanted) => new Combinations(inquiry, wanted, budget).single(lever));

  const ofDesign = [
    ...[...design, ...materials].flatMap(alone),
    ...sides.flatMap((side) => offer((wanted) => nearestSolvable(inquiry, side, wanted))),
    ...wishes.flatMap(alone),
  ];
  const byParts = load.filter((slider) => Object.keys(slider.values).length === 1).flatMap(alone);
  const ofLoad = byParts.length > 0 ? byParts : load.slice(-1).flatMap(alone);
  // A material beyond the table is a long shot: it is offered, but does not stand in for the pairs.
  const beyondTable = members
    .filter((member) => !ofDesign.some(({ changes }) => `${member}.material` in changes))
    .flatMap((member) => alone(strengthSlider(member)));
  if (ofDesign.length + ofLoad.length > 0) return [...ofDesign, ...beyondTable, ...ofLoad];
  // A result that an engineer can approve is no dead end, and needs no redesign.
  if (goal === PASS && beyondTable.length > 0) return beyondTable;

  const combinations = new Combinations(inquiry, goal, freshBudget());
  const shaft = numberIn(application, 'shaft.diameter');
  const modest = shaft ? designSliders(application, Math.max(REACH_IN_SHAFTS * shaft, 100)) : design;
  const nearSides = sides.map(({ options }) => ({ options: options.slice(0, DIAMETERS_IN_PAIRS) }));
  const pairs = combinations
    .pairs([...materials, ...wishes, ...nearSides, ...modest, ...load])
    .sort((a, b) => a.cost - b.cost);
  const ofPairs = pairs.flatMap(({ changes }) => verifiedFix(inquiry, changes, goal, style) ?? []).slice(0, MOST_PAIRS);
  if (ofPairs.length > 0 || goal === PASS) return [...ofPairs, ...beyondTable];

  for (const besides of [
    {},
    ...nearSides
      .flatMap(({ options }) => options)
      .sort((a, b) => a.cost - b.cost)
      .map(({ changes }) => changes),
  ]) {
    const several = combinations.several([...load.toReversed(), ...modest], [...materials, ...wishes], besides);
    const fix = verifiedFix(inquiry, several?.changes, goal, style);
    if (fix) return [fix, ...beyondTable];
  }
  return beyondTable;
}

/** Solves the changed application from the start, so that no fix is offered on the word of its search alone. */
export function verifiedFix(
  inquiry: Inquiry,
  changes: Inputs | undefined,
  goal: number,
  style: Style,
): Fix | undefined {
  if (!changes || Object.keys(changes).length === 0) return undefined;
  const after = changed(inquiry, changes);
  if (applicationIssues(after.application, { load: true }).length > 0) return undefined;
  const { matches } = searchAll(after, goal);
  if (matches.length === 0) return undefined;
  const first = firstFew(matches, MOST_UNLOCKS, (a, b) => a.verdict - b.verdict || inCatalogueOrder(a, b));
  return {
    changes: Object.fromEntries(Object.entries(changes).map(([field, value]) => [field, value ?? null])),
    unlocks: [...new Set(first.map(({ sized }) => sized.part.reference))],
    total: matches.length,
    verdict: VERDICTS[first[0].verdict],
    message: describeChanges(changes, inquiry.application, style),
  };
}
