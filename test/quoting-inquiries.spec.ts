import { isQuantityHeading } from '../src/solver/inquiries/row-quantity';
import { SET_RATING } from './harness/client';
import { eventually } from './harness/eventually';
import { startTeam, type Team } from './harness/team';
import { answeredInquiries, uploaded } from './support/scenes';

const HEADINGS = 'Tag,Quantity,Torque [Nm],Shaft diameter [mm],Hub material';
const MACHINE = ['Drum,4,1200,50,Ck45', 'Fan,,100,20,Ck45', 'Typo,1,lots,50,Ck45', 'Huge,2,9000000,50,Ck45'];
const TERMS = { customer: { name: 'Mills' }, currency: 'EUR', taxPercent: 21 };

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

const upload = (rows: string[]) =>
  uploaded(team.sales, '/inquiries?name=line.csv', Buffer.from([HEADINGS, ...rows].join('\n')));
const answered = async (rows: string[]) => `/inquiries/${(await answeredInquiries(team.sales, await upload(rows))).id}`;
const stored = () =>
  team.database.sql('SELECT (SELECT count(*) FROM configurations) AS saved, (SELECT count(*) FROM quotes) AS quotes');

test('a quantity is told from other counts by its heading', () => {
  const quantities = ['Qty.', 'Order quantity', 'Cantidad (uds)', 'Stückzahl', 'Menge [Stk]', 'Anzahl'];
  const others = ['Units', 'Count', 'Quantity of screws', 'Cantidad de tornillos', 'Anzahl Schrauben', 'Order no'];
  expect([...quantities, ...others].filter(isQuantityHeading)).toEqual(quantities);
});

test('a run becomes one draft, once for a key, which lists the rows it lacks even when the run is gone', async () => {
  const { sales, admin } = team;
  const path = await answered(MACHINE);
  const rows = (await sales.get(`${path}/rows`)).body.items;
  const send = () => sales.post(`${path}/quote`, TERMS).set('Idempotency-Key', 'machine').expect(201);
  const { body: quote } = await send();
  expect(quote).toMatchObject({
    status: 'draft',
    taxPercent: '21',
    lines: [4, 1].map((quantity) => ({ quantity, verdict: 'pass' })),
    leftOut: [
      { row: 4, name: 'Typo', code: 'error', reason: expect.stringContaining('lots') },
      { row: 5, name: 'Huge', code: 'nothing-fits' },
    ],
    rechecked: [],
  });
  expect(quote.lines[0].items[0].reference).toBe(rows[0].offers[0].reference);
  const { body: saved } = await sales.get(`/configurations/${quote.lines[0].configurationId}`);
  expect(saved).toMatchObject({ name: 'Drum', customer: { id: quote.customer.id } });
  expect((await send()).body.id).toBe(quote.id);
  expect((await sales.get(path)).body.quotes).toMatchObject([{ id: quote.id, customer: 'Mills' }]);
  expect(Object.values((await admin.get('/audit/verify').expect(200)).body)).not.toContain(false);

  await sales.delete(path).expect(200);
  const { body: origin } = await admin.get(`/quotes/${quote.id}/origin`);
  expect(origin).toMatchObject({ fileName: 'line.csv', runId: null, leftOut: quote.leftOut });

  const lines = [{ description: 'Freight', quantity: 1, unitPrice: '20' }];
  const { body: edited } = await sales.put(`/quotes/${quote.id}`, { version: quote.version, lines }).expect(200);
  const { body: issued } = await sales.post(`/quotes/${quote.id}/issue`, { version: edited.version }).expect(200);
  const { body: revised } = await sales.post(`/quotes/${quote.id}/revise`, { version: issued.version }).expect(201);
  expect((await admin.get(`/quotes/${revised.id}/origin`)).body).toEqual(origin);
});

test('a refusal names its row and saves nothing, and choices mend it', async () => {
  const { sales } = team;
  await sales.post(`/inquiries/${(await upload(MACHINE)).id}/quote`, TERMS).expect(409);
  const path = await answered(['Drum,2.5,1200,50,Ck45', 'Fan,0,100,20,Ck45']);
  const before = await stored();
  const refused = async (more: object, status = 400) =>
    (await sales.post(`${path}/quote`, { ...TERMS, ...more }).expect(status)).body.errors;
  expect(await refused({})).toMatchObject(
    [/^Row 2 \(Drum\)/, /^Row 3 \(Fan\)/].map((row) => ({ message: expect.stringMatching(row) })),
  );
  const { reference } = (await sales.get(`${path}/rows`)).body.items[0].offers[1];
  const rows = [
    { id: '1', reference, quantity: 3 },
    { id: 2, leaveOut: true },
  ];
  expect(await refused({ rows: [{ id: 1, reference: 'Other' }, rows[1], { id: 9 }] })).toMatchObject([
    { code: 'unknown-row' },
    { code: 'not-offered' },
  ]);
  await refused({ rows, customer: { id: '00000000-0000-4000-8000-000000000000' } });
  await refused({ rows, version: 1 }, 409);
  await refused({ rows: [{ id: 1, leaveOut: true }, rows[1]] }, 422);
  expect(await stored()).toEqual(before);
  expect((await sales.post(`${path}/quote`, { ...TERMS, rows }).expect(201)).body).toMatchObject({
    lines: [{ quantity: 3, items: [{ reference }] }],
    leftOut: [{ name: 'Fan', code: 'left-out' }],
  });
});

test('a colleague reads and quotes a run only while it is shared, and never changes it', async () => {
  const { sales, engineer } = team;
  const path = await answered(MACHINE);
  await engineer.post(`${path}/quote`, TERMS).expect(404);
  await sales.put(`${path}/sharing`, { shared: true }).expect(200);
  expect((await engineer.get('/inquiries')).body.items).toMatchObject([{ mine: false, shared: true }]);
  for (const tail of ['', '/rows', '/answers.csv']) await engineer.get(path + tail).expect(200);
  await engineer.post(`${path}/quote`, TERMS).expect(201);
  await engineer.post(`${path}/start`, { version: 2 }).expect(403);
  await engineer.put(`${path}/mapping`, { version: 2, mapping: {} }).expect(403);
  await engineer.put(`${path}/sharing`, { shared: false }).expect(403);
  await engineer.delete(path).expect(403);
  await sales.put(`${path}/sharing`, { shared: false }).expect(200);
  await engineer.get(path).expect(404);
});

test('a part that has been derated since the answer is not quoted', async () => {
  const { sales, database } = team;
  const path = await answered(MACHINE);
  const { reference } = (await sales.get(`${path}/rows`)).body.items[0].offers[0];
  await database.sql(SET_RATING.replace(/reference = '[^']*'/, 'reference = $2'), [10, reference]);
  await eventually(async () => expect((await sales.get(path)).body.outdated).toBe(true));
  const { body } = await sales.post(`${path}/quote`, TERMS).expect(201);
  expect(body.lines).toHaveLength(1);
  expect(body.leftOut[0]).toMatchObject({ name: 'Drum', code: 'offer-lapsed' });
});
