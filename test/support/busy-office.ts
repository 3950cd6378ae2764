import { PNG } from 'pngjs';
import { checkOf, REFERENCE } from '../harness/client';
import { approved, saved, step, submitted, THIN_HUB } from '../harness/reviews';
import type { Member, Team } from '../harness/team';

const PART = { kind: 'locking-assembly', innerDiameter: 50, outerDiameter: 80, basis: 'published', source: 'A test' };

async function done(request: PromiseLike<{ status: number; text: string; body }>) {
  const { status, text, body } = await request;
  if (status >= 300) throw new Error(`Refused with ${status}: ${text}`);
  return body;
}

export const act = (member: Member, kind: string, { id, version }, action: string, more: object = {}) =>
  done(member.post(`/${kind}/${id}/${action}`, { version, ...more }));
const put = (member: Member, kind: string, { id, version }, change: object) =>
  done(member.put(`/${kind}/${id}`, { version, ...change }));
const file = (member: Member, path: string, bytes: Buffer) =>
  done(member.post(path).type('application/octet-stream').send(bytes));

export function upload(admin: Member, ...references: string[]) {
  const rows = references.map((reference) => `${reference},locking-assembly,50,80,1500,published,A test`);
  const table = ['reference,kind,innerDiameter,outerDiameter,torque,basis,source', ...rows].join('\n');
  return file(admin, '/imports?name=parts.csv', Buffer.from(table));
}

async function accounts({ admin, nobody, sales, hire }: Team) {
  const leaver = await hire('leaver');
  await done(leaver.post('/me/password', { currentPassword: leaver.password, newPassword: 'another long password' }));
  const token = await done(leaver.post('/tokens', { name: 'ERP' }));
  await done(admin.delete(`/logins/${token.id}`));
  await done(leaver.post('/logout'));
  const reset = await act(admin, 'users', { id: leaver.id, version: 2 }, 'password', {
    password: 'a third long password',
  });
  await put(admin, 'users', reset, { roles: ['sales', 'engineer'], disabled: true });
  await nobody.post('/login', { email: leaver.email, password: 'a wrong guess at it' }).expect(401);
  await sales.post('/users', {}).expect(403);
  return leaver;
}

async function catalogue({ admin }: Team) {
  const logo = await file(admin, '/logos', PNG.sync.write(new PNG({ width: 96, height: 32 })));
  const { version } = await done(admin.get('/company'));
  await done(admin.put('/company', { version, name: 'Drives', logoId: logo.id, terms: { en: 'Net 30' } }));
  let part = await done(admin.post('/parts', { part: { ...PART, reference: 'Own 50x80', torque: 1500 } }));
  part = await put(admin, 'parts', part, { part: { ...PART, reference: 'Own 50x80', torque: 1650.5 } });
  await put(admin, 'parts', await put(admin, 'parts', part, { discontinued: true }), { discontinued: false });
  await act(admin, 'imports', await upload(admin, 'Kept'), 'commit');
  await act(
    admin,
    'imports',
    await act(admin, 'imports', await upload(admin, 'Own 50x80', 'Gone'), 'commit'),
    'revert',
  );
  await act(admin, 'imports', await upload(admin, 'Never'), 'discard');
  const list = await done(admin.post('/price-lists', { name: 'List', currency: 'EUR' }));
  await put(admin, 'price-lists', list, { name: 'General' });
  const price = await done(admin.post('/prices', { listId: list.id, reference: REFERENCE, unitPrice: '50' }));
  await put(admin, 'prices', price, { unitPrice: '52.45' });
}

async function rules({ admin, engineer }: Team) {
  const [first, second] = [await done(admin.post('/rulebooks', {})), await done(admin.post('/rulebooks', {}))];
  const speed = {
    title: { en: 'Top speed', es: 'Velocidad máxima' },
    severity: 'review',
    when: { all: [{ fact: 'load.speed', operator: 'given', value: true }] },
    require: { all: [{ fact: 'load.speed', operator: 'lessThanInclusive', value: 3000 }] },
    message: { en: 'At {load.speed} an engineer must look.', es: 'A {load.speed} debe revisarlo un ingeniero.' },
  };
  const edits = { rules: { speed }, parameters: { 'starDisc.maxCycles': 4000 } };
  const edited = await done(admin.patch(`/rulebooks/${first.id}`, { version: first.version, ...edits }));
  await act(engineer, 'rulebooks', edited, 'publish', { password: engineer.password, acceptScenarioChanges: true });
  await act(admin, 'rulebooks', await act(admin, 'rulebooks', second, 'rebase'), 'discard');
  for (const [index, secondPerson] of [false, true].entries())
    await done(admin.put('/policy', { version: index + 1, secondPerson }));
}

async function reviews(team: Team) {
  const { sales, engineer } = team;
  const customer = await put(sales, 'customers', await done(sales.post('/customers', { name: 'Hoist' })), {
    name: 'Hoists',
  });
  const draft = await put(sales, 'configurations', await saved(sales, checkOf(300), 'Fan'), {
    customerId: customer.id,
    ...checkOf(350),
  });
  const withdrawn = await done(step(sales, await done(step(sales, draft, 'submit')), 'withdraw'));
  await done(sales.post(`/configurations/${draft.id}/comments`, { text: 'Which key?' }));
  await done(step(engineer, withdrawn, 'rating', { source: 'A letter', values: { torque: 2000 } }));
  const signed = await approved(team, checkOf(1200), 'Pulley');
  const waived = await approved(team, THIN_HUB, 'Thin');
  const revoked = await done(step(engineer, waived, 'revoke', { reason: 'It slipped' }));
  await done(step(sales, revoked, 'recheck'));
  const rejected = await done(
    step(engineer, await submitted(sales, checkOf(1500), 'Mill'), 'reject', { reason: 'Shocks' }),
  );
  const copy = await done(sales.post(`/configurations/${rejected.id}/duplicate`, {}));
  return { customer, signed, rejected, copy };
}

async function quotes({ sales, admin }: Team, customer: { id: string }, configurationId: string) {
  const start = (...lines: object[]) => done(sales.post('/quotes', { customer: { id: customer.id }, lines }));
  const [connection, freight] = [
    { configurationId, quantity: 3 },
    { description: 'Freight', quantity: 7, unitPrice: '12.50' },
  ];
  let quote = await put(sales, 'quotes', await start({ reference: REFERENCE, quantity: 3 }, freight), {
    lines: [freight],
  });
  quote = await put(sales, 'quotes', quote, {
    lines: [
      { ...freight, unitPrice: '15' },
      { ...connection, discountPercent: 60 },
    ],
  });
  await act(sales, 'quotes', quote, 'request-approval');
  await act(admin, 'quotes', quote, 'refuse-sign-off', { reason: 'Too much' });
  await act(admin, 'quotes', quote, 'sign-off');
  const issued = await act(sales, 'quotes', quote, 'issue');
  const lost = await act(sales, 'quotes', await act(sales, 'quotes', await start(freight), 'issue'), 'lose', {
    reason: 'Price',
  });
  const revised = await act(sales, 'quotes', await act(sales, 'quotes', lost, 'revise'), 'issue');
  const won = await act(sales, 'quotes', revised, 'accept');
  await done(sales.put(`/quotes/${won.id}/order`, { version: won.version, orderNumber: 'PO-7731' }));
  await act(sales, 'quotes', await done(sales.post(`/quotes/${issued.id}/duplicate`)), 'discard');
  return { issued, draft: await start({ ...connection, discountPercent: 60 }) };
}

async function suppliers({ sales, engineer, admin }: Team) {
  const part = {
    reference: 'Unrated 50',
    maker: 'Acme',
    kind: 'locking-assembly',
    innerDiameter: 50,
    outerDiameter: 80,
  };
  await done(admin.post('/parts', { part }));
  for (const member of [sales, engineer]) await done(member.post('/supplier-questions', { reference: part.reference }));
  await done(sales.post('/supplier-lists/sent', { maker: part.maker, language: 'de' }));
  const asks = (await done(sales.get('/supplier-questions'))).items[0].asks.map(({ id }) => id);
  await done(engineer.post('/supplier-questions/withdraw', { asks: asks.slice(1) }));
  for (const [torque, action] of [
    [1500, 'decline'],
    [1600, 'accept'],
  ] as const) {
    const values = { torque, hubPressure: 100, loadLength: 17 };
    const configuration = await saved(engineer, checkOf(900, { part: part.reference }), 'Winch');
    await act(engineer, 'configurations', configuration, 'rating', { values, source: 'A letter' });
    const [offer] = (await done(admin.get('/rating-offers').query({ reference: part.reference }))).items;
    await act(admin, 'rating-offers', offer, action, action === 'accept' ? { partVersion: offer.trial.version } : {});
  }
  await done(sales.post('/supplier-answers/dismiss', { asks }));
}

/** Does, through the API, nearly everything that the audit trail records. */
export async function busyOffice(team: Team) {
  const leaver = await accounts(team);
  await catalogue(team);
  await suppliers(team);
  await rules(team);
  const reviewed = await reviews(team);
  return { leaver, ...reviewed, ...(await quotes(team, reviewed.customer, reviewed.signed.id)) };
}
