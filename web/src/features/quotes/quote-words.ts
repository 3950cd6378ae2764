import type { ListedQuote, Quote, QuoteLine } from '../../../../src/modules/features/quotes/quotes.schemas';
import { formatMoney } from '../../../../src/money/money-format';
import type { Language } from '../../../../src/text/language';
import { writtenDigits } from '../../../../src/units/quantity-format';
import type { Text } from '../../ui/client/preferences';
import type { Form } from './quote-form';

type Named = Pick<ListedQuote, 'number' | 'revision' | 'title' | 'customer'>;

export const quotePath = ({ id }: { id: string }): string => `/quotes/${encodeURIComponent(id)}`;

export const mayRevise = ({ status }: Quote): boolean => ['issued', 'expired', 'lost'].includes(status);

/** Its number once it has one; until then, whatever tells it from other drafts. */
export function quoteName({ number, revision, title, customer }: Named, text: Text): string {
  if (number) return revision > 1 ? `${number} rev. ${revision}` : number;
  if (title) return title;
  return customer
    ? text(`Quote for ${customer.name}`, `Oferta para ${customer.name}`)
    : text('Untitled quote', 'Oferta sin título');
}

/** With its part, unless its description names that: many lines may be a "Keyless connection". */
export function lineName({ position, description, items }: QuoteLine): string {
  const part = items.at(0)?.reference;
  return `${position}. ${description}${part && !description.includes(part) ? ` · ${part}` : ''}`;
}

export function moneyOf({ currency }: { currency: string }, language: Language): (amount: string | null) => string {
  return (amount) => (amount === null ? '—' : formatMoney(amount, currency, language));
}

export const percentWords = (percent: string, language: Language): string =>
  `${writtenDigits(percent, language)}\u00a0%`;

export function fieldLabels(text: Text): Record<keyof Form, string> {
  return {
    customerId: text('Customer', 'Cliente'),
    title: text('Title', 'Título'),
    currency: text('Currency', 'Moneda'),
    taxPercent: text('Tax', 'Impuesto'),
    language: text('Language of the document', 'Idioma del documento'),
    validUntil: text('Valid until', 'Válida hasta'),
    notes: text('Notes', 'Notas'),
    terms: text('Terms', 'Condiciones'),
    lines: text('Lines', 'Líneas'),
  };
}
