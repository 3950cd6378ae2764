import { type PriceExport, priceRows } from '../../../catalog/prices/price-export-rows';
import { xlsxBytes } from '../../../tables/write-table';

export const tasks = {
  writeWorkbook(exported: PriceExport): Promise<Uint8Array> {
    return xlsxBytes([{ name: { en: 'Prices', es: 'Precios' }[exported.language], rows: priceRows(exported) }]);
  },
};
