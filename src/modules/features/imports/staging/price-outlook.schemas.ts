import { z } from 'zod';

const heldPriceSchema = z
  .object({
    unitPrice: z.string().nullable().describe('null is "on request".'),
    minQuantity: z.number().describe('The quantity break that applies.'),
    list: z.string().describe('The name of the list that wins.'),
  })
  .nullable()
  .describe('null where no list has a price.');

export const priceOutlookSchema = z.object({
  used: z.enum(['always', 'partly', 'never']).describe("Whether the row's price wins, within its own dates and break."),
  periods: z
    .array(
      z.object({
        from: z.string().describe('A day. The period lasts until the next one.'),
        steps: z.array(z.object({ quantity: z.number(), before: heldPriceSchema, after: heldPriceSchema })),
      }),
    )
    .describe('From the day that the row takes effect. Each step lasts until the next, or the next break of the file.'),
});

export const priceReversalSchema = z.object({
  currency: z.string(),
  notes: z.array(z.object({ en: z.string(), es: z.string() })).describe('What happens to the list itself.'),
  rows: z.array(z.object({ reference: z.string(), outlook: priceOutlookSchema })).describe('The first 100.'),
  total: z.number(),
});

export type HeldPrice = z.output<typeof heldPriceSchema>;
export type PriceOutlook = z.output<typeof priceOutlookSchema>;
export type PriceReversal = z.output<typeof priceReversalSchema>;
