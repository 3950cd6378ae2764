import { unzipSync } from 'fflate';
import { readSettings } from '../../src/modules/app/settings';
import { seed, shippedRelease } from '../../src/modules/app/storage/seed';
import { connect } from '../../src/modules/app/storage/data-source';
import { announceDeeds } from '../../src/modules/features/mail/deed-notices';
import { holdOldMail } from '../../src/modules/features/mail/outbox';
import { followTrail } from '../../src/modules/platform/audit/trail';
import { REFERENCE } from '../harness/client';
import { eventually } from '../harness/eventually';
import { type MailServer, SITE, startMailServer } from '../harness/mail-server';
import { serverProcess } from '../harness/process';
import { lineOf, quoting } from '../harness/quoting';
import { approved, saved, step, submitted } from '../harness/reviews';
import { apiAt, refusalOf, startTeam, type Team } from '../harness/team';

let smtp: MailServer;
let team: Team;
let line: object;
const { draft, done, issued, get } = quoting(() => team);
const priced = (configuration) => lineOf(configuration, { unitPrice: '40', withoutScrews: true });
beforeAll(async () => {
  smtp = await startMailServer();
  team = await startTeam({ variables: smtp.variables });
  line = priced(await approved(team));
});

const send = ({ id }, body: object) => team.sales.post(`/quotes/${id}/send`, body);
const lastMessage = ({ id }, expected: object) =>
  eventually(async () => {
    const [message] = (await get(`/quotes/${id}/messages`)).messages;
    expect(message).toMatchObject(expected);
    return message;
  });
const settled = () => eventually(async () => expect(await team.database.sql('SELECT FROM jobs')).toEqual([]));

test('settings are checked without repeating the password, and the demo sends nothing', () => {
  for (const SMTP_URL of ['http://u:hush@host', 'smtp://u:hush/x@host', 'smtp://u:hush@host?sendmail=true']) {
    expect(() => readSettings({}, { SMTP_URL })).toThrow(/SMTP_URL/);
    expect(() => readSettings({}, { SMTP_URL })).not.toThrow(/hush/);
  }
  expect(() => readSettings({}, { ...smtp.variables, HUBFIT_URL: 'hubfit' })).toThrow(/HUBFIT_URL/);
  expect(readSettings({ samples: true }, smtp.variables).mail).toBeUndefined();
});

test('a quote goes with its files, in its language, to those named and nobody else', async () => {
  const email = 'Compras <compras@example.test>';
  const { id } = (await team.sales.post('/customers', { name: 'Molinos', email }).expect(201)).body;
  const unissued = await draft([line], { customer: { id }, language: 'es' });
  expect(await refusalOf(send(unissued, {}))).toMatchObject({ status: 409, code: 'not-issued' });
  const quote = await done(unissued, 'issue');
  for (const odd of ['a@x.test\r\nBcc: b@x.test', 'a@x.test,b@x.test', 'a <b@x.test>', 'all:a@x.test;', 'a@b@x.test'])
    await send(quote, { recipients: [odd] }).expect(400);
  await send(quote, { subject: 'Hola\r\nBcc: b@x.test' }).expect(400);
  await send(quote, { files: true, text: 'Hola\r\n.\r\nRCPT TO:<b@x.test>' }).expect(200);
  const [mail] = await smtp.awaited(`Oferta ${quote.number}`);
  expect(mail).toMatchObject({
    envelope: ['compras@example.test'],
    replyTo: { value: [{ address: team.sales.email }] },
    from: { value: [{ address: 'hubfit@hubfit.example.test' }] },
    text: expect.stringContaining('Hola\n.\nRCPT TO:<b@x.test>'),
  });
  const [pdf, zip] = mail.attachments;
  expect(pdf.content.toString('latin1', 0, 5)).toBe('%PDF-');
  expect(Object.keys(unzipSync(zip.content))).toHaveLength(4);
  await lastMessage(quote, { state: 'sent' });
  const [{ sentence }] = (await team.admin.get('/audit?action=quote.sent').expect(200)).body.items;
  expect(sentence).toContain(`sent the quote ${quote.number}, with its files, to compras@example.test`);
});

test('an outage or a refusal is shown, and loses nothing', async () => {
  const quote = await issued([line]);
  const [good, busy] = ['good@example.test', 'busy@example.test'];
  await smtp.down();
  await send(quote, { recipients: [good, busy], subject: 'Outage' }).expect(200);
  await lastMessage(quote, { state: 'waiting', fault: expect.stringContaining('ECONNREFUSED') });
  smtp.answers.set(busy, 451);
  await smtp.up();
  await lastMessage(quote, { state: 'waiting', fault: '451 Not here', unreached: [busy] });
  smtp.answers.set(busy, 550);
  const { id } = await lastMessage(quote, { fault: expect.any(String) });
  await team.sales.post(`/messages/${id}/retry`).expect(200);
  await lastMessage(quote, { state: 'failed', fault: '550 Not here' });
  expect((await team.admin.get('/messages').expect(200)).body.items).toMatchObject([{ id }]);
  smtp.answers.clear();
  await team.admin.post(`/messages/${id}/retry`).expect(200);
  await lastMessage(quote, { state: 'sent', fault: null });
  await team.admin.post(`/messages/${id}/retry`).expect(200);
  await settled();
  expect(smtp.about('Outage').map(({ envelope }) => envelope)).toEqual([[good], [busy]]);
});

test('a review reaches the engineers who want it, each in their language, and the decision its owner', async () => {
  const { admin, sales, engineer, secondEngineer, hire } = team;
  const [muted, gone, author] = await Promise.all(['muted', 'gone', 'author'].map((name) => hire(name, ['engineer'])));
  await muted.put('/me/mail', { muted: ['review'] }).expect(200);
  await admin.put(`/users/${gone.id}`, { version: 1, disabled: true }).expect(200);
  await secondEngineer.get('/session').set('Accept-Language', 'es').expect(200);
  const configuration = await submitted(author, undefined, 'Drum <b>, Bcc: x@example.test');
  await step(engineer, configuration, 'reject', { reason: 'Too thin' }).expect(200);
  await settled();
  const told = smtp.about('Drum <b>').map(({ envelope, subject }) => `${envelope} ${subject?.split(':')[0]}`);
  expect(told.sort()).toEqual([
    `${author.email} Rejected`,
    `${engineer.email} Review requested`,
    `${secondEngineer.email} Revisión solicitada`,
  ]);
  const [{ text, html }] = smtp.about('Rejected');
  expect(text).toContain(`“Too thin”\n\n${SITE}/configurations/${configuration.id}`);
  expect(html).toBeFalsy();

  const asked = await done(await draft([{ ...line, discountPercent: 40 }]), 'request-approval');
  await done(asked, 'refuse-sign-off', { reason: 'No' }, admin);
  await done(asked, 'sign-off', {}, admin);
  expect((await smtp.awaited('Sign-off requested'))[0].envelope).toEqual([admin.email]);
  for (const words of ['Sign-off refused', 'Signed off'])
    expect((await smtp.awaited(words))[0].envelope).toEqual([sales.email]);
});

test('a change that is rolled back leaves no message', async () => {
  const configuration = await saved(team.sales, undefined, 'Undone');
  const { sql } = team.database;
  await sql(`ALTER TABLE audit_entries ADD CONSTRAINT broken CHECK (action <> 'configuration.submitted') NOT VALID`);
  await step(team.sales, configuration, 'submit').expect(500);
  await sql('ALTER TABLE audit_entries DROP CONSTRAINT broken');
  expect(await sql(`SELECT FROM messages WHERE subject LIKE '%Undone%'`)).toEqual([]);
});

test('an expiry, a doubt, an answer and a release are each told once', async () => {
  const { admin, sales, database } = team;
  const validUntil = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
  await issued([priced(await approved(team, undefined, 'Signed'))], { validUntil, title: 'Soon' });
  await smtp.awaited('About to expire');
  const part = {
    reference: 'Unrated 33',
    maker: 'Acme',
    kind: 'locking-assembly',
    innerDiameter: 33,
    outerDiameter: 61,
  };
  await admin.post('/parts', { part }).expect(201);
  await sales.post('/supplier-questions', { reference: part.reference });
  for (const [reference, change] of [
    [part.reference, { discontinued: true }],
    [REFERENCE, { torque: 100, basis: 'published', source: 'Made up' }],
  ] as const) {
    const { id, version, stored } = await get(`/parts/record?reference=${encodeURIComponent(reference)}`);
    await admin.put(`/parts/${id}`, { version, part: { ...stored, ...change } }).expect(200);
  }
  const dataSource = await connect(database.url);
  followTrail(dataSource, announceDeeds);
  const shipped = shippedRelease();
  await seed(dataSource, { demo: false, release: { ...shipped, version: '99.0.0', parts: shipped.parts.slice(1) } });
  await dataSource.destroy();
  await settled();
  const second = await serverProcess(database, smtp.variables);
  await settled();
  await second.close();
  const readers = (words: string) => smtp.about(words).flatMap(({ envelope }) => envelope);
  for (const words of ['About to expire', 'In doubt: “Signed”', 'News of Unrated 33'])
    expect([words, readers(words)]).toEqual([words, [sales.email]]);
  expect(smtp.about('Soon').filter(({ subject }) => subject?.startsWith('In doubt'))).toHaveLength(1);
  expect(readers('A new release')).toEqual([admin.email]);
});

test('a message that hangs holds up neither the next nor a shutdown, and a restore holds it back', async () => {
  const { database, sales, server } = team;
  const [{ id }] = await database.sql(`SELECT id FROM quotes WHERE status = 'issued' LIMIT 1`);
  smtp.answers.set('slow@example.test', 'silence');
  await send({ id }, { recipients: ['slow@example.test'], subject: 'Hangs' }).expect(200);
  await send({ id }, { recipients: ['quick@example.test'], subject: 'Overtakes' }).expect(200);
  await lastMessage({ id }, { subject: 'Overtakes', state: 'sent' });
  expect(await server.close()).toBe(0);
  expect(server.output()).not.toMatch(/se(\/|%2F)cret/);
  const unsent = () => database.sql(`SELECT subject, state FROM messages WHERE state <> 'sent'`);
  expect(await unsent()).toEqual([{ subject: 'Hangs', state: 'waiting' }]);
  const dataSource = await connect(database.url);
  await holdOldMail(dataSource.manager);
  await dataSource.destroy();

  const mailless = apiAt((await serverProcess(database)).url, sales.token);
  const refused = await mailless.post(`/quotes/${id}/send`, {}).expect(409);
  expect(refused.body.detail).toContain('SMTP_URL');
  await submitted({ ...sales, ...mailless });
  expect(await unsent()).toEqual([{ subject: 'Hangs', state: 'failed' }]);
});
