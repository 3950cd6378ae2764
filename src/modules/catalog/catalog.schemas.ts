import { z } from 'zod';
import { KINDS } from '../../catalog/part';
import { partJsonSchema } from '../../solver/results';
import { choiceSchema, flagSchema, textSchema } from '../../units/schema';
import { pageSchema, pagingShape } from '../database/paging';

export const partQuerySchema = z.strictObject({
  q: textSchema(120).describe('Words and numbers of a reference, maker or series, typed loosely.'),
  maker: textSchema(120),
  series: textSchema(120),
  kind: choiceSchema(KINDS).describe(KINDS.join(', ')),
  rated: flagSchema().describe('true for those with a rated torque, false for those without.'),
  ...pagingShape,
});

export const listedPartSchema = z.object({
  part: partJsonSchema,
  use: z.string().nullable().describe('What its maker says the series is for.'),
});
export const partPageSchema = pageSchema(listedPartSchema);

export type PartQuery = z.output<typeof partQuerySchema>;
export type ListedPart = z.output<typeof listedPartSchema>;
