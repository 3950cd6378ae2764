import type { Socket } from 'node:net';
import { Client, type ClientConfig } from 'pg';
import { applySessionSettings } from './session-settings';

export const CONNECT_TIMEOUT_MS = 5000;
const KEEP_ALIVE_MS = 5000;

/** With its start, since a process id is used again. */
const SESSION = `concat_ws(' ', pid, extract(epoch FROM backend_start))`;
/** So that Postgres frees the locks of a server that has frozen. */
const PREPARE = `
  SELECT ${SESSION} AS session, set_config('idle_in_transaction_session_timeout', '60s', false)
  FROM pg_stat_get_activity(pg_backend_pid())`;
const AT_WORK = `SELECT ${SESSION} AS session FROM pg_stat_activity WHERE wait_event_type IS DISTINCT FROM 'Client'`;
const TERMINATE = `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE ${SESSION} = ANY($1)`;

/** Inspections in a row at which each end waited for the other. A large statement may take long to send. */
const MOST_STALLS = { sent: 4, sending: 60 };

interface Watched {
  session?: string;
  bytes: number;
  stalls: number;
}

/**
 * Every connection of a server. A query has no time limit, as some rightly take minutes; instead, a connection that
 * has died without a word is cut, which fails its query.
 */
export class Connections {
  /** While set, the pool fails at once rather than wait for a database that is known to be away. */
  refusing = false;
  private readonly watched = new Map<Client, Watched>();
  /** Cut at our end. Postgres may not know, and keep their locks. */
  private readonly abandoned = new Set<string>();

  /** For the pool to make its connections of. */
  pooledClient(): new (config: ClientConfig) => object {
    const admit = (client: Client, connect: () => Promise<unknown>): Promise<void> =>
      this.refusing
        ? Promise.reject(Object.assign(new Error('The database is away'), { code: 'ECONNREFUSED' }))
        : this.admit(client, connect);
    return class extends Client {
      constructor(config: ClientConfig) {
        super(keptAlive(config));
      }

      /** The pool passes a callback, which takes the error if there is one. */
      override async connect(done?: unknown): Promise<this> {
        await admit(this, () => super.connect()).then(done as () => void, done as (error: Error) => void);
        return this;
      }
    };
  }

  /** A connection outside the pool, which may be used once it is `connected`. */
  open(url: string, name: string): { client: Client; connected: Promise<void> } {
    const client = new Client(
      keptAlive({ connectionString: url, application_name: name, connectionTimeoutMillis: CONNECT_TIMEOUT_MS }),
    );
    return { client, connected: this.admit(client, () => client.connect()) };
  }

  /** Asks Postgres, through `witness`, about each query that has been silent since the last inspection. */
  async inspect(witness: Client): Promise<void> {
    const silent = [...this.watched].filter(([client, watched]) => {
      const { bytesRead, bytesWritten } = socketOf(client);
      const waiting = (client as { readyForQuery?: boolean }).readyForQuery === false;
      if (waiting && watched.bytes === bytesRead + bytesWritten) return true;
      Object.assign(watched, { bytes: bytesRead + bytesWritten, stalls: 0 });
      return false;
    });
    if (silent.length > 0) {
      const { rows } = await witness.query<{ session: string }>(AT_WORK);
      for (const [client, watched] of silent) {
        watched.stalls = rows.some(({ session }) => session === watched.session) ? 0 : watched.stalls + 1;
        if (watched.stalls >= MOST_STALLS[socketOf(client).writableLength > 0 ? 'sending' : 'sent']) this.cut(client);
      }
    }
    const sessions = [...this.abandoned];
    this.abandoned.clear();
    if (sessions.length > 0) await witness.query(TERMINATE, [sessions]);
  }

  cut(client: Client): void {
    const session = this.watched.get(client)?.session;
    if (session) this.abandoned.add(session);
    socketOf(client).destroy();
  }

  cutAll(): void {
    for (const client of this.watched.keys()) this.cut(client);
  }

  private async admit(client: Client, connect: () => Promise<unknown>): Promise<void> {
    const watched: Watched = { bytes: 0, stalls: 0 };
    this.watched.set(client, watched);
    // Its queries fail with the same error.
    client.on('error', () => {}).once('end', () => this.watched.delete(client));
    try {
      await connect();
      await applySessionSettings(client);
      watched.session = (await client.query<{ session: string }>(PREPARE)).rows[0].session;
      // A pooler hands a session that we left to its next client.
      this.abandoned.delete(watched.session);
    } catch (error) {
      this.cut(client);
      throw error;
    }
  }
}

function keptAlive(config: ClientConfig): ClientConfig {
  return { ...config, keepAlive: true, keepAliveInitialDelayMillis: KEEP_ALIVE_MS };
}

function socketOf(client: Client): Socket {
  return client.connection.stream as Socket;
}
