import { execFileSync } from 'node:child_process';
import { priceKey } from '../src/catalog/prices/price';
import { checkResultSchema, selectResultSchema } from '../src/solver/result-schemas';
import { selectSummarySchema } from '../src/solver/summary-schemas';
import { checkOf, finding, inquiry, REFERENCE } from './harness/client';
import { ROOT } from './harness/command';
import { emptyDatabase, type TestDatabase } from './harness/database';
import { serverProcess, type ServerProcess } from './harness/process';

let database: TestDatabase;
let server: ServerProcess;
beforeAll(async () => {
  database = await emptyDatabase();
  server = await serverProcess(database);
});

test('selects parts, each of which checks to the same verdict', async () => {
  const application = inquiry('1.2 kNm');
  const { body } = await server.select({ application }).expect(200);
  expect(selectResultSchema.safeParse(body).error).toBeUndefined();
  expect(body.candidates).toContainEqual(expect.objectContaining({ reference: REFERENCE, verdict: 'pass' }));

  for (const { configuration, verdict } of body.candidates) {
    const checked = await server.check({ application, configuration }).expect(200);
    expect(checkResultSchema.safeParse(checked.body).error).toBeUndefined();
    expect(checked.body.verdict).toBe(verdict);
  }
});

test('a summary lists the same candidates, and another detail is refused by name', async () => {
  const application = inquiry('1.2 kNm');
  const full = await server.select({ application }).expect(200);
  const { body } = await server.select({ application, detail: 'summary' }).expect(200);
  expect(selectSummarySchema.parse(body)).toEqual(body);
  expect(full.body.candidates).toMatchObject(body.candidates);
  const refused = await server.select({ application, detail: 'brief' });
  expect(refused.body.errors).toMatchObject([{ field: 'detail', message: expect.stringContaining('summary') }]);
});

test('a caller who is not signed in sees no price, nor its effect on the ranking', async () => {
  const ranked = async () => (await server.select({ application: inquiry(300), rankBy: 'price' }).expect(200)).body;
  const before = await ranked();
  await database.sql(
    `WITH list AS (INSERT INTO price_lists (name, currency) VALUES ('Ours', 'EUR') RETURNING id)
     INSERT INTO prices (list_id, reference, key, min_quantity, unit_price) SELECT id, $1, $2, 1, 9 FROM list`,
    [REFERENCE, priceKey(REFERENCE)],
  );
  expect(before.candidates).toContainEqual(expect.objectContaining({ reference: REFERENCE, price: null }));
  expect(await ranked()).toEqual(before);
});

test('50 overlapping checks, half of them overloaded, answer as they do one by one', async () => {
  const requests = Array.from({ length: 50 }, (_, index) => checkOf((index % 2 ? 5000 : 500) + index));
  const together = await Promise.all(requests.map(async (request) => (await server.check(request).expect(200)).body));
  expect(together.map(({ verdict }) => verdict)).toEqual(requests.map((_, index) => (index % 2 ? 'fail' : 'pass')));
  for (const [index, request] of requests.entries())
    expect(together[index]).toEqual((await server.check(request)).body);
});

test('words findings by the locale, else by Accept-Language', async () => {
  const worded = async (request: object, accepted: string) =>
    finding((await server.check(request).set('Accept-Language', accepted).expect(200)).body, 'torque-capacity');
  const [english, spanish] = [await worded(checkOf(500), 'en'), await worded(checkOf(500), 'es-MX,en;q=0.5')];
  expect(spanish).not.toEqual(english);
  expect(await worded({ ...checkOf(500), locale: 'es' }, 'en')).toEqual(spanish);
  expect(await worded({ ...checkOf(500), locale: 'en' }, 'es')).toEqual(english);
});

test('serves the page at the root and at its own routes', async () => {
  const { text } = await server.http.get('/').expect(200).expect('Content-Type', /html/);
  expect(text).toContain('/assets/');
  await server.http.get('/configurations/1').expect(200, text);
});

describe('OpenAPI', () => {
  const openApi = async () => (await server.http.get('/api/v1/openapi.json').expect(200)).body;

  test('describes requests and results, and every reference leads somewhere', async () => {
    const document = await openApi();
    const { schemas } = document.components;
    expect(Object.keys(document.paths)).toEqual(expect.arrayContaining(['/api/v1/select', '/api/v1/check', '/health']));
    expect(schemas.CheckRequest.required).toEqual(expect.arrayContaining(['application', 'configuration']));
    expect(schemas.SelectResult.anyOf[0].properties).toHaveProperty('candidates');
    const references = [...JSON.stringify(document).matchAll(/"\$ref":"(.*?)"/g)].map(([, target]) => target);
    const targets = Object.keys(schemas).map((name) => `#/components/schemas/${name}`);
    expect(targets).toEqual(expect.arrayContaining(references));
  });

  test('is valid, and names each operation once', async () => {
    const document = await openApi();
    // In a process of its own, as the validator is an ES module.
    const validate = `
      import { Validator } from '@seriousme/openapi-schema-validator';
      import { json } from 'node:stream/consumers';
      console.log(JSON.stringify(await new Validator().validate(await json(process.stdin))));`;
    const options = { cwd: ROOT, input: JSON.stringify(document), encoding: 'utf8' } as const;
    const verdict = execFileSync(process.execPath, ['--input-type=module', '--eval', validate], options);
    expect(JSON.parse(verdict)).toEqual({ valid: true });
    const names = JSON.stringify(document.paths).match(/"operationId":"\w+"/g)!;
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  test('lets every answer gain fields, and values other than verdicts', async () => {
    const { paths, components } = await openApi();
    const [closed, choices, seen] = [new Set<string>(), new Set<string>(), new Set<string>()];
    const visit = (part, name: string) => {
      if (typeof part !== 'object' || part === null) return;
      if (part.additionalProperties === false) closed.add(name);
      if (Array.isArray(part.enum)) choices.add(part.enum.join());
      const target = part.$ref?.split('/').at(-1);
      if (target && !seen.has(target)) {
        seen.add(target);
        visit(components.schemas[target], target);
      }
      for (const inner of Object.values(part)) visit(inner, name);
    };
    for (const path of Object.keys(paths))
      for (const verb of Object.keys(paths[path])) visit(paths[path][verb].responses, path);
    expect([...seen]).toEqual(expect.arrayContaining(['SelectResult', 'Problem']));
    expect([...closed]).toEqual([]);
    expect([...choices].sort()).toEqual(['pass,review,incomplete,fail', 'pass,review,unknown,fail']);
    expect(components.schemas.CheckRequest.additionalProperties).toBe(false);
    expect(paths['/api/v1/rulebooks/{id}/impact'].get.responses).toHaveProperty('202');
  });

  test('has a working example for every question to the solver', async () => {
    const { paths } = await openApi();
    const posted = Object.keys(paths).filter((path) => paths[path].post?.tags.includes('Selection'));
    expect(posted).toHaveLength(6);
    for (const path of posted) {
      const { value } = paths[path].post.requestBody.content['application/json'].examples.example;
      await server.http.post(path).send(value).expect(200);
    }
  });

  test('has a page, whose files all come from this server', async () => {
    const { text } = await server.http.get('/api/v1/docs').expect(200);
    const files = [...text.matchAll(/(?:src|href)=["'](.+?)["']/g)].map(
      ([, file]) => new URL(file, `${server.url}/api/v1/docs`),
    );
    expect(files.length).toBeGreaterThan(2);
    for (const { origin, pathname } of files) {
      expect(origin).toBe(server.url);
      await server.http.get(pathname).expect(200);
    }
  });
});
