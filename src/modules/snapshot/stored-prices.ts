import { randomUUID } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Validity } from '../../catalog/prices/day';
import { DEMO_LIST, demoPrices } from '../../catalog/prices/demo-prices';
import { type ListTerms, priceKey, validityFault } from '../../catalog/prices/price';
import type { KeyedEntry } from '../../catalog/prices/price-comparison';
import { InputError } from '../../input/input-error';
import { quoted } from '../../text/matching';
import { notFound, Problem } from '../platform/problem';
import { PriceListEntity } from './price.entity';

export type StoredEntry = KeyedEntry & { retired: boolean };

/** The revision rises with every change, and the epoch with one that deletes or moves a price. */
export interface PriceMark {
  revision: number;
  epoch: number;
}

/** Dates as text, which the driver would otherwise turn into moments of the server's own time zone. */
export const ENTRY_COLUMNS = `key, min_quantity AS "minQuantity", unit_price AS "unitPrice", cost,
  lead_time_days AS "leadTimeDays", stock,
  to_char(valid_from, 'YYYY-MM-DD') AS "validFrom", to_char(valid_until, 'YYYY-MM-DD') AS "validUntil"`;

const BATCH = 10_000;

/** Every change of prices takes this first, so that what it reads still holds when it writes. */
export async function lockPrices(manager: EntityManager): Promise<void> {
  await manager.query('SELECT FROM price_revision FOR UPDATE');
}

export async function storedList(manager: EntityManager, id: string): Promise<PriceListEntity> {
  const list = await manager.findOneBy(PriceListEntity, { id });
  if (!list) throw notFound({ en: 'price list', es: 'esa tarifa' });
  return list;
}

/** Among the lists that are not retired, whatever the case. */
export function listNamed(manager: EntityManager, name: string): Promise<PriceListEntity | null> {
  const query = manager.createQueryBuilder(PriceListEntity, 'l');
  return query.where('NOT l.retired AND lower(l.name) = lower(:name)', { name }).getOne();
}

export function hasRetiredList(manager: EntityManager, name: string): Promise<boolean> {
  const query = manager.createQueryBuilder(PriceListEntity, 'l');
  return query.where('l.retired AND lower(l.name) = lower(:name)', { name }).getExists();
}

export function checkValidity(validity: Validity): void {
  const fault = validityFault(validity);
  if (fault) throw new InputError([{ field: 'validUntil', ...fault }]);
}

export async function checkList(manager: EntityManager, list: ListTerms & Partial<PriceListEntity>): Promise<void> {
  checkValidity(list);
  const namesake = list.retired ? null : await listNamed(manager, list.name);
  if (!namesake || namesake.id === list.id) return;
  const message = {
    en: `There is already a list called ${quoted(namesake.name)}. Choose another name, or retire that one.`,
    es: `Ya hay una tarifa llamada ${quoted(namesake.name)}. Elija otro nombre, o retire aquella.`,
  };
  throw new Problem(409, 'name-taken', message, { field: 'name' });
}

export async function insertList(
  manager: EntityManager,
  list: ListTerms & { id?: string; demo?: boolean },
): Promise<string> {
  const { name, currency, validFrom, validUntil, supplierDiscount = null, id = randomUUID(), demo = false } = list;
  await manager.query(
    `INSERT INTO price_lists (id, name, currency, valid_from, valid_until, demo, supplier_discount)
     VALUES ($1, $2, $3, $4, $5, $6, $7)`,
    [id, name, currency, validFrom, validUntil, demo, supplierDiscount],
  );
  return id;
}

/** Each takes the place of the price with its key, break and start, if the list has one. */
export async function putEntries(
  manager: EntityManager,
  listId: string,
  entries: readonly StoredEntry[],
): Promise<void> {
  for (let start = 0; start < entries.length; start += BATCH) {
    await manager.query(
      `INSERT INTO prices
         (list_id, reference, key, min_quantity, unit_price, lead_time_days, stock, valid_from, valid_until, retired, cost)
       SELECT $1, * FROM json_to_recordset($2) AS entry (reference text, key text, "minQuantity" integer,
         "unitPrice" numeric, "leadTimeDays" integer, stock integer, "validFrom" date, "validUntil" date, retired boolean,
         cost numeric)
       ON CONFLICT (list_id, key, min_quantity, coalesce(valid_from, '-infinity')) DO UPDATE SET
         reference = excluded.reference, unit_price = excluded.unit_price, lead_time_days = excluded.lead_time_days,
         stock = excluded.stock, valid_until = excluded.valid_until, retired = excluded.retired,
         cost = excluded.cost, version = prices.version + 1`,
      [listId, JSON.stringify(entries.slice(start, start + BATCH))],
    );
  }
}

/** The list's prices that are not retired: all, or those of some keys. */
export function entriesOf(manager: EntityManager, listId: string, keys?: readonly string[]): Promise<KeyedEntry[]> {
  return manager.query(
    `SELECT reference, ${ENTRY_COLUMNS} FROM prices
     WHERE list_id = $1 AND NOT retired AND ($2::text[] IS NULL OR key = ANY($2))`,
    [listId, keys ?? null],
  );
}

export function retiredEntriesOf(manager: EntityManager, listId: string): Promise<KeyedEntry[]> {
  return manager.query(`SELECT reference, ${ENTRY_COLUMNS} FROM prices WHERE list_id = $1 AND retired`, [listId]);
}

export async function priceMark(manager: EntityManager): Promise<PriceMark> {
  return (await manager.query<PriceMark[]>('SELECT revision, epoch FROM price_revision'))[0];
}

export async function addDemoPrices(manager: EntityManager): Promise<void> {
  if (await listNamed(manager, DEMO_LIST.name)) return;
  const id = await insertList(manager, { ...DEMO_LIST, demo: true });
  const entries = demoPrices().map((entry) => ({ ...entry, key: priceKey(entry.reference), retired: false }));
  await putEntries(manager, id, entries);
}
