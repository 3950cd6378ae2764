import { Injectable } from '@nestjs/common';
import { Any, DataSource, type EntityManager, type SelectQueryBuilder } from 'typeorm';
import { InputError } from '../../../input/input-error';
import type { Language } from '../../../text/language';
import { type Actor, audited, differences, type Recorder } from '../../platform/audit/trail';
import { type Page, pageOf } from '../../platform/database/paging';
import { matchesQuery, prefixQueries, searchText } from '../../platform/database/text-search';
import { checkVersion, notFound } from '../../platform/problem';
import { checkCodeIsFree } from './customer-codes';
import { CustomerEntity } from './customer.entity';
import {
  type Customer,
  type CustomerChange,
  type CustomerFilter,
  type CustomerQuery,
  customerSchema,
  type Namesakes,
  type NewCustomer,
} from './customers.schemas';
import { checkEmail } from '../../../input/email-address';
import { nameKey, readNamesakes } from './namesakes';
import { checkedMakerDiscounts } from './maker-discounts';
import { inBatches } from '../../platform/database/cursor';

const CUSTOMER = { en: 'customer', es: 'ese cliente' };
export const BLANK = {
  contact: '',
  email: '',
  phone: '',
  address: '',
  taxId: '',
  erpCode: '',
  discountPercent: '0',
  makerDiscounts: [],
  notes: '',
  archived: false,
  version: 1,
};

@Injectable()
export class CustomersService {
  constructor(private readonly dataSource: DataSource) {}

  list({ q, name, archived, ...paging }: CustomerQuery): Promise<Page<Customer>> {
    return pageOf(this.matching({ q, archived }, name), paging, customerOf);
  }

  /** In order, and in the batches in which they were read so that other requests got their turn. */
  all(filter: CustomerFilter): Promise<Customer[][]> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const [sql, parameters] = this.matching(filter).select('c.id', 'id').getQueryAndParameters();
      const batches: Customer[][] = [];
      for await (const rows of inBatches<{ id: string }>(manager, sql, parameters)) {
        const found = await manager.findBy(CustomerEntity, { id: Any(rows.map(({ id }) => id)) });
        const byId = new Map(found.map((customer) => [customer.id, customer]));
        batches.push(rows.map(({ id }) => customerOf(byId.get(id) as CustomerEntity)));
      }
      return batches;
    });
  }

  private matching({ q, archived = false }: CustomerFilter, name?: string): SelectQueryBuilder<CustomerEntity> {
    const query = this.dataSource.manager.createQueryBuilder(CustomerEntity, 'c').where({ archived });
    const words = prefixQueries(q).join(' & ');
    if (words) query.andWhere(matchesQuery('c', ':words'), { words });
    if (name) query.andWhere(`${nameKey('c.name')} = ${nameKey('CAST(:name AS text)')}`, { name });
    return query.orderBy('lower(c.name)').addOrderBy('c.id');
  }

  namesakes(): Promise<Namesakes> {
    return readNamesakes(this.dataSource.manager);
  }

  async get(id: string): Promise<Customer> {
    const customer = await this.dataSource.manager.findOneBy(CustomerEntity, { id });
    if (!customer) throw notFound(CUSTOMER);
    return customerOf(customer);
  }

  create(actor: Actor, customer: NewCustomer, language: Language): Promise<Customer> {
    checkEmail(customer.email);
    return audited(this.dataSource, actor, (manager, record) =>
      insertCustomer(manager, record, { ...customer, language: customer.language ?? language }),
    );
  }

  change(actor: Actor, id: string, { version, ...changes }: CustomerChange): Promise<Customer> {
    return audited(this.dataSource, actor, async (manager, record) => {
      await checkCodeIsFree(manager, changes.erpCode, id);
      const stored = await manager.findOne(CustomerEntity, { where: { id }, lock: { mode: 'for_no_key_update' } });
      if (!stored) throw notFound(CUSTOMER);
      checkVersion(stored, version);
      const makerDiscounts =
        changes.makerDiscounts && (await checkedMakerDiscounts(manager, changes.makerDiscounts, stored.makerDiscounts));
      const change = differences<Customer>(stored, { ...changes, makerDiscounts });
      if (!change) return customerOf(stored);
      checkEmail(change.after.email);
      const customer = { ...customerOf(stored), ...change.after, version: version + 1 };
      await manager.update(CustomerEntity, id, { ...customer, searchText: wordsOf(customer) });
      record('customer.changed', id, change);
      return customer;
    });
  }
}

export async function insertCustomer(manager: EntityManager, record: Recorder, given: NewCustomer): Promise<Customer> {
  await checkCodeIsFree(manager, given.erpCode);
  const makerDiscounts = await checkedMakerDiscounts(manager, given.makerDiscounts ?? []);
  const fields = { ...BLANK, ...given, makerDiscounts, language: given.language ?? 'en' };
  const customer = customerOf(
    await manager.save(manager.create(CustomerEntity, { ...fields, searchText: wordsOf(fields) })),
  );
  record('customer.created', customer.id, { after: given });
  return customer;
}

export async function checkCustomer(
  manager: EntityManager,
  id: string | null | undefined,
  field?: string,
): Promise<void> {
  if (!id || (await manager.query<unknown[]>('SELECT FROM customers WHERE id = $1', [id])).length > 0) return;
  throw unknownCustomer(field);
}

export function unknownCustomer(field = 'customerId'): InputError {
  const message = {
    en: 'There is no such customer. Choose one from the list.',
    es: 'No existe ese cliente. Elija uno de la lista.',
  };
  return new InputError([{ field, code: 'unknown-customer', message }]);
}

export function customerOf(row: CustomerEntity): Customer {
  return customerSchema.parse(row);
}

export function wordsOf({
  name,
  contact,
  email,
  taxId,
  erpCode,
}: Pick<Customer, 'name' | 'contact' | 'email' | 'taxId' | 'erpCode'>): string {
  return searchText(name, contact, email, taxId, erpCode);
}
