import { Client } from 'pg';
import { readGrids } from '../src/tables/read-grids';
import { checkOf, REFERENCE } from './harness/client';
import { lineOf, quoting } from './harness/quoting';
import { approved, step } from './harness/reviews';
import { refusalOf, startTeam, type Team } from './harness/team';

let team: Team;
beforeAll(async () => {
  team = await startTeam();
  const list = (await team.admin.post('/price-lists', { name: 'General', currency: 'EUR' }).expect(201)).body;
  const price = { listId: list.id, reference: REFERENCE, unitPrice: '33.335', minQuantity: 10 };
  await team.admin.post('/prices', price).expect(201);
});

const { get, draft, act, done, read, issued, printed } = quoting(() => team);
const FREIGHT = { description: 'Freight', quantity: 1, unitPrice: '40' };
const offer = (more = {}) =>
  issued([{ reference: REFERENCE, quantity: 10, discountPercent: 5 }, FREIGHT], { taxPercent: 21, ...more });
const correct = ({ id, version }, change) => team.sales.put(`/quotes/${id}/order`, { version, ...change });
const trail = async ({ id }) => (await team.admin.get(`/audit?subject=${id}`).expect(200)).body.items;

describe('an order', () => {
  test('is by default the whole quote', async () => {
    const quote = await done(await offer(), 'accept');
    expect(quote).toMatchObject({ orderNumber: null, order: { net: '356.68', total: quote.total, warnings: [] } });
  });

  test('has its own sums, is found, exported and corrected, and leaves the quote as issued', async () => {
    const sent = await offer();
    const paper = await printed(`/quotes/${sent.id}/quote.pdf`);
    const lines = [{ line: 1, quantity: 3 }];
    const quote = await done(sent, 'accept', { orderNumber: 'PO-7731', deliveryDate: '2099-03-01', lines });
    // 3 × 33.335 × 0.95 is 95.00475.
    const order = { net: '95.00', tax: '19.95', total: '114.95', warnings: [{ line: 1, code: 'below-price-break' }] };
    expect(quote).toMatchObject({ orderNumber: 'PO-7731', total: sent.total, lines: sent.lines, order });
    expect(await printed(`/quotes/${sent.id}/quote.pdf`)).toBe(paper);
    expect((await get('/quotes?q=po-7731')).items).toMatchObject([{ id: sent.id, orderNumber: 'PO-7731' }]);
    expect(await get(`/quotes/${sent.id}/quote.json`)).toMatchObject({
      header: { orderNumber: 'PO-7731', deliveryDate: '2099-03-01', orderTotal: '114.95' },
      lines: [{ orderedQuantity: 3, orderedNet: '95.00' }, { orderedQuantity: 0 }],
      parts: [{ quantity: 10, orderedQuantity: 3 }],
    });
    const { body } = await team.sales.get(`/quotes/${sent.id}/quote.xlsx`).responseType('blob').expect(200);
    const [{ rows }] = await readGrids(body, 'quote.xlsx');
    expect(rows[1][rows[0].indexOf('orderNumber')]).toBe('PO-7731');

    const mended = (await correct(quote, { orderNumber: 'PO-8842' }).expect(200)).body;
    expect(mended.order).toEqual({ ...quote.order, number: 'PO-8842' });
    await correct(quote, { orderNumber: 'Stale' }).expect(409);
    expect((await get('/quotes?q=7731')).total).toBe(0);
    expect((await trail(quote)).find(({ action }) => action.startsWith('quote.'))).toMatchObject({
      action: 'quote.order-corrected',
      before: { orderNumber: 'PO-7731' },
    });
    const cleared = await correct(mended, { orderNumber: '', deliveryDate: null, lines: [{ line: 2 }] }).expect(200);
    expect(cleared.body.order).toMatchObject({ number: null, deliveryDate: null, total: '48.40' });

    const verified = async () => JSON.stringify((await team.admin.get('/audit/verify').expect(200)).body);
    expect(await verified()).not.toContain('outside Hubfit');
    await team.database.sql(`UPDATE quotes SET customer_order = customer_order || '{"net": "1"}' WHERE id = $1`, [
      sent.id,
    ]);
    expect(await verified()).toContain(`The order on quote ${sent.number} was changed outside Hubfit`);
  });

  test('is refused by the field that is wrong', async () => {
    const quote = await offer();
    const wrong: [object, RegExp][] = [
      [{ lines: [] }, /^lines$/],
      [{ lines: [{ line: 3 }] }, /^lines.0.+line$/],
      [{ lines: [{ line: 1 }, { line: 1 }] }, /^lines.1.+line$/],
      ...[0, -1, 1.5, 'many'].map((quantity): [object, RegExp] => [{ lines: [{ line: 1, quantity }] }, /quantity$/]),
      ...['2099-02-30', '2001-01-01'].map((deliveryDate): [object, RegExp] => [{ deliveryDate }, /^deliveryDate$/]),
    ];
    for (const [body, field] of wrong) {
      expect(await refusalOf(act(quote, 'accept', body))).toMatchObject({
        status: 400,
        field: expect.stringMatching(field),
      });
    }
    await correct(quote, { orderNumber: 'Early' }).expect(409);
    expect(await read(quote)).toMatchObject({ status: 'issued', order: null });
  });

  test('does not take a revoked line in silence', async () => {
    const connection = await approved(team, checkOf(1111));
    const sold = [lineOf(connection, { quantity: 10, unitPrice: '500' }), FREIGHT];
    const [named, whole] = [await issued(sold), await issued(sold)];
    const since = (await poll()).nextChangedSince;
    await step(team.engineer, connection, 'revoke', { reason: 'Wrong hub' }).expect(200);
    expect((await poll(since)).items.map(({ mark }) => mark)).toEqual(['revoked', 'revoked']);
    const lines = [{ line: 1 }];
    expect(await refusalOf(act(named, 'accept', { lines }))).toMatchObject({ status: 422, code: 'held-line' });
    const without = await done(named, 'accept', { lines: [{ line: 2 }] });
    expect(without.order.warnings).toEqual([]);
    await correct(without, { lines }).expect(422);
    await correct(without, { lines, despiteHolds: true }).expect(200);
    expect((await done(whole, 'accept')).order.warnings).toMatchObject([{ line: 1, code: 'revoked' }]);
    for (const quote of [named, whole]) expect((await trail(quote))[0].after.heldLines).toEqual([1]);
  });
});

function poll(since = '2000-01-01T00:00:00Z', pageSize = 200) {
  return get(`/quotes?changedSince=${encodeURIComponent(since)}&pageSize=${pageSize}`);
}

describe('the feed', () => {
  let since: string;
  beforeEach(async () => {
    since = (await poll()).nextChangedSince;
  });
  const next = async (pageSize?: number) => {
    const answer = await poll(since, pageSize);
    since = answer.nextChangedSince;
    return answer;
  };
  const changes = async () => (await next()).items.map(({ id, status }) => [id, status]);

  test('gives what was discarded, superseded or signed off, once', async () => {
    const discarded = await done(await draft([FREIGHT]), 'discard');
    const first = await offer();
    const asked = await draft([{ ...FREIGHT, discountPercent: 60 }]);
    expect(await changes()).toEqual([
      [discarded.id, 'discarded'],
      [first.id, 'issued'],
      [asked.id, 'draft'],
    ]);
    expect(await changes()).toEqual([]);
    const second = await done((await act(first, 'revise').expect(201)).body, 'issue');
    await done(asked, 'sign-off', {}, team.admin);
    expect(await changes()).toEqual([
      [first.id, 'superseded'],
      [second.id, 'issued'],
      [asked.id, 'draft'],
    ]);
  });

  test('gives a change that was written before a poll and committed after it, by a server whose clock is slow', async () => {
    const slow = await draft([FREIGHT]);
    const client = new Client(team.database.url);
    await client.connect();
    try {
      await client.query('BEGIN');
      await client.query(`UPDATE quotes SET version = 9, updated_at = '2001-01-01' WHERE id = $1`, [slow.id]);
      await draft([FREIGHT]);
      expect(await changes()).toHaveLength(2);
      await client.query('COMMIT');
    } finally {
      await client.end();
    }
    expect((await next()).items).toMatchObject([{ id: slow.id, version: 9 }]);
  });

  test('pages through changes of one instant while quotes change', async () => {
    const all = await team.database.sql(`SELECT id FROM quotes`);
    await team.database.sql('INSERT INTO quote_changes SELECT id, now() FROM quotes');
    const seen: string[] = [];
    for (let hasMore = true; hasMore;) {
      const answer = await next(2);
      if (seen.length === 0)
        await team.database.sql('UPDATE quotes SET version = 20 WHERE id = $1', [answer.items[0].id]);
      seen.push(...answer.items.map(({ id }) => id));
      ({ hasMore } = answer);
    }
    expect(seen.toSorted()).toEqual([seen[0], ...all.map(({ id }) => id)].sort());
  });

  test('gives an expiry', async () => {
    const moveTo = async (timeZone) =>
      (await team.admin.put('/company', { version: (await get('/company')).version, timeZone }).expect(200)).body;
    const { id } = await offer({ validUntil: (await moveTo('Pacific/Pago_Pago')).today });
    expect(await changes()).toContainEqual([id, 'issued']);
    await moveTo('Pacific/Kiritimati');
    expect(await changes()).toContainEqual([id, 'expired']);
  });

  test('gives every quote after its rows are loaded anew, as by a restore', async () => {
    await team.database.sql(
      'WITH kept AS (DELETE FROM quote_feed_state RETURNING *) INSERT INTO quote_feed_state TABLE kept',
    );
    expect(await changes()).toHaveLength((await team.database.sql('SELECT FROM quotes')).length);
    expect(await changes()).toEqual([]);
  });

  test.each(['yesterday', '2027-02-30T00:00:00Z', '2027-01-01T10:00:00', '0000-01-01T00:00:00Z'])(
    'refuses %s',
    async (moment) => {
      const refusal = await refusalOf(team.sales.get(`/quotes?changedSince=${moment}`));
      expect(refusal).toMatchObject({ status: 400, field: 'changedSince' });
    },
  );
});
