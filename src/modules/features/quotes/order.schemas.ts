import { z } from 'zod';
import { daySchema } from '../../../catalog/prices/price';
import { flagSchema, quantitySchema, required, textSchema } from '../../../input/input-schemas';
import { versionSchema } from '../../platform/http/parameters';

const orderedLineSchema = z.strictObject({
  line: required(quantitySchema('1', { min: 1, max: 1e6, whole: true })).describe('Its position in the quote.'),
  quantity: quantitySchema('1', { min: 1, max: 1e6, whole: true }).describe('By default, as quoted.'),
});

export const orderStepSchema = z.strictObject({
  version: versionSchema,
  orderNumber: textSchema(100).describe("The customer's own."),
  deliveryDate: daySchema.describe('Not before the day of issue.'),
  lines: z.array(orderedLineSchema).max(200).optional().describe('Those ordered. By default all, as quoted.'),
  despiteHolds: flagSchema().describe('Needed to name in `lines` one that an engineer has since rejected or revoked.'),
  locale: textSchema(40).describe('Settles typed numbers such as "1,200".'),
});

const money = z.string().describe('Decimal text.');

export const orderSchema = z.object({
  number: z.string().nullable(),
  deliveryDate: z.string().nullable(),
  lines: z.array(z.object({ line: z.number(), quantity: z.number(), net: money.nullable() })),
  net: money,
  tax: money,
  total: money,
});

export type OrderStep = z.output<typeof orderStepSchema>;
export type Order = z.output<typeof orderSchema>;
