import { formatMoney } from '../../../../../src/money/money-format';
import { SALES_WORDS } from '../../../../../src/modules/features/quotes/sales/sales-words';
import { writtenDigits } from '../../../../../src/units/quantity-format';
import { usePreferences } from '../../../ui/client/preferences';

export interface SalesFormat {
  word(name: keyof typeof SALES_WORDS): string;
  money(amount: string): string;
  count(count: number): string;
  percent(percent: string | null): string;
  /** For an axis: 1.2M. */
  rough(value: number): string;
  month(month: string): string;
  duration(hours: number | null): string;
}

const NONE = '—';

export function useSalesFormat(currency: string): SalesFormat {
  const { language } = usePreferences();
  const inUnit = (value: number, unit: string, maximumFractionDigits: number): string =>
    value.toLocaleString(language, { style: 'unit', unit, maximumFractionDigits });
  return {
    word: (name) => SALES_WORDS[name][language],
    money: (amount) => formatMoney(amount, currency, language),
    count: (count) => writtenDigits(String(count), language),
    percent: (percent) => (percent === null ? NONE : `${writtenDigits(percent, language)}\u00a0%`),
    rough: (value) => value.toLocaleString(language, { notation: 'compact', maximumSignificantDigits: 3 }),
    month: (month) =>
      new Date(`${month}-01`).toLocaleDateString(language, { month: 'short', year: 'numeric', timeZone: 'UTC' }),
    duration(hours) {
      if (hours === null) return NONE;
      if (hours < 1) return inUnit(hours * 60, 'minute', 0);
      return hours < 48 ? inUnit(hours, 'hour', 1) : inUnit(hours / 24, 'day', 1);
    },
  };
}
