import { z } from 'zod';
import { currencySchema, textReadBy } from '../../money/schema';
import { quoted } from '../../text/matching';
import { versionSchema } from '../http/parameters';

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

export const companyChangeSchema = z.strictObject({
  version: versionSchema,
  timeZone: timeZoneSchema,
  currency: currencySchema,
});

export const companySchema = z.object({
  version: z.number(),
  timeZone: z.string().describe('Days begin and end in it.'),
  currency: z.string().describe('That of prices, unless another is asked for.'),
  today: z.string(),
});

export type Company = z.output<typeof companySchema>;
export type CompanyChange = z.output<typeof companyChangeSchema>;
