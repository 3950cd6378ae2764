// What Hubfit assumes of a Postgres, checked before anything is written to it.
import { Client } from 'pg';
import { InputError } from '../../../input/input-error';
import type { Localized } from '../../../text/language';
import { startError } from '../start-error';
import { WRITE_FAULTS } from './database-faults';
import { cannotConnect, checkDatabaseUrl } from './database-url';
import { CONNECT_TIMEOUT_MS } from './watched-connections';

/** The first with `gen_random_uuid` and `normalize`. */
export const OLDEST_POSTGRES = 13;

/**
 * A server or a restore must `own` the database, and write to it. A passing command may `join` one, perhaps only to
 * read. A `backup` is the way out of a database that is unfit, so it asks the least.
 */
export type DatabaseUse = 'own' | 'join' | 'backup';

export interface DatabaseFacts {
  major: number;
  encoding: string;
  readOnly: boolean;
  firesTriggers: boolean;
  /** Where a new table would go. */
  schema: string | null;
  /** Where Hubfit's tables are found. */
  usedSchema: string | null;
  /** What `lower` makes of `CAPITALS`. */
  folded?: string;
}

const FACTS = `
  SELECT current_setting('server_version_num')::integer / 10000 AS major, current_setting('server_encoding') AS encoding,
    current_setting('transaction_read_only')::boolean AS "readOnly", current_schema() AS schema,
    current_setting('session_replication_role') <> 'replica' AS "firesTriggers",
    (SELECT nspname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE pg_class.oid = to_regclass('audit_entries')) AS "usedSchema"`;

/** Locale C leaves the Á as it is, and a Turkish one takes the dot off the i. */
const CAPITALS = 'ÁLVAREZ IBÁÑEZ';

const CREATE = `CREATE DATABASE hubfit_utf8 OWNER your_user TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C.UTF-8'`;
const NEW_DATABASE: Localized = {
  en: `Name a new one in DATABASE_URL, made with "${CREATE}" (or LOCALE 'en_US.UTF-8'), or unset it to use the embedded database.`,
  es: `Indique en DATABASE_URL una nueva, creada con "${CREATE.replace('your_user', 'su_usuario')}" (o LOCALE 'es_ES.UTF-8'), o quítela para usar la base de datos integrada.`,
};
const WRONG_LOCALE: Localized = {
  en: `This database’s locale takes "${CAPITALS}" and "${CAPITALS.toLowerCase()}" for different names. ${NEW_DATABASE.en}`,
  es: `La configuración regional de esta base de datos toma "${CAPITALS}" y "${CAPITALS.toLowerCase()}" por nombres distintos. ${NEW_DATABASE.es}`,
};
const MOVE: Localized = {
  en: ' To keep the data, run "hubfit backup FILE" before that change and "hubfit restore FILE" after it.',
  es: ' Para conservar los datos, ejecute "hubfit backup ARCHIVO" antes de ese cambio y "hubfit restore ARCHIVO" después.',
};

/** Throws if the database is unfit, and otherwise gives what the operator should be warned of, if anything. */
export async function checkDatabase(url: string, use: DatabaseUse): Promise<Localized | undefined> {
  checkDatabaseUrl(url);
  try {
    return await withClient(url, async (client) => {
      await checkPooler(url, client);
      const [facts] = (await client.query<DatabaseFacts>(FACTS)).rows;
      if (facts.encoding === 'UTF8') {
        await client.query(`SET client_encoding = 'UTF8'`);
        facts.folded = (await client.query<{ lower: string }>('SELECT lower($1)', [CAPITALS])).rows[0].lower;
      }
      return checkFacts(facts, use);
    });
  } catch (error) {
    throw error instanceof InputError ? error : cannotConnect(error);
  }
}

export function checkFacts(facts: DatabaseFacts, use: DatabaseUse): Localized | undefined {
  checkSchema(facts);
  if (use === 'backup') return undefined;
  const { major, encoding, folded, usedSchema } = facts;
  const isNew = usedSchema === null;
  const withMove = ({ en, es }: Localized): Localized => (isNew ? { en, es } : { en: en + MOVE.en, es: es + MOVE.es });
  const unfit = (code: string, message: Localized): InputError => startError(code, withMove(message));
  if (major < OLDEST_POSTGRES) {
    throw unfit('old-postgres', {
      en: `This is Postgres ${major}, and Hubfit needs ${OLDEST_POSTGRES} or later. Name a newer one in DATABASE_URL, or unset it to use the embedded database.`,
      es: `Este es Postgres ${major}, y Hubfit necesita el ${OLDEST_POSTGRES} o posterior. Indique uno más reciente en DATABASE_URL, o quítela para usar la base de datos integrada.`,
    });
  }
  if (encoding !== 'UTF8') {
    throw unfit('database-encoding', {
      en: `This database’s encoding is ${encoding}, and Hubfit needs UTF8. ${NEW_DATABASE.en}`,
      es: `La codificación de esta base de datos es ${encoding}, y Hubfit necesita UTF8. ${NEW_DATABASE.es}`,
    });
  }
  if (!facts.firesTriggers) {
    throw startError('triggers-off', {
      en: 'This database has session_replication_role = replica, which turns off the triggers that seal Hubfit’s records. Set it to origin.',
      es: 'Esta base de datos tiene session_replication_role = replica, que desactiva los disparadores que sellan los registros de Hubfit. Póngalo en origin.',
    });
  }
  if (use === 'own' && facts.readOnly) throw startError('database-read-only', WRITE_FAULTS['database-read-only']);
  if (folded === CAPITALS.toLowerCase()) return undefined;
  // Release 0.1.0 ran under such a locale, and what it stored must open.
  if (!isNew) return withMove(WRONG_LOCALE);
  throw unfit('database-locale', WRONG_LOCALE);
}

/** The search path is the operator's to choose. But migrations would start afresh in a schema that came to stand first. */
function checkSchema({ schema, usedSchema }: DatabaseFacts): void {
  if (schema === null) {
    throw startError('no-schema', {
      en: 'The search_path of this database names no schema that its user may use. Name one: ALTER ROLE … SET search_path = public',
      es: 'El search_path de esta base de datos no indica ningún esquema que su usuario pueda usar. Indique uno: ALTER ROLE … SET search_path = public',
    });
  }
  if (usedSchema === null || usedSchema === schema) return;
  throw startError('other-schema', {
    en: `Hubfit’s tables are in the schema ${usedSchema}, but search_path puts ${schema} first. Name only the one to use: ALTER ROLE … SET search_path = ${usedSchema}`,
    es: `Las tablas de Hubfit están en el esquema ${usedSchema}, pero search_path pone antes ${schema}. Indique solo el que deba usarse: ALTER ROLE … SET search_path = ${usedSchema}`,
  });
}

/**
 * Settings, locks and LISTEN need each connection to keep a session to itself. A pooler that lends sessions out gives
 * two clients the same one, or one client several. Nothing is set meanwhile, since it would stay for a stranger.
 */
async function checkPooler(url: string, first: Client): Promise<void> {
  const own = await sessionOf(first);
  // A pooler makes up the process id that it greets a client with, so a true one means that there is none.
  if (own === (first as { processID?: number }).processID) return;
  await withClient(url, async (second) => {
    const other = await sessionOf(second);
    let kept = own !== other;
    // In an uneven order, so that a pooler that lends its sessions in rotation cannot seem to keep them.
    for (const client of [second, first, first, second, second, first, first, second])
      kept &&= (await sessionOf(client)) === (client === first ? own : other);
    if (kept) return;
    throw startError('pooler-mode', {
      en: 'DATABASE_URL leads to a pooler in transaction or statement mode, which loses Hubfit’s locks and notifications. Set pool_mode = session for this database, or connect to Postgres directly.',
      es: 'DATABASE_URL lleva a un pooler en modo de transacción o de sentencia, que pierde los bloqueos y los avisos de Hubfit. Ponga pool_mode = session para esta base de datos, o conecte directamente con Postgres.',
    });
  });
}

async function sessionOf(client: Client): Promise<number> {
  try {
    return (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0].pid;
  } catch (error) {
    if ((error as Error).message !== 'Query read timeout') throw error;
    throw startError('pooler-full', {
      en: 'The database took the connection, but gives no answer. If it is behind a pooler, raise pool_size to HUBFIT_POOL_SIZE + 4 for each server, and check that the pooler reaches Postgres.',
      es: 'La base de datos aceptó la conexión, pero no responde. Si está tras un pooler, suba pool_size a HUBFIT_POOL_SIZE + 4 por servidor, y compruebe que el pooler llega a Postgres.',
    });
  }
}

async function withClient<Result>(url: string, work: (client: Client) => Promise<Result>): Promise<Result> {
  const client = new Client({
    connectionString: url,
    // Not "hubfit…", which a restore would take for a server while the session is still closing.
    application_name: 'check for hubfit',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: CONNECT_TIMEOUT_MS,
  }).on('error', () => {});
  try {
    await client.connect();
    return await work(client);
  } finally {
    await client.end();
  }
}
