import { z } from 'zod';
import { daySchema } from '../../../../catalog/prices/price';
import { currencySchema } from '../../../../money/money-schemas';
import { readerQueryShape } from '../../../platform/http/parameters';
import { USUAL_REASON_NAMES } from './lost-reasons';

export const salesQuerySchema = z.strictObject({
  from: daySchema.describe('The first day of issue. By default, so that the period spans twelve calendar months.'),
  to: daySchema.describe('The last day of issue. By default today.'),
  currency: currencySchema.describe("By default the company's, or the most used if the period has no quote in that."),
  language: readerQueryShape.language,
});

const tallySchema = z.object({ count: z.number(), value: z.string().describe('Decimal text, net of tax.') });
const rate = z.string().nullable();

const figuresSchema = z.object({
  quoted: tallySchema,
  won: tallySchema.describe('Accepted quotes, at the value ordered.'),
  lost: tallySchema,
  expired: tallySchema,
  open: tallySchema,
  hitRate: z
    .object({ byCount: rate, byValue: rate })
    .describe('Won, as a percentage of what was quoted and is no longer open. Null if that is nothing.'),
});

const hours = z.number().nullable();

export const salesReportSchema = z.object({
  from: z.string(),
  to: z.string(),
  today: z.string(),
  currency: z.string().describe('Only the quotes in this currency are counted.'),
  currencies: z.array(z.object({ currency: z.string(), count: z.number() })).describe("The period's quotes in each."),
  total: figuresSchema.describe('A quote counts once, as its last issued revision, on the day of that issue.'),
  months: z.array(figuresSchema.extend({ month: z.string().describe('Such as 2027-04.') })),
  sellers: z.array(figuresSchema.extend({ id: z.string(), name: z.string() })),
  makers: z
    .array(
      figuresSchema.extend({
        share: z.enum(['maker', 'no-maker', 'screws', 'free']),
        name: z.string(),
      }),
    )
    .describe(
      'What they were quoted and won adds up to the total. A quote is counted under each maker that it offers, as lost if its order has nothing of theirs.',
    ),
  lostReasons: z
    .array(tallySchema.extend({ kind: z.enum([...USUAL_REASON_NAMES, 'typed', 'rest']), reason: z.string() }))
    .describe('The commonest first. Beyond 200, the rest are one row.'),
  reviews: z
    .object({
      decided: z.number().describe('Approvals and rejections in the period.'),
      medianHours: hours,
      ninetiethPercentileHours: hours,
      waiting: z.number().describe('Now, whatever the period.'),
      longestWaitingHours: hours,
    })
    .describe('From submission to decision, by the clock. A review has no currency.'),
});

export type SalesQuery = z.output<typeof salesQuerySchema>;
export type Tally = z.output<typeof tallySchema>;
export type SalesFigures = z.output<typeof figuresSchema>;
export type SalesReport = z.output<typeof salesReportSchema>;
