import type { Currency } from '../../money/currency';
import { shippedGrid } from '../shipped-grid';
import type { ListTerms, PriceEntry } from './price';
import { type Prices, standingPrices } from './price-book';

const ALWAYS = { validFrom: null, validUntil: null };

export const DEMO_LIST: ListTerms = { name: 'Demo', currency: 'EUR', ...ALWAYS };

/** Made-up prices of the made-up parts. No real maker's price ships with Hubfit. */
export function demoPrices(): PriceEntry[] {
  return shippedGrid('demo-prices.csv')
    .rows.slice(1)
    .map(([reference, minQuantity, unitPrice, leadTimeDays, stock, cost]) => ({
      reference: String(reference),
      minQuantity: Number(minQuantity),
      unitPrice: String(unitPrice),
      cost: String(cost),
      leadTimeDays: Number(leadTimeDays),
      stock: Number(stock),
      ...ALWAYS,
    }));
}

let standing: ((currency?: Currency) => Prices) | undefined;

export function demoPricing(currency?: Currency): Prices {
  return (standing ??= standingPrices(DEMO_LIST, demoPrices()))(currency);
}
