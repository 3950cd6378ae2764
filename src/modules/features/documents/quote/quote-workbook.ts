import type { Currency } from '../../../../money/currency';
import { moneyCell } from '../../../../tables/money-cell';
import { type Sheet, type SheetCell, xlsxBytes } from '../../../../tables/write-table';
import { type ErpQuote, erpQuoteSchema } from './erp';

type Fields = Record<string, string | number | boolean | null>;

const MONEY_FIELDS = new Set(['unitPrice', 'net', 'tax', 'total', 'orderNet', 'orderTax', 'orderTotal', 'orderedNet']);
const PERCENT_FIELDS = new Set(['discountPercent', 'taxPercent']);

/** A sheet for each part of the JSON, under the same names. */
export function workbookOf({ format, formatVersion, header, lines, parts }: ErpQuote): Promise<Buffer> {
  const sheet = (name: string, fields: string[], records: Fields[]): Sheet => ({
    name,
    rows: [fields, ...records.map((record) => fields.map((field) => cellOf(field, record[field], header.currency)))],
  });
  const head = { format, formatVersion, ...header };
  return xlsxBytes([
    sheet('header', Object.keys(head), [head]),
    sheet('lines', Object.keys(erpQuoteSchema.shape.lines.element.shape), lines),
    sheet('parts', Object.keys(erpQuoteSchema.shape.parts.element.shape), parts),
  ]);
}

function cellOf(field: string, value: Fields[string], currency: Currency): SheetCell {
  if (typeof value !== 'string') return typeof value === 'number' ? value : String(value ?? '');
  if (PERCENT_FIELDS.has(field)) return Number(value);
  return MONEY_FIELDS.has(field) ? moneyCell(value, currency) : value;
}
