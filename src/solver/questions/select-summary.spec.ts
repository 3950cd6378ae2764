import fc from 'fast-check';
import { deadEnds, machineApplications, usualApplications, usualTorque } from '../../../bench/applications';
import { partsOfEveryKind } from '../../../bench/synthetic-parts';
import { firstRelease } from '../../../test/support/first-release';
import { pricedBy } from '../../../test/support/prices';
import { addedRule, demo, edited, refusal } from '../../../test/support/solver';
import { Catalog } from '../../catalog/catalog';
import { KINDS } from '../../catalog/part';
import { InputError } from '../../input/input-error';
import { createSolver } from '../../library/solver';
import { FAIL, PASS } from '../../rules/interpret/status';
import { asSet } from '../application/as-set';
import { finish } from '../../slicing/interruptible-work';
import { RANK_ORDERS } from '../rank-orders';
import { selectSummarySchema } from '../summary-schemas';
import { check } from './check';
import { select, selectAsAsked } from './select';
import { summaryOf } from './select-summary';
import { selectionBasis } from './selection-basis';

const plain = (value) => JSON.parse(JSON.stringify(value));
const summary = (request, context) => plain(finish(selectAsAsked({ ...request, detail: 'summary' }, context)));
const priced = (context) => ({
  ...context,
  prices: pricedBy(context.catalog, ({ innerDiameter, torque }) => torque && innerDiameter + (torque % 900)),
});

const crowded = { ...demo, catalog: new Catalog([20, 50, 100].flatMap((size) => partsOfEveryKind(size, 100))) };
const amended = edited({
  parameters: { 'tightening.minRatio': 0.9 },
  rules: [
    addedRule('short', 'overallLength', 'lessThan', 35, 'review'),
    addedRule('light', 'part.mass', 'lessThan', 2),
  ],
});
const contexts = [demo, priced(demo), priced(crowded), amended, { ...demo, rulebook: firstRelease.rulebook }];

const applications = fc
  .tuple(fc.constantFrom(20, 38.1, 50, 100), fc.integer({ min: 1, max: 30 }), fc.nat(5), fc.nat())
  .map(([size, tenths, die, pick]) => {
    const open = die === 0;
    const all = [
      ...usualApplications(size, open, (usualTorque(size) * tenths) / 10),
      ...machineApplications(size, open),
      ...(die === 1 ? Object.values(deadEnds(size)) : []),
    ];
    return all[pick % all.length];
  });

const requests = fc.record({
  application: applications,
  rankBy: fc.constantFrom(undefined, ...RANK_ORDERS),
  limit: fc.constantFrom(undefined, undefined, 1, 3, 45),
  filter: fc.constantFrom(undefined, undefined, { kinds: KINDS.slice(1) }, { makers: ['Demo', 'Made-up 3', 'Nobody'] }),
  locale: fc.constantFrom('en', 'es'),
  units: fc.constantFrom('metric', 'inch'),
});

function expectSameRemarks(remarks, full) {
  const of = (...topics) => remarks.filter(({ topic }) => topics.includes(topic));
  const objections = full.findings.filter(({ status }) => status !== 'pass');
  expect(of('review', 'unknown')).toHaveLength(objections.length);
  for (const { rule, status, title, message } of objections) {
    const remark = of(status).find(({ id }) => id === rule);
    expect({ message, ...remark }).toMatchObject({ id: rule, title, message });
  }
  expect(of('requirement')).toHaveLength(full.requirements.length);
  for (const { id, min, max, message } of full.requirements) {
    const { figure = '' } = of('requirement').find((remark) => remark.id === id);
    const sign = min === undefined ? '≤ ' : max === undefined ? '≥ ' : '';
    if (!sign && min !== max) expect(figure).toBe('');
    else {
      expect(figure).toMatch(new RegExp(`^${sign}-?\\d`));
      expect(message).toContain(figure.slice(sign.length));
    }
  }
  const titles = (topic) => of(topic).map(({ title }) => title);
  expect(titles('assumption').sort()).toEqual(full.ownCoverage.assumed.toSorted());
  expect(titles('not-checked').sort()).toEqual(full.ownCoverage.notChecked.toSorted());
}

test('a summary agrees with the full answer in all that it says, and omits no reason, condition or caveat', () => {
  const seen = new Set();
  const property = fc.property(fc.nat(contexts.length - 1), requests, (which, request) => {
    let full;
    try {
      full = plain(select(request, contexts[which]));
    } catch (error) {
      // The first release's rules know no machines.
      expect(error).toBeInstanceOf(InputError);
      expect(() => summary(request, contexts[which])).toThrow(error);
      return;
    }
    const answer = summary(request, contexts[which]);
    expect(selectSummarySchema.parse(answer)).toEqual(answer);
    const { detail, remarks, shown, candidates, rejected, loads, ...whole } = answer;
    expect(detail).toBe('summary');
    expect(full).toMatchObject({ candidates, rejected, loads });
    expect(full).toEqual(expect.objectContaining(whole));
    const torques = new Set(full.candidates.map((each) => each.shown.resultantTorque));
    expect(shown.resultantTorque).toBe(torques.size === 1 ? [...torques][0] : undefined);

    full.candidates.forEach((candidate, place) => {
      expect(asSet(candidates[place])).toEqual(asSet(candidate));
      expect({ unbeaten: false, bestAt: [], ...candidates[place] }).toMatchObject({
        unbeaten: candidate.unbeaten,
        bestAt: candidate.bestAt,
      });
      const own = remarks
        .filter((remark) => remark.candidates?.includes(place) ?? true)
        .map((remark) => ({
          ...remark,
          figure: remark.figure ?? remark.figures?.[remark.candidates?.indexOf(place) ?? place],
        }));
      expectSameRemarks(own, candidate);
      for (const { topic, message } of own) {
        seen.add(topic);
        if (place === 0 && ['review', 'unknown'].includes(topic)) expect(message).toBeDefined();
      }
    });
    if (full.fixes.length > 0) seen.add('fixes');
    if (candidates.some(({ wrenchSetting }) => wrenchSetting)) seen.add('screws');
  });
  fc.assert(property, { seed: 20, numRuns: 100 });
  expect([...seen]).toEqual(
    expect.arrayContaining(['review', 'unknown', 'requirement', 'not-checked', 'fixes', 'screws']),
  );
});

test('a short list is the head of a long one, though parts with a worse verdict are not measured for it', () => {
  const context = priced(crowded);
  const marks = ({ reference, unbeaten, bestAt, score }) => ({ reference, unbeaten, bestAt, score });
  for (const application of usualApplications(50))
    for (const rankBy of RANK_ORDERS) {
      const [few, all] = [4, 200].map((limit) =>
        summary({ application, rankBy, limit }, context).candidates.map(marks),
      );
      expect(few).toEqual(all.slice(0, 4));
    }
});

test('a listed candidate opens with check', async () => {
  const application = { load: { torque: 700 }, shaft: { diameter: 50 }, hub: { material: 'Ck45', outerDiameter: 125 } };
  const { candidates } = summary({ application }, demo);
  expect(candidates.some(({ configuration }) => configuration.screws)).toBe(true);
  for (const { configuration, verdict, values, shown } of candidates)
    expect(await check({ application, configuration }, demo)).toMatchObject({ verdict, values, shown });
});

test('a pass that the interpreter does not confirm is an error', () => {
  const basis = finish(selectionBasis({ application: usualApplications(50)[0], limit: 200 }, crowded));
  const last = basis.matches.at(basis.listed.at(-1));
  expect(last.verdict > PASS && last.verdict < FAIL).toBe(true);
  basis.matches.verdicts[basis.listed.at(-1)] = PASS;
  expect(() => finish(summaryOf(basis))).toThrow(`The evaluators disagree on ${last.sized.part.reference}`);
});

test('it stays within 20 kB, with prices, machines, rejections and dead ends', () => {
  const context = priced(crowded);
  const machines = machineApplications(100);
  const overloaded = machines.map((each) => ({ ...each, load: { ...(each.load as object), serviceFactor: 6 } }));
  const hubless = machines.map((each) => ({ ...each, hub: {} }));
  for (const application of [...machines, ...overloaded, ...hubless, ...Object.values(deadEnds(100))])
    for (const locale of ['en', 'es'])
      expect(Buffer.byteLength(JSON.stringify(summary({ application, locale }, context)))).toBeLessThanOrEqual(20_000);
});

test('the library gives either, and an unknown detail is refused by name', async () => {
  const solver = createSolver();
  const [application] = usualApplications(50);
  const full = await solver.select({ application });
  expect(await solver.select({ application, detail: 'full' })).toEqual(full);
  const { remarks, candidates } = await solver.select({ application, detail: 'summary' });
  expect(remarks).not.toHaveLength(0);
  expect(full.candidates).toMatchObject(candidates);
  expect(await refusal(() => select({ application, detail: 'sumary' }, demo))).toMatchObject([
    { field: 'detail', suggestion: 'summary' },
  ]);
});
