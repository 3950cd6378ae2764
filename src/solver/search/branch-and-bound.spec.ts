import { Catalog } from '../../catalog/catalog';
import { PASS } from '../../rules/interpret/status';
import { compileRulebook } from '../../rulebook/rulebook';
import { shippedRulebook } from '../../rulebook/shipped-rulebook';
import { readApplication } from '../application/read-application';
import { poolsFor } from './search';
import { searchFor } from './trial-searches';

const rulebook = compileRulebook(shippedRulebook());
const catalog = new Catalog([
  {
    reference: 'A',
    kind: 'locking-assembly',
    method: 'equivalent-stress',
    innerDiameter: 50,
    outerDiameter: 80,
    length: 32,
    loadLength: 20,
    torque: 1800,
    shaftPressure: 190,
    hubPressure: 120,
    derating: true,
    basis: 'published',
    source: 'made up',
  },
]);

// A rule that the bounds cannot decide makes the search for fixes try every step, until its budget is gone.
describe('the bounds over a range of hub strengths, where the least hub is found by trial', () => {
  test.each([
    ['a slow, large wheel', { speed: 100 }, { diameter: 600 }, true],
    ['a wheel that runs too fast', { speed: 2000 }, { diameter: 600 }, false],
    ['a hub that would run too fast', { speed: 6800 }, {}, false],
    ['a wheel too small for its hub', {}, { diameter: 94 }, false],
  ])('decide %s', (_, load, machine, expected) => {
    const typed = { shaft: { diameter: 50 }, load: { torque: 100, ...load }, machine };
    const application = readApplication(typed, rulebook, {});
    const context = { rulebook, catalog };
    const [{ plan, parts }] = poolsFor({ application, context });
    const search = searchFor(plan, application, context, ['hub.yieldStrength']);
    const range = { register: plan.graph.input('hub.yieldStrength'), low: 400, high: 700 };
    search.adjust([range]);
    expect(search.couldReach(parts[0], PASS)).toBe(expected);
  });
});
