import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import type { Response } from 'supertest';
import { MOST_REPORTS } from '../src/modules/features/documents/quote/appended-reports';
import { problemSchema } from '../src/modules/platform/problem';
import { WORK_LIMITS } from '../src/modules/platform/http/work-limits';
import { unguarded } from '../src/tables/formula-guard';
import { readGrids } from '../src/tables/read-grids';
import { checkOf, inquiry, REFERENCE } from './harness/client';
import { eventually } from './harness/eventually';
import { pagesOf } from './harness/pdf';
import type { ServerProcess } from './harness/process';
import { saved } from './harness/reviews';
import { type Member, refusalOf, startTeam } from './harness/team';
import { operationsOf } from './support/api-document';
import { MARKUP } from './support/odd-values';
import { answeredInquiries, made, uploaded } from './support/scenes';

let server: ServerProcess;
let admin: Member;
beforeAll(async () => {
  ({ server, admin } = await startTeam());
});

const check = (body: object) => admin.post('/check', body);

function problemOf(response: Response, status: number) {
  expect([response.status, response.type]).toEqual([status, 'application/problem+json']);
  expect(response.text).not.toMatch(/node_modules|\.[jt]s:\d|NaN/);
  const problem = problemSchema.strict().parse(response.body);
  expect(problem).toMatchObject({ status, requestId: response.headers['x-request-id'] });
  return problem;
}

const post = (body: string | Buffer, type = 'application/json') =>
  admin
    .post('/check')
    .type(type)
    .serialize((raw) => raw)
    .send(body);

test.each([
  ['an unknown field', { shaft: { diameter: 50, bor: 5 } }, 'application.shaft.bor'],
  ['an unknown material', { hub: { material: 'Ck46' } }, 'application.hub.material'],
  ['a negative', { shaft: { diameter: -50 } }, 'application.shaft.diameter'],
  ['a blank', { shaft: { diameter: '' } }, 'application.shaft.diameter'],
  ['a number that reads two ways', { load: { torque: '1,200' } }, 'application.load.torque'],
  ['a bore wider than the shaft', { shaft: { diameter: 50, bore: 60 } }, 'application.shaft.bore'],
])('names the field of %s', async (_name, change, field) => {
  const response = await check({ ...checkOf(500), application: { ...inquiry(500), ...change } });
  expect(problemOf(response, 400).errors.map((error) => error.field)).toEqual([field]);
});

test.each([
  ['broken JSON', '{"application": {,}}', 'application/json', 400, 'broken-json'],
  ['JSON cut short', '{"application": ', 'application/json', 400, 'broken-json'],
  ['deep nesting', '['.repeat(100_000), 'application/json', 400, 'too-deep'],
  ['an oversized body', JSON.stringify({ note: 'x'.repeat(2 ** 20) }), 'application/json', 413, 'too-large'],
  ['a form', '{}', 'application/x-www-form-urlencoded', 415, 'not-json'],
  ['Windows-1252', Buffer.from('{"a": "N·m"}', 'latin1'), 'application/json', 415, 'not-utf8'],
  ['a declared code page', '{}', 'application/json; charset=latin1', 415, 'not-utf8'],
])('refuses %s', async (_name, body, type, status, code) => {
  expect(problemOf(await post(body, type), status).errors).toMatchObject([{ field: '', code }]);
});

test.each(['', 'null', '[]', '"text"', '5'])('refuses the body %p', async (body) => {
  expect(problemOf(await post(body), 400).errors).not.toHaveLength(0);
});

test('refuses a body that is not compressed as it says', async () => {
  expect(problemOf(await post('{}').set('Content-Encoding', 'gzip'), 400).errors[0].code).toBe('unreadable-body');
});

test('takes a byte-order mark, and does not count brackets inside text as nesting', async () => {
  await post(`\uFEFF${JSON.stringify(checkOf(500))}`).expect(200);
  const response = await check(checkOf(500, { part: `"${'['.repeat(70)}` }));
  expect(problemOf(response, 400).errors[0].field).toBe('configuration.part');
});

test.each(['/api/v1/nothing', '/api/v1/select', '/nothing.js', '/api/v1/docs/nothing.js'])(
  'has no GET %s',
  async (path) => {
    expect(problemOf(await server.http.get(`${path}?token=secret`), 404).instance).toBe(path);
  },
);

test('refuses a path with a stray percent sign', async () => {
  expect(problemOf(await server.http.get('/api/v1/100%'), 400).errors[0].code).toBe('bad-path');
});

test('speaks the language of the locale, else of Accept-Language', async () => {
  const detail = async (response: PromiseLike<Response>) => problemOf(await response, 400).detail;
  expect(await detail(post('{').set('Accept-Language', 'fr, es-AR;q=0.8, en;q=0.5'))).toMatch(/no es JSON válido/);
  expect(await detail(post('{').set('Accept-Language', 'de'))).toMatch(/not valid JSON/);
  expect(await detail(check({ ...checkOf(-1), locale: 'es-ES' }).set('Accept-Language', 'en'))).toMatch(/Indique/);
});

test("keeps a caller's request id, unless it is no id", async () => {
  await server.http.get('/health').set('X-Request-Id', 'order-12345').expect('X-Request-Id', 'order-12345');
  await server.http
    .get('/health')
    .set('X-Request-Id', 'not an id')
    .expect('X-Request-Id', /^[\da-f-]{36}$/);
});

/** A POST whose body is still to be written, in chunks unless a length is given. */
function begun(path: string, headers: object = {}) {
  const outgoing = request(`${server.url}${path}`, {
    method: 'POST',
    agent: false,
    headers: { Authorization: `Bearer ${admin.token}`, 'Content-Type': 'application/json', ...headers },
  });
  // The server may hang up on a body that it has refused.
  outgoing.on('error', () => {}).flushHeaders();
  const answer = once(outgoing, 'response').then(([response]) => (response as IncomingMessage).resume());
  return { outgoing, answer };
}

describe('a body past its limit', () => {
  /** The body is never finished, so a server that waited for all of it would not answer. */
  async function statusBeforeTheEnd(path: string, headers: object, opening: Buffer | string = '') {
    const { outgoing, answer } = begun(path, headers);
    outgoing.write(opening);
    return (await answer.finally(() => outgoing.destroy())).statusCode;
  }
  const blanks = (length: number) => Buffer.alloc(length, ' ');

  test('is refused before its end, whether its length is declared, chunked or compressed', async () => {
    const path = '/api/v1/check';
    expect(await statusBeforeTheEnd(path, { 'Content-Length': 2 ** 40 })).toBe(413);
    expect(await statusBeforeTheEnd(path, {}, blanks(2 ** 20 + 1))).toBe(413);
    const stored = gzipSync(blanks(2 ** 20 + 1), { level: 0 });
    expect(await statusBeforeTheEnd(path, { 'Content-Encoding': 'gzip' }, stored)).toBe(413);
  });

  test.each([
    ['too-large', ' '.repeat(100), 413],
    ['too-deep', '{"a":', 400],
  ])('is %s once it is unpacked', async (code, piece, status) => {
    const response = await post(gzipSync(piece.repeat(100_000))).set('Content-Encoding', 'gzip');
    expect(problemOf(response, status).errors[0].code).toBe(code);
  });

  test('is refused before its end by every route that takes a file', async () => {
    const uploads = operationsOf((await admin.get('/openapi.json')).body).filter(({ uploadBytes }) => uploadBytes);
    expect(uploads).not.toHaveLength(0);
    const { id, version } = (await admin.get('/rulebooks/current')).body;
    for (const { template, uploadBytes = 0 } of uploads) {
      const path = template
        .replace('{table}/import', `{table}/import?version=${version}`)
        .replace('{id}/tables/{table}', `${id}/tables/metricScrews`);
      expect(await statusBeforeTheEnd(path, { 'Content-Length': uploadBytes + 1 })).toBe(413);
      expect(await statusBeforeTheEnd(path, {}, blanks(uploadBytes + 1))).toBe(413);
      expect(await statusBeforeTheEnd(path, { 'Content-Encoding': 'gzip' })).toBe(415);
    }
  });
});

test('refuses the upload that is one too many, and frees the places of those who hang up', async () => {
  const uploads = Array.from({ length: WORK_LIMITS.uploads.pending + 1 }, () => begun('/api/v1/logos'));
  const { statusCode, headers } = await Promise.race(uploads.map(({ answer }) => answer));
  expect([statusCode, headers['retry-after']]).toEqual([429, '5']);
  for (const { outgoing } of uploads) outgoing.destroy();
  await eventually(async () => expect((await refusalOf(admin.post('/logos'))).code).toBe('empty-file'));
});

test('refuses to append more reports than a PDF holds', async () => {
  const configurations = await Promise.all(Array.from({ length: MOST_REPORTS + 1 }, () => saved(admin)));
  const lines = configurations.map(({ id }) => ({ configurationId: id, quantity: 1 }));
  const { id } = await made(admin.post('/quotes', { lines }));
  const refusal = await refusalOf(admin.get(`/quotes/${id}/quote.pdf?reports=true`));
  expect(refusal).toEqual({ status: 400, code: 'too-many-reports', field: 'reports' });
});

describe('markup stays text', () => {
  const marked = (field: string) => `${MARKUP}${field}`;
  const part = { reference: marked('reference'), maker: marked('maker'), source: marked('source') };

  async function downloaded(path: string): Promise<Buffer> {
    const { body, headers } = await admin.get(path).responseType('blob').expect(200);
    expect(headers['content-disposition']).toMatch(
      /^\w+; filename="([ !#-[\]-~\xa0-\xff]|\\["\\])+"(; filename\*=[\w%'.!~+&$-]+)?$/,
    );
    return body;
  }

  async function expectInCsv(path: string, texts: string[]) {
    const cells = (parse(await downloaded(path), { bom: true }) as string[][]).flat();
    expect(cells.filter((cell) => /(^|[;\r\n])[=@]/.test(cell))).toEqual([]);
    expect(cells.map(unguarded)).toEqual(expect.arrayContaining(texts));
  }

  async function expectInWorkbook(path: string, texts: string[]) {
    const bytes = await downloaded(path);
    expect(
      Object.values(unzipSync(bytes))
        .map((file) => strFromU8(file))
        .join(),
    ).not.toMatch(/<f[ >]|<img/);
    const cells = (await readGrids(bytes, 'export.xlsx')).flatMap(({ rows }) => rows.flat());
    expect(cells).toEqual(expect.arrayContaining(texts));
  }

  test('in the catalogue, a quote, its reports and the audit trail', async () => {
    const { stored } = await made(admin.get('/parts/record').query({ reference: REFERENCE }));
    await made(admin.post('/parts', { part: { ...stored, ...part } }));
    const configuration = await saved(admin, checkOf(500, { part: part.reference }), marked('name'));
    const line = { configurationId: configuration.id, description: marked('line'), quantity: 1, unitPrice: 5 };
    const quote = { customer: { name: marked('customer') }, title: marked('title'), lines: [line] };
    const { id } = await made(admin.post('/quotes', quote));
    const quoted = ['customer', 'title', 'line', 'reference'];

    await expectInCsv('/parts/export.csv?q=img', Object.values(part));
    await expectInWorkbook('/parts/export.xlsx?q=img', Object.values(part));
    await expectInWorkbook(`/quotes/${id}/quote.xlsx`, quoted.map(marked));
    await expectInCsv('/audit/export.csv', [marked('name'), marked('customer')]);
    const printed = {
      [`/quotes/${id}/quote.pdf`]: quoted,
      [`/configurations/${configuration.id}/report.pdf`]: ['name', 'maker'],
    };
    const letters = (text: string) => text.replace(/[\s\p{Cf}\0]/gu, '');
    for (const [path, fields] of Object.entries(printed)) {
      const text = letters((await pagesOf(await downloaded(path))).join(''));
      for (const field of fields) expect(text).toContain(letters(marked(field)));
    }
  });

  test('in the answers to a file of inquiries, and in their name', async () => {
    const file = Buffer.from(`Inquiry,Torque [Nm],Shaft diameter [mm]\n"${MARKUP.replace('"', '""')}",1200,50\n`);
    const name = encodeURIComponent(`${MARKUP.replace('\\', '')}.csv`);
    const { id } = await answeredInquiries(admin, await uploaded(admin, `/inquiries?name=${name}`, file));
    await expectInCsv(`/inquiries/${id}/answers.csv`, [MARKUP]);
    await expectInWorkbook(`/inquiries/${id}/answers.xlsx`, [MARKUP]);
  });
});
