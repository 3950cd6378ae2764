import { starter } from '../../../test/support/solver';
import { Catalog } from '../catalog';
import type { Part } from '../part';
import { readPartTable } from './part-table';
import { starterParts } from './shipped-parts';
import { storedPartsOf } from './stored-parts';

const acme = (reference, more = {}) =>
  ({
    reference,
    maker: 'Acme',
    series: 'ZX',
    kind: 'locking-assembly',
    innerDiameter: 50,
    outerDiameter: 80,
    ...more,
  }) as Part;

function read(text: string, set = {}, more: Part[] = [], name = 't.csv') {
  const parts = [...starterParts(), ...more];
  const stored = storedPartsOf(new Catalog(parts, 0.01), new Map(parts.map((part) => [part.reference, part])));
  const mapping = { set: { basis: 'published', source: 'Made up', ...set } };
  return readPartTable(Buffer.from(text), name, mapping, stored, starter.rulebook.program);
}
async function outcome(...file: Parameters<typeof read>) {
  const { parts, problems } = await read(...file);
  return { completed: parts.map(({ before }) => before?.reference ?? 'new'), codes: problems.map(({ code }) => code) };
}
const KIND = { kind: 'locking-assembly' };

it.each([
  ['d x D;Torque\n24x34;400', { series: 'CAL-PB' }],
  ['d x D;Torque\nØ24 × 34 mm;400', { series: 'cal pb', maker: 'Sitasa' }],
  ['d;D;Torque\n24;34;400', { series: 'PB' }],
  ['d;Torque\n24;400', { series: 'CAL-PB' }],
  ['Series;d;D;L;Torque\nCAL-PB;24;34;51;400', {}],
  ['SITASA CAL-PB ratings 2026\n\nd;D;Torque\n24;34;400', {}],
  ['Bujes serie PB\nd x D;Par\n24/34;400', {}],
  ['CAL-PB\nReference;Torque\n24x34;400', {}],
  ['Size;Torque\nCAL-PB 24x34;400', { ...KIND }],
  ...[
    'CAL-PB 24x34',
    'CAL PB 24 x 34',
    'PB 24×34',
    'calpb24X34',
    'SITASA CAL-PB 24-34',
    'CAL-PB 024x034',
    'CAL-PB 24x34x51',
  ].map((reference): [string, object] => [`Reference;Torque\n${reference};400`, {}]),
])('completes the real part from %j', async (text, set) => {
  const { parts, problems } = await read(text, set);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(parts).toMatchObject([
    {
      part: { reference: 'CAL-PB 24/34', series: 'CAL-PB', maker: 'SITASA', torque: 400 },
      written: expect.any(String),
    },
  ]);
});

it.each([
  ['another maker', 'd;D\n24;34', { series: 'PB', maker: 'Acme' }, 'possible-duplicate'],
  ['another series', 'd;D\n24;34', { series: 'CAL-PX', maker: 'SITASA' }, 'possible-duplicate'],
  ['a suffix', 'Reference;d;D\nCAL-PB 24x34 SS;24;34', {}, 'possible-duplicate'],
  ['another length', 'd;D;L\n24;34;70', { series: 'CAL-PB' }, 'possible-duplicate'],
  ['another kind', 'd;D\n24;34', { series: 'CAL-PB', kind: 'ring-pair' }, 'possible-duplicate'],
  ['an article number', 'Reference;d;D\n4711;24;34', { series: 'CAL-PB' }, 'possible-duplicate'],
  ['no series', 'd;D\n24;34', {}, 'series-from-name'],
  ['a comparison', 'Acme ZX, replaces CAL-PB\nd;D\n24;34', {}, 'series-from-name'],
  ['a variant in the title', 'CAL-PB SS\nd;D\n24;34', {}, 'series-from-name'],
  ['two series in the title', 'CAL-PB and CAL-PH\nd;D\n24;34', {}, 'series-from-name'],
])('adds a part, with a warning, for %s', async (_, text, set, code) => {
  expect(await outcome(text, { ...KIND, ...set })).toEqual({ completed: ['new'], codes: [code] });
});

it('names both of two candidates, unless a length, a suffix or a retirement tells them apart', async () => {
  const lengths = [acme('ZX 50x80x24', { length: 24 }), acme('ZX 50x80x30', { length: 30 })];
  const twins = [acme('ZX 50/80'), acme('ZX 50x80')];
  const suffixes = [acme('ZX 50/80-A'), acme('ZX 50/80-B')];
  for (const pair of [lengths, twins, suffixes]) {
    const { parts, problems } = await read('d;D;Torque\n50;80;900', { series: 'ZX' }, pair);
    expect([parts, problems.map(({ code }) => code)]).toEqual([[], ['several-parts']]);
    for (const { reference } of pair) expect(problems[0].message.en).toContain(reference);
  }
  const completed = async (text, among) => (await outcome(text, { series: 'ZX' }, among)).completed;
  expect(await completed('d;D;L\n50;80;30\n50;80;24', lengths)).toEqual(['ZX 50x80x30', 'ZX 50x80x24']);
  expect(await completed('Reference;Torque\nZX 50x80 B;900', suffixes)).toEqual(['ZX 50/80-B']);
  expect(await completed('d;D\n50;80', [twins[0], { ...twins[1], discontinued: true }])).toEqual(['ZX 50/80']);
});

it('goes by the real size of a part whose reference names another, and refuses to guess from the name', async () => {
  const { parts, problems } = await read('d x D;Torque\n38x50;500\n35x50;450', { series: 'CAL-PH' });
  expect(parts).toMatchObject([{ row: 2, part: { reference: 'CAL-PH 35/50', innerDiameter: 38, torque: 500 } }]);
  expect(problems.find(({ row }) => row === 3)).toMatchObject({ code: 'size-conflict', severity: 'error' });
});

it('refuses two rows that give one part other ratings', async () => {
  expect(await outcome('Reference;Torque\nCAL-PB 24/34;400\nPB 24x34;450')).toEqual({
    completed: [],
    codes: ['duplicate-reference'],
  });
});

it('keeps the shafts of a shrink disc together, and knows a series by its references too', async () => {
  const { parts } = await read('d x D;dw;Torque\n24x50;19;170\n;20;210\n;21;250', { series: 'CAL-PSD' });
  expect(parts.map(({ part }) => [part.reference, part.points?.map(({ torque }) => torque)])).toEqual([
    ['CAL-PSD 24/50', [170, 210, 250]],
  ]);
  expect((await outcome('d;D\n320;405', { series: 'Power-Lock AS' })).completed).toEqual(['PL320X405AS']);
  expect((await outcome('d;D\n24;34', {}, [], 'CAL-PB 2026.csv')).completed).toEqual(['CAL-PB 24/34']);
});
