// What the customer ordered of a quote. It is priced from the quote, whose own figures stay as they were issued.
import { netOf, totalsOf } from '../../../money/totals';
import type { Localized } from '../../../text/language';
import type { Order } from './order.schemas';
import type { QuoteContent, QuoteLine } from './quotes.schemas';

type Priced = Pick<QuoteContent, 'lines' | 'currency' | 'taxPercent'>;
type Figures = Pick<Order, 'lines' | 'net' | 'tax' | 'total'>;

/** `quantities` is by the line's position. */
export function orderFigures({ lines, currency, taxPercent }: Priced, quantities: Map<number, number>): Figures {
  const ordered = lines.flatMap(({ position: line, unitPrice, discountPercent }) => {
    const quantity = quantities.get(line);
    if (quantity === undefined) return [];
    const net = unitPrice === null ? null : netOf({ quantity, unitPrice, discountPercent }, currency);
    return { line, quantity, net };
  });
  const nets = ordered.flatMap(({ net }) => net ?? []);
  return { lines: ordered, ...totalsOf(nets, taxPercent, currency) };
}

export function asQuoted({ lines, net, tax, total }: QuoteContent): Order {
  const ordered = lines.map((line) => ({ line: line.position, quantity: line.quantity, net: line.net }));
  return { number: null, deliveryDate: null, lines: ordered, net, tax, total };
}

export function orderOf(quote: { status: string; customerOrder: Order | null; content: QuoteContent }): Order | null {
  return quote.status === 'accepted' ? (quote.customerOrder ?? asQuoted(quote.content)) : null;
}

/** What is worth knowing about ordering this many of a line. */
export function quantityRemarks(line: QuoteLine, quantity: number): { code: string; message: Localized }[] {
  const remarks = (line.typedPrice ? [] : line.items).flatMap(({ reference, minQuantity, quantity: each }) => {
    const units = each * quantity;
    if (minQuantity === null || units >= minQuantity) return [];
    const message = {
      en: `The price of ${reference} was quoted for ${minQuantity} or more, and the order is for ${units}. The quoted price is kept.`,
      es: `El precio de ${reference} se ofertó para ${minQuantity} o más, y el pedido es de ${units}. Se mantiene el precio ofertado.`,
    };
    return { code: 'below-price-break', message };
  });
  if (quantity <= line.quantity) return remarks;
  const message = {
    en: `More are ordered than the ${line.quantity} quoted.`,
    es: `La cantidad pedida supera la ofertada (${line.quantity}).`,
  };
  return [...remarks, { code: 'above-quoted', message }];
}
