import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { Request } from 'express';
import { z } from 'zod';
import { localeIn } from '../../../solver/application/request-schemas';
import type { Style } from '../../../units/quantity-format';
import { decimalMarkOf } from '../../../units/number';
import { addIssue, choiceSchema, type Field, parseInput, quantitySchema, required } from '../../../input/input-schemas';
import { LANGUAGES } from '../../../text/language';
import { bodyOf } from './json-body';
import { requestLanguage } from './request-language';
import { notFound } from '../problem';

export const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/i;
const ONLY_UUID = new RegExp(`^${UUID.source}$`, 'i');

export const versionSchema = required(quantitySchema('1', { min: 0, max: 2 ** 31 - 1, whole: true }));
export const doneSchema = z.object({ ok: z.literal(true) });
export const DONE = { ok: true } as const;

/** Null and blank are a value here: no record. */
export const idSchema: Field<string | null, string> = z
  .string()
  .nullable()
  .transform((id, context) => {
    if (!id) return null;
    if (!ONLY_UUID.test(id))
      addIssue(context, 'bad-id', { en: 'Give an id as Hubfit gave it.', es: 'Indique un id tal como lo dio Hubfit.' });
    return id.toLowerCase();
  })
  .optional();

export const readerQueryShape = {
  language: choiceSchema(LANGUAGES).describe('en or es; else Accept-Language decides.'),
  units: choiceSchema(['metric', 'inch']).describe('metric or inch, for texts.'),
};
export const readerQuerySchema = z.strictObject(readerQueryShape);

const requestIn = (context: ExecutionContext): Request => context.switchToHttp().getRequest<Request>();

// Nest takes an argument that has a `transform` method for a pipe, and zod's schemas have one: so they travel wrapped.
const parsedBody = createParamDecorator(({ schema }: { schema: z.ZodType }, context) => {
  const body = bodyOf(requestIn(context));
  return parseInput(schema, body, { decimalMark: decimalMarkOf(localeIn(body)) });
});
const parsedQuery = createParamDecorator(({ schema }: { schema: z.ZodType }, context) =>
  parseInput(schema, { ...requestIn(context).query }),
);

export const BodyAs = (schema: z.ZodType): ParameterDecorator => parsedBody({ schema });
export const QueryAs = (schema: z.ZodType): ParameterDecorator => parsedQuery({ schema });

const RECORD = { en: 'record', es: 'ese registro' };

export const Id = createParamDecorator((name: string | undefined, context) => {
  const id = String(requestIn(context).params[name ?? 'id']);
  if (!ONLY_UUID.test(id)) throw notFound(RECORD);
  return id.toLowerCase();
});

export const Ordinal = createParamDecorator((name: string, context) => {
  const digits = String(requestIn(context).params[name]);
  if (!/^\d{1,9}$/.test(digits)) throw notFound(RECORD);
  return Number(digits);
});

/** The language and units in which to word the answer. */
export function readerOf(request: Request): Style {
  const units = (request.body as { units?: unknown } | null | undefined)?.units ?? request.query.units;
  return { language: requestLanguage(request), system: units === 'inch' ? 'inch' : 'metric' };
}

export const Reader = createParamDecorator((_data: unknown, context) => readerOf(requestIn(context)));
