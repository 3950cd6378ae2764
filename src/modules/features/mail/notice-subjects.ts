import type { EntityManager } from 'typeorm';
import type { Localized } from '../../../text/language';

/** What a notice may say of a quote or a configuration. It holds no amount, so none can reach a message. */
export interface Named {
  id: string;
  ownerId: string;
  name: string;
  customer: string | null;
}

/** For `quotes q`. */
export const NAMED_QUOTE = `q.id, q.owner_id AS "ownerId", q.content #>> '{customer,name}' AS customer,
  concat_ws(' · ', q.number || CASE WHEN q.revision > 1 THEN ' rev. ' || q.revision ELSE '' END, nullif(q.content ->> 'title', '')) AS name`;

/** For `configurations c`. */
export const NAMED_CONFIGURATION = `c.id, c.owner_id AS "ownerId", c.name,
  (SELECT name FROM customers WHERE id = c.customer_id) AS customer`;

export async function namedQuote(manager: EntityManager, id: string): Promise<Named> {
  return (await manager.query<Named[]>(`SELECT ${NAMED_QUOTE} FROM quotes q WHERE id = $1`, [id]))[0];
}

export async function namedConfiguration(manager: EntityManager, id: string): Promise<Named> {
  return (await manager.query<Named[]>(`SELECT ${NAMED_CONFIGURATION} FROM configurations c WHERE id = $1`, [id]))[0];
}

/** “Pulley” for Mills. */
export function titleOf({ name, customer }: Named): Localized {
  return {
    en: [name && `“${name}”`, customer && `for ${customer}`].filter(Boolean).join(' '),
    es: [name && `«${name}»`, customer && `para ${customer}`].filter(Boolean).join(' '),
  };
}
