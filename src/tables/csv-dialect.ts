import type { DecimalMark } from '../units/number';

export interface CsvDialect {
  delimiter: string;
  decimalMark: DecimalMark;
}

export const SEPARATOR_NAMES = ['comma', 'semicolon', 'tab'] as const;
export type SeparatorName = (typeof SEPARATOR_NAMES)[number];

/** Spreadsheets use the semicolon where the comma is taken for decimals. */
export const CSV_DIALECTS: Record<SeparatorName, CsvDialect> = {
  comma: { delimiter: ',', decimalMark: '.' },
  semicolon: { delimiter: ';', decimalMark: ',' },
  tab: { delimiter: '\t', decimalMark: '.' },
};
