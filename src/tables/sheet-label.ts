import { quoted } from '../text/matching';

/** "Prices: ", to stand before a problem whose `field` lies on one of several sheets. */
export function sheetLabel(field: string, sheets: readonly string[]): string {
  const sheet = sheets.length > 1 ? sheets.find((name) => field.includes(` ${quoted(name)}`)) : undefined;
  return sheet === undefined ? '' : `${sheet}: `;
}
