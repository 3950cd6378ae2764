import fc from 'fast-check';
import { readPriceFile } from '../../src/catalog/prices/price-file';
import { readGrids } from '../../src/tables/read-grids';
import { refusalOf, startTeam, type Team } from '../harness/team';
import { priceImports } from '../support/price-imports';
import { made, uploaded } from '../support/scenes';

let team: Team;
let steps: ReturnType<typeof priceImports>;
beforeAll(async () => {
  team = await startTeam();
  steps = priceImports(team);
});

const pricesOf = async ({ id }) => (await steps.get(`/prices?listId=${id}&pageSize=200`)).items;
const costsOf = async (list) => (await pricesOf(list)).map(({ cost }) => cost);
const codes = async ({ id }) =>
  (await steps.get(`/imports/${id}/problems`)).items
    .map(({ code }) => code)
    .filter((code) => code !== 'unknown-reference');
const download = async (path: string, language = 'en', who = team.admin) =>
  Buffer.from(
    await (
      await fetch(`${team.server.url}/api/v1${path}`, {
        headers: { authorization: `Bearer ${who.token}`, 'accept-language': language },
      })
    ).arrayBuffer(),
  );

test.each([
  ['Price;Cost', '10;6', 10, 6],
  ['Precio de compra;Precio', '6,5;10', 10, 6.5],
  ['Precio;Precio de coste (EUR)', '10;6', 10, 6],
  ['Preis;EK-Preis', '10;6', 10, 6],
  ['Preis;EK €/100', '10;600', 10, 6],
  ['Preis;Einkaufspreis netto;PE', '1000;600;100', 10, 6],
  ['Price per 100;Cost', '1000;600', 10, 6],
  ['Price per 100;Unit cost', '1000;6', 10, 6],
  ['Price;Cost per 100', '10;600', 10, 6],
  ['Price;Cost', '10;600 per 100', 10, 6],
  ['Price;Shipping cost', '10;6', 10, undefined],
  ['Price;Cost', '10;0', 10, undefined],
  ['Einkaufspreis', '6', undefined, 6],
  ['Purchase price EUR', '6', undefined, 6],
])('%s with %s', async (head, cells, price, cost) => {
  const grids = await readGrids(Buffer.from(`Reference;${head}\nM8 10.9;${cells}\n`), 'prices.csv', {});
  const { prices, problems } = readPriceFile(grids, {});
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const read = prices.map(({ entry }) =>
    [entry.unitPrice, entry.cost].map((amount) => (amount ? Number(amount) : undefined)),
  );
  expect(read).toEqual([[price, cost]]);
});

test('costs alone join the prices, a new price says that its cost is old, and a revert restores them', async () => {
  const list = await steps.addList({ name: 'Costs' }, [
    { reference: 'M4 8.8', unitPrice: '10', stock: 3 },
    { reference: 'M4 8.8', unitPrice: '9', minQuantity: 10 },
    { reference: 'M5 8.8', unitPrice: '20', cost: '11' },
  ]);
  const into = { supplier: 'Costs' };
  const alone = await steps.preview(into, ['Reference,EK', 'M4 8.8,9.5', 'M6 8.8,1']);
  expect((await codes(alone)).sort()).toEqual(['cost-above-price', 'no-price-for-cost']);
  const committed = await steps.commit(alone);
  expect(await pricesOf(list)).toMatchObject([
    { unitPrice: '10.00', cost: '9.50', stock: 3 },
    { unitPrice: '9.00', cost: '9.50', stock: null },
    { unitPrice: '20.00', cost: '11.00' },
  ]);
  await made(steps.move(committed, 'revert'));
  expect(await costsOf(list)).toEqual([null, null, '11.00']);

  const dearer = await steps.preview(into, ['Reference,Price,Cost', 'M5 8.8,22,']);
  expect(await codes(dearer)).toEqual(['cost-stays']);
  expect(dearer.details.notices.map(({ code }) => code)).toContain('costs-stay');
  await steps.commit(await steps.remap(dearer, { supplierDiscount: '37,25 %' }));
  expect(await costsOf(list)).toEqual([null, null, '13.805']);
  expect((await download('/audit/export.jsonl', 'en', team.engineer)).toString()).not.toContain('37,25');

  expect(await codes(await steps.preview(into, ['Reference,Price,Cost USD,Currency', 'M5 8.8,22,9,EUR']))).toEqual([
    'other-currency',
  ]);
  expect(await codes(await steps.preview(into, ['Reference,Price,Supplier discount', 'M5 8.8,22,140']))).toEqual([
    'not-a-discount',
  ]);
  expect(await codes(await steps.preview({ supplier: 'Nobody' }, ['Reference,Coste', 'M5 8.8,2']))).toEqual([
    'costs-need-list',
  ]);
});

test("a column of discounts is the supplier's only when it is said to be", async () => {
  const list = await steps.addList({ name: 'Dto' });
  const view = await steps.preview({ supplier: 'Dto' }, ['Referencia;Precio;Dto. %', 'M4 8.8;10,00;32,5']);
  expect((await steps.get(`/imports/${view.id}/problems`)).items[0].message).toContain("supplier's discount");
  expect(JSON.stringify(await steps.get(`/imports/${view.id}/rows`))).not.toContain('6.75');
  const mapping = { columns: { 'Dto. %': { field: 'supplierDiscount' } } };
  await steps.commit(
    await steps.ready(await made(team.admin.put(`/imports/${view.id}/mapping`, { version: view.version, mapping }))),
  );
  expect(await costsOf(list)).toEqual(['6.75']);
});

test('only those who may see cost get it, by any route', async () => {
  const list = await steps.addList({ name: 'Secret', supplierDiscount: '41.3579' }, [
    { reference: 'M10 8.8', unitPrice: '10', cost: '7.654321' },
  ]);
  const [price] = await pricesOf(list);
  await made(team.admin.put(`/prices/${price.id}`, { version: price.version, cost: '7.654329' }));
  const wrong = team.admin.put(`/price-lists/${list.id}`, { version: 1, supplierDiscount: '101' });
  expect((await refusalOf(wrong)).field).toBe('supplierDiscount');
  const showing = ['/prices', '/price-lists', `/price-lists/${list.id}`, `/price-lists/${list.id}/export.csv`];
  const secret = /7\.65432|41\.3579/;
  for (const path of [...showing, '/prices/valid?reference=M10 8.8', '/audit', '/audit/export.jsonl'])
    expect((await team.engineer.get(path).expect(200)).text ?? '').not.toMatch(secret);
  expect((await download('/audit/export.jsonl', 'en', team.engineer)).toString()).not.toMatch(secret);
  const [sheet] = await readGrids(
    await download(`/price-lists/${list.id}/export.xlsx`, 'en', team.sales),
    'a.xlsx',
    {},
  );
  expect(sheet.rows[0]).toContain('Unit price');
  expect(sheet.rows[0].join()).not.toMatch(/cost|discount/i);

  const { version } = await steps.get('/company');
  await made(team.admin.put('/company', { version, everyoneSeesCost: true }));
  for (const path of showing) expect((await team.sales.get(path).expect(200)).text).toMatch(secret);
});

const amount = fc.oneof(
  fc.constantFrom('0', '0.000001', '1.375', '100', '999999998.999999'),
  fc.integer({ min: 1, max: 2e9 }).map((millionths) => (millionths / 1e6).toFixed(6)),
);
const optional = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { freq: 3 });
const anyPrices = fc.uniqueArray(
  fc.record({
    reference: fc.constantFrom('004711', '=1+1', '100', '4711.10', '@A;"b"', '-5', 'Ñ, 1/2"', 'M8 10.9', '1e3'),
    minQuantity: fc.constantFrom(1, 10, 1000),
    unitPrice: optional(amount),
    cost: optional(amount),
    leadTimeDays: optional(fc.integer({ min: 0, max: 3650 })),
    stock: optional(fc.integer({ min: 0, max: 1e6 })),
    validFrom: optional(fc.constantFrom('2020-03-04', '2090-01-02')),
    validUntil: optional(fc.constantFrom('2090-01-02', '2091-11-12')),
  }),
  { minLength: 15, maxLength: 25, selector: (one) => [one.reference, one.minQuantity, one.validFrom].join() },
);
const FORMATS = ['xlsx', 'csv', 'csv?separator=semicolon', 'csv?separator=tab'];

test.each(fc.sample(anyPrices, { seed: 19, numRuns: 4 }).map((prices, run) => [FORMATS[run], run, prices] as const))(
  'a list exported as %s imports back unchanged, into itself and into a new list',
  async (format, run, prices) => {
    const dates = { validFrom: run < 3 ? '2019-05-06' : null, validUntil: run % 2 ? null : '2095-07-08' };
    const list = await steps.addList({ name: `Trip ${run}`, currency: 'CHF', ...dates }, prices);
    const file = await download(`/price-lists/${list.id}/export.${format}`, run % 2 ? 'en' : 'es');
    const preview = async (query: string, bytes = file) =>
      steps.ready(await uploaded(team.admin, `/imports?subject=prices&${query}`, bytes));
    const same = { new: 0, changed: 0, unchanged: prices.length };
    expect((await preview(`listId=${list.id}`)).counts).toMatchObject(same);

    const copy = await steps.commit(await preview(`supplier=Copy${run}`));
    const values = async (one) => (await pricesOf(one)).map(({ id, listId, version, ...price }) => price);
    expect(await values(copy)).toEqual(await values(list));
    expect(await steps.get(`/price-lists/${copy.id}`)).toMatchObject({ currency: 'CHF', ...dates });

    await made(team.admin.put(`/price-lists/${list.id}`, { version: list.version, supplierDiscount: '33.125' }));
    const discounted = await download(`/price-lists/${list.id}/export.${format}`, run % 2 ? 'es' : 'en');
    expect((await preview(`listId=${list.id}`, discounted)).counts).toMatchObject(same);
  },
  60_000,
);
