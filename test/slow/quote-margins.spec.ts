import { inquiry, REFERENCE } from '../harness/client';
import { eventually } from '../harness/eventually';
import { pagesOf } from '../harness/pdf';
import { blocks, lineOf, quoting } from '../harness/quoting';
import { saved } from '../harness/reviews';
import { type Member, startTeam, type Team } from '../harness/team';
import { entriesOf } from '../support/zip-reader';

const UNCOSTED = 'RfN 7012 60x90';
const DISC = 'DEMO-SD 50x80';
const PART = { reference: REFERENCE, quantity: 1 };
const FREIGHT = { description: 'Freight', quantity: 1, unitPrice: 50 };

let team: Team;
let listId: string;
let listed;
const { draft, act, done, read, get } = quoting(() => team);
const price = async (reference, unitPrice, cost?, more = {}) =>
  (await team.admin.post('/prices', { listId, reference, unitPrice, cost, ...more }).expect(201)).body;
const recost = async (cost) =>
  (listed = (await team.admin.put(`/prices/${listed.id}`, { version: listed.version, cost }).expect(200)).body);
const seen = async ({ id }) => (await team.admin.get(`/quotes/${id}`).expect(200)).body;
const relined = async ({ id, version }, lines, who: Member = team.admin) =>
  (await who.put(`/quotes/${id}`, { version, lines }).expect(200)).body;
const inPounds = (lines, more = {}) => draft(lines, { currency: 'GBP', ...more });

async function showCosts(everyoneSeesCost: boolean) {
  await team.admin.put('/company', { version: (await get('/company')).version, everyoneSeesCost }).expect(200);
}

beforeAll(async () => {
  team = await startTeam({ demo: true });
  listId = (await team.admin.post('/price-lists', { name: 'Sterling', currency: 'GBP' }).expect(201)).body.id;
  listed = await price(REFERENCE, '100', '73.19');
  await price(UNCOSTED, '200');
});
afterEach(() => recost('73.19'));

test('a cost covers all units and screws at their breaks, and is rounded once', async () => {
  const configuration = { part: DISC, count: 6, screws: { size: 'M8', grade: '10.9', count: 4 } };
  const pack = await saved(team.sales, { application: inquiry(50), configuration });
  await price(DISC, '3', '2');
  await price(DISC, '2', '1.1111', { minQuantity: 12 });
  const quote = await inPounds([lineOf(pack, { quantity: 2 }), lineOf(pack, { withoutScrews: true }), PART, FREIGHT]);
  expect((await seen(quote)).lines[0].cost).toBeNull();
  await price('M8 10.9', '0.125', '0.0625');
  expect(await seen(quote)).toMatchObject({
    lines: [
      { net: '25.00', unitCost: '6.9166', cost: '13.83', margin: '11.17', marginPercent: '44.68' },
      { net: '18.00', cost: '12.00' },
      { cost: '73.19', margin: '26.81' },
      { cost: null, margin: null },
    ],
    cost: null,
    margin: null,
    linesWithoutMargin: [4],
    knownPart: { net: '143.00', cost: '99.02', margin: '43.98', marginPercent: '30.76' },
  });
});

test("a draft follows today's cost, and an issued quote keeps its own", async () => {
  const quote = await inPounds([PART]);
  await recost('110');
  const issued = await done(quote, 'issue');
  await recost('50');
  expect(await seen(issued)).toMatchObject({ cost: '110.00', margin: '-10.00', marginPercent: '-10', knownPart: null });
  expect((await seen((await act(issued, 'revise').expect(201)).body)).cost).toBe('50.00');
  await expect(team.database.sql(`UPDATE quotes SET costs = NULL WHERE id = '${quote.id}'`)).rejects.toThrow();
});

test('a typed cost follows its line through the saves of those who cannot see it', async () => {
  let quote = await relined(await inPounds([]), [{ ...FREIGHT, unitCost: '41.37' }, PART]);
  expect(quote).toMatchObject({ cost: '114.56', entered: { lines: [{ unitCost: '41.37' }, {}] } });
  quote = await relined(quote, [PART, { ...FREIGHT, quantity: 2 }], team.sales);
  quote = await relined(quote, [PART, { description: 'Carriage', quantity: 3, unitPrice: 60 }], team.sales);
  expect(JSON.stringify(quote)).not.toMatch(/cost|margin/i);
  expect((await seen(quote)).lines[1]).toMatchObject({ typedCost: true, cost: '124.11' });
  expect((await seen((await team.sales.post(`/quotes/${quote.id}/duplicate`).expect(201)).body)).cost).toBe('197.30');

  const lines = [{ ...FREIGHT, unitCost: 1 }];
  await team.sales.put(`/quotes/${quote.id}`, { version: quote.version, lines }).expect(403);
  expect((await relined(quote, [PART, { ...quote.entered.lines[1], unitCost: null }])).lines[1].cost).toBeNull();
});

test("no cost, and no other maker's discount, reaches a customer's files or those who may not see it", async () => {
  const { maker } = (await inPounds([{ reference: DISC, quantity: 1 }])).lines[0].items[0];
  const customer = { name: 'Quarry', makerDiscounts: [{ maker, discountPercent: '13.57' }] };
  const lines = [lineOf(await saved(team.sales)), { ...FREIGHT, unitCost: '41.37' }];
  const quote = await done(await relined(await inPounds([], { customer }), lines), 'issue', {}, team.admin);
  expect(quote).toMatchObject({ cost: '114.56', margin: '35.44' });
  const telltale = /(?<![\d:])(73[.,]19|41[.,]37|114[.,]56|35[.,]44|26[.,]81|13[.,]57)(?!\d)|"(unitC|c)ost"/;

  const textOf = async (name: string, bytes: Buffer): Promise<string> => {
    if (name.endsWith('.pdf')) return (await pagesOf(bytes)).join(' ');
    if (/\.(dxf|step)$/.test(name)) return '';
    if (!/\.(zip|xlsx)$/.test(name)) return bytes.toString();
    return (await Promise.all(entriesOf(bytes).map((entry) => textOf(...entry)))).join(' ');
  };
  for (const name of ['quote.pdf', 'quote.json', 'quote.xlsx', 'quote.zip']) {
    const { body } = await team.admin.get(`/quotes/${quote.id}/${name}`).responseType('blob').expect(200);
    const text = await textOf(name, body);
    expect(text).toContain('Freight');
    expect(text).not.toMatch(telltale);
  }
  for (const path of [`/quotes/${quote.id}`, '/quotes', '/home', `/audit?subject=${quote.id}`]) {
    expect((await team.engineer.get(path).expect(200)).text).not.toMatch(telltale);
  }
});

test('a sign-off outlasts the setting and a fall in cost, but not a rise', async () => {
  const quote = await inPounds([{ ...PART, discountPercent: 20 }]);
  const { fingerprint } = await seen(quote);
  await act(quote, 'request-approval', {}).expect(200);
  await recost('74');
  await act(quote, 'sign-off', { fingerprint }, team.admin).expect(409);
  await done(quote, 'sign-off', { fingerprint: (await seen(quote)).fingerprint }, team.admin);
  await showCosts(true);
  await recost('70');
  expect(await read(quote)).toMatchObject({ cost: '70.00', signOff: { state: 'given' } });
  await showCosts(false);
  await recost('74.01');
  expect(await read(quote)).toMatchObject({ signOff: null, blockers: [{ code: 'high-discount' }] });
});

test("a maker's discount replaces the customer's, under the same limit", async () => {
  const { maker } = (await inPounds([PART])).lines[0].items[0];
  const add = (makerDiscounts) => team.sales.post('/customers', { name: 'Mills', discountPercent: 5, makerDiscounts });
  const discount = { maker: maker.toUpperCase(), discountPercent: '16 %' };
  expect((await add([{ ...discount, maker: 'Nobody' }]).expect(400)).text).toContain('makerDiscounts.0.maker');
  expect((await add([discount, discount]).expect(400)).text).toContain('makerDiscounts.1.maker');
  expect((await add([{ maker }]).expect(400)).text).toContain('makerDiscounts.0.discountPercent');
  const { id, version } = (await add([discount]).expect(201)).body;
  const changed = await team.sales.put(`/customers/${id}`, { version, discountPercent: 6 }).expect(200);
  expect(changed.body.makerDiscounts).toEqual([{ maker, discountPercent: '16' }]);

  const quote = await inPounds([PART, { reference: DISC, quantity: 1 }, { ...PART, unitPrice: 99 }], {
    customer: { id },
  });
  expect(quote.lines.map(({ discountPercent }) => discountPercent)).toEqual(['16', '6', '0']);
  expect(quote.blockers).toMatchObject([{ line: 1, code: 'high-discount' }]);
});

test('a least margin is off until it is set, and then an admin signs off what is below it or unknown', async () => {
  const [exact, low, unknown] = [
    await inPounds([PART, FREIGHT]),
    await inPounds([{ ...PART, unitPrice: '99.99' }]),
    await inPounds([{ reference: UNCOSTED, quantity: 1 }]),
  ];
  await recost('75');
  expect([...blocks(await read(low)), ...blocks(await read(unknown))]).toEqual([]);

  const rules = (await team.admin.post('/rulebooks', {}).expect(201)).body;
  const set = (least) =>
    team.admin.patch(`/rulebooks/${rules.id}`, { version: rules.version, parameters: { 'quote.minMargin': least } });
  expect((await set(25).expect(400)).text).toContain('A margin is a share of the net');
  const { version } = (await set(0.25).expect(200)).body;
  await eventually(async () => {
    const { quotes } = (await team.admin.get(`/rulebooks/${rules.id}/impact`).expect(200)).body;
    const ids = quotes.map(({ quoteId }) => quoteId);
    expect([exact, low, unknown].map(({ id }) => ids.includes(id))).toEqual([false, true, true]);
  });
  await team.engineer.post(`/rulebooks/${rules.id}/publish`, { version, password: team.engineer.password }).expect(200);

  expect(blocks(await read(exact))).toEqual([]);
  expect(blocks(await read(unknown))).toEqual(['unknown-cost sign-off']);
  expect(blocks(await read(low))).toEqual(['low-margin sign-off']);
  expect((await act(low, 'issue').expect(422)).text).not.toMatch(/75\.00|24\.99/);
  const retyped = await relined(low, [{ ...PART, unitPrice: '99.99', unitCost: 1 }]);
  expect(blocks(retyped)).toEqual(['low-margin sign-off']);
  await done(await done(retyped, 'sign-off', {}, team.admin), 'issue');

  await done(unknown, 'sign-off', {}, team.admin);
  await price(UNCOSTED, '200', '190', { validFrom: '2020-01-01' });
  expect(blocks(await read(unknown))).toEqual(['low-margin sign-off']);
});
