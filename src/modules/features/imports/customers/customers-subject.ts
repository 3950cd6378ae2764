import { type EntityManager, In } from 'typeorm';
import { MOST_ISSUES } from '../../../../input/input-issues';
import { quoted } from '../../../../text/matching';
import { differences } from '../../../platform/audit/trail';
import { Problem } from '../../../platform/problem';
import { CustomerEntity } from '../../customers/customer.entity';
import { BLANK, wordsOf } from '../../customers/customers.service';
import type { ImportSubject } from '../staging/import-subject';
import { CUSTOMER_TERMS } from './customer-terms';
import { discountEffects } from './discount-effects';
import { IMPORTED_FIELDS, type ImportedCustomer, readCustomers } from './read-customers';

const LANGUAGE_NAMES = { en: 'English', es: 'Español' };
const LABELS = Object.fromEntries(CUSTOMER_TERMS.map(({ field, label }) => [field, label]));
LABELS.discountPercent = { en: 'discount', es: 'descuento' };

export const customersSubject: ImportSubject<ImportedCustomer> = {
  terms: () => CUSTOMER_TERMS,
  remembered: ['language'],
  async state(manager) {
    const [{ state }] = await manager.query<{ state: string }[]>(
      `SELECT md5(coalesce(string_agg(id::text || version, ' ' ORDER BY id), '')) AS state FROM customers`,
    );
    return state;
  },
  // This mode also keeps work from being saved under a customer that a revert removes.
  lock: (manager) => manager.query('LOCK TABLE customers IN EXCLUSIVE MODE'),
  read: readCustomers,
  foresee: async (proposal, { manager }) => ({ configurations: [], effects: await discountEffects(manager, proposal) }),

  fields(customer, { language }) {
    const texts = {
      ...customer,
      address: customer.address.replaceAll('\n', ', '),
      language: LANGUAGE_NAMES[customer.language],
      discountPercent: `${customer.discountPercent.replace('.', language === 'es' ? ',' : '.')}\u00a0%`,
    };
    return IMPORTED_FIELDS.filter((field) => texts[field] !== '').map((field) => ({
      field,
      label: LABELS[field][language],
      text: texts[field],
    }));
  },

  async apply({ manager, changes }) {
    for await (const rows of changes()) {
      const added = rows.flatMap(({ before, after }) =>
        before ? [] : { ...BLANK, ...after, searchText: wordsOf(after) },
      );
      if (added.length > 0) await insertAll(manager, added);
      for (const { before, after } of rows) if (before) await put(manager, after);
    }
  },

  async checkRevert({ manager, changes }) {
    const names: string[] = [];
    for await (const rows of changes()) {
      const stored = await manager.findBy(CustomerEntity, { id: In(rows.map(({ after }) => after.id)) });
      const byId = new Map(stored.map((customer) => [customer.id, customer]));
      for (const { before, after } of rows) {
        const customer = byId.get(after.id);
        const hasGained = !before && customer?.makerDiscounts.length;
        if (!customer || hasGained || differences<ImportedCustomer>(customer, after)) names.push(after.name);
      }
    }
    if (names.length > 0) throw changedSince(names);
  },

  /** A new customer is removed, unless work has been saved under it: then it is archived. */
  async revert({ manager, changes }) {
    for await (const rows of changes()) {
      for (const { before } of rows) if (before) await put(manager, before);
      const added = rows.flatMap(({ before, after }) => (before ? [] : after.id));
      await manager.query(
        `DELETE FROM customers c WHERE id = ANY($1)
           AND NOT EXISTS (SELECT FROM configurations WHERE customer_id = c.id)
           AND NOT EXISTS (SELECT FROM quotes WHERE customer_id = c.id)`,
        [added],
      );
      await manager.query('UPDATE customers SET archived = true, version = version + 1 WHERE id = ANY($1)', [added]);
    }
  },
};

/** The columns are named so that the ids are those of the preview, by which a revert finds them. */
async function insertAll(manager: EntityManager, customers: Partial<CustomerEntity>[]): Promise<void> {
  await manager
    .createQueryBuilder()
    .insert()
    .into(CustomerEntity, Object.keys(customers[0]))
    .values(customers)
    .updateEntity(false)
    .execute();
}

async function put(manager: EntityManager, customer: ImportedCustomer): Promise<void> {
  await manager.update(CustomerEntity, customer.id, {
    ...customer,
    searchText: wordsOf(customer),
    version: () => 'version + 1',
  });
}

function changedSince(names: string[]): Problem {
  const others = names.slice(0, MOST_ISSUES).map((name) => ({
    field: name,
    code: 'changed-since',
    message: {
      en: `${quoted(name)} has been changed since this import.`,
      es: `${quoted(name)} ha cambiado desde esta importación.`,
    },
  }));
  const message = {
    en: `Nothing was reverted, because some of its customers have been changed since (${names.length}). Undo those changes first, or correct the customers with another import.`,
    es: `No se ha revertido nada, porque algunos de sus clientes han cambiado desde entonces (${names.length}). Deshaga antes esos cambios, o corrija los clientes con otra importación.`,
  };
  return new Problem(409, 'changed-since', message, { others });
}
