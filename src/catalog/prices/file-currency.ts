import { currenciesMeant, type Currency } from '../../money/currency';
import { readCurrency } from '../../money/money-schemas';
import { cellProblem } from '../../tables/table-problems';
import type { TableProblem } from '../../tables/table-reading';
import { quoted } from '../../text/matching';
import { fileProblem } from './price-file';
import type { FilePrice } from './price-rows';

const NO_CURRENCY = {
  en: 'The file does not say its currency. Set it for the whole file, by a code such as EUR or USD.',
  es: 'El archivo no indica su moneda. Fíjela para todo el archivo, con un código como EUR o USD.',
};

/** The currency that was set; else the one that most prices name; else the list's, if the file's signs allow it. */
export function currencyOfFile(
  prices: readonly FilePrice[],
  set: string | undefined,
  ofList: Currency | undefined,
): Currency | TableProblem {
  const counts = new Map<string, number>();
  for (const { signs } of prices) for (const sign of signs) counts.set(sign, (counts.get(sign) ?? 0) + 1);
  const signs = [...counts].sort(([, one], [, other]) => other - one).map(([sign]) => sign);
  const unclear = ofList && (signs.length === 0 || currenciesMeant(signs[0]).includes(ofList)) ? ofList : signs.at(0);
  const written = set || (signs.find((sign) => currenciesMeant(sign).length === 1) ?? unclear);
  const currency = written === undefined ? { code: 'no-currency', message: NO_CURRENCY } : readCurrency(written);
  return typeof currency === 'string' ? currency : fileProblem('currency', currency);
}

/** Leaves out, and reports, each price in another currency. */
export function pricesInCurrency(
  prices: readonly FilePrice[],
  currency: Currency,
  problems: TableProblem[],
): FilePrice[] {
  const agreeing = new Set<string>();
  return prices.filter(({ table, row, field, signs, entry: { reference } }) => {
    const other = signs.find(
      (sign) => !agreeing.has(sign) && !(currenciesMeant(sign).includes(currency) && agreeing.add(sign)),
    );
    if (other === undefined) return true;
    const message = {
      en: `This price is in ${quoted(other)} and the list in ${currency}. Hubfit converts nothing: import each currency into a list of its own.`,
      es: `Este precio está en ${quoted(other)} y la tarifa en ${currency}. Hubfit no convierte monedas: importe cada una en su propia tarifa.`,
    };
    problems.push({ ...cellProblem(table, row, field, { code: 'other-currency', message }), reference });
    return false;
  });
}
