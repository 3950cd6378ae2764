import { type Operation, operationsOf } from '../support/api-document';
import { priceImports } from '../support/price-imports';
import { answeredInquiries, made, uploaded } from '../support/scenes';
import { entriesOf } from '../support/zip-reader';
import { checkOf, REFERENCE } from '../harness/client';
import { saved } from '../harness/reviews';
import { type Member, refusalOf, startTeam, type Team } from '../harness/team';

/** Each stands in one kind of record, and nowhere else. */
const SECRETS = {
  draft: /secretInput|secret label/,
  discarded: /discardedInput/,
  cost: /\b(?:17[.,]37|41[.,]63|23[.,]71|38[.,]19)\b/,
  upload: /Secret part/,
  inquiry: /secret-inquir/,
  token: /Secret token/,
};
const INPUT = { of: 'application', type: 'number', unit: '°C', label: { en: 'secret label', es: 'secret label' } };
/** The parameters that name a record to read, rather than narrow a list. */
const NAMING = { rulebook: 'rulebooks', against: 'rulebooks', listId: 'price-lists', userId: 'users' };

let team: Team;
let ids: Record<string, string[]>;
let operations: Operation[];
let first: string;

async function draftWith(edits: object) {
  const { id, version } = await made(team.admin.post('/rulebooks', {}));
  return made(team.admin.patch(`/rulebooks/${id}`, { version, ...edits }));
}

beforeAll(async () => {
  team = await startTeam();
  const { admin } = team;
  operations = operationsOf((await team.nobody.get('/openapi.json')).body);
  first = (await made(admin.get('/rulebooks/current'))).id;
  const draft = await draftWith({ inputs: { secretInput: INPUT } });
  const discarded = await draftWith({ inputs: { discardedInput: INPUT } });
  await made(admin.post(`/rulebooks/${discarded.id}/discard`, { version: discarded.version }));

  const prices = priceImports(team);
  const price = { reference: REFERENCE, unitPrice: '40', cost: '17.37' };
  const list = await prices.addList({ name: 'List', supplierDiscount: '41.63' }, [price]);
  const staged = await prices.preview({ listId: list.id }, ['Reference,Price', 'M5 8.8,22']);
  const priced = await prices.commit(await prices.remap(staged, { supplierDiscount: '38.19' }));
  const configuration = await saved(admin);
  const line = { configurationId: configuration.id, quantity: 1, withoutScrews: true };
  const lines = [line, { description: 'Freight', quantity: 1, unitPrice: '50', unitCost: '23.71' }];
  const quote = await made(admin.post('/quotes', { customer: { name: 'Mills' }, lines }));

  const parts = 'Reference,Maker,Kind,d [mm],D [mm]\nSecret part,Acme,locking-assembly,33,61\n';
  const upload = await uploaded(admin, '/imports?name=parts.csv', Buffer.from(parts));
  const rows = Buffer.from('Inquiry,Torque [Nm],Shaft diameter [mm]\nsecret-inquiry,1200,50\n');
  const run = await answeredInquiries(admin, await uploaded(admin, '/inquiries?name=secret-inquiries.csv', rows));
  await made(admin.post('/tokens', { name: 'Secret token' }));
  ids = {
    rulebooks: [draft.id, discarded.id],
    'price-lists': [list.id],
    imports: [priced.id, upload.id],
    quotes: [quote.id],
    inquiries: [run.id],
    users: [admin.id],
  };
});

async function textOf(member: Member, path: string): Promise<string> {
  const { body, status } = await member.get(path).responseType('blob');
  expect([path, status < 500]).toEqual([path, true]);
  const isZip = body.subarray(0, 2).toString() === 'PK';
  return isZip ? entriesOf(body).join() : body.toString();
}

/** The secrets in any answer or refusal, with each record's id in the path and in every parameter that names one. */
async function secretsReadBy(member: Member): Promise<string[]> {
  const read = new Set<string>();
  for (const { name, method, query, answerType } of operations) {
    // Their text is packed, and is that of the quote as a customer reads it. The impact starts a job.
    if (method !== 'GET' || /pdf|zip/.test(answerType) || /^GET \/(health|metrics|rulebooks.*impact)$/.test(name))
      continue;
    const template = name.slice('GET '.length).replace('{table}', 'metricScrews');
    const owned = ids[template.split('/')[1]] ?? [];
    const paths = template.includes('{id}') ? owned.map((id) => template.replace('{id}', id)) : [template];
    const named = query.flatMap((parameter) => (ids[NAMING[parameter]] ?? []).map((id) => `${parameter}=${id}`));
    const queries = [query.includes('reference') ? `reference=${REFERENCE}` : '', ...named];
    for (const path of paths.flatMap((each) => queries.map((asked) => `${each}?${asked}`))) {
      const text = await textOf(member, path);
      // The seconds of a time may look like an amount.
      const timeless = text.replace(/\d\d:\d\d:[\d.]+/g, '');
      for (const [secret, pattern] of Object.entries(SECRETS)) if (pattern.test(timeless)) read.add(secret);
    }
  }
  return [...read].sort();
}

test.each([
  ['sales', []],
  // The audit trail names every token.
  ['engineer', ['discarded', 'draft', 'token']],
  ['admin', Object.keys(SECRETS).sort()],
] as const)('by any parameter, export or error, %s reads only %j', async (role, expected) => {
  expect(await secretsReadBy(team[role])).toEqual(expected);
});

test('sales are refused a draft, and still open work that rests on an earlier rulebook', async () => {
  const { sales, engineer } = team;
  const refusal = await refusalOf(sales.get(`/vocabulary?rulebook=${ids.rulebooks[0]}`));
  expect(refusal).toEqual({ status: 403, code: 'role-needed', field: 'rulebook' });

  const work = await saved(sales, checkOf(1200));
  const { id, version } = await draftWith({ parameters: { 'starDisc.maxCycles': 4001 } });
  const publication = { version, password: engineer.password, acceptScenarioChanges: true };
  await made(engineer.post(`/rulebooks/${id}/publish`, publication));
  expect((await made(sales.get(`/configurations/${work.id}`))).rulebook.id).toBe(first);
  for (const published of [first, id])
    expect((await made(sales.get(`/vocabulary?rulebook=${published}`))).fields).not.toEqual([]);
});
