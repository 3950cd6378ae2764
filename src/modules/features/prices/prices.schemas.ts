import { z } from 'zod';
import {
  daySchema,
  GREATEST_QUANTITY,
  LONGEST_LEAD_TIME,
  LONGEST_NAME,
  validPriceSchema,
} from '../../../catalog/prices/price';
import { amountSchema, currencySchema, percentSchema } from '../../../money/money-schemas';
import { readerShape } from '../../../solver/application/request-schemas';
import { SEPARATOR_NAMES } from '../../../tables/csv-dialect';
import { choiceSchema, flagSchema, quantitySchema, required, textSchema } from '../../../input/input-schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { idSchema, readerQueryShape, versionSchema } from '../../platform/http/parameters';

/** A field that null or a blank clears. */
const clearable = <Value, Input>(
  field: z.ZodOptional<z.ZodType<Value | undefined, Input>>,
): z.ZodOptional<z.ZodType<Value | null, Input>> =>
  field
    .unwrap()
    .transform((value) => value ?? null)
    .optional();

const FOR_COST_READERS = 'Only for those who may see cost.';

const nameSchema = required(textSchema(LONGEST_NAME));
const quantity = quantitySchema('1', { min: 1, max: GREATEST_QUANTITY, whole: true });
const validityShape = { validFrom: clearable(daySchema), validUntil: clearable(daySchema) };
const changeShape = { version: versionSchema, retired: flagSchema() };
const searchShape = {
  q: textSchema(LONGEST_NAME),
  retired: flagSchema().describe('true for the retired ones instead.'),
  ...pagingShape,
};
const recordShape = {
  id: z.string(),
  version: z.number(),
  validFrom: z.string().nullable(),
  validUntil: z.string().nullable(),
  retired: z.boolean(),
};

export const newPriceListSchema = z.strictObject({
  name: nameSchema,
  currency: currencySchema.describe("The company's by default."),
  ...validityShape,
  supplierDiscount: clearable(percentSchema).describe('The percentage off the list at which you buy.'),
  locale: readerShape.locale,
});
export const priceListChangeSchema = newPriceListSchema
  .partial()
  .extend({ currency: currencySchema.describe('Only while the list has no prices.'), ...changeShape });
export const priceListQuerySchema = z.strictObject(searchShape);
export const priceListSchema = z.object({
  ...recordShape,
  name: z.string(),
  currency: z.string(),
  status: z.enum(['valid', 'future', 'expired', 'retired']),
  priceCount: z.number(),
  supplierDiscount: z.string().nullable().optional().describe(`A percentage. ${FOR_COST_READERS}`),
});
export const priceListPageSchema = pageSchema(priceListSchema);

const entrySchema = z.strictObject({
  reference: nameSchema,
  minQuantity: quantity.describe('The quantity break; 1 by default.'),
  unitPrice: clearable(amountSchema).describe('Decimal text, such as "12.50". With none, it is on request.'),
  cost: clearable(amountSchema).describe("What you pay for one unit. It wins over the list's supplierDiscount."),
  leadTimeDays: clearable(quantitySchema('1', { min: 0, max: LONGEST_LEAD_TIME, whole: true })),
  stock: clearable(quantitySchema('1', { min: 0, max: GREATEST_QUANTITY, whole: true })),
  ...validityShape,
  locale: readerShape.locale,
});
export const newPriceSchema = entrySchema.extend({
  listId: required(idSchema.transform((id) => id ?? undefined).optional()),
});
export const priceChangeSchema = entrySchema.partial().extend(changeShape);
export const priceQuerySchema = z.strictObject({ listId: idSchema, ...searchShape });
export const priceSchema = z.object({
  ...recordShape,
  listId: z.string(),
  reference: z.string(),
  minQuantity: z.number(),
  unitPrice: z.string().nullable().describe('Decimal text; null is "on request".'),
  leadTimeDays: z.number().nullable(),
  stock: z.number().nullable(),
  known: z.boolean().describe('Whether the reference is a part of the catalogue, or a screw.'),
  cost: z.string().nullable().optional().describe(`Its own cost, as decimal text. ${FOR_COST_READERS}`),
});
export const pricePageSchema = pageSchema(priceSchema);
export const priceWorkbookQuerySchema = z.strictObject({ language: readerQueryShape.language });
export const priceExportQuerySchema = priceWorkbookQuerySchema.extend({
  separator: choiceSchema(SEPARATOR_NAMES).describe('comma (the default), tab, or semicolon, with decimal commas.'),
});

export const priceQuestionSchema = z.strictObject({
  reference: nameSchema,
  quantity: quantity.describe('1 by default.'),
  currency: currencySchema.describe("The company's by default."),
  day: daySchema.describe('Today by default.'),
});
export const priceAnswerSchema = z.object({
  price: validPriceSchema.nullable(),
  breaks: z.array(z.object({ minQuantity: z.number(), price: validPriceSchema.nullable() })),
});

export type PriceList = z.output<typeof priceListSchema>;
export type NewPriceList = z.output<typeof newPriceListSchema>;
export type PriceListChange = z.output<typeof priceListChangeSchema>;
export type PriceListQuery = z.output<typeof priceListQuerySchema>;
export type Price = z.output<typeof priceSchema>;
export type NewPrice = z.output<typeof newPriceSchema>;
export type PriceChange = z.output<typeof priceChangeSchema>;
export type PriceQuery = z.output<typeof priceQuerySchema>;
export type PriceExportQuery = z.output<typeof priceExportQuerySchema>;
export type PriceQuestion = z.output<typeof priceQuestionSchema>;
export type PriceAnswer = z.output<typeof priceAnswerSchema>;
