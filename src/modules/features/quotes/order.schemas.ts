import { z } from 'zod';
import { daySchema } from '../../../catalog/prices/price';
import { addIssue, flagSchema, lineSchema, quantitySchema, required, textSchema } from '../../../input/input-schemas';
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

export const orderChangeSchema = orderStepSchema.extend({
  orderNumber: lineSchema(100).describe('A blank clears it.'),
  deliveryDate: daySchema.nullable().describe('Null clears it.'),
  lines: orderStepSchema.shape.lines.describe('All those ordered. Left out, they stay as they are.'),
});

const isoMoment = z.iso.datetime({ offset: true });

export const momentSchema = textSchema(40)
  .unwrap()
  .transform((typed, context) => {
    // An offset's plus sign arrives as a space unless it was escaped.
    const moment = typed?.replace(/ (?=\d\d:\d\d$)/, '+');
    const isBeyondPostgres = /^0000|[+-](1[6-9]|2\d):\d\d$/.test(moment ?? '');
    if (isoMoment.safeParse(moment).success && !isBeyondPostgres) return moment;
    if (moment === undefined) return undefined;
    addIssue(context, 'not-a-moment', {
      en: 'Give a date and time with its zone, such as 2027-04-05T08:30:00Z.',
      es: 'Indique una fecha y hora con su zona, como 2027-04-05T08:30:00Z.',
    });
    return z.NEVER;
  })
  .optional();

const money = z.string().describe('Decimal text.');

export const orderSchema = z.object({
  number: z.string().nullable(),
  deliveryDate: z.string().nullable(),
  lines: z.array(z.object({ line: z.number(), quantity: z.number(), net: money.nullable() })),
  net: money,
  tax: money,
  total: money,
});

export type OrderChange = z.output<typeof orderChangeSchema>;
export type Order = z.output<typeof orderSchema>;
