// Locales differ in which names they take for the same but for case. So a backup may hold two that its own database
// told apart, such as "ÁLVAREZ" and "álvarez" under locale C, where this one allows only one.
import type { Client } from 'pg';
import type { Action } from '../../platform/audit/audit-actions';

export interface Renamed {
  table: string;
  id: string;
  from: string;
  to: string;
}

interface CaselessName {
  table: string;
  column: string;
  /** The rows that the index covers. */
  where: string;
  /** The first keeps its name. */
  order: string;
  /** How the audit trail names the change, and the column. */
  action: Action;
  field: string;
}

/** By the unique index on each. */
export const CASELESS_NAMES: Record<string, CaselessName> = {
  price_lists_by_name: {
    table: 'price_lists',
    column: 'name',
    where: 'NOT retired',
    order: 'ordinal',
    action: 'price.list-changed',
    field: 'name',
  },
  customers_by_erp_code: {
    table: 'customers',
    column: 'erp_code',
    where: `erp_code <> ''`,
    order: 'created_at, id',
    action: 'customer.changed',
    field: 'erpCode',
  },
};

export type Twin = Renamed & Pick<CaselessName, 'action' | 'field'>;

/** Numbers each later twin, as in "álvarez (2)", so that the index can be built again and no row is lost. */
export async function renameTwins(client: Client, index: string): Promise<Twin[]> {
  const { table, column, where, order, action, field } = CASELESS_NAMES[index];
  const { rows } = await client.query<{ id: string; name: string }>(
    `SELECT id, name FROM (
       SELECT id, ${column} AS name, row_number() OVER (PARTITION BY lower(${column}) ORDER BY ${order}) AS place
       FROM ${table} WHERE ${where}
     ) AS named WHERE place > 1 ORDER BY place, id`,
  );
  const rename = `
    UPDATE ${table} SET ${column} = $2, version = version + 1
    WHERE id = $1 AND NOT EXISTS (SELECT FROM ${table} WHERE ${where} AND lower(${column}) = lower($2))`;
  const twins: Twin[] = [];
  for (const { id, name } of rows) {
    let number = 2;
    while ((await client.query(rename, [id, `${name} (${number})`])).rowCount === 0) number++;
    twins.push({ table, id, from: name, to: `${name} (${number})`, action, field });
  }
  return twins;
}
