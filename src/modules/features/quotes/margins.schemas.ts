import { z } from 'zod';

const figure = (meaning: string) =>
  z.string().nullable().describe(`${meaning} Decimal text; null if unknown, and absent for those who see no costs.`);

const earningsSchema = z.object({
  cost: figure('Of all units and screws.'),
  margin: figure('The net less the cost.'),
  marginPercent: figure('Of the net, to two decimals.'),
});

export const lineMarginShape = earningsSchema
  .extend({ unitCost: figure('Of one connection.'), typedCost: z.boolean() })
  .partial().shape;

export const quoteMarginShape = earningsSchema
  .extend({
    linesWithoutMargin: z.array(z.number()).describe('The positions of the lines that lack a cost or a price.'),
    knownPart: earningsSchema
      .extend({ net: z.string() })
      .nullable()
      .describe('The sums of the other lines, where some have a margin and some have none.'),
  })
  .partial().shape;

export type Earnings = z.output<typeof earningsSchema>;
