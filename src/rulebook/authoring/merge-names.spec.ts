import { RELEASES } from '../../../test/harness/releases';
import { named, ruleOf, term } from '../../../test/support/rulebook-edits';
import { compileRulebook } from '../rulebook';
import { shippedRulebook } from '../shipped-rulebook';
import { mergedRelease } from './merge';
import { finish } from '../../slicing/interruptible-work';

const base = compileRulebook({ ...RELEASES[0].read('rulebook'), scenarios: [] }).document;
const draft = { ...shippedRulebook(), scenarios: [] };
const parameter = (name: string, unit: string) => ({ name, value: 7, unit, source: 'local' });
const formula = (name: string, text: string, more = {}) => ({ name, formula: text, unit: '1', ...more });
const ofAngle = { arguments: [{ name: 'x', unit: '°' }] };

function merge(edit, side?) {
  const current = structuredClone(base);
  edit(current);
  return finish(mergedRelease({ base, draft, current: compileRulebook(current).document }, () => side));
}

test.each([
  ['a fact', 'parameters', parameter('machine.mass', 'kg')],
  ['a function that it calls', 'formulas', formula('cos', '1', ofAngle)],
  ['another function', 'formulas', formula('sin', '0', ofAngle)],
  ['a formula', 'formulas', formula('thermalFactor', '1')],
  ['a formula, as a parameter', 'parameters', parameter('radialForce', 'kN')],
  ['a parameter', 'parameters', parameter('fatigue.maxStress', 'N/mm²')],
])("the firm's entry that is named like %s of the release blocks it, and cannot be kept", (_, section, entry) => {
  const add = (current) => current[section].push(entry);
  for (const [side, chosen] of [[], ['current'], ['draft', 'draft']]) {
    const { document, clashes } = merge(add, side);
    expect(clashes).toMatchObject([{ path: `${section}.${entry.name}`, only: 'draft', chosen }]);
    expect(named(document[section], entry.name)).toEqual(named(draft[section], entry.name));
  }
});

test('what reads such an entry is a clash too, and what only has the word in its prose is not', () => {
  const add = ({ parameters, rules }) => {
    parameters.push(parameter('radialForce', 'kN'), parameter('sin', '1'));
    rules.push(ruleOf('pull', null, term('radialForce', 'lessThan', 9), 'fail'), {
      ...ruleOf('few', null, term('count', 'lessThan', 9), 'fail'),
      message: { en: 'No room.', es: 'Queda sin sitio.' },
    });
  };
  const ids = (side?) => merge(add, side).document.rules.map(({ id }) => id);
  expect(merge(add).clashes.map(({ path }) => path)).toEqual([
    'parameters.radialForce',
    'parameters.sin',
    'rules.pull',
  ]);
  expect(ids('current')).toEqual(expect.arrayContaining(['pull', 'few']));
  expect(ids('draft')).not.toContain('pull');
});
