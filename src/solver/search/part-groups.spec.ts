import fc from 'fast-check';
import { addedRule, demo, edited } from '../../../test/support/solver';
import { Catalog } from '../../catalog/catalog';
import { FAIL, PASS, REVIEW } from '../../rules/interpret/status';
import { finish } from '../../slicing/interruptible-work';
import { Combinations, pairsAmong } from '../questions/fixes/combinations';
import { diameterSwitches } from '../questions/fixes/diameters';
import { leastSteps } from '../questions/fixes/least-steps';
import { designSliders, loadSliders, materialSwitch, slider, wishSwitches } from '../questions/fixes/levers';
import { PartSearch } from './branch-and-bound';
import { KindMachine } from './kind-machine';
import { PartRows } from './part-rows';
import { RatioGrid } from './ratio-grid';
import { changed, hopefulParts, isSolvable, poolsFor, reaching, searchAll } from './search';
import { Trials } from './trial-searches';

/** Enough like parts to be grouped: of spread strengths and sizes, some unrated, and some for several units. */
const catalog = new Catalog(
  ['locking-assembly', 'taper-bushing', 'ring-pair'].flatMap((kind) => {
    const { part } = demo.catalog.at(kind, 50, 0).find(({ part }) => part.torque);
    const model = { ...part, ratedAs: undefined, basis: 'published' };
    return Array.from({ length: kind === 'locking-assembly' ? 60 : 16 }, (_, index) => ({
      ...model,
      reference: `${kind} ${index}`,
      outerDiameter: model.outerDiameter + (index % 7),
      torque: index % 6 === 5 ? undefined : model.torque * (0.5 + ((index * 7) % 23) / 20),
      hubPressure: model.hubPressure * (0.8 + (index % 11) / 25),
      ...(kind === 'locking-assembly' && { unitFactors: index % 2 ? [1, 1.9, 1.4] : undefined }),
    }));
  }),
);

/** Each part's best of all its configurations, by a machine that is folded afresh and bounds nothing. */
function exhaustively(inquiry) {
  const rows = PartRows.of(catalog, inquiry.context.rulebook);
  return poolsFor(inquiry).flatMap(({ plan, parts }) => {
    const machine = new KindMachine(plan, rows, inquiry.application, [], null);
    const grid = new RatioGrid(
      ...{ 'locking-assembly': [0.7, 1], 'taper-bushing': [1, 1], 'ring-pair': [0.5, 2] }[plan.kind],
      0.05,
    );
    return parts.flatMap((sized) => {
      const most = plan.kind === 'taper-bushing' ? 2 : (sized.part.unitFactors?.length ?? 1);
      let best = { verdict: FAIL };
      machine.load(sized);
      for (let count = 1; count <= most; count++) {
        for (const ratio of grid.preferred.map((index) => grid.ratios[index])) {
          machine.configure(count, ratio);
          const verdict = machine.verdict(FAIL);
          if (verdict < best.verdict) best = { reference: sized.part.reference, verdict, count, ratio };
        }
      }
      return best.verdict === FAIL ? [] : [best];
    });
  });
}

const applications = fc.record({
  'shaft.diameter': fc.constantFrom(50, undefined),
  'load.torque': fc.oneof(fc.integer({ min: 50, max: 3000 }), fc.integer({ min: 3000, max: 20_000 })),
  'hub.yieldStrength': fc.constantFrom(120, 250, 600, undefined),
  'hub.outerDiameter': fc.option(fc.integer({ min: 60, max: 200 }), { nil: undefined, freq: 3 }),
  'hub.length': fc.option(fc.integer({ min: 15, max: 120 }), { nil: undefined, freq: 2 }),
});

describe.each([
  ['as shipped', {}],
  [
    'with rules that hold only in islands',
    {
      formulas: {
        odd: 'count - 2 * floor(count / 2)',
        wobble: 'abs(pressureFactor - 0.87)',
        ripple: 'default(load.torque / part.torque * 9 - floor(load.torque / part.torque * 9), 0)',
      },
      rules: [
        addedRule('even', 'odd', 'equal', 0, 'review'),
        addedRule('wobble', 'wobble', 'greaterThan', 0.1),
        addedRule('ripple', 'ripple', 'lessThan', 0.4),
      ],
    },
  ],
])('%s', (_, edit) => {
  const context = { rulebook: edited(edit).rulebook, catalog };

  test('groups and earlier trials change no verdict and no configuration', () => {
    const judged = jest.spyOn(PartSearch.prototype, 'boundGroup');
    const fields = ['shaft.diameter', 'load.torque', 'hub.yieldStrength', 'hub.outerDiameter', 'hub.length'];
    const trials = new Trials({ 'shaft.diameter': 50, 'load.torque': 100 }, fields, context);
    const property = fc.property(applications, (application) => {
      const { matches } = finish(searchAll({ application, context, trials }));
      const found = matches
        .within(PASS, FAIL)
        .map((index) => matches.at(index))
        .map(({ sized, verdict, count, ratio }) => ({
          reference: sized.part.reference,
          verdict,
          count,
          ratio,
        }));
      expect(found).toEqual(exhaustively({ application, context }));
      for (const goal of [PASS, REVIEW]) {
        const within = found.filter(({ verdict }) => verdict <= goal);
        const { total, first } = finish(reaching({ application, context, trials }, goal, 5));
        within.sort((a, b) => a.verdict - b.verdict || (a.reference < b.reference ? -1 : 1));
        expect(first.map(({ sized, verdict }) => [sized.part.reference, verdict])).toEqual(
          within.slice(0, 5).map(({ reference, verdict }) => [reference, verdict]),
        );
        expect(total).toBe(within.length);
        expect(finish(isSolvable({ application, context, trials }, goal))).toBe(total > 0);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 40 });
    const verdicts = judged.mock.results.map(({ value }) => value);
    judged.mockRestore();
    expect(verdicts).toEqual(expect.arrayContaining(edit.rules ? [FAIL] : [PASS, FAIL]));
  });

  test('a shortlist for a free field holds every part that some value of it lets through', () => {
    let setAside = 0;
    const property = fc.property(applications, (application) => {
      const inquiry = { application, context };
      const hopeful = [...finish(hopefulParts(inquiry, ['hub.yieldStrength'], REVIEW)).values()].flat();
      setAside += catalog.parts.length - hopeful.length;
      const served = [90, 300, 2000]
        .flatMap((strength) => exhaustively(changed(inquiry, { 'hub.yieldStrength': strength })))
        .flatMap(({ verdict, reference }) => (verdict <= REVIEW ? reference : []));
      expect(hopeful.map(({ part }) => part.reference)).toEqual(expect.arrayContaining(served));
    });
    fc.assert(property, { seed: 8, numRuns: 10 });
    expect(setAside).toBeGreaterThan(100);
  });

  test('the least step of a slider is the first at which any part will do', () => {
    const steps = new Set();
    const property = fc.property(applications, (given) => {
      const application = {
        ...given,
        'hub.yieldStrength': given['hub.yieldStrength'] ?? 400,
        'hub.outerDiameter': 55,
        'hub.length': undefined,
      };
      const inquiry = { application, context };
      const lever = slider('hub.outerDiameter', 55, 95, 1);
      const [step] = finish(leastSteps(inquiry, [lever], REVIEW, { left: Infinity })) ?? [];
      const works = (at) =>
        exhaustively(changed(inquiry, { 'hub.outerDiameter': 55 + at })).some(({ verdict }) => verdict <= REVIEW);
      expect(step).toBe(Array.from({ length: lever.steps }, (_, index) => index + 1).find(works));
      steps.add(step);
    });
    fc.assert(property, { seed: 7, numRuns: 8 });
    expect(steps.size).toBeGreaterThan(1);
  });

  test('no pair of changes that is set aside could have worked', () => {
    const cramped = fc.record({
      'shaft.diameter': fc.constant(50),
      'load.torque': fc.integer({ min: 200, max: 6000 }),
      'hub.material': fc.constantFrom('GG 15', 'Ck 45'),
      'hub.outerDiameter': fc.integer({ min: 55, max: 130 }),
      'hub.axiallyFixed': fc.boolean(),
      'space.maxDiameter': fc.constantFrom(9, 70, 200),
      'space.maxLength': fc.constantFrom(2, 30, 200),
    });
    const tally = { setAside: 0, working: 0 };
    const property = fc.property(cramped, fc.constantFrom(PASS, REVIEW), (application, goal) => {
      const inquiry = { application, context: { ...context, catalog: demo.catalog } };
      const levers = [
        materialSwitch('hub', inquiry),
        ...wishSwitches(application),
        ...diameterSwitches(inquiry, goal).map(({ options }) => ({ options: options.slice(0, 2) })),
        ...designSliders(inquiry, 100),
        ...loadSliders(application),
      ];
      const combinations = new Combinations(inquiry, goal, { left: Infinity });
      const hopeful = finish(combinations.hopefulPairs(levers));
      for (const [first, second] of pairsAmong(levers)) {
        const setting = finish(combinations.pair(first, second));
        if (setting) tally.working++;
        if (hopeful.some((pair) => pair[0] === first && pair[1] === second)) continue;
        tally.setAside++;
        expect(setting).toBeUndefined();
      }
    });
    fc.assert(property, { seed: 9, numRuns: 10 });
    expect(Math.min(tally.setAside, tally.working)).toBeGreaterThan(5);
  });
});
