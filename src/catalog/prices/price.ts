import { z } from 'zod';
import type { Amount } from '../../money/amount';
import type { Currency } from '../../money/currency';
import { textReadBy } from '../../money/money-schemas';
import { looseKey } from '../loose-reference';
import { spelledDay, type Validity } from './day';
import { type Fault, readDay } from './read-day';

export const LONGEST_NAME = 200;
export const GREATEST_QUANTITY = 1_000_000_000;
export const LONGEST_LEAD_TIME = 3650;

export interface ListTerms extends Validity {
  name: string;
  currency: Currency;
  /** The percentage off its prices at which the company buys. */
  supplierDiscount?: Amount | null;
}

/** One line of a list. Its own dates narrow the list's. */
export interface PriceEntry extends Validity {
  reference: string;
  /** The quantity break. */
  minQuantity: number;
  /** Null is "on request". */
  unitPrice: Amount | null;
  /** What the company pays for one unit. */
  cost?: Amount | null;
  leadTimeDays: number | null;
  stock: number | null;
}

export const validPriceSchema = z.object({
  quantity: z.number().describe('The number of units that is priced.'),
  currency: z.string().describe('An ISO 4217 code.'),
  unitPrice: z.string().meta({ description: 'Decimal text, unrounded.' }),
  total: z.string().meta({ description: 'quantity × unitPrice, rounded half up to the minor unit.' }),
  minQuantity: z.number().meta({ description: 'The quantity break that applies.' }),
  leadTimeDays: z.number().nullable(),
  stock: z.number().nullable().describe('Units in stock, by the price list.'),
  validUntil: z.string().nullable().describe('Its last valid day; null if it has no end.'),
  list: z.object({ id: z.string(), name: z.string() }).describe('The price list that it comes from.'),
});
export type ValidPrice = z.output<typeof validPriceSchema>;

export const daySchema = textReadBy(readDay).meta({ description: 'A day, such as 2027-04-05.' });

/** References match however they are spaced, so a price may come before its part. */
export function priceKey(reference: string): string {
  return looseKey(reference) || reference;
}

export function validityFault({ validFrom, validUntil }: Validity): Fault | undefined {
  if (validFrom === null || validUntil === null || validFrom <= validUntil) return undefined;
  const message = {
    en: `It ends on ${spelledDay(validUntil, 'en')}, before it starts on ${spelledDay(validFrom, 'en')}. Mend one of the dates.`,
    es: `Termina el ${spelledDay(validUntil, 'es')}, antes de empezar el ${spelledDay(validFrom, 'es')}. Corrija una de las fechas.`,
  };
  return { code: 'ends-before-start', message };
}
