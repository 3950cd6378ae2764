import type { EntityManager } from 'typeorm';
import { InputError } from '../../../input/input-error';
import { quoted } from '../../../text/matching';
import type { Customer } from './customers.schemas';

type Holder = Pick<Customer, 'id' | 'name' | 'archived'>;

export async function holderOfCode(manager: EntityManager, code: string): Promise<Holder | undefined> {
  const sql = `SELECT id, name, archived FROM customers WHERE erp_code <> '' AND lower(erp_code) = lower($1)`;
  return (await manager.query<Holder[]>(sql, [code])).at(0);
}

/** Refuses an ERP code that another customer has, and keeps it free until the transaction ends. */
export async function checkCodeIsFree(manager: EntityManager, code: string | undefined, id?: string): Promise<void> {
  if (!code) return;
  // An import takes no lock for each code, so it is waited for here.
  await manager.query('LOCK TABLE customers IN ROW EXCLUSIVE MODE');
  await manager.query(`SELECT pg_advisory_xact_lock(hashtext('hubfit.customer-code'), hashtext(lower($1)))`, [code]);
  const holder = await holderOfCode(manager, code);
  if (!holder || holder.id === id?.toLowerCase()) return;
  const { name, archived } = holder;
  const message = {
    en: `${quoted(name)}${archived ? ', which is archived,' : ''} has this ERP code already. Give another, or clear it there first.`,
    es: `${quoted(name)}${archived ? ', que está archivado,' : ''} ya tiene este código ERP. Indique otro, o bórrelo antes allí.`,
  };
  throw new InputError([{ field: 'erpCode', code: 'erp-code-taken', message }]);
}
