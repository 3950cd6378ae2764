import { customersSubject } from './customers/customers-subject';
import { priceSubject } from './prices/price-subject';
import type { ImportSubject } from './staging/import-subject';
import type { SubjectName } from './staging/imports.schemas';
import { partsSubject } from './parts/parts-subject';

export const SUBJECTS: Record<SubjectName, ImportSubject> = {
  parts: partsSubject,
  prices: priceSubject,
  customers: customersSubject,
};
