import type { Amount } from '../../money/amount';
import type { Currency } from '../../money/currency';
import { formatMoney } from '../../money/money-format';
import type { Language, Localized } from '../../text/language';

export const PRICE_LABELS = {
  reference: { en: 'Reference', es: 'Referencia' },
  minQuantity: { en: 'From quantity', es: 'Desde cantidad' },
  unitPrice: { en: 'Unit price', es: 'Precio unitario' },
  cost: { en: 'Cost', es: 'Coste' },
  supplierDiscount: { en: "Supplier's discount", es: 'Descuento del proveedor' },
  leadTimeDays: { en: 'Lead time', es: 'Plazo' },
  stock: { en: 'Stock', es: 'Existencias' },
  validity: { en: 'Valid', es: 'Vigencia' },
  list: { en: 'Price list', es: 'Tarifa' },
} satisfies Record<string, Localized>;

export function unitPriceInWords(unitPrice: Amount | null, currency: Currency, language: Language): string {
  return unitPrice === null
    ? { en: 'On request', es: 'A consultar' }[language]
    : formatMoney(unitPrice, currency, language);
}

export function leadTimeInWords(days: number, language: Language): string {
  if (days === 0) return { en: 'immediate', es: 'inmediato' }[language];
  if (days === 1) return { en: '1 day', es: '1 día' }[language];
  const inWeeks = days >= 14 && days % 7 === 0;
  return inWeeks
    ? `${days / 7} ${{ en: 'weeks', es: 'semanas' }[language]}`
    : `${days} ${{ en: 'days', es: 'días' }[language]}`;
}
