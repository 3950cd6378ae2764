import { daysAfter } from '../../src/catalog/prices/day';
import { REFERENCE } from '../harness/client';
import { refusalOf, startTeam, type Team } from '../harness/team';
import { priceImports } from '../support/price-imports';
import { made, uploaded } from '../support/scenes';

let team: Team;
let steps: ReturnType<typeof priceImports>;
let today: string;
beforeAll(async () => {
  team = await startTeam();
  steps = priceImports(team);
  ({ today } = await steps.get('/company'));
});

const HEAD = 'Reference,Price EUR';
const day = (offset: number) => daysAfter(today, offset);
const amount = async (reference: string, offset = 0, quantity = 1) =>
  (await steps.priceOf(reference, day(offset), quantity))?.unitPrice;
const notice = (view, code: string) => view.details.notices.find((one) => one.code === code);
const mended = (view, code: string) => steps.remap(view, notice(view, code).mend.set);
const codes = async ({ id }) => (await steps.get(`/imports/${id}/problems`)).items.map(({ code }) => code);
const outlook = async ({ id }) => (await steps.get(`/imports/${id}/rows`)).items[0].outlook;
const priced = (reference: string, unitPrice: string, more = {}) => ({ reference, unitPrice, ...more });

test('an offer bounds its own price, the ordinary one returns, and the list is re-dated only on request', async () => {
  const list = await steps.addList({ name: 'Offers' }, [priced('M4 8.8', '10', { stock: 7 }), priced('M5 8.8', '20')]);
  const file = [`Oferta válida hasta ${day(7)}`, HEAD, 'M4 8.8,8'];
  const offer = await steps.preview({ supplier: 'Offers' }, file);
  expect(await codes(offer)).toEqual([]);
  expect((await outlook(offer)).periods).toMatchObject([
    { from: today, steps: [{ before: { unitPrice: '10.00' }, after: { unitPrice: '8.00', list: 'Offers' } }] },
    { from: day(8), steps: [{ after: { unitPrice: '10.00' } }] },
  ]);
  await steps.commit(offer);
  expect(await steps.priceOf('M4 8.8', day(7))).toMatchObject({ unitPrice: '8.00', stock: 7 });
  expect([await amount('M4 8.8', 8), await amount('M5 8.8', 8)]).toEqual(['10.00', '20.00']);

  const again = await steps.preview({ supplier: 'Offers' }, file);
  expect(again.counts).toMatchObject({ new: 0, changed: 0, unchanged: 1 });
  const whole = await mended(again, 'prices-dated');
  // The row then replaces the ordinary price, over which the stored offer wins until the list ends.
  expect(await codes(whole)).toEqual(['list-redated', 'never-used', 'price-ends']);
  expect(notice(whole, 'list-redated').message.en).toContain('2 other prices');
  const committed = await steps.commit(whole);
  expect(await amount('M5 8.8', 8)).toBeUndefined();
  expect((await steps.get(`/imports/${whole.id}/revert-impact`)).prices.notes[0].en).toContain('2 other prices');
  await made(steps.move(committed, 'revert'));
  expect(await steps.get(`/price-lists/${list.id}`)).toMatchObject({ validUntil: null });
});

test('an ordinary price that started today returns after an offer too', async () => {
  const { id } = await steps.addList({ name: 'Fresh' }, [priced('M6 8.8', '10', { validFrom: today })]);
  await steps.commit(await steps.preview({ listId: id }, [`Valid until ${day(3)}`, HEAD, 'M6 8.8,8']));
  expect([await amount('M6 8.8', 3), await amount('M6 8.8', 4)]).toEqual(['8.00', '10.00']);
});

test('a row whose own last day would end the ordinary price is warned of, and can become an offer', async () => {
  const { id } = await steps.addList({ name: 'Column' }, [priced('M16 8.8', '10')]);
  const view = await steps.preview({ listId: id }, [`${HEAD},Valid until`, `M16 8.8,8,${day(3)}`]);
  expect(await codes(view)).toEqual(['price-ends']);
  await steps.commit(await mended(view, 'prices-end'));
  expect([await amount('M16 8.8', 3), await amount('M16 8.8', 4)]).toEqual(['8.00', '10.00']);
});

test('an update that would never be used is warned of, and its mend makes it and the next one hold', async () => {
  await steps.addList({ name: 'Dated', validFrom: day(-100) }, [priced('M8 8.8', '10')]);
  const { id } = await steps.addList({ name: 'Updates' });
  for (const query of [{ supplier: 'Unmade' }, { listId: id }] as Record<string, string>[]) {
    const update = await steps.preview(query, [HEAD, 'M8 8.8,11']);
    expect([await codes(update), (await outlook(update)).used]).toEqual([['never-used'], 'never']);
    const started = await mended(update, 'outranked');
    expect([await codes(started), (await outlook(started)).used]).toEqual([[], 'always']);
    if (query.listId) await steps.commit(started);
  }
  await steps.commit(await steps.preview({ listId: id }, [HEAD, 'M8 8.8,12']));
  expect([await amount('M8 8.8', -1), await amount('M8 8.8')]).toEqual(['10.00', '12.00']);

  await steps.addList({ name: 'Latest', validFrom: today }, [priced('M8 8.8', '13')]);
  await steps.commit(await mended(await steps.preview({ listId: id }, [HEAD, 'M8 8.8,14']), 'outranked'));
  expect(await amount('M8 8.8')).toBe('14.00');
});

test('an old break that undercuts the new price is named, and can take the new price', async () => {
  const prices = [priced('M10 8.8', '10'), priced('M10 8.8', '9', { minQuantity: 10 })];
  const { id } = await steps.addList({ name: 'Breaks' }, prices);
  const rise = await steps.preview({ listId: id }, [HEAD, 'M10 8.8,12']);
  expect((await steps.get(`/imports/${rise.id}/problems`)).items).toMatchObject([
    { code: 'price-stays', message: expect.stringMatching(/10, €9.00 .* undercuts/) },
  ]);
  const committed = await steps.commit(await mended(rise, 'breaks-stay'));
  expect(await amount('M10 8.8', 0, 10)).toBe('12.00');
  await made(steps.move(committed, 'revert'));
  expect(await amount('M10 8.8', 0, 10)).toBe('9.00');
});

test('a file goes into the list that it was uploaded to, whatever its dates and that list is called by then', async () => {
  const list = await steps.addList({ name: 'Old name', validUntil: day(30) }, [priced('M12 8.8', '10')]);
  const view = await steps.preview({ listId: list.id, supplier: 'Old name' }, [
    `Valid from ${day(5)} until ${day(60)}`,
    HEAD,
    'M12 8.8,on request',
    'Freight,5',
  ]);
  expect(view.details.notices.map(({ code }) => code)).toEqual([
    'list-kept',
    'beyond-list',
    'prices-withdrawn',
    'unknown-references',
  ]);
  await made(team.admin.put(`/price-lists/${list.id}`, { version: 1, name: 'New name' }));
  expect(await refusalOf(steps.move(view, 'commit'))).toMatchObject({ code: 'stale-preview' });
  const fresh = await steps.ready(view);
  expect(fresh.details).toMatchObject({ list: { name: 'New name' }, existing: { id: list.id } });
  await made(team.admin.put(`/price-lists/${list.id}`, { version: 2, retired: true }));
  expect(await codes(await steps.remap(fresh, {}))).toEqual(['list-retired']);
  expect(await codes(await steps.remap(await steps.ready(view), { datesApplyTo: 'all' }))).toEqual(['unknown-choice']);
});

test('a commit is refused once the day, the drafts or the known references are not those of its preview', async () => {
  const zone = async (timeZone: string) =>
    made(team.admin.put('/company', { version: (await steps.get('/company')).version, timeZone }));
  await zone('Pacific/Pago_Pago');
  let view = await steps.preview({ supplier: 'Stale' }, [HEAD, `${REFERENCE},50`, 'Coming,7']);
  const part = [
    'reference,kind,method,innerDiameter,outerDiameter,loadLength,torque,axialForce,shaftPressure,hubPressure,basis,source',
    'Coming,locking-assembly,shape-factor,50,80,20,1800,72,190,118,published,A test',
  ];
  const lines = [{ reference: REFERENCE, quantity: 2 }];
  for (const change of [
    () => zone('Pacific/Kiritimati'),
    () => made(team.sales.post('/quotes', { customer: { name: 'Mills' }, lines })),
    async () => steps.commit(await steps.ready(await uploaded(team.admin, '/imports', Buffer.from(part.join('\n'))))),
  ]) {
    await change();
    expect(await refusalOf(steps.move(view, 'commit'))).toMatchObject({ code: 'stale-preview' });
    view = await steps.ready(view);
  }
  await made(team.sales.post('/quotes', { customer: { name: 'Untouched' }, lines, currency: 'USD' }));
  expect((await steps.commit(view)).counts).toMatchObject({ quotes: 1, warnings: 0 });
});
