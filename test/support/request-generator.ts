import fc from 'fast-check';
import { ANY_KEY, branchesOf, fieldsOf, type Operation, type Path, type Schema } from './api-document';
import {
  BAD_ESCAPES,
  boundsOf,
  brokenFiles,
  ODD_HEADERS,
  ODD_KEYS,
  ODD_NUMBERS,
  ODD_TEXTS,
  WRONG_TYPES,
} from './odd-values';
import type { Scene } from './scenes';

export interface GeneratedRequest {
  parameters: Record<string, string>;
  /** Each as it is sent: `name=value`. */
  query: string[];
  headers: Record<string, string>;
  body?: unknown;
  file?: Uint8Array;
}

export type Dice = ReturnType<typeof diceOf>;

export function diceOf(seed: number, name: string) {
  const mixed = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, seed);
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed: mixed, numRuns: 1 });
  const below = (limit: number): number => stream.next().value % limit;
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)] };
}

/** Unlike `encodeURIComponent`, it also writes a lone surrogate, as the bytes that UTF-8 forbids. */
export const escaped = (text: unknown) =>
  String(text).replace(/[^]/gu, (letter) => (/\p{Cs}/u.test(letter) ? '%ED%A0%80' : encodeURIComponent(letter)));

/** What a careful client would send: the document's example, and the scene's value for each field that is needed. */
export function plainRequest({ body, example, query, requiredQuery }: Operation, scene: Scene): GeneratedRequest {
  const needed = [...(body?.required ?? []), ...requiredQuery, ...scene.needs];
  const given = needed.filter((name) => body?.properties?.[name]);
  const fields = given.map((name) => [name, valueFor(body.properties[name], name, scene)]);
  return {
    parameters: { ...scene.parameters },
    query: query.filter((name) => needed.includes(name)).map((name) => `${name}=${escaped(scene.known(name))}`),
    headers: {},
    body: body && structuredClone({ ...example, ...Object.fromEntries(fields) }),
    file: scene.file,
  };
}

/** A value of the right shape: with dice any such, and without them the simplest. */
function valueFor(schema: Schema, name: string | number, scene: Scene, dice?: Dice): unknown {
  const known = scene.known(String(name), dice);
  if (known !== undefined) return structuredClone(known);
  const branch = branchesOf(schema)[0];
  const { properties = {}, required = [], minimum, exclusiveMinimum = 0, maximum = 200 } = branch;
  if (branch.enum) return dice?.pick(branch.enum) ?? branch.enum[0];
  switch (branch.type) {
    case 'object': {
      const given = Object.keys(properties).filter((field) => required.includes(field) || dice?.below(5) === 0);
      return Object.fromEntries(given.map((field) => [field, valueFor(properties[field], field, scene, dice)]));
    }
    case 'array':
      return [valueFor(branch.items ?? {}, `${name}[]`, scene, dice)];
    case 'number':
    case 'integer':
      return Math.min(maximum, (minimum ?? exclusiveMinimum) + 1 + (dice?.below(100) ?? 0));
    case 'boolean':
      return dice?.below(2) !== 0;
    default:
      return 'Some words';
  }
}

/** Sets a field, or with `undefined` removes it. What is missing on the way there gets its simplest value. */
export function withField(request: GeneratedRequest, { body }: Operation, scene: Scene, path: Path, value: unknown) {
  const schemas = new Map(fieldsOf(body).map((field) => [field.path.join(), field.schema]));
  let holder = request.body as object;
  for (const [depth, step] of path.entries()) {
    const wantsList = typeof path[depth + 1] === 'number';
    const fits = (inner: unknown): inner is object => isContainer(inner) && Array.isArray(inner) === wantsList;
    const simplest = () => valueFor(schemas.get(path.slice(0, depth + 1).join()) ?? {}, step, scene);
    const container = () =>
      [Object.hasOwn(holder, step) && holder[step], structuredClone(scene.known(`${step}{}`)), simplest(), {}, []].find(
        fits,
      );
    const inner = depth === path.length - 1 ? value : container();
    // An assignment to `__proto__` would make no field.
    Object.defineProperty(holder, step, { value: inner, enumerable: true, writable: true, configurable: true });
    holder = inner as object;
  }
  return request;
}

const isContainer = (value: unknown): value is object => typeof value === 'object' && value !== null;

function pathsIn(value: unknown, path: Path = []): Path[] {
  if (!isContainer(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => {
    const own = [...path, Array.isArray(value) ? Number(key) : key];
    return [own, ...pathsIn(item, own)];
  });
}

/** The plain request with a few more fields, and as a rule with one thing odd, so that little else refuses it first. */
export function generatedRequest(operation: Operation, scene: Scene, dice: Dice): GeneratedRequest {
  const { below, pick } = dice;
  const request = plainRequest(operation, scene);
  const fields = operation.body ? fieldsOf(operation.body).filter(({ path }) => !path.includes(ANY_KEY)) : [];
  const set = (path: Path, value: unknown) => withField(request, operation, scene, path, structuredClone(value));
  const ask = (name: string, value: string) => {
    request.query = [...request.query.filter((pair) => !pair.startsWith(`${name}=`)), `${name}=${value}`];
  };
  // Half from the top level, which an application's many fields would crowd out.
  const anyField = () => pick(below(2) ? fields : fields.filter(({ path }) => path.length === 1));

  for (let more = below(3); more > 0 && fields.length > 0; more--) {
    const { path, schema } = anyField();
    set(path, valueFor(schema, path.at(-1)!, scene, dice));
  }
  for (const name of operation.query) {
    const known = scene.known(name, dice);
    if (known !== undefined && below(4) === 0) ask(name, escaped(known));
  }

  const inBody = [
    () => {
      const { path, schema } = anyField();
      const branches = branchesOf(schema);
      const isNumber = branches[0].type === 'number' || below(4) === 0;
      const bounds = branches.flatMap(boundsOf);
      set(path, pick(bounds.length > 0 && below(3) === 0 ? bounds : isNumber ? ODD_NUMBERS : ODD_TEXTS));
    },
    () => set(anyField().path, pick([undefined, null, pick(WRONG_TYPES)])),
    () => set(pick(pathsIn(request.body)) ?? ['unknown'], pick(pick([ODD_TEXTS, ODD_NUMBERS, WRONG_TYPES]))),
    () => {
      const parent = (pick(pathsIn(request.body)) ?? anyField().path).slice(0, -1);
      set([...parent, pick(ODD_KEYS)], pick(WRONG_TYPES));
    },
    () => {
      const { path, schema } = pick(fieldsOf(operation.body));
      const { maxItems, items } = branchesOf(schema)[0];
      const named = path.map((step) => (step === ANY_KEY ? pick(ODD_KEYS) : step));
      const many = items && Array(Math.min(maxItems ?? 200, 200)).fill(valueFor(items, `${path.at(-1)}[]`, scene));
      set(named, many ?? valueFor(schema, '', scene, dice));
    },
  ];
  const inQuery = [
    () => ask(pick(operation.query), escaped(pick(ODD_TEXTS))),
    () => ask(pick(operation.query), escaped(pick(ODD_NUMBERS))),
    () => ask(pick(operation.query), pick(BAD_ESCAPES)),
    () => {
      const key = pick(operation.query) + pick(['', '[]', '[a]', '[__proto__]']);
      request.query.push(`${key}=1`, `${key}=es`);
    },
  ];
  const anywhere = [
    () => {},
    () => ask(escaped(pick([...ODD_KEYS, 'language', 'units'])), escaped(pick(ODD_TEXTS))),
    () => {
      const name = pick(Object.keys(ODD_HEADERS));
      request.headers[name] = pick(ODD_HEADERS[name]);
    },
    () => {
      const name = pick(Object.keys(request.parameters));
      if (name && below(2)) request.parameters[name] = pick([pick(BAD_ESCAPES), escaped(pick(ODD_TEXTS) || 0)]);
      else if (operation.method !== 'GET') request.body = pick(WRONG_TYPES);
    },
  ];
  const inFile = [() => (request.file = pick(brokenFiles(scene.file!, below(2 ** 20))))];
  const kinds: (() => unknown)[][] = [
    anywhere,
    ...(operation.query.length > 0 ? [inQuery, inQuery] : []),
    ...(fields.length > 0 ? [inBody, inBody, inBody, inBody] : []),
    ...(scene.file ? [inFile, inFile, inFile] : []),
  ];
  pick(pick(kinds))();
  return request;
}
