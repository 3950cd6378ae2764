import type { Part } from '../../../catalog/part';
import type { Prices } from '../../../catalog/prices/price-book';
import type { Language } from '../../../text/language';
import { matchKey } from '../../../text/matching';
import { type Amount, spelledIn, sum, times } from '../../../money/amount';
import type { Currency } from '../../../money/currency';
import { effectiveDiscount, netOf } from '../../../money/totals';
import { numberIn } from '../../../rulebook/inputs';
import type { Stored } from '../configurations/stored-configuration';
import type { LineInput, QuoteItem, QuoteLine } from './quotes.schemas';
import { isInchPart, partSizeWords, sizeBeside } from '../../../catalog/size-words';

export interface Pricing {
  prices: Prices;
  currency: Currency;
  /** A line has one discount, so its screws take that of its part's maker. */
  customerDiscount(maker?: string): Amount;
  language: Language;
}

/** What a line sells. A free line has neither. */
export interface Subject {
  connection?: Stored;
  part?: Part;
  /** The part that a free line's description names. Its list price measures the line's, as it would a part's line. */
  named?: Part;
  /** Where its part has a list price, when it has none for this line today. */
  listedIn?: Currency;
}

type Piece = Pick<QuoteItem, 'role' | 'reference' | 'maker' | 'kind' | 'quantity' | 'series' | 'size' | 'erpCode'>;

export function pricedLine(input: LineInput, position: number, subject: Subject, pricing: Pricing): QuoteLine {
  const { quantity } = input;
  const { connection, named } = subject;
  const { currency } = pricing;
  const items = piecesOf(input, subject, pricing.language).map((piece) => pricedItem(piece, quantity, pricing.prices));
  const known = items.flatMap((item) => (item.unitPrice === null ? [] : times(item.unitPrice, item.quantity)));
  const listPrice = items.length > 0 && known.length === items.length ? spelledIn(sum(known), currency) : null;
  const typedPrice = input.unitPrice !== undefined;
  const unitPrice = input.unitPrice === undefined ? listPrice : spelledIn(input.unitPrice, currency);
  const discountPercent =
    input.discountPercent ??
    (typedPrice || items.length === 0 ? '0' : pricing.customerDiscount(items[0].maker ?? undefined));
  const sale = unitPrice === null ? undefined : { quantity, unitPrice, discountPercent };
  // Screws that no list prices must not hide a price typed below the part's own.
  const ofItems = known.length > 0 ? sum(known) : null;
  const measure = named ? (pricing.prices.of(named.reference, quantity)?.unitPrice ?? null) : ofItems;
  const leadTimes = items.flatMap(({ leadTimeDays }) => leadTimeDays ?? []);
  return {
    position,
    type: connection ? 'configuration' : input.reference ? 'part' : 'free',
    description: input.description || describe(subject, items[0]),
    configurationId: connection?.configuration.id ?? null,
    revision: connection?.revision.number ?? null,
    verdict: connection?.revision.result.verdict ?? null,
    reviewStatus: connection?.revision.status ?? null,
    items,
    quantity,
    listPrice,
    unitPrice,
    typedPrice,
    discountPercent,
    effectiveDiscountPercent: sale ? effectiveDiscount(sale, measure) : discountPercent,
    net: sale ? netOf(sale, currency) : null,
    leadTimeDays: input.leadTimeDays ?? (items[0]?.leadTimeDays == null ? null : Math.max(...leadTimes)),
  };
}

/** A reference may be a bare order number, which gets its maker and series, and an inch part's size. */
function describe({ connection, part }: Subject, { reference, maker, series, size }: QuoteItem): string {
  if (connection) return connection.configuration.name + (size ? ` (${size})` : '');
  const name = series ? `${[maker, series].filter(Boolean).join(' ')}, ${reference}` : reference;
  return part && sizeBeside(part, 'en') ? `${name} (${size})` : name;
}

function hasUnsaidSeries({ reference, series }: Pick<Part, 'reference' | 'series'>): boolean {
  return series !== undefined && !matchKey(reference).includes(matchKey(series));
}

function piecesOf(
  { reference, withoutScrews }: LineInput,
  { connection, part: listed }: Subject,
  language: Language,
): Piece[] {
  const { settings = {}, part = listed } = connection?.revision ?? {};
  const name = part?.reference ?? reference;
  if (name === undefined) return [];
  const quantity = numberIn(settings, 'count') ?? 1;
  const pieces: Piece[] = [
    {
      role: 'part',
      reference: name,
      maker: part?.maker ?? null,
      kind: part?.kind ?? null,
      quantity,
      ...(part && hasUnsaidSeries(part) && { series: part.series }),
      ...(part && isInchPart(part) && { size: partSizeWords(part, { language }) }),
      // Today's, as a revision may be older than the code.
      ...(listed?.erpCode && { erpCode: listed.erpCode }),
    },
  ];
  const screws = numberIn(settings, 'screws.count');
  if (screws !== undefined && !withoutScrews) {
    const named = `${settings['screws.size']} ${settings['screws.grade']}`;
    pieces.push({ role: 'screws', reference: named, maker: null, kind: null, quantity: screws });
  }
  return pieces;
}

function pricedItem(piece: Piece, connections: number, prices: Prices): QuoteItem {
  const price = prices.of(piece.reference, piece.quantity * connections);
  const { unitPrice = null, minQuantity = null, leadTimeDays = null, stock = null } = price ?? {};
  return { ...piece, unitPrice, list: price?.list.name ?? null, minQuantity, leadTimeDays, stock };
}
