import { randomUUID } from 'node:crypto';
import type { InputIssue } from '../../../../input/input-error';
import { textCell } from '../../../../tables/grid';
import { readGrids } from '../../../../tables/read-grids';
import type { Mapping, TableProblem } from '../../../../tables/table-reading';
import type { UploadedFile } from '../../../platform/http/upload';
import { CustomerEntity } from '../../customers/customer.entity';
import type { Customer } from '../../customers/customers.schemas';
import { BLANK } from '../../customers/customers.service';
import type { ReadingContext, StagedRow, SubjectReading } from '../staging/import-subject';
import { CUSTOMER_FAULTS, type CustomerFault } from './customer-faults';
import { type CustomerRow, hasBadEmail, readCustomerFile } from './customer-file';
import { CustomerIndex } from './customer-matching';

export const IMPORTED_FIELDS = [
  'erpCode',
  'name',
  'taxId',
  'contact',
  'email',
  'phone',
  'address',
  'language',
  'discountPercent',
  'notes',
] as const;

export type ImportedCustomer = Pick<Customer, 'id' | (typeof IMPORTED_FIELDS)[number]>;

export function importedPartOf(customer: ImportedCustomer): ImportedCustomer {
  const fields = (['id', ...IMPORTED_FIELDS] as const).map((field) => [field, customer[field]]);
  return Object.fromEntries(fields) as ImportedCustomer;
}

/** The rows of a file, each beside the customer that it changes. */
export async function readCustomers(
  { name, bytes }: UploadedFile,
  mapping: Mapping,
  { manager }: ReadingContext,
): Promise<SubjectReading<ImportedCustomer>> {
  const { rows, ...reading } = readCustomerFile(await readGrids(bytes, name, mapping), mapping);
  const stored = new CustomerIndex<CustomerEntity>();
  for (const customer of await manager.find(CustomerEntity)) stored.add(customer);
  const added = new CustomerIndex<ImportedCustomer>();
  const rowOf = new Map<string, number>();

  const stage = (row: CustomerRow): StagedRow<ImportedCustomer> | void => {
    const { given, number } = row;
    const say = (field: string, code: CustomerFault, severity?: TableProblem['severity']): void =>
      row.report(field, { code, message: CUSTOMER_FAULTS[code] }, severity);
    const { found, by } = stored.find(given);
    if (found.length > 1) return say(by ?? 'name', 'several-customers');
    const match = found.at(0);
    const twin = match ? { found, by } : added.find(given);
    const earlier = rowOf.get(twin.found.at(0)?.id ?? '');
    if (earlier !== undefined) return row.report(twin.by ?? 'name', repeated(earlier));
    if (!match && !given.name) return say('name', 'no-name');
    if (given.email !== match?.email && hasBadEmail(row)) return;

    const before = match && importedPartOf(match);
    const after = { ...(before ?? importedPartOf({ ...BLANK, id: randomUUID(), name: '', language: 'en' })) };
    for (const field of IMPORTED_FIELDS) {
      const value = given[field];
      // A cell's line breaks are read as spaces, which is no change.
      if (!value || textCell(value) === textCell(after[field])) continue;
      if (field !== 'address' || !row.lacksStreet || after.address === '') Object.assign(after, { [field]: value });
      else if (!value.split('\n').every((line) => after.address.includes(line))) say(field, 'address-kept', 'warning');
    }
    const shared = by ?? twin.by;
    if (match?.archived) say(by ?? 'name', 'stays-archived', 'warning');
    if (!match && shared) say(shared, 'namesake', 'warning');
    if (!match) added.add(after);
    rowOf.set(after.id, number);
    return { row: number, reference: after.name, before, after };
  };
  return { ...reading, rows: rows.flatMap((row) => stage(row) ?? []) };
}

function repeated(row: number): Omit<InputIssue, 'field'> {
  const message = {
    en: `This customer is already on row ${row}. Remove one of the rows, or give each its own ERP code.`,
    es: `Este cliente ya está en la fila ${row}. Quite una de las filas, o dé a cada una su propio código ERP.`,
  };
  return { code: 'repeated-customer', message };
}
