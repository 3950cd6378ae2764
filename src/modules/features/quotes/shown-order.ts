import type { Language } from '../../../text/language';
import type { Remark } from './blockers';
import { orderOf, quantityRemarks } from './order';
import type { QuoteEntity } from './quote.entity';
import type { Quote } from './quotes.schemas';

/** A quote's order, with those of the quote's `warnings` that are about a line ordered. */
export function shownOrder(quote: QuoteEntity, warnings: Remark[], language: Language): Quote['order'] {
  const order = orderOf(quote);
  if (!order) return null;
  const remarks = order.lines.flatMap(({ line, quantity }) =>
    [...warnings.filter((one) => one.line === line), ...quantityRemarks(quote.content.lines[line - 1], quantity)].map(
      ({ code, message }) => ({ line, code, message: message[language] }),
    ),
  );
  return { ...order, acceptedAt: (quote.decidedAt ?? quote.updatedAt).toISOString(), warnings: remarks };
}
