import { z } from 'zod';
import { flagSchema, quantitySchema, required, textSchema } from '../../../input/input-schemas';
import { MOST_QUANTITY } from '../../../solver/inquiries/row-quantity';
import { versionSchema } from '../../platform/http/parameters';
import { newQuoteSchema, quoteSchema } from '../quotes/quotes.schemas';
import { INQUIRY_LIMITS } from './inquiry-limits';

const rowChoiceSchema = z.strictObject({
  id: required(quantitySchema('1', { min: 1, max: INQUIRY_LIMITS.rows, whole: true })).describe(
    "The row's `id` among the answers.",
  ),
  reference: textSchema(120).describe('One of its offers. By default the first.'),
  quantity: quantitySchema('1', { min: 1, max: MOST_QUANTITY, whole: true }).describe("In place of the sheet's."),
  leaveOut: flagSchema(),
});

export const runQuoteSchema = newQuoteSchema.omit({ lines: true }).extend({
  version: versionSchema.optional().describe("The run's. With it, a run that was answered again meanwhile gets 409."),
  rows: z
    .array(rowChoiceSchema)
    .max(INQUIRY_LIMITS.rows)
    .optional()
    .describe("A row that is not named takes its first part and the sheet's quantity."),
});

const rowNoteSchema = z.object({
  id: z.string(),
  sheet: z.string().optional(),
  row: z.number(),
  name: z.string(),
  code: z.enum(['error', 'nothing-fits', 'left-out', 'offer-lapsed', 'verdict-changed']),
  reason: z.string(),
});
const notesShape = {
  leftOut: z.array(rowNoteSchema).describe('The rows of the file that got no line.'),
  rechecked: z.array(rowNoteSchema).describe('Rows that got a line, with another verdict than the run gave them.'),
};

export const quotedRunSchema = quoteSchema.extend(notesShape);
export const quoteOriginSchema = z.object({
  fileName: z.string().nullable().describe('Null for a quote that was not made from a file of inquiries.'),
  runId: z.string().nullable().describe('Null if the run is deleted, or is not shown to you.'),
  ...notesShape,
});

export type RunQuote = z.output<typeof runQuoteSchema>;
export type RowChoice = z.output<typeof rowChoiceSchema>;
export type RowNote = z.output<typeof rowNoteSchema>;
export type QuoteOrigin = z.output<typeof quoteOriginSchema>;
