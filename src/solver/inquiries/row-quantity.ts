import type { Cell } from '../../tables/grid';
import type { Column } from '../../tables/table-reading';
import type { Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import { unaccented } from '../../text/unaccented';
import { parseNumber } from '../../units/number';
import type { Inquiry, RowQuantity } from './inquiry-row';

export const MOST_QUANTITY = 1e6;

const QUANTITY =
  /^(?:quantit(?:y|ies)|qty|qnty|pcs|pieces|cantidad(?:es)?|cant|ctd|cdad|piezas|pzas|uds|(?:bestell|anfrage|liefer)?menge|anzahl|stue?ck(?:zahl)?|stk)$/;
/** Any other word makes it a count of something else, as in "Quantity of screws". */
const BESIDE =
  /^(?:order|ordered|to|of|no|number|required|requested|total|ea|de|a|n|numero|pedida|pedido|pedir|solicitada|in|st)$/;
const PIECES = /\s*(?:x|×|pcs?|pieces?|ea|off|units?|uds?|unidad(?:es)?|piezas?|pzas?|st|stk|st(?:ü|ue)ck)\.?$/i;

/** Whether a column says how many connections are wanted. "Units" is not one: it may count the parts in one hub. */
export function isQuantityHeading(heading: string): boolean {
  const words: string[] =
    unaccented(heading)
      .replace(/['’]/g, '')
      .match(/[a-z]+/g) ?? [];
  return words.some((word) => QUANTITY.test(word)) && words.every((word) => QUANTITY.test(word) || BESIDE.test(word));
}

export function holdsQuantity(column: Pick<Column, 'key' | 'field'> | undefined): boolean {
  return column?.field === null && isQuantityHeading(column.key);
}

/** 1 when its cell is blank. A bad one does not keep the row from being answered, only from being quoted. */
export function quantityIn(cells: readonly Cell[], columns: readonly Column[]): RowQuantity {
  const read = columns.flatMap((column, index) =>
    holdsQuantity(column) && String(cells[index] ?? '').trim() !== '' ? [readQuantity(cells[index], column)] : [],
  );
  if (new Set(read.map(({ value }) => value)).size < 2) return read.at(0) ?? { value: 1 };
  return {
    problem: {
      en: 'Two columns give different quantities. Give the one that is meant.',
      es: 'Dos columnas dan cantidades distintas. Indique la que corresponda.',
    },
  };
}

function readQuantity(cell: Cell, { key, decimalMark }: Column): RowQuantity {
  const reading = typeof cell === 'number' ? undefined : parseNumber(cell.trim().replace(PIECES, ''), decimalMark);
  const value = reading?.ok ? reading.value : cell;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MOST_QUANTITY) return { value };
  const [typed, heading] = [quoted(String(cell)), quoted(key)];
  const problem: Localized = {
    en: `${typed} under ${heading} is not a quantity. Give a whole number from 1 to ${MOST_QUANTITY}, in digits alone.`,
    es: `${typed}, en ${heading}, no es una cantidad. Indique un número entero de 1 a ${MOST_QUANTITY}, solo con cifras.`,
  };
  return { problem };
}

export function quantityOf({ quantity, unused }: Inquiry): RowQuantity {
  if (quantity) return quantity;
  if (!unused.some(isQuantityHeading)) return { value: 1 };
  return {
    problem: {
      en: 'An earlier release did not read this quantity. Give it, or answer the file again.',
      es: 'Una versión anterior no leyó esta cantidad. Indíquela, o responda de nuevo el archivo.',
    },
  };
}
