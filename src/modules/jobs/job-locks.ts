import { Client } from 'pg';
import { CONNECT_TIMEOUT_MS } from '../database/data-source';

/** So that Postgres also notices, within half a minute, a server whose machine went away without closing anything. */
const KEEP_ALIVE = 'SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3';
const KEY = `hashtext('hubfit.jobs'), $1`;

export interface JobLock {
  /** Its connection broke, so another server may have the job by now. */
  isLost(): boolean;
  release(): Promise<void>;
}

interface Session {
  client: Client;
  lost: boolean;
  /** The last query asked for: a connection takes one at a time. */
  last: Promise<unknown>;
}

/** Advisory locks on a connection of their own. Postgres frees them the moment that their server dies. */
export class JobLocks {
  private session?: Session;

  constructor(private readonly url: string) {}

  /** Nothing when another server holds it. One server can take a lock twice, so it must know what it is running. */
  async take(jobId: number): Promise<JobLock | undefined> {
    const session = (this.session ??= this.open());
    if (!(await this.ask(session, 'pg_try_advisory_lock', jobId))) return undefined;
    return {
      isLost: () => session.lost,
      release: async () => void (await this.ask(session, 'pg_advisory_unlock', jobId).catch(() => false)),
    };
  }

  async close(): Promise<void> {
    if (this.session) await this.drop(this.session);
  }

  private open(): Session {
    const client = new Client({
      connectionString: this.url,
      application_name: 'hubfit-jobs',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
    });
    const session = { client, lost: false, last: client.connect().then(() => client.query(KEEP_ALIVE)) };
    client.on('error', () => void this.drop(session));
    return session;
  }

  private async ask(session: Session, lockFunction: string, jobId: number): Promise<boolean> {
    const sql = `SELECT ${lockFunction}(${KEY}) AS done`;
    const answer = session.last.then(() => session.client.query<{ done: boolean }>(sql, [jobId]));
    session.last = answer;
    try {
      return (await answer).rows[0].done;
    } catch (error) {
      await this.drop(session);
      throw error;
    }
  }

  private async drop(session: Session): Promise<void> {
    if (session.lost) return;
    session.lost = true;
    this.session = undefined;
    await session.client.end();
  }
}
