import { pagesOf } from '../harness/pdf';
import { saved } from '../harness/reviews';
import { startTeam, type Team } from '../harness/team';
import { priceImports } from '../support/price-imports';
import { made } from '../support/scenes';

const PART = {
  reference: 'D900107',
  maker: 'Demo',
  series: 'DX90',
  kind: 'locking-assembly',
  innerDiameter: '1-7/16 in',
  outerDiameter: '2.5200 in',
  length: '3/4 in',
  torque: 800,
  hubPressure: 100,
  shaftPressure: 180,
  basis: 'illustrative',
  source: 'Made up',
};
const on = (diameter: string) => ({
  application: { shaft: { diameter }, load: { torque: 200 }, hub: { material: 'Ck45' } },
  locale: 'en',
});

let team: Team;
beforeAll(async () => {
  team = await startTeam();
  await made(team.admin.post('/parts', { part: PART }));
});

const textOf = async (path: string) =>
  (await pagesOf((await team.sales.get(path).responseType('blob').expect(200)).body)).join(' ');

test('an inch shaft finds its part however it is typed, and a 36.5 mm shaft is told of it', async () => {
  const select = (diameter: string) => made(team.sales.post('/select', on(diameter)));
  for (const diameter of ['1-7/16 in', '1⁷⁄₁₆ in', '1.438 in', '36.51 mm'])
    expect((await select(diameter)).candidates.map(({ reference }) => reference)).toEqual([PART.reference]);
  expect((await select('36.5 mm')).fixes).toContainEqual(
    expect.objectContaining({ unlocks: [PART.reference], message: expect.stringContaining('1 7/16 in (36.51 mm)') }),
  );
});

test('it is priced by its size, and quoted and reported in fractions', async () => {
  const imports = priceImports(team);
  const list = ['reference;price;currency', 'DX90 1.7/16;41.50;EUR'];
  await imports.commit(await imports.preview({ name: 'inch.csv' }, list));
  const { id } = await saved(team.sales, { ...on('1 7/16"'), configuration: { part: 'DX90 1-7/16' } });
  const lines = [
    { reference: 'DX90 1 7/16', quantity: 1 },
    { configurationId: id, quantity: 1 },
  ];
  const quote = await made(
    team.sales.post('/quotes', { customer: { name: 'Mills' }, currency: 'EUR', language: 'es', lines }),
  );
  expect(quote.lines).toMatchObject([
    { description: 'Demo DX90, D900107 (1 7/16 × 2,520 in)', listPrice: '41.50' },
    { description: expect.stringContaining('(1 7/16 × 2,520 in)'), items: [{ series: 'DX90' }] },
  ]);
  expect(await textOf(`/quotes/${quote.id}/quote.pdf`)).toContain('Demo DX90, D900107 (1 7/16 × 2,520 in)');
  const report = await textOf(`/configurations/${id}/report.pdf?language=en`);
  expect(report).toContain('1 7/16 × 2.520 in');
  expect(report).toContain('Ø1 7/16 in (36.51)');
});

test('a bore typed to three decimals of an inch is stored as its fraction', async () => {
  await made(team.admin.post('/parts', { part: { ...PART, reference: 'D900108', innerDiameter: '1.4380 in' } }));
  const { part } = await made(team.admin.get('/parts/record?reference=D900108'));
  expect(part.innerDiameter).toBe(36.5125);
});
