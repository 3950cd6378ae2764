import { branchesOf, fieldsOf, type Operation, operationsOf, type Path, takesText } from '../support/api-document';
import { LINES, MARKUP, FORBIDDEN } from '../support/odd-values';
import { diceOf, escaped, generatedRequest, plainRequest, withField } from '../support/request-generator';
import { NEEDS, REPEATABLE, stageFor } from '../support/scenes';
import { type Trial, trialsOf } from '../support/trials';
import { startMailServer } from '../harness/mail-server';
import { startTeam, type Team } from '../harness/team';

const SEED = Number(process.env.REQUEST_SEED ?? 1);
const REQUESTS_PER_ROUTE = Number(process.env.REQUESTS_PER_ROUTE ?? 4);
const ROUTES = new RegExp(process.env.ROUTES ?? '');
jest.setTimeout(REQUESTS_PER_ROUTE * 60_000);

let team: Team;
let operations: Operation[];
let sceneOf: Awaited<ReturnType<typeof stageFor>>;
beforeAll(async () => {
  team = await startTeam({ variables: (await startMailServer()).variables });
  operations = operationsOf((await team.nobody.get('/openapi.json')).body).filter(({ name }) => ROUTES.test(name));
  sceneOf = await stageFor(team);
});

// The log says why a request failed.
afterEach(() => expect(team.server.output().match(/^.*"level":"(error|fatal)".*$/gm)).toBeNull());

/** Fewer where there is nothing to vary, or where each costs a file or a new record. */
function requestsFor({ name, body, query, answer }: Operation): number {
  const isCheap = REPEATABLE.test(name) && answer !== undefined;
  return REQUESTS_PER_ROUTE / (isCheap && (body || query.length > 0) ? 1 : 4);
}

test('every route answers as documented, or refuses with a problem', async () => {
  const faults: string[] = [];
  const outcomes: boolean[] = [];
  for (const operation of operations) {
    const attempt = trialsOf(team.server.url, operation, sceneOf, faults);
    const dice = diceOf(SEED, operation.name);
    const plain = await attempt((scene) => plainRequest(operation, scene));
    // There is an admin already.
    if (!plain.ok && operation.name !== 'POST /setup') faults.push(`needs a scene: ${plain.sent} ${plain.json.detail}`);
    for (let sent = 0; sent < requestsFor(operation); sent++) {
      outcomes.push((await attempt((scene) => generatedRequest(operation, scene, dice))).ok);
    }
  }
  expect(faults).toEqual([]);
  expect(outcomes.filter(Boolean).length / outcomes.length).toBeGreaterThan(0.2);
});

const NO_JSON = { 'Content-Type': 'text/plain' };
/** Asked for only when something else is absent too, and so not required. */
const ALTERNATIVES: Record<string, string> = {
  'body.application.load': 'a machine',
  'body.customer.name': 'an id',
  'POST /replacements body.reference': 'a size',
  'POST /supplier-questions body.reference': 'a series',
  'POST /quotes/{id}/send body.recipients': "the customer's address",
};

/** The names, directly under a path, that a refusal calls missing. */
function missingIn({ ok, json }: Trial, path: Path = []): string[] {
  const prefix = path.map((step) => `${step}.`).join('');
  const fields: string[] = ok ? [] : json.errors.flatMap(({ code, field }) => (code === 'missing' ? field : []));
  return fields
    .flatMap((field) => (field.startsWith(prefix) ? field.slice(prefix.length) : []))
    .filter((name) => !name.includes('.'));
}

test('what the document calls required is exactly what the server refuses to do without', async () => {
  const faults: string[] = [];
  const tried = new Set<string>();
  for (const operation of operations) {
    const { name, body, query, requiredQuery, needsBody } = operation;
    const attempt = trialsOf(team.server.url, operation, sceneOf, faults);
    const compare = (place: string, documented: string[], refused: string[]) => {
      const needed = refused.filter(
        (field) => !(ALTERNATIVES[`${place}.${field}`] ?? ALTERNATIVES[`${name} ${place}.${field}`]),
      );
      const [said, is] = [documented, needed].map((names) => names.toSorted().join());
      if (said !== is) faults.push(`${name} ${place} documents [${said}] as required, and needs [${is}]`);
    };
    // The first test sends every other route's plain request with no query, and none may refuse it.
    if (query.length > 0 && (requiredQuery.length > 0 || name in NEEDS)) {
      const bare = await attempt((scene) => ({ ...plainRequest(operation, scene), query: [] }));
      compare('query', requiredQuery, missingIn(bare));
    }
    if (!body) continue;
    const none = await attempt((scene) => ({ ...plainRequest(operation, scene), body: undefined, headers: NO_JSON }));
    if (none.ok === needsBody) faults.push(`${name} answers ${none.status} without a body`);
    for (const { path, schema } of [{ path: [], schema: body }, ...fieldsOf(body)]) {
      const object = branchesOf(schema).find(({ properties }) => properties);
      // An object that routes share is one schema, checked in one way.
      const key = JSON.stringify([path.length === 0 && name, object]);
      if (!object || tried.has(key)) continue;
      tried.add(key);
      const empty = await attempt((scene) => {
        const request = plainRequest(operation, scene);
        return path.length === 0 ? { ...request, body: {} } : withField(request, operation, scene, path, {});
      });
      compare(['body', ...path].join('.'), object.required ?? [], missingIn(empty, path));
    }
  }
  expect(faults).toEqual([]);
});

const OPENING = MARKUP.slice(0, 4);
const textsIn = (value: unknown): string[] =>
  typeof value === 'object'
    ? Object.entries(value ?? {})
        .flat()
        .flatMap(textsIn)
    : [String(value)];

/** Whether the text came back. A fault if it came back altered, or was refused without naming its field or group. */
function cameBack({ ok, json, sent }: Trial, field: string, text: string, faults: string[]): boolean {
  if (!ok) {
    const named = json.errors.some((error) => error.field !== '' && `${field}.`.includes(`${error.field}.`));
    if (!named) faults.push(`${field} is not named in ${JSON.stringify(json.detail.slice(0, 200))}: ${sent}`);
    return false;
  }
  const echoes = textsIn(json).filter((echo) => echo.includes(OPENING));
  const kept = echoes.some((echo) => echo.includes(text.replace('\r\n', '\n')) || echo.includes(text));
  if (!kept && echoes.some((echo) => !echo.includes(MARKUP)))
    faults.push(`${field} became ${JSON.stringify(echoes)}: ${sent}`);
  return kept;
}

/** A question stores nothing. */
const isQuestion = ({ method, status, body }: Operation) =>
  method === 'POST' && status === 200 && body?.properties?.application !== undefined;

test('every text field keeps its text, or refuses it by name', async () => {
  const faults: string[] = [];
  const tried = new Set<string>();
  let kept = 0;
  // A refusal to sign in names no field, so as not to tell which was right.
  for (const operation of operations.filter(({ access }) => access !== 'anyone')) {
    const attempt = trialsOf(team.server.url, operation, sceneOf, faults);
    const collection = isQuestion(operation) ? 'questions' : operation.name.split('/')[1];
    for (const { path, schema } of operation.body ? fieldsOf(operation.body) : []) {
      const field = path.join('.');
      // A field that the routes of one collection share is one schema, stored in one way.
      const key = `${collection} ${field}`;
      if (!takesText(schema) || /password/i.test(field) || tried.has(key)) continue;
      tried.add(key);
      for (const text of [...FORBIDDEN, LINES, MARKUP]) {
        const trial = await attempt((scene) => withField(plainRequest(operation, scene), operation, scene, path, text));
        if (trial.ok && FORBIDDEN.includes(text)) faults.push(`${field} was accepted: ${trial.sent}`);
        if (cameBack(trial, field, text, faults)) kept++;
      }
    }
    for (const field of operation.query.filter((name) => !tried.has(`${collection} ?${name}`))) {
      tried.add(`${collection} ?${field}`);
      for (const text of [FORBIDDEN[0], MARKUP]) {
        const trial = await attempt((scene) => {
          const request = plainRequest(operation, scene);
          const others = request.query.filter((pair) => !pair.startsWith(`${field}=`));
          return { ...request, query: [...others, `${field}=${escaped(text)}`] };
        });
        if (trial.status !== 404 && cameBack(trial, field, text, faults)) kept++;
      }
    }
  }
  expect(faults).toEqual([]);
  expect(kept).toBeGreaterThan(tried.size / 8);
});
