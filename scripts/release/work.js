// A little of every kind of work, done over HTTP as people would do it.
const { PNG } = require('pngjs');
const { AWKWARD, act, example, signIn, upload, waitFor } = require('./member');
const { mailQuote } = require('./mail-work');
const { askSupplier, importCatalogue } = require('./supplier-work');

const REFERENCE = 'RfN 7012 50x80';
const DRUM = {
  machine: {
    type: 'belt-drum',
    diameter: 320,
    tightTension: 10.7,
    slackTension: 4,
    bearingDistance: 150,
    bearingSpan: 1100,
  },
  load: { serviceFactor: 2, speed: 60 },
  shaft: { diameter: 80, material: 'Ck45', keyway: true },
  hub: { material: 'S355' },
  environment: { minTemperature: -10, maxTemperature: 60 },
};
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

async function setUpCompany({ admin }) {
  const picture = new PNG({ width: 96, height: 32 });
  picture.data.forEach((_, index) => (picture.data[index] = index % 4 === 3 ? 255 : index % 251));
  const logo = await admin('POST /logos', PNG.sync.write(picture));
  const { version } = await admin('GET /company');
  const details = {
    name: 'Example Drives',
    address: `${AWKWARD}\nSecond line`,
    email: 'sales@example.test',
    timeZone: 'Europe/Madrid',
  };
  await admin('PUT /company', { version, ...details, logoId: logo.id, taxPercent: 21 });
  const list = await admin('POST /price-lists', { name: 'General', currency: 'EUR', supplierDiscount: 35 });
  const price = { reference: REFERENCE, unitPrice: '99.995', cost: '61.25', leadTimeDays: 5 };
  await admin('POST /prices', { listId: list.id, ...price });
}

const pulley = (outerDiameter) => ({
  load: { torque: 1200 },
  shaft: { diameter: 50, material: 'Ck45' },
  hub: { material: 'Ck45', outerDiameter },
});

async function approve({ sales, engineer }, name, application, configuration) {
  const saved = await sales('POST /configurations', { name, application, configuration });
  const submitted = await act(sales, 'configurations', saved, 'submit');
  const open = submitted.result.findings.filter(({ status }) => status === 'review');
  const waivers = open.map(({ rule }) => ({ rule, reason: `Agreed with the maker\n${AWKWARD}` }));
  return act(engineer, 'configurations', submitted, 'approve', { waivers, password: engineer.password });
}

async function publish(engineer, draft) {
  await engineer(`GET /rulebooks/${draft.id}/impact`);
  await act(engineer, 'rulebooks', draft, 'publish', { password: engineer.password, acceptScenarioChanges: true });
}

async function publishRelease({ engineer }) {
  const { rules } = await engineer('GET /release');
  await publish(engineer, await engineer(`GET /rulebooks/${rules.rulebookId}`));
}

async function publishRule({ admin, engineer }) {
  const { id, version } = await admin('POST /rulebooks', { note: 'A speed limit' });
  const speed = {
    severity: 'review',
    when: { all: [{ fact: 'load.speed', operator: 'given', value: true }] },
    require: { all: [{ fact: 'load.speed', operator: 'lessThanInclusive', value: 3000 }] },
    message: { en: 'At {load.speed} an engineer must look.', es: 'A {load.speed} debe revisarlo un ingeniero.' },
  };
  await publish(engineer, await admin(`PATCH /rulebooks/${id}`, { version, rules: { speed } }));
}

async function importFiles({ admin }) {
  for (const subject of ['parts', 'prices', 'customers']) {
    const name = `${subject}.csv`;
    await act(
      admin,
      'imports',
      await upload(admin, `name=${name}&subject=${subject}&supplier=Ex`, example(name)),
      'commit',
    );
  }
  // Left as a preview: one row would fail an approved configuration, and the other is bad.
  const rows = [REFERENCE + ',900', 'EX 40x65,plenty'].map((row) => `${row},illustrative,Made up for a test`);
  await upload(admin, 'name=ratings.csv', Buffer.from(['reference,torque,basis,source', ...rows].join('\n')));
}

async function quoteInquiries({ sales }) {
  const run = await sales('POST /inquiries?name=inquiries.csv', example('inquiries.csv'));
  await act(sales, 'inquiries', run, 'start');
  await waitFor(sales, `/inquiries/${run.id}`, ({ status }) => status === 'done');
  await sales(`PUT /inquiries/${run.id}/sharing`, { shared: true });
  const makerDiscounts = [{ maker: 'Ringfeder', discountPercent: '4.5' }];
  const { id } = await sales('POST /customers', { name: 'Example Mills', erpCode: '0042', makerDiscounts });
  await sales(`POST /inquiries/${run.id}/quote`, { customer: { id }, currency: 'EUR', taxPercent: 21 });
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
  await publishRelease(team);
  await setUpCompany(team);
  await admin('POST /parts', { part: { ...TYPED_PART, reference: 'Added 50x80' } });
  const waived = await approve(team, AWKWARD, pulley(112), { part: REFERENCE, tightening: 0.8 });
  const typed = await approve(team, 'A typed part', pulley(160), { part: TYPED_PART });
  // The new rule puts this one in doubt, and its owner is told.
  const fan = await approve(team, 'Fan', { ...pulley(160), load: { torque: 300, speed: 3200 } }, { part: REFERENCE });
  await publishRule(team);
  const revoked = await approve(team, 'Mixer', pulley(170), { part: REFERENCE });
  await act(team.engineer, 'configurations', revoked, 'revoke', { reason: 'The hub is cast' });
  const plain = await approve(team, 'Pulley', pulley(160), { part: REFERENCE });
  const drum = await approve(team, 'Head drum', DRUM, { part: 'RfN 7012 80x120' });
  const order = { orderNumber: 'PO 7/Ñ', lines: [{ line: 1, quantity: 2 }] };
  const accepted = await act(team.sales, 'quotes', await issueQuote(team, plain, 'en'), 'accept', order);
  const issued = await issueQuote(team, plain, 'es');
  await team.sales('GET /quotes?changedSince=2000-01-01T00:00:00Z');
  await mailQuote(team, issued);
  await askSupplier(team, pulley(160));
  await importCatalogue(team);
  await quoteInquiries(team);
  await importFiles(team);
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
        [waived, typed, fan, plain, drum].map(({ id }) => `/configurations/${id}/replay`),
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
