import { sum } from '../../src/money/amount';
import { readGrids } from '../../src/tables/read-grids';
import { inquiry, REFERENCE } from '../harness/client';
import { hubfit } from '../harness/command';
import { emptyDatabase } from '../harness/database';
import { serverProcess } from '../harness/process';
import { RELEASES } from '../harness/releases';
import { approved, step, submitted } from '../harness/reviews';
import { signIn, startTeam, type Team } from '../harness/team';

let team: Team;
const report = async (query: string) => (await team.sales.get(`/sales-report?${query}`).expect(200)).body;
const act = async ({ id, version }, action: string, more = {}, who = team.sales) =>
  (await who.post(`/quotes/${id}/${action}`, { version, ...more }).expect(200)).body;
const free = (unitPrice: number) => ({ description: 'Freight', quantity: 1, unitPrice });
const draft = async (lines: object[], currency = 'GBP', who = team.sales) =>
  (await who.post('/quotes', { customer: { name: 'Mills' }, currency, taxPercent: 21, lines }).expect(201)).body;
const issued = async (...args: Parameters<typeof draft>) => act(await draft(...args), 'issue');
const revised = async ({ id, version }, who = team.sales) =>
  (await who.post(`/quotes/${id}/revise`, { version }).expect(201)).body;
const ALL = 'currency=GBP&from=2020-01-01';

beforeAll(async () => {
  team = await startTeam({ demo: true });
  const list = (await team.admin.post('/price-lists', { name: 'Sterling', currency: 'GBP' }).expect(201)).body;
  for (const [reference, unitPrice] of Object.entries({ [REFERENCE]: '100', 'DEMO-SD 50x80': '2', 'M4 10.9': '0.125' }))
    await team.admin.post('/prices', { listId: list.id, reference, unitPrice }).expect(201);
  const application = { ...inquiry(50), hub: { material: 'Ck45', outerDiameter: 250, length: 60 } };
  const pack = await approved(team, {
    application,
    configuration: { part: 'DEMO-SD 50x80', count: 6, screws: { size: 'M4', grade: '10.9', count: 4 } },
  });

  // 300 + 37.50, of which 1.50 is screws, + 10. Ordered: 200 + 12.50.
  const machine = await issued([
    { reference: REFERENCE, quantity: 3 },
    { configurationId: pack.id, quantity: 3 },
    free(10),
  ]);
  await act(machine, 'accept');
  const lines = [
    { line: 1, quantity: 2, net: '200.00' },
    { line: 2, quantity: 1, net: '12.50' },
  ];
  const order = { number: null, deliveryDate: null, lines, net: '212.50', tax: '44.63', total: '257.13' };
  await team.database.sql('UPDATE quotes SET customer_order = $1 WHERE id = $2', [order, machine.id]);
  await act(await issued([free(80)]), 'accept');

  const other = await team.hire('=other');
  const first = await act(await issued([{ reference: REFERENCE, quantity: 1 }], 'GBP', other), 'lose', {
    reason: 'Old',
  });
  const { id, version } = await revised(first, other);
  const second = await other
    .put(`/quotes/${id}`, { version, lines: [{ reference: REFERENCE, quantity: 2 }] })
    .expect(200);
  await act(await act(second.body, 'issue', {}, other), 'lose', { reason: 'Precio: un 10 % más caro' });
  for (const [value, reason] of [
    [50, ' PRICE '],
    [30, 'Too  far'],
    [20, 'too far.'],
  ] as const)
    await act(await issued([free(value)]), 'lose', { reason });

  const old = await issued([free(40)]);
  await team.database.sql(`
    ALTER TABLE quotes DISABLE TRIGGER keep_issued;
    UPDATE quotes SET valid_until = '2024-03-30', content = content || '{"date": "2024-02-29"}' WHERE id = '${old.id}';
    ALTER TABLE quotes ENABLE TRIGGER keep_issued`);
  await revised(await issued([free(60)]));
  await act(await draft([free(7000)]), 'discard');
  await issued([free(1000)], 'USD');
});

test('counts each quote once, net of tax, and wins what was ordered', async () => {
  const { total, sellers, makers, currencies } = await report(ALL);
  expect(total).toEqual({
    quoted: { count: 8, value: '827.50' },
    won: { count: 2, value: '292.50' },
    lost: { count: 4, value: '300.00' },
    expired: { count: 1, value: '40.00' },
    open: { count: 1, value: '60.00' },
    // 2 of 7, and 292.50 of 767.50.
    hitRate: { byCount: '28.6', byValue: '38.1' },
  });
  const brief = ({ name, quoted, won }) => [name, quoted.count, quoted.value, won.value];
  expect(sellers.map(brief)).toEqual([
    ['sales', 7, '627.50', '292.50'],
    ['=other', 1, '200.00', '0.00'],
  ]);
  expect(makers.map(brief)).toEqual([
    ['Ringfeder', 2, '500.00', '200.00'],
    [expect.stringMatching(/demo/i), 1, '36.00', '12.00'],
    ['Free lines', 7, '290.00', '80.00'],
    ['Screws', 1, '1.50', '0.50'],
  ]);
  // The machine's order left its freight out: of the six closed quotes with a free line, one bought it.
  expect(makers[2]).toMatchObject({ won: { count: 1 }, lost: { count: 4 }, hitRate: { byCount: '16.7' } });
  expect(currencies).toEqual([
    { currency: 'GBP', count: 8 },
    { currency: 'USD', count: 1 },
  ]);
});

test('keeps to one currency and to the period', async () => {
  expect((await report('currency=usd')).total).toMatchObject({
    quoted: { value: '1000.00' },
    hitRate: { byCount: null },
  });
  expect((await report('currency=JPY')).total.quoted).toEqual({ count: 0, value: '0' });
  const usual = await report('');
  expect([usual.currency, usual.months.length, usual.total.quoted.value]).toEqual(['GBP', 12, '787.50']);
  const { months } = await report('from=2024-01-15&to=2024-03-01');
  expect(months.map(({ month, quoted }) => `${month} ${quoted.value}`)).toEqual([
    '2024-01 0.00',
    '2024-02 40.00',
    '2024-03 0.00',
  ]);
  expect((await report('from=2024-02-29&to=2024-02-29')).total.quoted.count).toBe(1);
  expect((await report('from=2024-03-01&to=2024-12-31')).total.quoted.count).toBe(0);
  for (const [query, field] of [
    ['from=2025-01-02&to=2025-01-01', 'from'],
    ['to=2025-02-30', 'to'],
    ['currency=$', 'currency'],
  ])
    expect((await team.sales.get(`/sales-report?${query}`).expect(400)).body.errors[0].field).toBe(field);
});

test('groups reasons across spellings and languages', async () => {
  expect((await report(`${ALL}&language=es`)).lostReasons).toEqual([
    { kind: 'price', reason: 'Precio', count: 2, value: '250.00' },
    { kind: 'typed', reason: 'Too far', count: 2, value: '50.00' },
  ]);
});

test('exports the same figures in the reader’s language', async () => {
  const file = await team.sales.get(`/sales-report.xlsx?${ALL}&language=es`).responseType('blob').expect(200);
  expect(file.headers['content-disposition']).toContain('ventas_GBP_2020-01-01');
  const [, , sellers, , reasons] = (await readGrids(file.body, 'sales.xlsx')).map(({ rows }) => rows);
  expect(sellers.map((row) => row.slice(0, 3))).toEqual([
    ['Comercial', 'Ofertado (GBP)', 'Ofertado (ofertas)'],
    ['sales', '627.50 GBP', 7],
    ['=other', '200.00 GBP', 1],
  ]);
  expect(reasons.at(-1)).toEqual(['Caducadas, sin motivo registrado', 1, '40.00 GBP']);
});

test('times a decision from its own submission, on the company’s days', async () => {
  const { version } = (await team.admin.get('/company')).body;
  await team.admin.put('/company', { version, timeZone: 'Asia/Tokyo' }).expect(200);
  // All are decided as 1 June begins in Tokyo. A submission that was withdrawn lies a month earlier.
  for (const hours of [1, 2, 12]) {
    const withdrawn = (await step(team.sales, await submitted(team.sales), 'withdraw').expect(200)).body;
    const again = (await step(team.sales, withdrawn, 'submit').expect(200)).body;
    await step(team.engineer, again, 'reject', { reason: 'No' }).expect(200);
    await team.database.sql(`SET LOCAL session_replication_role = replica;
      UPDATE review_events e SET at = timestamptz '2024-05-31 15:00Z' - interval '1 hour' * (ARRAY[720, 700, ${hours}, 0])[place]
      FROM (SELECT id, row_number() OVER (ORDER BY id) AS place FROM review_events WHERE configuration_id = '${again.id}') steps
      WHERE steps.id = e.id`);
  }
  await submitted(team.sales);
  // The 90th percentile lies 0.8 of the way from 2 to 12.
  expect((await report('from=2024-06-01&to=2024-06-01')).reviews).toEqual({
    decided: 3,
    medianHours: 2,
    ninetiethPercentileHours: 10,
    waiting: 1,
    longestWaitingHours: expect.any(Number),
  });
  expect((await report('from=2024-05-01&to=2024-05-31')).reviews).toMatchObject({ decided: 0, medianHours: null });
});

test('counts the quotes in a backup of 0.1.0', async () => {
  const { backup, read } = RELEASES[0];
  const database = await emptyDatabase();
  expect(hubfit(['restore', backup], { env: { DATABASE_URL: database.url } })).toMatchObject({ status: 0 });
  const admin = await signIn((await serverProcess(database, {}, ['--demo'])).url, read('answers').account);
  const accepted = (await admin.get('/quotes?status=accepted')).body.items.map(({ net }) => net);
  const { total, makers } = (await admin.get('/sales-report?from=2026-01-01&to=2026-12-31').expect(200)).body;
  expect(total.quoted).toEqual({ count: 2, value: '624.98' });
  expect(sum([total.won.value])).toBe(sum(accepted));
  expect(makers.map(({ name, quoted }) => `${name} ${quoted.value}`)).toEqual(['Ringfeder 599.98', 'Free lines 25.00']);
});
