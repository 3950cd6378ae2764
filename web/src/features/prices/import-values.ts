import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { PriceImportDetails } from '../../../../src/modules/features/imports/prices/price-proposal';
import type { Text } from '../../ui/client/preferences';

export function priceDetailsOf({ subject, details }: ImportView): PriceImportDetails | null {
  return subject === 'prices' ? (details as PriceImportDetails | null) : null;
}

/** The list that a file of prices would go into, for the fields that are left blank. */
export function listAsRead(view: ImportView): { listName?: string; currency?: string } {
  const list = priceDetailsOf(view)?.list;
  return { listName: list?.name, currency: list?.currency };
}

/** Of a whole-file value of prices that is chosen, and not typed. */
export function priceChoices(field: string, text: Text): { value: string; label: string }[] | undefined {
  const choices: Partial<Record<string, Record<string, string>>> = {
    dateOrder: {
      'day-first': text('03/04 is 3 April', '03/04 es el 3 de abril'),
      'month-first': text('03/04 is 4 March', '03/04 es el 4 de marzo'),
    },
    datesApplyTo: {
      prices: text("The file's prices", 'Los precios del archivo'),
      list: text('The whole list', 'Toda la tarifa'),
    },
    otherBreaks: {
      keep: text('Keep their price', 'Conservan su precio'),
      replace: text("Take the file's price", 'Toman el precio del archivo'),
    },
  };
  const labels = choices[field];
  return labels && Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** References, prices and costs come from columns alone. */
export function isPriceColumn({ subject }: ImportView, field: string): boolean {
  return subject === 'prices' && /^(?:reference$|unitPrice$|cost$|price(?:From|Per)\.)/.test(field);
}
