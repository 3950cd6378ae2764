import { createHash } from 'node:crypto';
import { canonicalJson } from '../../../text/canonical-json';
import type { QuoteContent } from './quotes.schemas';
import type { QuoteCosts } from './costs';

const digest = (value: unknown): string => createHash('sha256').update(canonicalJson(value)).digest('hex').slice(0, 32);

/** Of what an issued quote sells and for how much. The audit trail holds these for ever: never change it. */
export function fingerprintOf({ lines, currency }: QuoteContent): string {
  const sold = lines.map(({ items, quantity, unitPrice, discountPercent, effectiveDiscountPercent }) => [
    items.map((item) => [item.reference, item.quantity]),
    [quantity, unitPrice, discountPercent, effectiveDiscountPercent],
  ]);
  return digest([digest([currency, sold]), lines.map(({ revision }) => revision)]);
}

/**
 * Of all that a draft says, much of which can change while its version stays. It leaves out what moves with no change
 * to the offer: the dates that follow the calendar, the stock, the ERP's codes, the name of a part's series, and the
 * progress of a review.
 */
export function offerFingerprint({ date: _date, validUntil: _validUntil, lines, ...offer }: QuoteContent): string {
  const sold = lines.map(({ reviewStatus: _status, items, ...line }) => ({
    ...line,
    items: items.map(({ stock: _stock, erpCode: _code, series: _series, ...item }) => item),
  }));
  const customer = offer.customer && { ...offer.customer, erpCode: undefined };
  return digest({ ...offer, customer, lines: sold });
}

/** Of a draft as those who see costs read it. Nobody else may have it, since costs could be guessed against it. */
export function costedFingerprint(content: QuoteContent, { lines }: QuoteCosts): string {
  const offer = offerFingerprint(content);
  const costs = lines.map(({ cost }) => cost);
  return costs.some(Boolean) ? digest([offer, costs]) : offer;
}
