import { z } from 'zod';
import { verdictSchema } from '../../../solver/result-schemas';
import { type Paging, pagingShape } from '../../platform/database/paging';

export const OPEN_STATUSES = ['accepted', 'issued', 'draft'] as const;

const affectedLineSchema = z.object({
  position: z.number(),
  description: z.string(),
  configurationId: z.string().nullable(),
  revision: z.number().nullable().describe("The one that the quote holds; a draft's is the latest."),
  effects: z
    .array(z.enum(['calculation', 'part', 'discontinued', 'policy', 'removed', 'price', 'sign-off', 'discount']))
    .describe(
      'Its verdict, findings or requirements; its part; what it needs before it is issued; its list price; a sign-off that lapses; or its discount.',
    ),
  before: verdictSchema.nullable(),
  after: verdictSchema.nullable(),
  listPrice: z
    .object({ before: z.string().nullable(), after: z.string().nullable(), currency: z.string() })
    .nullish()
    .describe('With the effect `price`: of one connection or part, or null where no list has it.'),
});

const affectedQuoteSchema = z.object({
  quoteId: z.string(),
  number: z.string().nullable(),
  revision: z.number(),
  status: z.enum(OPEN_STATUSES),
  title: z.string(),
  customer: z.string().nullable(),
  owner: z.string(),
  lines: z.array(affectedLineSchema),
});

export const quoteImpactShape = {
  quotes: z
    .array(affectedQuoteSchema)
    .describe('The accepted, issued and draft quotes that it touches, in that order.'),
  quotesTotal: z.number(),
};
export const quotePagingShape = { quotePage: pagingShape.page.describe('The page of `quotes`.') };

export type AffectedLine = z.output<typeof affectedLineSchema>;
export type AffectedQuote = z.output<typeof affectedQuoteSchema>;
export type QuoteImpact = { quotes: AffectedQuote[]; quotesTotal: number };
export type QuotePaging = Paging & { quotePage?: number };
