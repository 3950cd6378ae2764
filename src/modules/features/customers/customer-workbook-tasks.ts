import { xlsxBytes } from '../../../tables/write-table';
import type { Language } from '../../../text/language';
import { customerRows } from './customer-export-rows';
import type { Customer } from './customers.schemas';

export const tasks = {
  writeWorkbook(language: Language, batches: Customer[][]): Promise<Uint8Array> {
    return xlsxBytes([{ name: 'Customers', rows: customerRows(batches.flat(), language) }]);
  },
};
