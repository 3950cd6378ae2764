// A little of every kind of work, done over HTTP as people would do it.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { PNG } = require('pngjs');
const { root } = require('../run');

const REFERENCE = 'RfN 7012 50x80';
const TYPED_PART = {
  reference: 'Typed 50x80',
  kind: 'locking-assembly',
  method: 'shape-factor',
  innerDiameter: 50,
  outerDiameter: 80,
  loadLength: 20,
  torque: 1800,
  axialForce: 72,
  shaftPressure: 190,
  hubPressure: 118.5,
  basis: 'illustrative',
  source: 'Made up for a test',
};
/** What COPY has to escape, and what a careless encoding would lose. */
const AWKWARD = 'Peña \\N \\. "Ø50" \'; 轴 🔩';

const example = (name) => readFileSync(join(root, 'examples', name));

/** `call('POST /customers', body)` as this account. A Buffer is sent as a file. */
async function signIn(url, { email, password }) {
  const send = async (route, body, token) => {
    const [method, path] = route.split(' ');
    const file = Buffer.isBuffer(body);
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: {
        'content-type': file ? 'application/octet-stream' : 'application/json',
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: file ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${route} answered ${response.status}: ${await response.text()}`);
    return response.json();
  };
  const { token } = await send('POST /login', { email, password });
  return Object.assign((route, body) => send(route, body, token), { password });
}

async function waitFor(member, path, isDone) {
  for (let attempt = 0; attempt < 600; attempt++) {
    const state = await member(`GET ${path}`);
    if (isDone(state)) return state;
    await sleep(100);
  }
  throw new Error(`${path} did not finish.`);
}

const act = (member, kind, { id, version }, action, more) =>
  member(`POST /${kind}/${id}/${action}`, { version, ...more });

async function setUpCompany({ admin }) {
  const picture = new PNG({ width: 96, height: 32 });
  picture.data.forEach((_, index) => (picture.data[index] = index % 4 === 3 ? 255 : index % 251));
  const logo = await admin('POST /logos', PNG.sync.write(picture));
  const { version } = await admin('GET /company');
  const details = { name: 'Example Drives', address: `${AWKWARD}\nSecond line`, timeZone: 'Europe/Madrid' };
  await admin('PUT /company', { version, ...details, logoId: logo.id, taxPercent: 21 });
  const list = await admin('POST /price-lists', { name: 'General', currency: 'EUR' });
  await admin('POST /prices', { listId: list.id, reference: REFERENCE, unitPrice: '99.995', leadTimeDays: 5 });
}

async function approve({ sales, engineer }, name, outerDiameter, configuration) {
  const application = {
    load: { torque: 1200 },
    shaft: { diameter: 50, material: 'Ck45' },
    hub: { material: 'Ck45', outerDiameter },
  };
  const saved = await sales('POST /configurations', { name, application, configuration });
  const submitted = await act(sales, 'configurations', saved, 'submit');
  const open = submitted.result.findings.filter(({ status }) => status === 'review');
  const waivers = open.map(({ rule }) => ({ rule, reason: `Agreed with the maker\n${AWKWARD}` }));
  return act(engineer, 'configurations', submitted, 'approve', { waivers, password: engineer.password });
}

async function publishRule({ admin, engineer }) {
  const { id, version } = await admin('POST /rulebooks', { note: 'A speed limit' });
  const speed = {
    severity: 'review',
    when: { all: [{ fact: 'load.speed', operator: 'given', value: true }] },
    require: { all: [{ fact: 'load.speed', operator: 'lessThanInclusive', value: 3000 }] },
    message: { en: 'At {load.speed} an engineer must look.', es: 'A {load.speed} debe revisarlo un ingeniero.' },
  };
  const draft = await admin(`PATCH /rulebooks/${id}`, { version, rules: { speed } });
  await engineer(`GET /rulebooks/${id}/impact`);
  await act(engineer, 'rulebooks', draft, 'publish', { password: engineer.password, acceptScenarioChanges: true });
}

async function importFiles({ admin }) {
  const upload = async (query, bytes) => {
    const { id } = await admin(`POST /imports?${query}`, bytes);
    return waitFor(admin, `/imports/${id}`, ({ status }) => status !== 'reading');
  };
  await act(admin, 'imports', await upload('name=parts.csv', example('parts.csv')), 'commit');
  await act(
    admin,
    'imports',
    await upload('name=prices.csv&subject=prices&supplier=Ex', example('prices.csv')),
    'commit',
  );
  // Left as a preview: one row would fail an approved configuration, and the other is bad.
  const rows = [REFERENCE + ',900', 'EX 40x65,plenty'].map((row) => `${row},illustrative,Made up for a test`);
  await upload('name=ratings.csv', Buffer.from(['reference,torque,basis,source', ...rows].join('\n')));
}

async function answerInquiries({ sales }) {
  const run = await sales('POST /inquiries?name=inquiries.csv', example('inquiries.csv'));
  await act(sales, 'inquiries', run, 'start');
  await waitFor(sales, `/inquiries/${run.id}`, ({ status }) => status === 'done');
}

async function issueQuote({ sales }, configuration, language) {
  const draft = await sales('POST /quotes', {
    customer: { name: `${AWKWARD} ${language}`, language },
    currency: 'EUR',
    lines: [
      { configurationId: configuration.id, quantity: 3 },
      { description: 'Freight', quantity: 1, unitPrice: '12.50' },
    ],
  });
  return act(sales, 'quotes', draft, 'issue');
}

/** Returns what a later version must answer alike. */
async function doWork(url, account) {
  const admin = await signIn(url, account);
  const hire = async (role) => {
    const hired = { email: `${role}@example.test`, password: `the password of ${role}` };
    await admin('POST /users', { ...hired, name: `Example ${role}`, roles: [role] });
    return signIn(url, hired);
  };
  const team = { admin, sales: await hire('sales'), engineer: await hire('engineer') };
  await setUpCompany(team);
  await admin('POST /parts', { part: { ...TYPED_PART, reference: 'Added 50x80' } });
  const waived = await approve(team, AWKWARD, 112, { part: REFERENCE, tightening: 0.8 });
  const typed = await approve(team, 'A typed part', 160, { part: TYPED_PART });
  await publishRule(team);
  const plain = await approve(team, 'Pulley', 160, { part: REFERENCE });
  const accepted = await act(team.sales, 'quotes', await issueQuote(team, plain, 'en'), 'accept');
  const issued = await issueQuote(team, plain, 'es');
  await importFiles(team);
  await answerInquiries(team);
  await admin('GET /doubts');
  // Counted against the account, which fills the throttle's table.
  await signIn(url, { email: 'sales@example.test', password: 'not the password' }).catch(() => {});

  const read = (path) => admin(`GET ${path}`);
  const answersTo = async (paths, keep) =>
    Object.fromEntries(await Promise.all(paths.map(async (path) => [path, keep(await read(path))])));
  return {
    openApi: await read('/openapi.json'),
    rulebook: await read(`/rulebooks/${(await read('/rulebooks/current')).id}/export`),
    answers: {
      account,
      checkpoint: (await read('/audit/checkpoint')).checkpoint,
      // What depends on the day, or on the rules of the day, is left out.
      replays: await answersTo(
        [waived, typed, plain].map(({ id }) => `/configurations/${id}/replay`),
        (replay) => without(replay, ['today']),
      ),
      quotes: await answersTo(
        [accepted, issued].map(({ id }) => `/quotes/${id}`),
        (quote) => without(quote, ['status', 'version', 'updatedAt', 'warnings', 'revisions']),
      ),
    },
  };
}

function without(record, fields) {
  return Object.fromEntries(Object.entries(record).filter(([field]) => !fields.includes(field)));
}

module.exports = { doWork };
