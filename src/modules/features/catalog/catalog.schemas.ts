import { z } from 'zod';
import { KINDS } from '../../../catalog/part';
import { LONGEST_NAME } from '../../../catalog/part-fields';
import { partSchema } from '../../../catalog/part-schema';
import { readerShape } from '../../../solver/application/request-schemas';
import { partJsonSchema } from '../../../solver/result-schemas';
import { SEPARATOR_NAMES } from '../../../tables/csv-dialect';
import { choiceSchema, flagSchema, required, textSchema } from '../../../input/input-schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { readerQueryShape, versionSchema } from '../../platform/http/parameters';
import { changedFieldsSchema } from './shown-fields';

export const partFilterSchema = z.strictObject({
  q: textSchema(120).describe('Words and numbers of a reference, maker or series, typed loosely.'),
  maker: textSchema(120),
  series: textSchema(120),
  kind: choiceSchema(KINDS).describe(KINDS.join(', ')),
  rated: flagSchema().describe('true for those with a rated torque, false for those without.'),
  borrowed: flagSchema().describe("true for those whose rated torque is another part's, false for the rest."),
  discontinued: flagSchema().describe('true for the discontinued ones, false for those still offered.'),
  warnings: flagSchema().describe('true for those whose data look wrong, false for the rest.'),
});
export const csvExportQuerySchema = partFilterSchema.extend({
  separator: choiceSchema(SEPARATOR_NAMES).describe('comma (the default), tab, or semicolon, with decimal commas.'),
});
export const partQuerySchema = partFilterSchema.extend(pagingShape);
export const referenceQuerySchema = z.strictObject({ reference: required(textSchema(LONGEST_NAME)) });
export const historyQuerySchema = z.strictObject({ ...pagingShape, ...readerQueryShape });

export const warningsSchema = z
  .array(z.object({ field: z.string(), code: z.string(), message: z.string() }))
  .describe('What looks wrong in its data. None of it stops the part from being offered.');

const listedPartSchema = z.object({
  part: partJsonSchema,
  use: z.string().nullable().describe('What its maker says the series is for.'),
  warnings: warningsSchema,
});
export const partPageSchema = pageSchema(listedPartSchema);

export const storedSchema = partJsonSchema.meta({ description: 'The part as it was given, with nothing borrowed.' });

export const differencesSchema = changedFieldsSchema.describe('The fields that change, in words.');

export const partRecordSchema = listedPartSchema.extend({
  id: z.string(),
  version: z.number(),
  stored: storedSchema,
  borrowers: z.array(z.string()).describe('The parts that are rated as this one.'),
});

export const newPartSchema = z.strictObject({ part: partSchema, locale: readerShape.locale });
export const partEditSchema = newPartSchema.extend({
  version: versionSchema,
  part: partSchema.optional().describe('Replaces the whole of `stored`.'),
  discontinued: flagSchema(),
});

const partVersionSchema = z.object({
  version: z.number(),
  at: z.string(),
  actor: z.object({ id: z.string().nullable(), name: z.string() }),
  importId: z.string().nullable(),
  before: storedSchema.nullable(),
  after: storedSchema.nullable(),
  differences: differencesSchema,
});
export const partHistorySchema = pageSchema(partVersionSchema);

const coverageShape = {
  own: z.number().describe('With a rated torque of their own.'),
  borrowed: z.number(),
  unrated: z.number(),
  discontinued: z.number().describe('Not counted in the other three.'),
};
export const coverageSchema = z.object({
  ...coverageShape,
  series: z.array(z.object({ maker: z.string().nullable(), series: z.string().nullable(), ...coverageShape })),
});

export type CsvExportQuery = z.output<typeof csvExportQuerySchema>;
export type PartFilter = z.output<typeof partFilterSchema>;
export type PartQuery = z.output<typeof partQuerySchema>;
export type ListedPart = z.output<typeof listedPartSchema>;
export type PartRecord = z.output<typeof partRecordSchema>;
export type NewPart = z.output<typeof newPartSchema>;
export type PartEdit = z.output<typeof partEditSchema>;
export type PartVersion = z.output<typeof partVersionSchema>;
export type Coverage = z.output<typeof coverageSchema>;
