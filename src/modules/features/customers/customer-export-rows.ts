import type { Cell } from '../../../tables/grid';
import type { Language } from '../../../text/language';
import type { Customer } from './customers.schemas';

const HEADINGS = {
  erpCode: { en: 'ERP code', es: 'Código ERP' },
  name: { en: 'Name', es: 'Nombre' },
  taxId: { en: 'Tax number', es: 'NIF' },
  contact: { en: 'Contact', es: 'Contacto' },
  email: { en: 'Email', es: 'Correo electrónico' },
  phone: { en: 'Phone', es: 'Teléfono' },
  address: { en: 'Address', es: 'Dirección' },
  language: { en: 'Language', es: 'Idioma' },
  discountPercent: { en: 'Discount %', es: 'Descuento %' },
  notes: { en: 'Notes', es: 'Notas' },
};
const FIELDS = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];

/** Customers as a table that imports back unchanged. */
export function* customerRows(customers: readonly Customer[], language: Language): Generator<Cell[]> {
  yield FIELDS.map((field) => HEADINGS[field][language]);
  for (const customer of customers) {
    const percent = Number(customer.discountPercent);
    // A bare 0.5 could be a fraction.
    const cells = { ...customer, discountPercent: percent > 0 && percent < 1 ? `${percent} %` : percent };
    yield FIELDS.map((field) => cells[field]);
  }
}
