import { z } from 'zod';
import { verdictSchema } from '../../../../solver/result-schemas';
import { ENCODINGS, type Mapping } from '../../../../tables/table-reading';
import { addIssue, choiceSchema, flagSchema, textFault, textSchema } from '../../../../input/input-schemas';
import { REVIEW_STATUSES } from '../../configurations/configurations.schemas';
import { pageSchema, pagingShape } from '../../../platform/database/paging';
import { readerQueryShape, versionSchema } from '../../../platform/http/parameters';
import { uploadQueryShape } from '../../../platform/http/upload';
import { personSchema } from '../../../platform/caller/user.schemas';
import { quoteImpactShape, quotePagingShape } from '../../quotes/quote-impact.schemas';
import { changedFieldsSchema } from '../../catalog/shown-fields';
import { boxSchema, pdfOutlineSchema } from './pdf-pages.schemas';
import { priceOutlookSchema, priceReversalSchema } from './price-outlook.schemas';

const SUBJECT_NAMES = ['parts', 'prices', 'customers'] as const;
const IMPORT_STATUSES = ['reading', 'ready', 'failed', 'committed', 'reverted', 'discarded'] as const;
export const CHANGES = ['new', 'changed', 'unchanged'] as const;
const STAGES = ['waiting', 'reading', 'comparing', 'storing'] as const;
const SEVERITIES = ['error', 'warning'] as const;
const DECIMAL_MARKS = ['.', ','] as const;

/** Neither trimmed nor normalised, since it must match what the file says. */
const verbatim = (maxLength: number): z.ZodString =>
  z
    .string()
    .max(maxLength)
    .superRefine((text, context) => {
      const fault = textFault(text.replace(/[\r\n\t]/g, ' '), maxLength);
      if (fault) addIssue(context, fault.code, fault.message);
    });
const heading = z.string().max(1000);
const fieldName = verbatim(100);
const pagesSchema = verbatim(1000)
  .optional()
  .describe('Of a PDF, as in "7-8, 10". Else every page with a table is read.');
const valuesSchema = z.record(fieldName, z.union([verbatim(2000), z.number(), z.boolean()]).transform(String));

export const mappingSchema: z.ZodType<Mapping> = z.strictObject({
  sheet: verbatim(1000).optional().describe('Every sheet with a table is read, unless one is named.'),
  pages: pagesSchema,
  encoding: choiceSchema(ENCODINGS),
  decimalMark: choiceSchema(DECIMAL_MARKS).describe('Settles a number such as 1,200 when its column does not.'),
  columns: z
    .record(
      heading,
      z.strictObject({
        field: fieldName.nullable().optional().describe('null leaves the column out.'),
        unit: textSchema(40),
        decimalMark: choiceSchema(DECIMAL_MARKS),
      }),
    )
    .optional()
    .describe("By the column's key."),
  set: valuesSchema.optional().describe('Values for every row, by field, as typed.'),
  bySeries: z
    .record(heading, valuesSchema)
    .optional()
    .describe("Of a PDF: values that take the place of those in `set`, by the series that a table's title names."),
});
const shownMappingSchema = z.custom<Mapping>().meta({ type: 'object', description: 'As in the mapping request.' });

export const uploadQuerySchema = z.strictObject({
  ...uploadQueryShape,
  subject: choiceSchema(SUBJECT_NAMES).describe('parts (the default), prices or customers.'),
  supplier: textSchema(200).describe('Whose file it is. The mapping is remembered under this name.'),
  listId: z.uuid().optional().describe('The price list that the file goes into, unless the mapping names another.'),
  pages: pagesSchema,
  ...readerQueryShape,
});
export const mappingChangeSchema = z.strictObject({
  version: versionSchema,
  mapping: mappingSchema,
  supplier: textSchema(200).describe('Left out, it stays as it is.'),
});
export const commitSchema = z.strictObject({
  version: versionSchema,
  leaveOutBadRows: flagSchema().describe('Commit the good rows although others have errors.'),
});
export const importMoveSchema = z.strictObject({ version: versionSchema });
export const importDiscardSchema = importMoveSchema.extend({
  reason: textSchema(500).describe("Why a release's parts are declined, which needs one."),
});

const countsSchema = z.object({
  new: z.number(),
  changed: z.number(),
  unchanged: z.number(),
  errors: z.number(),
  fileErrors: z.number().describe('Those errors that belong to no row. Nothing can be committed while there is one.'),
  warnings: z.number(),
  configurations: z.number().describe('Saved configurations whose verdict changes.'),
  approvedConfigurations: z.number(),
  quotes: z.number().describe('Open quotes that it touches.'),
  spared: z.number().optional().describe("Of a release: the firm's own values, which it leaves alone."),
});
const deedSchema = z.object({ by: personSchema, at: z.string() });

const listedImportSchema = z.object({
  id: z.string(),
  version: z.number(),
  subject: z.enum(SUBJECT_NAMES),
  supplier: z.string().nullable(),
  fileName: z.string(),
  fileSize: z.number(),
  fileHash: z.string().describe('SHA-256.'),
  status: z.enum(IMPORT_STATUSES),
  counts: countsSchema.nullable().describe('None until the file has been read.'),
  uploaded: deedSchema.describe("A release's import is by Hubfit, whose id is the nil UUID."),
  committed: deedSchema.nullable(),
  reverted: deedSchema.nullable(),
  release: z
    .object({
      id: z.number(),
      version: z.string(),
      demo: z.boolean().describe("It holds the demo's made-up parts."),
      successor: z.string().nullable().describe('The latest import of this release or a later one, unless this is it.'),
    })
    .nullable()
    .describe('Set when a release of Hubfit brought it, and nobody uploaded it.'),
  declined: deedSchema.extend({ reason: z.string() }).nullable().describe('Of a release that was discarded.'),
});

const columnSchema = z.object({
  key: z.string(),
  field: z.string().nullable(),
  how: z.enum(['recognised', 'chosen', 'ignored', 'asked']),
  candidates: z.array(z.string()).optional(),
  unit: z.string().optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  likelyDecimalMark: z
    .enum(DECIMAL_MARKS)
    .optional()
    .describe('Where a number reads two ways, the mark that the file suggests.'),
  samples: z.array(z.string()),
});
const progressSchema = z.object({
  stage: z.enum(STAGES),
  done: z.number(),
  total: z.number().describe('0 while it is not known.'),
});

const summaryLineSchema = z.object({
  code: z.string(),
  tone: z.enum(['neutral', 'review', 'incomplete']),
  message: z.string(),
  count: z.number(),
  parts: z
    .array(
      z.object({
        reference: z.string(),
        row: z.number().optional().describe('None for a part that changes only because it borrows.'),
        written: z.string().optional().describe('What the file calls a part that was matched by its size.'),
      }),
    )
    .describe('The first 200.'),
});

export const importSchema = listedImportSchema.extend({
  progress: progressSchema.nullable().describe('While the status is reading. Ask again until it is not.'),
  failure: z.string().nullable().describe('Why the file could not be read.'),
  mapping: shownMappingSchema,
  remembered: z
    .object({
      mapping: shownMappingSchema,
      fileName: z.string(),
      applied: z.boolean().describe('It is applied only to a file with the same headings, and otherwise offered.'),
    })
    .nullable()
    .describe("From the supplier's last committed import."),
  sheets: z.array(z.string()),
  pdf: pdfOutlineSchema.nullable().describe('Set when the file is a PDF.'),
  columns: z.array(columnSchema),
  terms: z
    .array(z.object({ field: z.string(), label: z.string(), unit: z.string().optional() }))
    .describe('The fields that a column may hold, or that may be set for the whole file.'),
  details: z.record(z.string(), z.unknown()).nullable().describe('What the file says as a whole, as of a price list.'),
  notes: z.array(z.string()).describe('What a release corrects, in plain words.'),
  summary: z
    .array(summaryLineSchema)
    .describe('Of a file of parts: what the commit does to them, and what they still need before they can pass.'),
});

const sparedValueSchema = z.object({
  reference: z.string(),
  field: z.string(),
  label: z.string(),
  yours: z.string().nullable().describe('In words. It stays.'),
  shipped: z.string().nullable(),
  corrected: z.boolean().describe('The release changes this value too.'),
});

export const importRowSchema = z.object({
  row: z.number(),
  reference: z.string(),
  change: z.enum(CHANGES),
  fields: changedFieldsSchema.describe('In words. Of a changed row, only those that change.'),
  record: z.record(z.string(), z.unknown()).describe('Exactly what is stored.'),
  outlook: priceOutlookSchema.optional().describe('Of a price: the one that holds across all lists, before and after.'),
});

const importProblemSchema = z.object({
  severity: z.enum(SEVERITIES),
  row: z.number().optional(),
  cell: z
    .string()
    .optional()
    .describe("The sheet's own cell, as in G2, where a table is transposed or stands beside another."),
  place: z.object({ page: z.number(), box: boxSchema }).optional().describe('Of a row in a PDF.'),
  column: z.string().optional(),
  reference: z.string().optional(),
  field: z.string().describe('The place, in words.'),
  code: z.string(),
  message: z.string(),
  suggestion: z.string().optional(),
});

export const affectedConfigurationSchema = z.object({
  configurationId: z.string(),
  name: z.string(),
  customer: z.string().nullable(),
  status: z.enum(REVIEW_STATUSES),
  archived: z.boolean(),
  reference: z.string(),
  borrowsFrom: z
    .string()
    .nullable()
    .describe('Set when the file changes the part only through the one it is rated as.'),
  before: verdictSchema,
  after: verdictSchema,
  removed: z
    .boolean()
    .optional()
    .describe('A revert takes its part out of the catalogue, which makes it `incomplete`.'),
});

const supplierSchema = z.object({ name: z.string(), imports: z.number(), lastImportAt: z.string() });

const listQueryShape = { ...pagingShape, ...readerQueryShape };
export const importQuerySchema = z.strictObject({
  subject: choiceSchema(SUBJECT_NAMES),
  status: choiceSchema(IMPORT_STATUSES).describe('By default, all but the discarded; a declined release is listed.'),
  supplier: textSchema(200),
  ...listQueryShape,
});
export const rowQuerySchema = z.strictObject({
  change: choiceSchema(CHANGES),
  q: textSchema(200).describe('Part of a reference.'),
  reference: textSchema(200).describe('A whole reference.'),
  ...listQueryShape,
});
export const problemQuerySchema = z.strictObject({ severity: choiceSchema(SEVERITIES), ...listQueryShape });
export const sparedQuerySchema = z.strictObject(listQueryShape);
export const affectedQuerySchema = z.strictObject({ ...listQueryShape, ...quotePagingShape });
export const supplierQuerySchema = z.strictObject({ subject: choiceSchema(SUBJECT_NAMES), ...listQueryShape });

export const importPageSchema = pageSchema(listedImportSchema);
export const rowPageSchema = pageSchema(importRowSchema);
export const problemPageSchema = pageSchema(importProblemSchema);
export const sparedPageSchema = pageSchema(sparedValueSchema);
export const affectedPageSchema = pageSchema(affectedConfigurationSchema).extend({
  ...quoteImpactShape,
  prices: priceReversalSchema.optional().describe('Of reverting prices: those that hold, before and after.'),
});
export const supplierPageSchema = pageSchema(supplierSchema);

export type SubjectName = (typeof SUBJECT_NAMES)[number];
export type ImportStatus = (typeof IMPORT_STATUSES)[number];
export type Change = (typeof CHANGES)[number];
export type Counts = z.output<typeof countsSchema>;
export type Progress = z.output<typeof progressSchema>;
export type ListedImport = z.output<typeof listedImportSchema>;
export type ImportView = z.output<typeof importSchema>;
export type ImportRow = z.output<typeof importRowSchema>;
export type ImportProblem = z.output<typeof importProblemSchema>;
export type AffectedConfiguration = z.output<typeof affectedConfigurationSchema>;
export type ImportImpact = z.output<typeof affectedPageSchema>;
export type Supplier = z.output<typeof supplierSchema>;
export type UploadQuery = z.output<typeof uploadQuerySchema>;
export type MappingChange = z.output<typeof mappingChangeSchema>;
export type Commit = z.output<typeof commitSchema>;
export type ImportMove = z.output<typeof importMoveSchema>;
export type ImportDiscard = z.output<typeof importDiscardSchema>;
export type SparedValue = z.output<typeof sparedValueSchema>;
export type ImportQuery = z.output<typeof importQuerySchema>;
export type RowQuery = z.output<typeof rowQuerySchema>;
export type ProblemQuery = z.output<typeof problemQuerySchema>;
export type SupplierQuery = z.output<typeof supplierQuerySchema>;
