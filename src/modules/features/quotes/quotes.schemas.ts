import { z } from 'zod';
import { daySchema, LONGEST_LEAD_TIME } from '../../../catalog/prices/price';
import { amountSchema, currencySchema, percentSchema } from '../../../money/money-schemas';
import { VERDICTS } from '../../../rules/interpret/status';
import { REMEDIES } from '../../../rulebook/quote-policy';
import { coverageSchema } from '../../../solver/result-schemas';
import { LANGUAGES } from '../../../text/language';
import {
  addIssue,
  choiceSchema,
  flagSchema,
  paragraphSchema,
  quantitySchema,
  required,
  textSchema,
} from '../../../input/input-schemas';
import { companySchema } from '../company/company.schemas';
import { liveStandingSchema, markSchema } from '../configurations/configurations.schemas';
import { customerSchema, newCustomerSchema } from '../customers/customers.schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { idSchema, versionSchema } from '../../platform/http/parameters';
import { lineMarginShape, quoteMarginShape } from './margins.schemas';
import { momentSchema, orderSchema } from './order.schemas';

const MOST_LINES = 200;
const QUOTE_STATUSES = ['draft', 'issued', 'accepted', 'lost', 'expired', 'superseded', 'discarded'] as const;

const lineInputSchema = z
  .strictObject({
    configurationId: idSchema.describe('A saved connection. A draft follows its latest revision.'),
    reference: textSchema(120).describe('Or a catalogue part, with no calculation.'),
    description: paragraphSchema(1000).describe('Or, alone, a free line such as freight.'),
    quantity: required(quantitySchema('1', { min: 1, max: 1e6, whole: true })),
    unitPrice: amountSchema.describe("Of one connection, in place of the list's."),
    unitCost: amountSchema
      .nullable()
      .describe(
        "Of one connection, in place of the list's; only from those who see costs. Left out, it stays; null clears it.",
      ),
    discountPercent: percentSchema.describe("By default the customer's on a list price, and none on a typed one."),
    leadTimeDays: quantitySchema('1', { min: 0, max: LONGEST_LEAD_TIME, whole: true }),
    withoutScrews: flagSchema().describe('The customer supplies the screws.'),
  })
  .superRefine(({ configurationId, reference, description }, context) => {
    if (configurationId && reference) {
      const message = {
        en: 'Give a configurationId or a reference, not both.',
        es: 'Indique configurationId o reference, no ambos.',
      };
      addIssue(context, 'conflicting-fields', message, ['reference']);
    } else if (!configurationId && !reference && !description) {
      const message = {
        en: 'Give a configurationId, a reference or a description.',
        es: 'Indique configurationId, reference o description.',
      };
      addIssue(context, 'missing', message, ['description']);
    }
  });

export const newQuoteSchema = z.strictObject({
  customer: newCustomerSchema
    .partial()
    .extend({ id: idSchema })
    .nullable()
    .optional()
    .describe('By `id`, or by `name`: the one customer of that name, else a new one.'),
  title: paragraphSchema(200).describe("The project, or the customer's own reference."),
  currency: currencySchema,
  taxPercent: percentSchema,
  language: choiceSchema(LANGUAGES).nullable().describe("Of the document. Null for the customer's."),
  validUntil: daySchema
    .nullable()
    .describe("The last valid day. Null for the company's usual term, from the day of issue."),
  terms: paragraphSchema(10_000).nullable().describe("Null for the company's."),
  notes: paragraphSchema(5000).describe('Printed above the terms.'),
  lines: z.array(lineInputSchema).max(MOST_LINES).optional(),
  locale: textSchema(40).describe('Settles typed numbers such as "1,200".'),
});
export const quoteChangeSchema = newQuoteSchema.extend({ version: versionSchema });

export const quoteStepSchema = z.strictObject({ version: versionSchema });
export const seenStepSchema = quoteStepSchema.extend({
  fingerprint: textSchema(64).describe('As last read. With it, a draft that says anything else by now gets 409.'),
});
export const reasonedStepSchema = quoteStepSchema.extend({ reason: required(textSchema(1000)) });

const money = z.string().describe('Decimal text.');
const person = z.object({ id: z.string(), name: z.string() });

const itemSchema = z.object({
  role: z.enum(['part', 'screws']),
  reference: z.string(),
  maker: z.string().nullable(),
  kind: z.string().nullable(),
  quantity: z.number().describe('In one connection.'),
  unitPrice: money.nullable().describe("The list's, at the line's whole quantity."),
  list: z.string().nullable(),
  minQuantity: z.number().nullable().describe('The quantity break that applies.'),
  leadTimeDays: z.number().nullable(),
  stock: z.number().nullable(),
  series: z.string().optional().describe('Of a part whose reference does not name it.'),
  size: z.string().optional().describe('Of an inch part, in its own fractions.'),
  erpCode: z.string().optional().describe("The catalogue's, until the quote is issued."),
});

const lineSchema = z.object({
  position: z.number().describe('From 1.'),
  type: z.enum(['configuration', 'part', 'free']),
  description: z.string(),
  configurationId: z.string().nullable(),
  revision: z.number().nullable(),
  verdict: z.enum(VERDICTS).nullable(),
  coverage: coverageSchema
    .optional()
    .describe("What its verdict covers, in the quote's language and as it was issued."),
  reviewStatus: z.string().nullable().describe("The revision's, when the quote was worked out."),
  items: z.array(itemSchema).describe('Its parts list.'),
  quantity: z.number(),
  listPrice: money.nullable(),
  unitPrice: money.nullable().describe('Null while it is unpriced.'),
  typedPrice: z.boolean(),
  discountPercent: z.string(),
  effectiveDiscountPercent: z.string().describe("Counting a typed price below the list's; rounded up."),
  net: money.nullable(),
  leadTimeDays: z.number().nullable(),
});

/** All that the customer's document says. */
const contentSchema = z.object({
  title: z.string(),
  customer: customerSchema
    .omit({ version: true, notes: true, archived: true, makerDiscounts: true })
    .partial({ erpCode: true })
    .nullable(),
  company: companySchema.omit({ version: true, today: true, terms: true, everyoneSeesCost: true }),
  preparedBy: z.object({ name: z.string(), email: z.string() }),
  language: z.enum(LANGUAGES),
  currency: z.string(),
  date: z.string().describe("The day of issue, or a draft's today."),
  validUntil: z.string(),
  terms: z.string(),
  notes: z.string(),
  lines: z.array(lineSchema),
  taxPercent: z.string(),
  net: money,
  tax: money,
  total: money,
  demo: z.boolean(),
});

const signOffSchema = z.object({
  state: z.enum(['requested', 'given', 'refused']),
  by: person,
  at: z.string(),
  reason: z.string().optional(),
  changedSince: z.boolean().optional().describe('Of a request: the draft says something else by now.'),
});

const remarkSchema = z.object({
  line: z.number().nullable().describe('Its position; null for the quote as a whole.'),
  code: z.string(),
  message: z.string(),
});

const headShape = {
  id: z.string(),
  version: z.number(),
  status: z.enum(QUOTE_STATUSES),
  number: z.string().nullable().describe('Given on issuing. Its revisions share it.'),
  revision: z.number(),
  owner: person,
  updatedAt: z.string(),
  orderNumber: z.string().nullable().describe("The customer's, once it is accepted."),
};

export const quoteSchema = contentSchema.extend({
  ...headShape,
  lines: z.array(lineSchema.extend({ standing: liveStandingSchema, ...lineMarginShape })),
  ...quoteMarginShape,
  issuedAt: z.string().nullable(),
  reason: z.string().describe('Why it was lost.'),
  entered: z.record(z.string(), z.unknown()).describe('What was typed, as a change takes it.'),
  fingerprint: z.string(),
  signOff: signOffSchema.nullable().describe('An answer shows only while the draft says what the admin saw.'),
  blockers: z
    .array(remarkSchema.extend({ remedy: z.enum(REMEDIES), requested: z.boolean() }))
    .describe('What keeps a draft from being issued.'),
  warnings: z.array(remarkSchema),
  order: orderSchema
    .extend({ acceptedAt: z.string(), warnings: z.array(remarkSchema) })
    .nullable()
    .describe('What was ordered of an accepted quote, at its prices and discounts.'),
  revisions: z.array(z.object({ id: z.string(), revision: z.number(), status: z.enum(QUOTE_STATUSES) })),
});

const listedQuoteSchema = z.object({
  ...headShape,
  ...contentSchema.pick({ title: true, currency: true, net: true, total: true }).shape,
  customer: person.nullable(),
  validUntil: z.string().nullable(),
  lineCount: z.number(),
  awaitsSignOff: z.boolean(),
  mark: markSchema.describe('The gravest among the standings of its lines.'),
  discontinued: z.boolean().describe('It sells a discontinued part.'),
});
export const quotePageSchema = pageSchema(listedQuoteSchema).extend({
  nextChangedSince: z.string().optional().describe('With `changedSince`: pass this next, and no change is missed.'),
  hasMore: z.boolean().optional().describe('With `changedSince`: ask again at once.'),
});

export const quoteQuerySchema = z.strictObject({
  q: textSchema(200).describe('Words of its number, order number, title, customer or lines.'),
  status: choiceSchema(QUOTE_STATUSES).describe(`${QUOTE_STATUSES.join(', ')}. By default, all but the last.`),
  mine: flagSchema(),
  customerId: idSchema,
  configurationId: idSchema,
  awaitsSignOff: flagSchema(),
  expiresWithin: quantitySchema('1', { min: 0, max: 365, whole: true }).describe(
    'Days. Issued ones, the soonest first.',
  ),
  changedSince: momentSchema.describe(
    'An ISO time, or the last `nextChangedSince`. Those changed after it, discarded ones too, the oldest change first.',
  ),
  ...pagingShape,
});

export type QuoteStatus = (typeof QUOTE_STATUSES)[number];
export type LineInput = z.output<typeof lineInputSchema>;
export type NewQuote = z.output<typeof newQuoteSchema>;
export type QuoteChange = z.output<typeof quoteChangeSchema>;
export type QuoteStep = z.output<typeof quoteStepSchema>;
export type SeenStep = z.output<typeof seenStepSchema>;
export type ReasonedStep = z.output<typeof reasonedStepSchema>;
export type QuoteQuery = z.output<typeof quoteQuerySchema>;
export type QuoteHead = Pick<ListedQuote, keyof typeof headShape>;
export type QuoteItem = z.output<typeof itemSchema>;
export type QuoteLine = z.output<typeof lineSchema>;
export type StandingLine = Quote['lines'][number];
export type QuoteContent = z.output<typeof contentSchema>;
export type SignOff = z.output<typeof signOffSchema>;
export type ListedQuote = z.output<typeof listedQuoteSchema>;
export type Entered = Required<Omit<NewQuote, 'customer' | 'locale'>>;
export type Quote = Omit<z.output<typeof quoteSchema>, 'entered'> & { entered: Entered };
