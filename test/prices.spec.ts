import { readFileSync } from 'node:fs';
import supertest from 'supertest';
import { checkOf, inquiry, REFERENCE } from './harness/client';
import { eventually } from './harness/eventually';
import { refusalOf, startTeam, statusesOf, type Team } from './harness/team';

let team: Team;
beforeAll(async () => {
  team = await startTeam({ demo: true });
});

const added = async (path: string, body: object) => (await team.admin.post(path, body).expect(201)).body;
const priceOf = async (reference: string, more: object = {}) =>
  (
    await team.sales
      .get('/prices/valid')
      .query({ reference, ...more })
      .expect(200)
  ).body.price;
const selected = async (more: object = {}) =>
  (await team.sales.post('/select', { application: inquiry(300), rankBy: 'price', limit: 200, ...more }).expect(200))
    .body.candidates;

async function preview(supplier: string, content: string) {
  const { body } = await supertest(team.server.url)
    .post('/api/v1/imports')
    .query({ subject: 'prices', supplier, name: 'prices.csv' })
    .auth(team.admin.token, { type: 'bearer' })
    .type('text/csv')
    .send(content)
    .expect(201);
  return ready(body.id);
}
const ready = (id: string) =>
  eventually(async () => {
    const { body } = await team.admin.get(`/imports/${id}`);
    expect(body.status).toBe('ready');
    return body;
  });
const move = ({ id, version }, step: string) => team.admin.post(`/imports/${id}/${step}`, { version });
const commit = async (view) => (await move(view, 'commit').expect(200)).body;

test('the demo prices its own parts alone, by the pack, and the unpriced come last', async () => {
  const candidates = await selected();
  const priced = candidates.filter(({ price }) => price);
  expect(new Set(priced.map(({ part }) => part.maker))).toEqual(new Set(['Demo']));
  const { price, configuration } = priced.find(({ part }) => part.kind === 'star-disc');
  expect(configuration.count).toBeGreaterThan(1);
  expect(price).toEqual(await priceOf(configuration.part, { quantity: configuration.count }));
  expect(Number(price.total.replace('.', ''))).toBe(Number(price.unitPrice.replace('.', '')) * configuration.count);
  const totals = candidates.filter(({ verdict }) => verdict === 'pass').map(({ price }) => Number(price?.total ?? 1e9));
  expect(totals).toEqual(totals.toSorted((one, other) => one - other));
});

test('an admin keeps a list by hand, and each change is versioned, audited and used at once', async () => {
  const list = await added('/price-lists', { name: 'By hand' });
  const price = await added('/prices', { listId: list.id, reference: 'rfn7012 50 x 80', unitPrice: '0,5', stock: 4 });
  expect([list, price]).toMatchObject([
    { currency: 'EUR', status: 'valid' },
    { unitPrice: '0.50', known: true },
  ]);
  expect((await selected())[0]).toMatchObject({ reference: REFERENCE, price: { total: '0.50', stock: 4 } });
  expect((await selected({ currency: 'USD' })).filter(({ price }) => price)).toEqual([]);

  expect((await team.sales.get('/prices?q=7012+50x').expect(200)).body.items).toEqual([{ ...price, cost: undefined }]);
  const change = (body: object) => team.admin.put(`/prices/${price.id}`, body);
  expect(await statusesOf([1, 2].map(() => change({ version: 1, unitPrice: '1.005' })))).toEqual([200, 409]);
  expect(await priceOf(REFERENCE)).toMatchObject({
    unitPrice: '1.005',
    total: '1.01',
    stock: 4,
    list: { id: list.id },
  });
  await change({ version: 2, minQuantity: 5, stock: null }).expect(200);
  expect([await priceOf(REFERENCE), await priceOf(REFERENCE, { quantity: 5 })]).toMatchObject([null, { stock: null }]);
  await change({ version: 3, minQuantity: 1 }).expect(200);

  const saved = await team.sales.post('/configurations', { name: 'Pulley', ...checkOf(300) }).expect(201);
  expect(saved.text).not.toMatch(/unitPrice|"price"/);

  await team.admin.put(`/price-lists/${list.id}`, { version: 1, retired: true }).expect(200);
  expect(await priceOf(REFERENCE)).toBeNull();
  await team.admin.put(`/price-lists/${list.id}`, { version: 2, retired: false }).expect(200);
  expect(await priceOf(REFERENCE)).not.toBeNull();
  await change({ version: 4, retired: true }).expect(200);
  expect(await priceOf(REFERENCE)).toBeNull();

  const { items } = (await team.admin.get('/audit?pageSize=50').expect(200)).body;
  expect(items.findLast(({ action }) => action === 'price.changed')).toMatchObject({
    subject: { kind: 'price-list', name: 'By hand' },
    before: { unitPrice: '0.50' },
    after: { unitPrice: '1.005' },
  });
});

test('what cannot be right is refused by its field', async () => {
  const { id } = await added('/price-lists', { name: 'Strict', currency: 'GBP' });
  const price = { listId: id, reference: 'Freight', unitPrice: '20' };
  expect(await added('/prices', price)).toMatchObject({ known: false });
  const refusals = [
    () => team.admin.post('/price-lists', { name: 'strict' }),
    () => team.admin.post('/price-lists', { name: 'x', validFrom: '2027-02-01', validUntil: '2027-01-31' }),
    () => team.admin.post('/price-lists', { name: 'x', validUntil: '03/04/2027' }),
    () => team.admin.put(`/price-lists/${id}`, { version: 1, currency: 'EUR' }),
    () => team.admin.post('/prices', price),
    () => team.admin.post('/prices', { ...price, unitPrice: '1,200' }),
    () => team.admin.put('/company', { version: 1, timeZone: 'Mars/Olympus' }),
  ];
  expect((await Promise.all(refusals.map((send) => refusalOf(send())))).map(Object.values)).toEqual([
    [409, 'name-taken', 'name'],
    [400, 'ends-before-start', 'validUntil'],
    [400, 'ambiguous-date', 'validUntil'],
    [409, 'currency-fixed', 'currency'],
    [409, 'duplicate-price', 'reference'],
    [400, 'ambiguous-number', 'unitPrice'],
    [400, 'unknown-time-zone', 'timeZone'],
  ]);
});

test("a list's last day is the company's", async () => {
  const moved = async (version: number, timeZone: string) =>
    (await team.admin.put('/company', { version, timeZone }).expect(200)).body.today;
  // These zones are 25 hours apart, so the second is always on a later day.
  const { id } = await added('/price-lists', { name: 'Last day', validUntil: await moved(1, 'Pacific/Pago_Pago') });
  await added('/prices', { listId: id, reference: 'M6 8.8', unitPrice: '0.04' });
  expect(await priceOf('M6 8.8')).not.toBeNull();
  await moved(2, 'Pacific/Kiritimati');
  expect(await priceOf('M6 8.8')).toBeNull();
});

test('a change that this server did not make is in its next answer', async () => {
  await team.database.sql(`UPDATE prices SET unit_price = 7 WHERE reference = 'DEMO-RC 10x41'`);
  expect(await priceOf('DEMO-RC 10x41')).toMatchObject({ unitPrice: '7.00' });
  await team.database.sql(`DELETE FROM prices WHERE reference = 'DEMO-RC 10x41'`);
  expect(await priceOf('DEMO-RC 10x41')).toBeNull();
});

test('a file is previewed, stored as shown, the same when repeated, and reverted in order', async () => {
  const file = readFileSync('examples/prices.csv', 'utf8').replaceAll('2030', '2099');
  const first = await commit(await preview('Acme', file));
  expect(first.counts).toMatchObject({ new: 6, errors: 0, warnings: 0 });
  const screws = () => priceOf('M8 10.9', { quantity: 7 });
  expect(await screws()).toMatchObject({ total: '1.30', leadTimeDays: 1, stock: 2400, list: { name: 'Acme' } });
  expect(await priceOf('DEMO-TB 100x134')).toBeNull();
  expect((await preview('Acme', file)).counts).toMatchObject({ new: 0, changed: 0, unchanged: 6 });

  const dearer = await preview('Acme', 'Referencia;Precio por 100;Válido hasta\nM8-10,9;21,50;03/04/2099');
  const [{ fields }] = (await team.admin.get(`/imports/${dearer.id}/rows`).expect(200)).body.items;
  expect(fields).toMatchObject([{ before: '€0.185', after: '€0.215' }, { after: 'until 3 April 2099' }]);
  const second = await commit(dearer);
  expect(await screws()).toMatchObject({ unitPrice: '0.215', stock: 2400, validUntil: '2099-04-03' });

  expect(await refusalOf(move(first, 'revert'))).toMatchObject({ status: 409, code: 'changed-since' });
  await move(second, 'revert').expect(200);
  expect(await screws()).toMatchObject({ unitPrice: '0.185', validUntil: null });
  await move(first, 'revert').expect(200);
  expect([await screws(), await priceOf('DEMO-TB 100x134')]).toMatchObject([null, { list: { name: 'Demo' } }]);
  expect((await team.sales.get('/price-lists?q=acme').expect(200)).body.total).toBe(0);
});

test("next year's file makes a list of its own, which waits for its day", async () => {
  await commit(await preview('Bolts', 'Reference,Price (EUR)\nM10 8.8,0.20'));
  await commit(await preview('Bolts', 'Valid from 1 January 2099\nReference,Price (EUR)\nM10 8.8,0.25'));
  expect([await priceOf('M10 8.8'), await priceOf('M10 8.8', { day: '2099-01-01' })]).toMatchObject([
    { unitPrice: '0.20' },
    { unitPrice: '0.25', list: { name: 'Bolts 2099-01-01' } },
  ]);
});

test('a file large enough for a thread of its own knows the references of the catalogue too', async () => {
  const filler = 'x'.repeat(140);
  const rows = [REFERENCE, 'RfN 7O12 50x80', ...Array(1000).fill('DEMO-TB 40x59')];
  const lines = rows.map((reference, row) => `${reference},${row + 1},12.50,EUR,${filler}`);
  const { id } = await preview('Large', ['Reference,From quantity,Unit price,Currency,Remarks', ...lines].join('\n'));
  expect(await team.database.sql('SELECT small FROM imports WHERE id = $1', [id])).toEqual([{ small: false }]);
  const { items } = (await team.admin.get(`/imports/${id}/problems`).expect(200)).body;
  expect(items.filter(({ code }) => code === 'unknown-reference')).toMatchObject([
    { row: 3, message: expect.stringContaining(REFERENCE) },
  ]);
});
