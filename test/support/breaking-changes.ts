// What a client of one OpenAPI document could no longer rely on in another.
type Direction = 'request' | 'answer';

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
/** From the widest. A list of roles is narrower than any of these. */
const ACCESS = ['anyone', 'inquirer', 'signed-in'];

export function breakingChanges(kept, today): string[] {
  const schemas = new SchemaComparison(kept, today);
  const routes = new Map(routesOf(today).map((route) => [route.key, route.operation]));
  return routesOf(kept).flatMap(({ key, name, operation: before }) => {
    const after = routes.get(key);
    if (!after) return `${name}: removed`;
    return [
      ...(admitsAll(after['x-access'], before['x-access']) ? [] : ['narrower access']),
      ...parameterChanges(before.parameters ?? [], after.parameters ?? [], schemas),
      ...(after.requestBody?.required && !before.requestBody?.required ? ['request: now required'] : []),
      ...contentChanges(before.requestBody, after.requestBody, 'request', 'request', schemas),
      ...Object.entries(before.responses ?? {}).flatMap(([status, response]) =>
        after.responses?.[status]
          ? contentChanges(response, after.responses[status], status, 'answer', schemas)
          : `${status}: removed`,
      ),
    ].map((change) => `${name}: ${change}`);
  });
}

function routesOf({ paths }) {
  return Object.keys(paths).flatMap((path) =>
    Object.keys(paths[path]).map((verb) => ({
      key: `${verb} ${path.replace(/\{\w+\}/g, '{}')}`,
      name: `${verb.toUpperCase()} ${path}`,
      operation: paths[path][verb],
    })),
  );
}

function admitsAll(after, before) {
  if (Array.isArray(after)) return Array.isArray(before) && before.every((role) => after.includes(role));
  return ACCESS.includes(after) && (Array.isArray(before) || ACCESS.indexOf(after) <= ACCESS.indexOf(before));
}

function parameterChanges(before, after, schemas: SchemaComparison): string[] {
  const named = (parameters) => parameters.filter((parameter) => parameter.in !== 'path');
  const twin = (parameters, one) => parameters.find(({ name, in: place }) => name === one.name && place === one.in);
  return [
    ...named(before).flatMap((old) => {
      const now = twin(after, old);
      return now ? schemas.changes(old.schema, now.schema, `?${old.name}`, 'request') : `?${old.name}: removed`;
    }),
    ...named(after)
      .filter((now) => now.required && !twin(before, now)?.required)
      .map(({ name }) => `?${name}: now required`),
  ];
}

function contentChanges(before, after, at: string, direction: Direction, schemas: SchemaComparison): string[] {
  return Object.keys(before?.content ?? {}).flatMap((type) =>
    after?.content?.[type]
      ? schemas.changes(before.content[type].schema, after.content[type].schema, at, direction)
      : `${at}: ${type} removed`,
  );
}

/** A request may only come to accept more. An answer keeps its fields, types and values, and may gain fields and values. */
class SchemaComparison {
  /** The references being compared, so that a recursive schema ends. */
  private readonly open: [string?, string?][] = [];

  constructor(
    private readonly kept,
    private readonly today,
  ) {}

  changes(before, after, at: string, direction: Direction): string[] {
    if (before.$ref && this.open.some(([old, now]) => old === before.$ref && now === after.$ref)) return [];
    this.open.push([before.$ref, after.$ref]);
    const [olds, nows] = [alternatives(before, this.kept), alternatives(after, this.today)];
    const found = olds.flatMap((old) => {
      const fitting = nows.filter((now) => (direction === 'request' ? covers(now, old) : covers(old, now)));
      if (fitting.length > 0) return fewest(fitting.map((now) => this.ofOneType(old, now, nows, at, direction)));
      // An answer that is never null any more surprises nobody.
      return direction === 'answer' && old.type === 'null' ? [] : `${at}: no longer ${old.type ?? 'of any type'}`;
    });
    const strangers = direction === 'answer' ? nows.filter((now) => !olds.some((old) => covers(old, now))) : [];
    this.open.pop();
    return [...found, ...strangers.map(({ type }) => `${at}: may now be ${type ?? 'of any type'}`)];
  }

  private ofOneType(old, now, siblings, at: string, direction: Direction): string[] {
    const found = valueChanges(old, now, siblings, direction);
    if (direction === 'request') found.push(...narrowings(old, now));
    const required = (schema, name) => schema.required?.includes(name) ?? false;
    const inner = Object.keys(old.properties ?? {}).flatMap((name) => {
      if (!now.properties?.[name]) return `${at}.${name}: removed`;
      if (direction === 'answer' && required(old, name) && !required(now, name)) return `${at}.${name}: now optional`;
      return this.changes(old.properties[name], now.properties[name], `${at}.${name}`, direction);
    });
    if (direction === 'request') {
      for (const name of now.required ?? []) if (!required(old, name)) inner.push(`${at}.${name}: now required`);
    }
    for (const key of ['items', 'additionalProperties', 'propertyNames']) {
      const [was, is] = [old[key] ?? ANYTHING, now[key] ?? ANYTHING];
      if (was === false || was === is || (direction === 'answer' && was === ANYTHING)) continue;
      if (is === false) found.push('other fields are gone');
      else inner.push(...this.changes(was, is, `${at}[]`, direction));
    }
    (old.prefixItems ?? []).forEach((item, index) =>
      inner.push(...this.changes(item, now.prefixItems?.[index] ?? ANYTHING, `${at}[${index}]`, direction)),
    );
    return [...found.map((change) => `${at}: ${change}`), ...inner];
  }
}

const ANYTHING = {};

/** The plain schemas that a schema allows, each of one type. */
function alternatives(schema, document) {
  if (schema === true) return [ANYTHING];
  if (schema.$ref) return alternatives(document.components.schemas[schema.$ref.split('/').at(-1)], document);
  if (schema.allOf?.length === 1) return alternatives(schema.allOf[0], document);
  if (schema.allOf) throw new Error('An intersection of schemas cannot be compared.');
  const members = schema.anyOf ?? schema.oneOf;
  if (members) return members.flatMap((member) => alternatives(member, document));
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

function covers({ type: wide }, { type: narrow }) {
  return wide === undefined || wide === narrow || (wide === 'number' && narrow === 'integer');
}

function fewest(lists: string[][]) {
  return lists.reduce((best, list) => (list.length < best.length ? list : best));
}

function valueChanges(old, now, siblings, direction: Direction): string[] {
  const valuesOf = (schema) =>
    schema.enum ??
    (direction === 'answer' ? schema.examples : undefined) ??
    ('const' in schema ? [schema.const] : undefined);
  const [was, is] = [valuesOf(old), valuesOf(now)];
  if (is === undefined) return [];
  if (was === undefined) return direction === 'request' ? ['now limited to a list of values'] : [];
  const offered = siblings.flatMap((sibling) => valuesOf(sibling) ?? []);
  return was.filter((value) => !offered.includes(value)).map((value) => `${JSON.stringify(value)} removed`);
}

function narrowings(old, now): string[] {
  return [
    ...LOWER_BOUNDS.filter((key) => now[key] > (old[key] ?? -Infinity)),
    ...UPPER_BOUNDS.filter((key) => now[key] < (old[key] ?? Infinity)),
    ...['pattern', 'format', 'multipleOf', 'uniqueItems'].filter((key) => now[key] && now[key] !== old[key]),
  ].map((key) => `narrower ${key}`);
}
