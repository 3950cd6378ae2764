import { z } from 'zod';
import { VERDICTS } from '../../../rules/interpret/status';
import type { Answer } from '../../../solver/inquiries/answer';
import {
  configurationJsonSchema,
  coverageSchema,
  scalarSchema,
  verdictSchema,
  wrenchSettingSchema,
} from '../../../solver/result-schemas';
import { RANK_ORDERS } from '../../../solver/rank-orders';
import { SEPARATOR_NAMES } from '../../../tables/csv-dialect';
import { addIssue, choiceSchema } from '../../../input/input-schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { readerQueryShape, versionSchema } from '../../platform/http/parameters';
import { uploadQueryShape } from '../../platform/http/upload';
import { importSchema, mappingSchema } from '../imports/staging/imports.schemas';

const OUTCOMES = [...VERDICTS, 'error'] as const;

export const runUploadSchema = z.strictObject({ ...uploadQueryShape, ...readerQueryShape });
export const runQuerySchema = z.strictObject({ ...pagingShape, ...readerQueryShape });
export const answerQuerySchema = runQuerySchema.extend({ verdict: choiceSchema(OUTCOMES).describe('Only such rows.') });
export const answerFileQuerySchema = z.strictObject({
  ...readerQueryShape,
  separator: choiceSchema(SEPARATOR_NAMES).describe(
    "comma, semicolon or tab. By default the file's own, or a comma for a workbook.",
  ),
});
export const runMappingSchema = z.strictObject({
  version: versionSchema,
  mapping: mappingSchema.superRefine(({ set = {} }, context) => {
    if (Object.keys(set).length === 0) return;
    const message = { en: 'Give each value a column in the file.', es: 'Dé a cada valor una columna en el archivo.' };
    addIssue(context, 'not-applicable', message, ['set']);
  }),
});
export const runStartSchema = z.strictObject({ version: versionSchema, units: readerQueryShape.units });
export const runSharingSchema = z.strictObject({
  shared: z.boolean().describe('Everyone who is signed in may then read, download and quote it.'),
});

const listedRunSchema = z.object({
  id: z.string(),
  version: z.number(),
  fileName: z.string(),
  status: z.enum(['checking', 'running', 'done']).describe('While it is running, ask again.'),
  total: z.number().describe('Of inquiries in the file.'),
  counts: z.partialRecord(z.enum(OUTCOMES), z.number()).describe('Of the rows answered so far.'),
  createdAt: z.string(),
  owner: z.object({ id: z.string(), name: z.string() }),
  mine: z.boolean().describe('Only its owner may change, share or delete it.'),
  shared: z.boolean(),
});

const problemSchema = z.object({
  row: z.number().optional(),
  column: z.string().optional(),
  code: z.string(),
  message: z.string(),
});

export const runSchema = listedRunSchema.extend({
  ...importSchema.pick({ mapping: true, sheets: true, columns: true, terms: true }).shape,
  unusedSheets: z.array(z.string()),
  problems: z
    .array(problemSchema)
    .describe('One with no row must be settled before the start. The others are the first of each column.'),
  warnings: z
    .array(problemSchema)
    .describe('What was left out or assumed in reading the file, such as a hidden sheet.'),
  quotes: z
    .array(
      z.object({
        id: z.string(),
        number: z.string().nullable(),
        customer: z.string().nullable(),
        owner: z.string(),
        createdAt: z.string(),
      }),
    )
    .describe('Those made from it, unless they were discarded.'),
  outdated: z.boolean().describe('The catalogue or the rules have changed since a row was answered.'),
});

const answerSchema = z.object({
  verdict: z.enum(OUTCOMES).describe('That of the best part; fail when no part serves.'),
  reason: z.string(),
  remedies: z.array(z.string()),
  offers: z.array(
    z.object({
      reference: z.string(),
      maker: z.string().optional(),
      verdict: verdictSchema,
      shaftDiameter: z.number(),
      configuration: configurationJsonSchema,
      wrenchSetting: wrenchSettingSchema,
      setting: z.string(),
      leastHub: z.string().optional(),
      price: z.string().optional(),
      requirements: z.array(z.string()),
      ownCoverage: coverageSchema.optional(),
    }),
  ),
  assumptions: z.array(z.string()),
  coverage: coverageSchema.optional(),
  understood: z.string(),
  application: z.record(z.string(), scalarSchema.optional()),
}) satisfies z.ZodType<Answer>;

const answeredRowSchema = answerSchema.extend({
  id: z.string(),
  sheet: z.string().optional(),
  row: z.number(),
  name: z.string(),
  quantity: z.number().nullable().describe('Of connections to quote; 1 if the sheet gives none, null if it is bad.'),
  quantityProblem: z.string().optional(),
  unusedColumns: z.array(z.string()),
  filter: z
    .object({ makers: z.array(z.string()), series: z.array(z.string()), kinds: z.array(z.string()) })
    .describe("The row's own, as a selection takes it."),
  rankBy: z.enum(RANK_ORDERS).optional(),
});

export const runPageSchema = pageSchema(listedRunSchema);
export const answerPageSchema = pageSchema(answeredRowSchema);

export type ListedRun = z.output<typeof listedRunSchema>;
export type Run = z.output<typeof runSchema>;
export type AnsweredRow = z.output<typeof answeredRowSchema>;
export type AnswerQuery = z.output<typeof answerQuerySchema>;
export type AnswerFileQuery = z.output<typeof answerFileQuerySchema>;
export type RunMapping = z.output<typeof runMappingSchema>;
export type RunSharing = z.output<typeof runSharingSchema>;
export type RunStart = z.output<typeof runStartSchema>;
