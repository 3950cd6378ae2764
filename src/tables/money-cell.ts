import { type Amount, decimalsOf } from '../money/amount';
import { type Currency, minorUnits } from '../money/currency';
import type { SheetCell } from './write-table';

/** What a spreadsheet keeps of a number. */
const MOST_DIGITS = 15;

/** Shown with every decimal that it has. An amount that a spreadsheet would round stays text. */
export function moneyCell(amount: Amount, currency: Currency): SheetCell {
  if (amount.replace(/\D/g, '').replace(/^0+|0+$/g, '').length > MOST_DIGITS) return amount;
  const decimals = Math.max(minorUnits(currency), decimalsOf(amount));
  const format = `#,##0${decimals > 0 ? `.${'0'.repeat(decimals)}` : ''} [$${currency}]`;
  return { value: Number(amount), format };
}
