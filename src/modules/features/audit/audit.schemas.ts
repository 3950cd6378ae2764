import { z } from 'zod';
import { SEPARATOR_NAMES } from '../../../tables/csv-dialect';
import { quoted } from '../../../text/matching';
import { addIssue, choiceSchema, type Field, textSchema } from '../../../input/input-schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { idSchema, readerQueryShape } from '../../platform/http/parameters';

const INSTANT = z.iso.datetime({ offset: true });

/** A day stands for the moment `timeOfDay` in it, in UTC. */
function momentSchema(timeOfDay: string): Field<string, string | number> {
  return textSchema(40)
    .unwrap()
    .transform((text, context) => {
      if (text === undefined) return undefined;
      const instant = text.includes('T') ? text : `${text}T${timeOfDay}Z`;
      const moment = INSTANT.safeParse(instant).success ? new Date(instant).toISOString() : '';
      // Postgres has no year 0, and reads no signed year.
      if (/^(?!0000)\d{4}/.test(moment)) return moment;
      addIssue(context, 'bad-date', {
        en: `${quoted(text)} is not a date. Write 2026-03-31, or 2026-03-31T14:30:00Z.`,
        es: `${quoted(text)} no es una fecha. Escriba 2026-03-31, o 2026-03-31T14:30:00Z.`,
      });
      return undefined;
    })
    .optional();
}

const { language } = readerQueryShape;

const filterSchema = z.strictObject({
  actor: idSchema.describe('The id of the person who acted.'),
  action: textSchema(100).describe('Such as `configuration.approved`, or `configuration` for all of its actions.'),
  subject: textSchema(200).describe('The id of what was acted on.'),
  from: momentSchema('00:00:00.000').describe('The first day (UTC) or instant, in ISO 8601.'),
  to: momentSchema('23:59:59.999').describe('The last day (UTC) or instant, in ISO 8601.'),
  language,
});
export const entryQuerySchema = filterSchema.extend(pagingShape);
export const exportQuerySchema = filterSchema.extend({
  columns: choiceSchema(['all', 'plain']).describe('`plain` leaves out the codes, ids and JSON. By default `all`.'),
  separator: choiceSchema(SEPARATOR_NAMES).describe('comma (the default), semicolon or tab.'),
});

export const verifyQuerySchema = z.strictObject({
  checkpoint: z
    .union([z.string(), z.array(z.string())])
    .optional()
    .describe('A checkpoint kept elsewhere. May be repeated.'),
  language,
});
export const noQuerySchema = z.strictObject({});

const entrySchema = z.object({
  id: z.string().describe('The sequence, as text.'),
  sequence: z.number(),
  at: z.string(),
  actor: z.object({ id: z.string().nullable(), name: z.string() }),
  action: z.string(),
  subject: z
    .object({
      id: z.string(),
      kind: z
        .enum(['user', 'customer', 'part', 'configuration', 'rulebook', 'import', 'price-list', 'quote'])
        .optional(),
      name: z.string().optional().describe('As it is called today.'),
    })
    .nullable(),
  before: z.unknown(),
  after: z.unknown(),
  hash: z.string(),
  sentence: z.string().describe("Who did what, in the reader's language. Its wording may change."),
  changes: z
    .array(z.object({ label: z.string(), before: z.string().nullable(), after: z.string().nullable() }))
    .describe('Each value that it set or changed, in words and with its unit.'),
});
export const entryPageSchema = pageSchema(entrySchema);

export const peopleSchema = z.object({ items: z.array(z.object({ id: z.string(), name: z.string() })) });
export const checkpointSchema = z.object({ checkpoint: z.string().describe('`sequence:hash`, to keep elsewhere.') });

export const verificationSchema = z.object({
  ok: z.boolean(),
  entries: z.number(),
  checkpoints: z.number().describe('How many were compared.'),
  checkpoint: z.string().nullable().describe('The end of what was verified; null when it failed.'),
  problems: z.array(
    z.object({
      code: z.string(),
      message: z.string(),
      sequence: z.number().optional(),
      configurationId: z.string().optional(),
      revision: z.number().nullable().optional(),
      record: z
        .object({ kind: z.string(), id: z.string(), aspects: z.array(z.string()) })
        .optional()
        .describe('A sealed record that was changed, added or removed, and what of it was changed.'),
    }),
  ),
});

export type Entry = z.output<typeof entrySchema>;
export type EntryQuery = z.output<typeof entryQuerySchema>;
export type ExportQuery = z.output<typeof exportQuerySchema>;
export type VerifyQuery = z.output<typeof verifyQuerySchema>;
export type People = z.output<typeof peopleSchema>;
export type TakenCheckpoint = z.output<typeof checkpointSchema>;
export type Verification = z.output<typeof verificationSchema>;
