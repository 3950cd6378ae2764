import { z } from 'zod';

export interface Schema {
  $ref?: string;
  type?: string;
  format?: string;
  anyOf?: Schema[];
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  maxLength?: number;
  maxItems?: number;
  'x-unit'?: string;
}

export type Path = (string | number)[];
export type Operation = ReturnType<typeof operationsOf>[number];

const COMPONENTS = '#/components/schemas/';
/** Stands in a path for a key of the sender's choice. */
export const ANY_KEY = 'key';

/** Every route of an OpenAPI document, with what it takes and a check of what it answers. */
export function operationsOf(document) {
  const { schemas } = document.components;
  const inlined = (schema: Schema, within: string[] = []): Schema =>
    JSON.parse(JSON.stringify(schema), (key, part) => {
      // zod would take a list of the allowed keys for a list of required ones.
      if (key === 'propertyNames') return undefined;
      if (typeof part?.$ref !== 'string') return part;
      const name = part.$ref.replace(COMPONENTS, '');
      return within.includes(name) ? {} : inlined(schemas[name], [...within, name]);
    });
  return Object.keys(document.paths).flatMap((template) =>
    Object.keys(document.paths[template]).map((verb) => {
      const { parameters = [], requestBody, responses, 'x-access': access } = document.paths[template][verb];
      const json = requestBody?.content['application/json'];
      const success = Object.keys(responses).find((status) => status.startsWith('2'))!;
      const [answerType] = Object.keys(responses[success].content);
      const answer = asOfToday(inlined(responses[success].content[answerType].schema));
      return {
        name: `${verb.toUpperCase()} ${template.replace('/api/v1', '')}`,
        method: verb.toUpperCase(),
        template,
        access: access as string | string[],
        query: parameters.filter((parameter) => parameter.in === 'query').map(({ name }) => name) as string[],
        requiredQuery: parameters.flatMap((each) =>
          each.in === 'query' && each.required ? each.name : [],
        ) as string[],
        needsBody: Boolean(requestBody?.required),
        body: json && inlined(json.schema),
        example: json?.examples?.example.value as object | undefined,
        uploadBytes: requestBody?.content['application/octet-stream']?.schema.maxLength as number | undefined,
        status: Number(success),
        statuses: Object.keys(responses),
        answerType,
        answer: answer.format === 'binary' ? undefined : z.fromJSONSchema(answer as object),
      } as const;
    }),
  );
}

/** An answer may grow in a later release, but today's has only the fields and values that today's document lists. */
function asOfToday(answer: Schema): Schema {
  return JSON.parse(JSON.stringify(answer), (_, part) => {
    if (Array.isArray(part?.examples)) return { ...part, enum: part.examples };
    return part?.type === 'object' && part.properties ? { additionalProperties: false, ...part } : part;
  });
}

export function branchesOf(schema: Schema): Schema[] {
  return schema.anyOf?.flatMap(branchesOf) ?? [schema];
}

/** Every field that a schema describes, however deep, with the schema of each. */
export function fieldsOf(schema: Schema, path: Path = []): { path: Path; schema: Schema }[] {
  const children = branchesOf(schema).flatMap(({ properties = {}, items, additionalProperties: others }) => [
    ...Object.entries(properties).flatMap(([name, field]) => fieldsOf(field, [...path, name])),
    ...(items ? fieldsOf(items, [...path, 0]) : []),
    ...(typeof others === 'object' ? fieldsOf(others, [...path, ANY_KEY]) : []),
  ]);
  return path.length > 0 ? [{ path, schema }, ...children] : children;
}

/** Whether a field takes free text, rather than a choice, a flag or a quantity. */
export function takesText(schema: Schema): boolean {
  return branchesOf(schema).some(({ type, maxLength }) => type === 'string' && maxLength !== undefined);
}
