import { type Amount, compareAmounts, spelledIn } from '../../money/amount';
import { formatMoney } from '../../money/money-format';
import { inEachLanguage, type Localized } from '../../text/language';
import type { ListTerms, PriceEntry } from './price';
import type { FilePrice } from './price-rows';
import { costAfter, unitCostOf } from './unit-cost';

/** The file's cost; else its discount off the price; else the cost of the price that it follows. */
export function costFrom(
  { entry: { cost, unitPrice }, discount }: FilePrice,
  former: PriceEntry | undefined,
  { currency, supplierDiscount }: ListTerms,
): Amount | null {
  if (cost) return spelledIn(cost, currency);
  if (!discount || !unitPrice) return former?.cost ?? null;
  // The list's own discount needs no cost beside the price, which would not follow a later price.
  const isOfList = supplierDiscount && compareAmounts(supplierDiscount, discount) === 0;
  return isOfList ? null : costAfter(discount, unitPrice, currency);
}

export function* costDoubts(
  { entry, discount }: FilePrice,
  price: PriceEntry,
  former: PriceEntry | undefined,
  list: ListTerms,
): Generator<[code: string, message: Localized]> {
  const [cost, { unitPrice }] = [unitCostOf(price, list), price];
  if (!cost || !unitPrice) return;
  const shown = (amount: Amount): Localized =>
    inEachLanguage((language) => formatMoney(amount, list.currency, language));
  if (price.cost && !entry.cost && !discount && former?.unitPrice !== unitPrice) {
    const { en, es } = shown(cost);
    yield [
      'cost-stays',
      {
        en: `The price changes, and its cost stays at ${en}. If that has changed too, give a cost or the supplier's discount.`,
        es: `El precio cambia, y su coste sigue en ${es}. Si también ha cambiado, indique un coste o el descuento del proveedor.`,
      },
    ];
  }
  if (compareAmounts(cost, unitPrice) > 0) {
    const [paid, asked] = [shown(cost), shown(unitPrice)];
    yield [
      'cost-above-price',
      {
        en: `The cost, ${paid.en}, is above the price, ${asked.en}. Check both, and whether one is per 100.`,
        es: `El coste, ${paid.es}, supera el precio, ${asked.es}. Compruebe ambos, y si alguno es por 100.`,
      },
    ];
  }
}
