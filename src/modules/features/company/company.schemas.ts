import { z } from 'zod';
import { currencySchema, percentSchema, textReadBy } from '../../../money/money-schemas';
import { quoted } from '../../../text/matching';
import { addIssue, flagSchema, lineSchema, paragraphSchema, quantitySchema } from '../../../input/input-schemas';
import { idSchema, versionSchema } from '../../platform/http/parameters';

const timeZoneSchema = textReadBy((timeZone) => {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    const message = {
      en: `${quoted(timeZone)} is not a time zone. Give one such as Europe/Madrid.`,
      es: `${quoted(timeZone)} no es una zona horaria. Indique una como Europe/Madrid.`,
    };
    return { code: 'unknown-time-zone', message };
  }
});

const prefixSchema = lineSchema(64).superRefine((prefix = '', context) => {
  if (/^[A-Za-z0-9]{0,8}$/.test(prefix)) return;
  addIssue(context, 'bad-prefix', {
    en: 'Give up to 8 letters from A to Z or digits, such as Q.',
    es: 'Indique hasta 8 letras de la A a la Z o cifras, como OF.',
  });
});

const termsSchema = paragraphSchema(10_000);

export const companyChangeSchema = z.strictObject({
  version: versionSchema,
  name: lineSchema(200),
  address: paragraphSchema(500),
  taxId: lineSchema(60),
  email: lineSchema(254),
  phone: lineSchema(60),
  website: lineSchema(200),
  bankDetails: paragraphSchema(500),
  logoId: idSchema.nullable().describe('From `POST /logos`. Null for no logo.'),
  timeZone: timeZoneSchema,
  currency: currencySchema,
  terms: z.strictObject({ en: termsSchema, es: termsSchema }).optional(),
  validityDays: quantitySchema('1', { min: 1, max: 365, whole: true }),
  taxPercent: percentSchema,
  quotePrefix: prefixSchema,
  everyoneSeesCost: flagSchema(),
  locale: lineSchema(40).describe('Settles typed numbers such as "8,875".'),
});

export const companySchema = z.object({
  version: z.number(),
  name: z.string(),
  address: z.string(),
  taxId: z.string(),
  email: z.string(),
  phone: z.string(),
  website: z.string(),
  bankDetails: z.string(),
  logoId: z.string().nullable().describe('The picture is at `GET /logos/{id}`.'),
  timeZone: z.string().describe('Days begin and end in it.'),
  currency: z.string().describe('That of prices, unless another is asked for.'),
  terms: z.object({ en: z.string(), es: z.string() }).describe('Of a quote that has none of its own.'),
  validityDays: z.number().describe('From the day a quote is issued.'),
  taxPercent: z.string().describe("A new quote's, as decimal text."),
  quotePrefix: z.string().describe('The Q of Q-2026-0001.'),
  everyoneSeesCost: z.boolean().describe('Sales and engineers see costs and margins, as admins always do.'),
  today: z.string(),
});

export const storedLogoSchema = z.object({ id: z.string().describe("To be saved as the company's `logoId`.") });

export type Company = z.output<typeof companySchema>;
export type CompanyChange = z.output<typeof companyChangeSchema>;
export type StoredLogo = z.output<typeof storedLogoSchema>;
