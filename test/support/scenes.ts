import { randomUUID } from 'node:crypto';
import { PNG } from 'pngjs';
import { checkOf, REFERENCE } from '../harness/client';
import { eventually } from '../harness/eventually';
import { approved, saved, submitted, THIN_HUB } from '../harness/reviews';
import { apiAt, type Member, signIn, type Team } from '../harness/team';
import type { Operation } from './api-document';
import type { Dice } from './request-generator';
import { exportedTable } from './rule-table-files';

/** All that a request needs to get past a route's look-ups: a caller, a record in the right state, and real values. */
export interface Scene {
  token: string;
  parameters: Record<string, string>;
  /** What the route needs although the document cannot say so. */
  needs: string[];
  file?: Buffer;
  /** A value that fits a field of this name; `name[]` is an item of that list, and `name{}` its form as an object. */
  known(name: string, dice?: Dice): unknown;
  /** Whether the scene still serves, after a request that was answered so. */
  outlives(answer: { version?: number }): boolean;
}

export const NEEDS: Record<string, string[]> = {
  'POST /supplier-questions': ['reference'],
  'POST /supplier-lists/sent': ['maker'],
  'GET /supplier-lists/workbook.xlsx': ['maker'],
  'POST /parts/equivalents': ['maker', 'series'],
  'PUT /parts/{id}': ['part'],
  'POST /configurations/{id}/approve': ['waivers'],
  'POST /rulebooks/{id}/publish': ['acceptScenarioChanges'],
  'POST /rulebooks/{id}/tables/{table}/import': ['version'],
  'POST /quotes/{id}/send': ['recipients'],
  'POST /prices': ['listId'],
  'POST /quotes': ['customer', 'lines'],
};
/** Routes that leave their record, or their caller, fit for another such request. */
export const REPEATABLE = /^(GET|PUT|PATCH) |^POST \/(?!logout|me\/)[^{]*$|\/(duplicate|comments|check|try|rating)$/;

const PASSWORD = 'a password that is long enough';
const RECIPIENT = 'buyer@example.test';
const INQUIRIES = Buffer.from('Inquiry,Torque [Nm],Shaft diameter [mm],Hub material\nA-1,1200,50,Ck45\n');
const LOGO = PNG.sync.write(new PNG({ width: 8, height: 8 }));
const COLUMNS = { columns: { Other: { field: null } } };

const unique = () => randomUUID().slice(0, 8);
const partsFile = () =>
  Buffer.from(`Reference,Maker,Kind,d [mm],D [mm]\nFile ${unique()},Acme,locking-assembly,33,61\n`);
const newPart = () => ({
  reference: `Typed ${unique()}`,
  maker: 'Acme',
  kind: 'locking-assembly',
  innerDiameter: 33,
  outerDiameter: 61,
});

export async function made(request: PromiseLike<{ status: number; body }>) {
  const { status, body } = await request;
  if (status >= 300) throw new Error(`A scene could not be set: ${status} ${body.instance} ${body.detail}`);
  return body;
}

export const uploaded = (member: Member, path: string, file: Buffer) =>
  made(member.post(path).type('application/octet-stream').send(file));

export async function answeredInquiries(member: Member, { id, version }) {
  await made(member.post(`/inquiries/${id}/start`, { version }));
  await eventually(async () => expect((await made(member.get(`/inquiries/${id}`))).status).toBe('done'));
  return made(member.get(`/inquiries/${id}`));
}

export async function stageFor(team: Team) {
  const { admin, sales, engineer, server, database } = team;
  const post = (path: string, body: object) => made(admin.post(path, body));
  const get = (path: string) => made(admin.get(path));
  const moved = (collection: string, { id, version }, action: string) =>
    post(`/${collection}/${id}/${action}`, { version });

  const customer = await post('/customers', { name: 'Mills' });
  const configuration = await saved(admin);
  const list = await post('/price-lists', { name: 'List' });
  const logo = await uploaded(admin, '/logos', LOGO);
  const shipped = await get('/rulebooks/current');
  const document = await get(`/rulebooks/${shipped.id}/export`);
  const ruleTable = await exportedTable(admin, shipped.id);
  const line = { configurationId: configuration.id, quantity: 2, unitPrice: '40', withoutScrews: true };
  const { stored: typedPart } = await get(`/parts/record?reference=${REFERENCE}`);
  const twin = { kind: 'locking-assembly', series: 'Twin', innerDiameter: 34, outerDiameter: 63, length: 30 };
  await post('/parts', { part: { ...twin, reference: `Borrower ${unique()}`, maker: 'Acme' } });
  const rating = { torque: 700, basis: 'published', source: 'Made up' };
  await post('/parts', { part: { ...twin, ...rating, reference: `Lender ${unique()}`, maker: 'Apex' } });
  let cycles = 4000;

  /** By the first word of a route's path. Each is given the last, and makes a record that is ready for that. */
  const records: Record<string, (action: string) => Promise<{ id?: string; version?: number }>> = {
    logins: () => post('/tokens', { name: 'Spare' }),
    users: () =>
      post('/users', { name: 'Spare', email: `${unique()}@example.test`, password: PASSWORD, roles: ['sales'] }),
    parts: () => post('/parts', { part: newPart() }),
    'price-lists': () => post('/price-lists', { name: unique() }),
    prices: () => post('/prices', { listId: list.id, reference: unique(), unitPrice: '5' }),
    customers: () => post('/customers', { name: unique() }),
    logos: async () => logo,
    messages: async () => post(`/quotes/${(await records.quotes('send')).id}/send`, { recipients: [RECIPIENT] }),
    async 'rating-offers'() {
      const { reference } = (await post('/parts', { part: { ...newPart(), innerDiameter: 50 } })).part;
      const { id, version } = await saved(admin, checkOf(1200, { part: reference }));
      await made(
        engineer.post(`/configurations/${id}/rating`, { version, values: { torque: 1500 }, source: 'Letter' }),
      );
      return (await made(admin.get('/rating-offers').query({ reference }))).items[0];
    },
    async imports(action) {
      const staged = await uploaded(admin, '/imports?name=parts.csv', partsFile());
      // No release arrives on a new database, so a discarded upload stands in for one that was declined.
      if (action === 'take-up') {
        await moved('imports', staged, 'discard');
        await database.sql('UPDATE imports SET release_id = (SELECT min(id) FROM part_releases) WHERE id = $1', [
          staged.id,
        ]);
      }
      return action.startsWith('revert') ? moved('imports', staged, 'commit') : staged;
    },
    async inquiries(action) {
      const run = await uploaded(admin, '/inquiries?name=inquiries.csv', INQUIRIES);
      return /^(rows|answers|quote)/.test(action) ? answeredInquiries(admin, run) : run;
    },
    async configurations(action) {
      if (/^(revoke|replay|review)$|\.(pdf|dxf|svg|step)$/.test(action)) return approved(team);
      if (action === 'approve') return submitted(admin, THIN_HUB);
      return ['reject', 'withdraw', 'rating'].includes(action) ? submitted(admin) : saved(admin);
    },
    async rulebooks(action) {
      const { id, version } = await post('/rulebooks', {});
      if (action === 'discard') return { id, version };
      const edit = ({ id, version }) =>
        made(admin.patch(`/rulebooks/${id}`, { version, parameters: { 'starDisc.maxCycles': ++cycles } }));
      const draft = await edit({ id, version });
      if (action !== 'rebase') return draft;
      const other = await post('/rulebooks', {});
      const edited = await made(
        admin.patch(`/rulebooks/${other.id}`, { version: 1, parameters: { 'quote.maxDiscount': ++cycles / 30_000 } }),
      );
      const publication = { version: edited.version, password: engineer.password, acceptScenarioChanges: true };
      await made(engineer.post(`/rulebooks/${other.id}/publish`, publication));
      return draft;
    },
    async quotes(action) {
      const company = await get('/company');
      if (company.name !== 'Drives') await made(admin.put('/company', { version: company.version, name: 'Drives' }));
      const discountPercent = /sign-off|approval/.test(action) ? 40 : 0;
      const lines = [{ ...line, configurationId: (await saved(admin)).id, discountPercent }];
      const draft = await made(sales.post('/quotes', { customer: { id: customer.id }, lines }));
      if (action.endsWith('sign-off')) return moved('quotes', draft, 'request-approval');
      if (action === 'order') return moved('quotes', await moved('quotes', draft, 'issue'), 'accept');
      return ['accept', 'lose', 'revise', 'send'].includes(action) ? moved('quotes', draft, 'issue') : draft;
    },
  };

  async function callerOf({ name, access }: Operation): Promise<Member> {
    if (name === 'POST /logout') return signIn(server.url, sales);
    if (name === 'POST /me/password') return team.hire(unique());
    return Array.isArray(access) && !access.includes('admin') ? engineer : admin;
  }

  /** A collection that has no maker above is tried with the first record that it lists. */
  async function recordFor({ name, body }: Operation, token: string) {
    const [, collection, ...rest] = name.split('/');
    const read = () => made(apiAt(server.url, token).get(`/${collection}`));
    if (name.includes('{id}')) return records[collection]?.(rest.at(-1)!) ?? (await read()).items[0];
    return body?.required?.includes('version') ? read() : {};
  }

  return async function sceneOf(operation: Operation): Promise<Scene> {
    const { name, template, body, uploadBytes } = operation;
    // The wrong passwords of earlier requests would shut these callers out.
    if (body?.properties?.password ?? body?.properties?.currentPassword)
      await database.sql('DELETE FROM password_failures');
    const caller = await callerOf(operation);
    const record = await recordFor(operation, caller.token);
    const unrated = name.includes('/supplier-') ? (await post('/parts', { part: newPart() })).part : undefined;
    if (name.includes('/supplier-lists')) await post('/supplier-questions', { reference: unrated.reference });
    let { version } = record;
    const values = () => ({
      ...checkOf(1200),
      version,
      name: `Name ${unique()}`,
      email: name === 'POST /login' ? caller.email : `${unique()}@example.test`,
      password: name.includes('/users') ? PASSWORD : caller.password,
      currentPassword: caller.password,
      newPassword: PASSWORD,
      secondPerson: true,
      part: name.includes('/parts') ? (record.stored ?? newPart()) : REFERENCE,
      reference: name.endsWith(' /prices') ? unique() : (unrated?.reference ?? REFERENCE),
      ...(unrated && { maker: unrated.maker }),
      partVersion: 1,
      recipients: [RECIPIENT],
      'recipients[]': RECIPIENT,
      'asks[]': randomUUID(),
      'part{}': typedPart,
      customer: { name: `Customer ${unique()}` },
      lines: [line],
      'lines[]': line,
      ...(/\/(accept|order)$/.test(name) && { lines: [{ line: 1 }], 'lines[]': { line: 1 }, line: 1 }),
      deliveryDate: '2099-12-31',
      changedSince: '2020-01-01T00:00:00Z',
      values: { torque: ++cycles },
      waivers: record.result?.findings.flatMap(({ rule, status }) =>
        status === 'review' ? { rule, reason: 'Agreed' } : [],
      ),
      mapping: COLUMNS,
      ...(name === 'POST /inquiries/{id}/quote' && { rows: [{ id: 1 }], 'rows[]': { id: 1 } }),
      ...(name.endsWith('/equivalents') && { maker: 'Acme', series: twin.series, choices: [] }),
      customerId: customer.id,
      configurationId: configuration.id,
      listId: list.id,
      logoId: logo.id,
      ...Object.fromEntries(['userId', 'actor'].map((field) => [field, admin.id])),
      ...Object.fromEntries(['rulebook', 'against'].map((field) => [field, shipped.id])),
      ...Object.fromEntries(['validUntil', 'day', 'to'].map((field) => [field, '2099-12-31'])),
      ...{ validFrom: '2020-01-01', currency: 'EUR', unitPrice: '12.50', discountPercent: '5', taxPercent: '21' },
      ...{ locale: 'es', language: 'es', units: 'inch', q: 'm', page: 2, pageSize: 200, revision: 1, timeZone: 'UTC' },
    });
    /** A rulebook's entries are free-form in the document, so real ones stand in for their schema. */
    const rulebookPart = (field: string, dice?: Dice) => {
      if (!dice || !name.includes('/rulebooks')) return undefined;
      if (field === 'document') return document;
      const section = document[field];
      if (Array.isArray(section)) return section.length > 0 ? [dice.pick(section)] : undefined;
      return typeof section === 'object' ? Object.fromEntries([dice.pick(Object.entries(section))]) : undefined;
    };
    const files = { '/api/v1/logos': LOGO, '/api/v1/inquiries': INQUIRIES };
    return {
      token: caller.token,
      parameters: Object.fromEntries(
        [...template.matchAll(/\{(\w+)\}/g)].map(([, parameter]) => [
          parameter,
          { id: record.id, table: 'metricScrews' }[parameter] ?? '1',
        ]),
      ),
      needs: NEEDS[name] ?? [],
      file: uploadBytes ? (template.includes('{table}') ? ruleTable : (files[template] ?? partsFile())) : undefined,
      known: (field, dice) => (field in {} ? undefined : (rulebookPart(field, dice) ?? values()[field])),
      outlives(answer) {
        version = answer.version ?? version;
        return REPEATABLE.test(name);
      },
    };
  };
}
