import { z } from 'zod';
import {
  addIssue,
  choiceSchema,
  flagSchema,
  paragraphSchema,
  required,
  textSchema,
} from '../../../input/input-schemas';
import { LANGUAGES } from '../../../text/language';
import { quoted } from '../../../text/matching';
import { personSchema } from '../../platform/caller/user.schemas';
import { pageSchema, pagingShape } from '../../platform/database/paging';
import { readerQuerySchema, readerQueryShape } from '../../platform/http/parameters';
import { isAddress } from '../../platform/smtp/mailbox';
import { NOTICE_KINDS } from './notice-kinds';

const MOST_RECIPIENTS = 10;

const addressSchema = required(textSchema(254)).superRefine((address, context) => {
  if (typeof address !== 'string' || isAddress(address)) return;
  addIssue(context, 'bad-email', {
    en: `${quoted(address)} is not one address. Write it as name@example.com, with nothing around it.`,
    es: `${quoted(address)} no es una sola dirección. Escríbala como nombre@example.com, sin nada más.`,
  });
});

export const sendingSchema = z.strictObject({
  recipients: z
    .array(addressSchema)
    .superRefine(({ length }, context) => {
      if (length > 0 && length <= MOST_RECIPIENTS) return;
      addIssue(context, 'recipient-count', {
        en: `Give from 1 to ${MOST_RECIPIENTS} addresses.`,
        es: `Indique de 1 a ${MOST_RECIPIENTS} direcciones.`,
      });
    })
    .optional()
    .describe("One bare address each. By default, the customer's."),
  subject: textSchema(200).describe("By default, the usual one in the quote's language."),
  text: paragraphSchema(10_000).describe("Plain text. By default, the usual one in the quote's language."),
  files: flagSchema().describe("true adds a ZIP of each connection's report, drawing, model and mounting record."),
  units: readerQueryShape.units,
});

export const messageSchema = z.object({
  id: z.string(),
  kind: z.enum([...NOTICE_KINDS, 'quote']),
  quoteId: z.string().nullable(),
  user: personSchema.describe("A quote's sender, or a notice's reader."),
  recipients: z.array(z.string()),
  unreached: z.array(z.string()).describe('Those for whom the mail server has not taken it.'),
  subject: z.string(),
  text: z.string(),
  files: z.boolean(),
  state: z.enum(['waiting', 'sent', 'failed']).describe('One that waits is tried again by itself.'),
  attempts: z.number(),
  fault: z.string().nullable().describe("Why the last attempt failed, mostly in the mail server's words."),
  createdAt: z.string(),
  sentAt: z.string().nullable(),
});

const enabled = z.boolean().describe('Whether the server has an SMTP_URL.');

export const quoteMailSchema = z.object({
  enabled,
  proposal: z.object({ recipients: z.array(z.string()), subject: z.string(), text: z.string() }),
  messages: z.array(messageSchema).describe('Newest first.'),
});

export const messageQuerySchema = readerQuerySchema.extend(pagingShape);
export const messagePageSchema = pageSchema(messageSchema).extend({ enabled });

export const mailPreferencesChangeSchema = z.strictObject({
  language: choiceSchema([...LANGUAGES, 'auto']).describe('auto is the language in which you last used the page.'),
  muted: z
    .array(required(choiceSchema(NOTICE_KINDS)))
    .max(50)
    .optional()
    .describe('The kinds of notice that you do not want.'),
});
export const mailPreferencesSchema = z.object({
  enabled,
  language: z.enum([...LANGUAGES, 'auto']),
  muted: z.array(z.enum(NOTICE_KINDS)),
});

export type Sending = z.output<typeof sendingSchema>;
export type Message = z.output<typeof messageSchema>;
export type MessagePage = z.output<typeof messagePageSchema>;
export type QuoteMail = z.output<typeof quoteMailSchema>;
export type MailPreferences = z.output<typeof mailPreferencesSchema>;
export type MailPreferencesChange = z.output<typeof mailPreferencesChangeSchema>;
