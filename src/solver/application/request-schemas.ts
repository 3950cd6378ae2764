import { z } from 'zod';
import { KINDS } from '../../catalog/part';
import { LONGEST_NAME } from '../../catalog/part-fields';
import { partSchema } from '../../catalog/part-schema';
import { currencySchema } from '../../money/money-schemas';
import { type Language, languageOf } from '../../text/language';
import type { Style } from '../../units/quantity-format';
import { decimalMarkOf } from '../../units/number';
import { addIssue, choiceSchema, parseInput, quantitySchema, required, textSchema } from '../../input/input-schemas';
import { APPLICATION_FIELDS, type InputField } from '../../rulebook/application-fields';
import { CONFIGURATION_FIELDS } from '../../rulebook/configuration-fields';
import { applicationCustomSchema } from './added-input-values';
import { fieldSchema } from './field-schema';
import { SIZE_FIELDS } from './inch-sizes';
import type { Nested } from '../../rulebook/inputs';
import { RANK_ORDERS } from '../rank-orders';

export const DEFAULT_LIMIT = 20;
const MOST_CANDIDATES = 10_000;

/** Fields named `hub.bore` become `{ hub: { bore } }`. */
function shapeOf(fields: readonly InputField[], prefix = ''): Record<string, z.ZodType> {
  const shape: Record<string, z.ZodType> = {};
  for (const field of fields) {
    const [group, name] = field.name.split('.');
    if (name === undefined) shape[group] = fieldSchema(field, SIZE_FIELDS.has(prefix + group));
    else if (!shape[group]) {
      const members = fields.filter((other) => other.name.startsWith(`${group}.`));
      const inner = shapeOf(
        members.map((member) => ({ ...member, name: member.name.slice(group.length + 1) })),
        `${group}.`,
      );
      shape[group] = z.strictObject(inner).nullish();
    }
  }
  return shape;
}

export const applicationSchema = z.strictObject({
  ...shapeOf(APPLICATION_FIELDS),
  custom: applicationCustomSchema,
}) as z.ZodType<Nested>;

export const partChoiceSchema = z
  .union([z.string().max(LONGEST_NAME), partSchema])
  .meta({ description: 'A catalogue reference, or a whole part.' });

export const limitSchema = quantitySchema('1', { min: 1, max: MOST_CANDIDATES, whole: true });

export const configurationSchema = z.strictObject({
  part: partChoiceSchema,
  ...shapeOf(CONFIGURATION_FIELDS),
});

const LOCALE = /^[a-z]{2,3}([-_][a-z0-9]{2,8}){0,3}$/i;

/** What every request may say about its reader. */
export const readerShape = {
  locale: textSchema(35)
    .superRefine((locale, context) => {
      if (locale === undefined || LOCALE.test(locale)) return;
      addIssue(context, 'unknown-locale', {
        en: 'Write a locale such as en, es or es-MX.',
        es: 'Escriba una configuración regional como en, es o es-MX.',
      });
    })
    .meta({ description: 'Such as en or es-ES. Sets the language of the answer, and how "1,200" is read.' }),
  units: choiceSchema(['metric', 'inch']).meta({ description: 'The units of messages. JSON numbers stay metric.' }),
};

const names = z
  .array(required(textSchema(LONGEST_NAME)))
  .max(200)
  .nullish();

export const filterSchema = z
  .strictObject({
    makers: names,
    series: names,
    kinds: z
      .array(required(choiceSchema(KINDS)))
      .max(200)
      .nullish(),
  })
  .nullish();

export const checkRequestSchema = z.strictObject({
  application: applicationSchema.describe('It needs shaft.diameter, and a load or a machine.'),
  configuration: configurationSchema,
  ...readerShape,
});

export const selectRequestSchema = z.strictObject({
  application: applicationSchema.describe('It needs a load or a machine.'),
  rankBy: choiceSchema(RANK_ORDERS),
  currency: currencySchema.meta({ description: "Of the prices; the company's by default. Nothing is converted." }),
  limit: limitSchema,
  detail: choiceSchema(['full', 'summary']).meta({
    description: 'A summary has the same candidates in the same order, with only what a list shows. Full by default.',
  }),
  filter: filterSchema,
  ...readerShape,
});

export type Filter = z.output<typeof filterSchema>;
export type ParsedConfiguration = z.output<typeof configurationSchema>;

/** The locale that a request states, read before the request is known to be sound. */
export function localeIn(request: unknown): string | undefined {
  const locale = (request as { locale?: unknown } | null | undefined)?.locale;
  return typeof locale === 'string' && LOCALE.test(locale.trim()) ? locale.trim() : undefined;
}

export function parseRequest<Schema extends z.ZodType<{ units?: Style['system'] }>>(
  schema: Schema,
  request: unknown,
  fallback: Language = 'en',
): z.output<Schema> & { style: Style } {
  const locale = localeIn(request);
  const parsed = parseInput(schema, request, { decimalMark: decimalMarkOf(locale) });
  return { ...parsed, style: { language: locale ? languageOf(locale) : fallback, system: parsed.units } };
}
