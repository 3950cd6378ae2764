import type { Response } from 'supertest';
import { problemSchema } from '../src/modules/http/problem';
import { checkOf, inquiry } from './harness/client';
import { emptyDatabase } from './harness/database';
import { serverProcess, type ServerProcess } from './harness/process';

let server: ServerProcess;
beforeAll(async () => {
  server = await serverProcess(await emptyDatabase());
});

function problemOf(response: Response, status: number) {
  expect([response.status, response.type]).toEqual([status, 'application/problem+json']);
  expect(response.text).not.toMatch(/node_modules|\.[jt]s:\d|NaN/);
  const problem = problemSchema.strict().parse(response.body);
  expect(problem).toMatchObject({ status, requestId: response.headers['x-request-id'] });
  return problem;
}

const post = (body: string | Buffer, type = 'application/json') =>
  server.http
    .post('/api/v1/check')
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
  const response = await server.check({ ...checkOf(500), application: { ...inquiry(500), ...change } });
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
  const response = await server.check(checkOf(500, { part: `"${'['.repeat(70)}` }));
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
  expect(await detail(server.check({ ...checkOf(-1), locale: 'es-ES' }).set('Accept-Language', 'en'))).toMatch(
    /Indique/,
  );
});

test("keeps a caller's request id, unless it is no id", async () => {
  await server.http.get('/health').set('X-Request-Id', 'order-12345').expect('X-Request-Id', 'order-12345');
  await server.http
    .get('/health')
    .set('X-Request-Id', 'not an id')
    .expect('X-Request-Id', /^[\da-f-]{36}$/);
});
