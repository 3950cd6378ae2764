import { checkOf, inquiry, REFERENCE } from '../harness/client';
import { blocks, lineOf, quoting } from '../harness/quoting';
import { approved, saved, step, submitted } from '../harness/reviews';
import { refusalOf, startTeam, type Team } from '../harness/team';

let team: Team;
let price;
beforeAll(async () => {
  team = await startTeam();
  const list = (await team.admin.post('/price-lists', { name: 'General', currency: 'EUR' }).expect(201)).body;
  price = (await team.admin.post('/prices', { listId: list.id, reference: REFERENCE, unitPrice: '52.45' })).body;
});

const { get, draft, act, done, read, issued, printed } = quoting(() => team);
const PART = { reference: REFERENCE, quantity: 1 };
const listed = async (path, { id }) => (await get(path)).items.find((item) => item.id === id);
const signOff = (quote, more = {}) => done(quote, 'sign-off', more, team.admin);
const change = async (collection, { id }, changes) => {
  const { version } = await get(`/${collection}/${id}`);
  return (await team.sales.put(`/${collection}/${id}`, { version, ...changes }).expect(200)).body;
};

describe('a sign-off', () => {
  const discounted = async (name) => {
    const configuration = await saved(team.sales, checkOf(1000));
    const quote = await draft([lineOf(configuration, { discountPercent: 40 })], { customer: { name } });
    return { configuration, quote };
  };

  test.each([
    ['a new revision', ({ configuration }) => change('configurations', configuration, { application: inquiry(1500) })],
    ['a renamed line', ({ configuration }) => change('configurations', configuration, { name: 'Winch' })],
    ['a renamed customer', ({ quote }) => change('customers', quote.customer, { name: 'Somebody else' })],
    ['a new address', ({ quote }) => change('customers', quote.customer, { address: 'Elsewhere' })],
  ])('does not survive %s', async (name, alter) => {
    const made = await discounted(name);
    const { quote } = made;
    await signOff(quote);
    await alter(made);
    expect((await read(quote)).signOff).toBeNull();
    await act(quote, 'issue').expect(422);
    await act(quote, 'sign-off', { fingerprint: quote.fingerprint }, team.admin).expect(409);
    await signOff(quote, { fingerprint: (await read(quote)).fingerprint });
    await done(quote, 'issue');
    await change('customers', quote.customer, { name: `${name}, later` });
    expect((await read(quote)).signOff).toMatchObject({ state: 'given' });
  });

  test('survives the engineer’s approval of the same revision', async () => {
    const configuration = await submitted(team.sales, checkOf(1010));
    const quote = await signOff(await draft([lineOf(configuration, { discountPercent: 40 })]));
    await step(team.engineer, configuration, 'approve').expect(200);
    await done(quote, 'issue');
  });

  test('that was asked for one thing is not given unseen for another', async () => {
    const { configuration, quote } = await discounted('Asked');
    await done(quote, 'request-approval');
    await change('configurations', configuration, { application: inquiry(1500) });
    expect((await read(quote)).signOff).toMatchObject({ state: 'requested', changedSince: true });
    expect(await refusalOf(act(quote, 'sign-off', {}, team.admin))).toMatchObject({
      status: 409,
      code: 'changed-since',
    });
    await act(quote, 'issue').expect(422);
    expect((await signOff(await read(quote))).blockers).toEqual([]);
  });

  test('is needed for a typed price when the part is listed only in another currency', async () => {
    const lines = [PART, lineOf(await saved(team.sales)), { ...PART, reference: 'RfN 7012 55x85' }];
    const quote = await draft(
      lines.map((line) => ({ ...line, unitPrice: 1 })),
      { currency: 'USD' },
    );
    expect(blocks(quote)).toEqual(['unmeasured-price sign-off', 'unmeasured-price sign-off']);
    await act(quote, 'issue').expect(422);
    await done(await signOff(await done(quote, 'request-approval')), 'issue');
  });
});

test('a revision keeps its customer, and is not ready once its predecessor is accepted', async () => {
  const first = await issued([PART]);
  const next = (await act(first, 'revise').expect(201)).body;
  for (const customer of [{ name: 'A rival' }, null]) {
    const { body } = await team.sales.put(`/quotes/${next.id}`, { version: next.version, customer }).expect(422);
    expect(body.errors).toMatchObject([{ code: 'other-customer', message: expect.stringContaining('Duplicate') }]);
  }
  expect((await get('/customers?q=rival')).total).toBe(0);
  expect((await change('quotes', next, { customer: { id: first.customer.id } })).blockers).toEqual([]);
  await done(first, 'accept');
  expect(blocks(await read(next))).toEqual(['accepted-meanwhile edit']);
});

test('expiry follows the day both ways, also where it was stored', async () => {
  const moveTo = async (timeZone) =>
    (await team.admin.put('/company', { version: (await get('/company')).version, timeZone }).expect(200)).body;
  // These two zones are 25 hours apart, so they never share a day.
  const { today } = await moveTo('Pacific/Pago_Pago');
  const quotes = [await issued([PART], { validUntil: today }), await issued([PART], { validUntil: today })];
  await team.database.sql(`UPDATE quotes SET status = 'expired' WHERE id = $1`, [quotes[1].id]);
  const seen = async () => [
    (await Promise.all(quotes.map(read))).map(({ status, revisions }) => `${status} ${revisions[0].status}`).join(),
    (await get('/quotes?status=expired')).total,
    (await get('/quotes?expiresWithin=0')).total,
    (await get('/home')).trays.expiring.total,
  ];
  await moveTo('Pacific/Kiritimati');
  expect(await seen()).toEqual(['expired expired,expired expired', 2, 0, 0]);
  await act(quotes[0], 'accept').expect(409);
  await moveTo('Pacific/Pago_Pago');
  expect(await seen()).toEqual(['issued issued,issued issued', 0, 2, 2]);
  for (const quote of quotes) await done(quote, 'accept');
});

test('the list and the trays show a draft at today’s prices', async () => {
  const quote = await done(await draft([{ ...PART, discountPercent: 50 }], { taxPercent: 0 }), 'request-approval');
  await team.admin.put(`/prices/${price.id}`, { version: price.version, unitPrice: '80' }).expect(200);
  expect(await listed('/quotes', quote)).toMatchObject({ total: '40.00' });
  expect((await team.admin.get('/home')).body.trays.signOffs.items).toMatchObject([{ amount: { total: '40.00' } }]);
});

describe('a line’s standing', () => {
  async function expectMarked(quote, mark, words) {
    const { lines, warnings } = await read(quote);
    expect([lines[0].standing.mark, warnings[0].code]).toEqual([mark, mark]);
    expect(await listed('/quotes', quote)).toMatchObject({ mark });
    expect(await listed('/configurations', { id: lines[0].configurationId })).toMatchObject({ standing: { mark } });
    expect((await get(`/quotes/${quote.id}/quote.json`)).lines).toMatchObject([{ mark }]);
    const text = await printed(`/quotes/${quote.id}/quote.pdf?reports=true`);
    expect(text).toContain(words);
    expect(text).not.toMatch(/Approved by engineer|Passes All|Passes Not signed/);
  }

  test('shows a revocation, however the quote ended', async () => {
    const signed = await approved(team, checkOf(1100));
    const [lost, superseded] = [await issued([lineOf(signed)]), await issued([lineOf(signed)])];
    await done(lost, 'lose', { reason: 'Price' });
    await done((await act(superseded, 'revise')).body, 'issue');
    await step(team.engineer, signed, 'revoke', { reason: 'Wrong load' }).expect(200);
    for (const quote of [lost, superseded]) await expectMarked(quote, 'revoked', 'Approval revoked on');
  });

  test('shows a later rejection', async () => {
    const configuration = await submitted(team.sales, checkOf(1110));
    const quote = await issued([lineOf(configuration)]);
    await step(team.engineer, configuration, 'reject', { reason: 'Wrong load' }).expect(200);
    await expectMarked(quote, 'rejected', 'Rejected by an engineer on');
  });

  test('shows a discontinued part, and then a rating that no longer carries it', async () => {
    const [signed, waiting] = [await approved(team, checkOf(1120)), await submitted(team.sales, checkOf(1130))];
    const [quote, parts] = [await issued([lineOf(signed)]), await issued([PART])];
    const { id, version, stored } = await get(`/parts/record?reference=${encodeURIComponent(REFERENCE)}`);
    await team.admin.put(`/parts/${id}`, { version, discontinued: true }).expect(200);
    const standing = { discontinued: true, mark: null };
    for (const one of [quote, parts]) {
      expect(await read(one)).toMatchObject({ lines: [{ standing }], warnings: [{ code: 'discontinued' }] });
      expect(await listed('/quotes', one)).toMatchObject(standing);
    }
    expect(await listed('/configurations', signed)).toMatchObject({ standing });
    expect(await listed('/reviews', waiting)).toMatchObject({ standing });
    for (const path of [`/configurations/${signed.id}/report.pdf`, `/quotes/${parts.id}/quote.pdf`])
      expect(await printed(path)).toMatch(/discontinued/i);

    await team.admin.put(`/parts/${id}`, { version: version + 1, part: { ...stored, torque: 500 } }).expect(200);
    await expectMarked(quote, 'in-doubt', 'In doubt');
  });
});
