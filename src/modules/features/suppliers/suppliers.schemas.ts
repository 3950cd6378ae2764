import { z } from 'zod';
import { LONGEST_NAME } from '../../../catalog/part-fields';
import { SUPPLIER_LANGUAGES } from '../../../catalog/rating-request-words';
import { choiceSchema, flagSchema, required, textSchema } from '../../../input/input-schemas';
import { applicationSchema, configurationSchema, readerShape } from '../../../solver/application/request-schemas';
import type { Inputs } from '../../../rulebook/inputs';
import { partJsonSchema, verdictSchema } from '../../../solver/result-schemas';
import { personSchema } from '../../platform/caller/user.schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { idSchema, readerQueryShape, versionSchema } from '../../platform/http/parameters';

const QUESTION_STATES = ['open', 'answered', 'borrowed', 'discontinued'] as const;
export const MOST_PARTS_AT_ONCE = 2000;

const name = textSchema(LONGEST_NAME);
const maker = name.describe('Left out, the parts that have no maker.');
const inputsSchema = z.custom<Inputs>().meta({ type: 'object', description: 'By dotted field name.' });
const namedSchema = z.object({ id: z.string(), name: z.string() });

export const askingSchema = z.strictObject({
  reference: name.describe('One part; or give maker and series, or an application with its configuration.'),
  maker: name,
  series: name.describe("Every unrated part of that maker's series."),
  application: applicationSchema.optional().describe('The inquiry that waits.'),
  configuration: configurationSchema.optional().describe('The part, by its reference, as the inquiry would use it.'),
  configurationId: idSchema.describe('The saved configuration that waits. Alone, it gives the part and the inquiry.'),
  locale: readerShape.locale,
});
export const askedSchema = z.object({
  added: z.number().describe("Parts that joined their maker's list."),
  joined: z.number().describe('Parts that were on it already.'),
});
export const asksSchema = z.strictObject({ asks: z.array(z.uuid()).max(MOST_PARTS_AT_ONCE).describe('Their ids.') });

const askSchema = z.object({
  id: z.string(),
  by: personSchema,
  at: z.string(),
  inquiry: z
    .object({ words: z.string(), application: inputsSchema, settings: inputsSchema })
    .nullable()
    .describe('None if it was asked from the catalogue.'),
  configuration: namedSchema
    .extend({ usesPart: z.boolean().describe('Its latest revision is the inquiry.') })
    .nullable(),
  requiredTorque: z.number().nullable().describe('The rating that the inquiry needed, in N·m.'),
});
const missingSchema = z.array(z.string()).describe('The figures that are still wanted, in words.');
const stateSchema = z
  .enum(QUESTION_STATES)
  .describe("From the catalogue in force. `borrowed`: it lacks nothing, but has another part's ratings.");
const questionSchema = z.object({
  reference: z.string(),
  maker: z.string().nullable(),
  state: stateSchema,
  missing: missingSchema,
  sentAt: z.string().nullable(),
  asks: z.array(askSchema),
});
export const questionQuerySchema = z.strictObject({
  reference: name,
  maker: name,
  withoutMaker: flagSchema(),
  open: flagSchema().describe('true for the open ones, false for the settled.'),
  ...pagingShape,
  ...readerQueryShape,
});
export const questionPageSchema = pageSchema(questionSchema);

const answerSchema = askSchema.extend({
  reference: z.string(),
  maker: z.string().nullable(),
  state: stateSchema,
  verdict: verdictSchema.nullable().describe("The inquiry's, with the part and the rules in force."),
  missing: missingSchema,
});
export const answersSchema = z.object({ items: z.array(answerSchema) });

const supplierLanguage = choiceSchema(SUPPLIER_LANGUAGES);
const listSchema = z.object({
  maker: z.string().nullable(),
  language: z.enum(SUPPLIER_LANGUAGES).nullable().describe('That in which it was last sent.'),
  open: z.number(),
  unsent: z.number(),
  sentAt: z.string().nullable().describe('When an open question was last sent.'),
});
export const listsSchema = z.object({ items: z.array(listSchema) });
export const sendingSchema = z.strictObject({
  maker,
  language: required(supplierLanguage).describe('en, es or de. It is remembered for the maker.'),
  onlyUnsent: flagSchema().describe('Leave out the questions that were sent before.'),
});
export const workbookQuerySchema = z.strictObject({
  maker,
  supplierLanguage: supplierLanguage.describe("en, es or de. By default the maker's last, or else English."),
  lastSent: flagSchema().describe('Only the questions that were last marked as sent.'),
});

export const meetingSchema = z.strictObject({
  application: applicationSchema,
  references: z
    .array(required(name))
    .max(MOST_PARTS_AT_ONCE)
    .describe('The parts that were shown as fitting but unrated.'),
  locale: readerShape.locale,
});
export const gapQuerySchema = z.strictObject(pagingShape);
const gapSchema = z.object({
  part: partJsonSchema,
  meetings: z.number().describe('The inquiries that it fitted. A person counts once for one shaft and load.'),
  lastMetAt: z.string().nullable(),
  asked: z.boolean(),
  sentAt: z.string().nullable(),
});
export const gapPageSchema = pageSchema(gapSchema).extend({
  series: z
    .array(
      z.object({
        maker: z.string().nullable(),
        series: z.string().nullable(),
        meetings: z.number(),
        unasked: z.number().describe("Its unrated parts that are not on their maker's list."),
      }),
    )
    .describe('Those with unrated parts, the most met first.'),
});

export const offerQuerySchema = z.strictObject({ reference: name, ...readerQueryShape });
const offerSchema = z.object({
  id: z.string(),
  version: z.number(),
  reference: z.string(),
  source: z.string(),
  by: personSchema,
  at: z.string(),
  configuration: namedSchema,
  figures: z.array(z.string()).describe('What it would change, in words.'),
  trial: z
    .object({ id: z.string(), version: z.number(), part: partJsonSchema })
    .describe('The part with the rating in it, as `POST /parts/preview` takes it.'),
});
export const offersSchema = z.object({ items: z.array(offerSchema) });
export const acceptanceSchema = z.strictObject({
  version: versionSchema,
  partVersion: versionSchema.describe('That of the part that was previewed.'),
});
export const declineSchema = z.strictObject({ version: versionSchema, reason: textSchema(500) });

export type QuestionState = (typeof QUESTION_STATES)[number];
export type Asking = z.output<typeof askingSchema>;
export type Asked = z.output<typeof askedSchema>;
export type Asks = z.output<typeof asksSchema>;
export type ShownAsk = z.output<typeof askSchema>;
export type SupplierQuestion = z.output<typeof questionSchema>;
export type QuestionQuery = z.output<typeof questionQuerySchema>;
export type ToldAnswer = z.output<typeof answerSchema>;
export type SupplierList = z.output<typeof listSchema>;
export type Sending = z.output<typeof sendingSchema>;
export type WorkbookQuery = z.output<typeof workbookQuerySchema>;
export type Meeting = z.output<typeof meetingSchema>;
export type Gaps = z.output<typeof gapPageSchema>;
export type RatingOffer = z.output<typeof offerSchema>;
export type Acceptance = z.output<typeof acceptanceSchema>;
export type Decline = z.output<typeof declineSchema>;
