import { z } from 'zod';
import { percentSchema } from '../../../money/money-schemas';
import { SEPARATOR_NAMES } from '../../../tables/csv-dialect';
import { LANGUAGES } from '../../../text/language';
import {
  choiceSchema,
  flagSchema,
  lineSchema,
  paragraphSchema,
  required,
  textSchema,
} from '../../../input/input-schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { versionSchema } from '../../platform/http/parameters';

const makerDiscountSchema = z.strictObject({
  maker: required(textSchema(120)),
  discountPercent: required(percentSchema),
});

export const newCustomerSchema = z.strictObject({
  name: required(textSchema(200)),
  contact: lineSchema(200),
  email: lineSchema(254),
  phone: lineSchema(60),
  address: paragraphSchema(500),
  taxId: lineSchema(60),
  erpCode: lineSchema(60).describe('Its code in the ERP, which no other customer may have.'),
  language: choiceSchema(LANGUAGES),
  discountPercent: percentSchema,
  makerDiscounts: z
    .array(makerDiscountSchema)
    .max(200)
    .optional()
    .describe("Each in place of `discountPercent`, on a maker's parts and their screws. It replaces the whole list."),
  notes: paragraphSchema(5000),
});

export const customerChangeSchema = newCustomerSchema
  .partial()
  .extend({ version: versionSchema, archived: flagSchema() });

export const customerSchema = z.object({
  id: z.string(),
  version: z.number(),
  name: z.string(),
  contact: z.string(),
  email: z.string(),
  phone: z.string(),
  address: z.string(),
  taxId: z.string(),
  erpCode: z.string(),
  language: z.enum(LANGUAGES),
  discountPercent: z.string(),
  makerDiscounts: z.array(z.object({ maker: z.string(), discountPercent: z.string() })),
  notes: z.string(),
  archived: z.boolean(),
});

export const customerPageSchema = pageSchema(customerSchema);
export const customerQuerySchema = z.strictObject({
  q: textSchema(200).describe('Words, or their beginnings.'),
  name: textSchema(200).describe('A whole name, whatever its case, accents and punctuation.'),
  archived: flagSchema().describe('true for the archived ones instead.'),
  ...pagingShape,
});

export const customerFilterSchema = customerQuerySchema.pick({ q: true, archived: true });
export const customerCsvQuerySchema = customerFilterSchema.extend({
  separator: choiceSchema(SEPARATOR_NAMES).describe('comma (the default), tab, or semicolon, with decimal commas.'),
});

export const namesakesSchema = z.object({
  items: z.array(
    z.object({ id: z.string(), distinction: z.string().describe('A detail that only it has, or else a number.') }),
  ),
});

export type CustomerFilter = z.output<typeof customerFilterSchema>;
export type CustomerCsvQuery = z.output<typeof customerCsvQuerySchema>;
export type Namesakes = z.output<typeof namesakesSchema>;
export type Customer = z.output<typeof customerSchema>;
export type NewCustomer = z.output<typeof newCustomerSchema>;
export type CustomerChange = z.output<typeof customerChangeSchema>;
export type CustomerQuery = z.output<typeof customerQuerySchema>;
