import type { Customer, Namesakes } from '../../../../src/modules/features/customers/customers.schemas';
import { api, queryString } from '../client/api';
import { useRecord } from '../client/records';

/** Empty for no customer. */
export type CustomerName = (customer: { id: string; name: string } | null | undefined) => string;

/** A customer's name, followed by what tells it from any other of that name. */
export function useCustomerName(): CustomerName {
  const namesakes = useRecord<Namesakes>('/customers/namesakes').data?.items;
  return (customer) => {
    if (!customer) return '';
    const distinction = namesakes?.find(({ id }) => id === customer.id)?.distinction;
    return distinction ? `${customer.name} (${distinction})` : customer.name;
  };
}

/** The customers of this name, archived or not, whatever its case, accents and punctuation. */
export async function customersNamed(name: string): Promise<Customer[]> {
  const pages = await Promise.all(
    [false, true].map((archived) => api<{ items: Customer[] }>('GET', `/customers${queryString({ name, archived })}`)),
  );
  return pages.flatMap(({ items }) => items);
}

/** The details by which a person knows a customer, on one line. */
export function customerDetails({ erpCode, taxId, address, contact, email }: Customer): string {
  return [erpCode, taxId, address.replaceAll('\n', ', '), contact || email].filter(Boolean).join(' · ');
}
