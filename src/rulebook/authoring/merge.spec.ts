import { shippedRulebook } from '../shipped-rulebook';
import { merged } from './merge';
import { finish } from '../../slicing/interruptible-work';

const base = { ...shippedRulebook(), scenarios: [] };
const named = (entries, name) => entries.find((entry) => entry.name === name);
const materials = ({ tables }) => named(tables, 'materials');
const ck45 = (document) => named(materials(document).rows, 'Ck 45');

function merge(inDraft, inCurrent, side?) {
  const [draft, current] = [inDraft, inCurrent].map((change) => {
    const document = structuredClone(base);
    change(document);
    return document;
  });
  return finish(merged({ base, draft, current }, () => side));
}

test('a row is merged cell by cell, and a choice decides only the cell that clashes', () => {
  const { document, clashes } = merge(
    (draft) => Object.assign(ck45(draft), { yieldUpTo40: 370, aliases: ['C45E', 'CK-A'] }),
    (current) => Object.assign(ck45(current), { yieldUpTo40: 360, yieldUpTo100: 290, aliases: ['C45E', 'CK-B'] }),
    'draft',
  );
  expect(clashes).toMatchObject([{ path: 'tables.materials.rows.ck45.yieldUpTo40', chosen: 'draft' }]);
  expect(ck45(document)).toMatchObject({ yieldUpTo40: 370, yieldUpTo100: 290, aliases: ['C45E', 'CK-A', 'CK-B'] });
});

test("one side's figure is never put in the other's unit", () => {
  const limit = ({ parameters }) => named(parameters, 'material.maxDiameter');
  const { document, clashes } = merge(
    (draft) => (limit(draft).unit = 'in'),
    (current) => (limit(current).value = 90),
  );
  expect(clashes).toMatchObject([{ path: 'parameters.material.maxDiameter' }]);
  expect(limit(document)).toMatchObject({ value: 90, unit: 'mm' });
});

test("a draft's new rule keeps its place, and its new order stands", () => {
  const { document } = merge(
    (draft) => draft.rules.reverse().splice(1, 0, { ...base.rules[0], id: 'second' }),
    (current) => (current.rules[0].source = 'local'),
  );
  expect(document.rules.slice(0, 2).map(({ id }) => id)).toEqual([base.rules.at(-1)?.id, 'second']);
  expect(document.rules.at(-1)?.source).toBe('local');
});
