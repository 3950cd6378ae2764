import type { SubjectName } from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { Localized } from '../../../../src/text/language';

interface Subject {
  name: Localized;
  title: Localized;
  /** Where its records are seen. */
  home: { to: string; label: Localized };
  /** The whole-file values that are asked for without being added. */
  usualValues: string[];
  templates: { file: string; url: URL; label: Localized }[];
}

export const SUBJECTS: Record<SubjectName, Subject> = {
  parts: {
    name: { en: 'Parts and ratings', es: 'Piezas y valores' },
    title: { en: 'Import parts or ratings', es: 'Importar piezas o valores' },
    home: { to: '/catalogue', label: { en: 'Open the catalogue', es: 'Abrir el catálogo' } },
    usualValues: ['maker', 'series', 'kind', 'basis', 'source', 'method', 'derating'],
    templates: [
      {
        file: 'parts.csv',
        url: new URL('../../../../examples/parts.csv', import.meta.url),
        label: { en: 'Parts', es: 'Piezas' },
      },
      {
        file: 'shrink-discs.csv',
        url: new URL('../../../../examples/shrink-discs.csv', import.meta.url),
        label: { en: 'Shrink discs', es: 'Discos de contracción' },
      },
      {
        file: 'ratings.csv',
        url: new URL('../../../../examples/ratings.csv', import.meta.url),
        label: { en: 'Ratings alone', es: 'Solo valores' },
      },
    ],
  },
  prices: {
    name: { en: 'Price list', es: 'Tarifa' },
    title: { en: 'Import a price list', es: 'Importar una tarifa' },
    home: { to: '/prices', label: { en: 'Open the prices', es: 'Abrir los precios' } },
    usualValues: ['listName', 'currency', 'validFrom', 'validUntil', 'dateOrder'],
    templates: [
      {
        file: 'prices.csv',
        url: new URL('../../../../examples/prices.csv', import.meta.url),
        label: { en: 'Prices', es: 'Precios' },
      },
    ],
  },
  customers: {
    name: { en: 'Customers', es: 'Clientes' },
    title: { en: 'Import customers', es: 'Importar clientes' },
    home: { to: '/customers', label: { en: 'Open the customers', es: 'Abrir los clientes' } },
    usualValues: ['language'],
    templates: [
      {
        file: 'customers.csv',
        url: new URL('../../../../examples/customers.csv', import.meta.url),
        label: { en: 'Customers', es: 'Clientes' },
      },
    ],
  },
};
