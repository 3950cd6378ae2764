import { applyDecorators } from '@nestjs/common';
import {
  ApiBody,
  ApiConsumes,
  ApiOperation,
  ApiParam,
  ApiQuery,
  ApiResponse,
  type OpenAPIObject,
} from '@nestjs/swagger';
import type { z } from 'zod';
import { PROBLEM_TYPE, problemSchema } from '../problem';
import { type Direction, jsonSchemaOf, requiredFields } from './json-schemas';
import type { WorkLimit } from './work-queue';

type Schemas = NonNullable<NonNullable<OpenAPIObject['components']>['schemas']>;

const components = new Map<z.ZodType, { name: string; io: Direction }>();

export interface Description {
  summary: string;
  /** The schema of the JSON answer, or the media type of a file. */
  result: z.ZodType | string;
  request?: z.ZodType;
  /** It also takes a request with no body at all. */
  bodyOptional?: boolean;
  /** The body is a file of up to so many bytes, which `@Upload` receives. */
  upload?: number;
  /** Expensive work waits its turn under one of `WORK_LIMITS`. An upload always does. */
  limit?: WorkLimit;
  example?: object;
  query?: z.ZodObject;
  status?: number;
  /** It answers 202, in the same form, while its work goes on. */
  polled?: boolean;
}

/** Describes a route in OpenAPI from its zod schemas, which are named after its method: `SelectRequest`. */
export function Documented(
  { summary, result, request, bodyOptional, upload, example, query, status = 200, polled }: Description,
  verb: string,
  path: string,
): MethodDecorator {
  return (target, method, descriptor) => {
    const name = String(method).replace(/^./, (initial) => initial.toUpperCase());
    const problem = { [PROBLEM_TYPE]: { schema: reference(problemSchema, 'Problem', 'output') } };
    const answer =
      typeof result === 'string'
        ? { content: { [result]: { schema: { type: 'string', format: 'binary' } } } }
        : { schema: reference(result, `${name}Result`, 'output') };
    const required = query ? requiredFields(query) : [];
    const decorators = [
      ApiOperation({ summary, operationId: String(method) }),
      ApiResponse({ status, description: 'The answer.', ...answer }),
      ...(polled ? [ApiResponse({ status: 202, description: 'Still being worked out. Ask again.', ...answer })] : []),
      ...(verb === 'GET' ? [ApiResponse({ status: 304, description: 'Only to a conditional request.' })] : []),
      ApiResponse({ status: '4XX', description: 'Refused: `errors` names each field and its mend.', content: problem }),
      ApiResponse({
        status: 503,
        description: 'The database is away, or the server is busy. Try again.',
        content: problem,
      }),
      ApiResponse({
        status: '5XX',
        description: 'The server failed: `requestId` finds it in the log.',
        content: problem,
      }),
      ...[...path.matchAll(/:(\w+)/g)].map(([, parameter]) => ApiParam({ name: parameter, type: 'string' })),
      ...Object.entries(query?.shape ?? {}).map(([parameter, field]) =>
        ApiQuery({
          name: parameter,
          required: required.includes(parameter),
          type: 'string',
          description: (field as z.ZodType).description,
        }),
      ),
    ];
    if (request) {
      const examples = example && { example: { summary: 'An example', value: example } };
      decorators.push(
        ApiBody({ schema: reference(request, `${name}Request`, 'input'), examples, required: !bodyOptional }),
      );
    }
    if (upload) {
      const schema = { type: 'string', format: 'binary', maxLength: upload };
      decorators.push(
        ApiConsumes('application/octet-stream'),
        ApiBody({ description: `The file itself, or pasted text, of up to ${upload} bytes.`, schema }),
      );
    }
    applyDecorators(...decorators)(target, method, descriptor);
  };
}

/** Every schema that a `Documented` route refers to, as OpenAPI 3.1 components. */
export function documentedSchemas(): Schemas {
  return Object.assign({}, ...[...components].map(([schema, { name, io }]) => toComponents(schema, name, io)));
}

function reference(schema: z.ZodType, name: string, io: Direction): { $ref: string } {
  const component = components.get(schema) ?? { name, io };
  components.set(schema, component);
  return { $ref: `#/components/schemas/${component.name}` };
}

/** JSON Schema keeps shared and recursive parts in its own `$defs`; in OpenAPI they stand beside it. */
function toComponents(schema: z.ZodType, name: string, io: Direction): Schemas {
  const text = JSON.stringify(jsonSchemaOf(schema, io), (key, value: unknown) => {
    if (key === '$schema') return undefined;
    if (key !== '$ref' || typeof value !== 'string') return value;
    return `#/components/schemas/${name}${value.slice('#'.length).replace('/$defs/', '.')}`;
  });
  const { $defs = {}, ...root } = JSON.parse(text) as { $defs?: Schemas };
  return { [name]: root, ...Object.fromEntries(Object.entries($defs).map(([key, part]) => [`${name}.${key}`, part])) };
}
