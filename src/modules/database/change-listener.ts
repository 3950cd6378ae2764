import { Client } from 'pg';
import { CONNECT_TIMEOUT_MS } from './data-source';

/** The channel that the triggers of the migrations notify. */
const CHANNEL = 'hubfit_changes';
const RECONNECT_MS = 250;
/** Finds a connection that died without a word. */
const HEARTBEAT_MS = 5000;

export interface ChangeHandlers {
  /** Something may have changed: called on a notification, on each (re)connection, and on each heartbeat. */
  recheck(): void;
  /** Changes may go unheard until the next `recheck`. */
  lost(error: Error): void;
}

/** Keeps one connection listening for changes, for as long as it takes to get it back. */
export class ChangeListener {
  private client?: Client;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly url: string,
    private readonly handlers: ChangeHandlers,
  ) {}

  /** Resolves after the first attempt; a failed one is repeated in the background. */
  async start(): Promise<void> {
    const client = new Client({
      connectionString: this.url,
      application_name: 'hubfit-listener',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: CONNECT_TIMEOUT_MS,
    });
    this.client = client;
    client.on('error', (error) => this.drop(client, error)).on('notification', () => this.handlers.recheck());
    await client.connect().then(
      () => this.listen(client),
      (error: Error) => this.drop(client, error),
    );
  }

  async stop(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    clearTimeout(this.timer);
    await client?.end();
  }

  /** Listening again changes nothing, so the same statement serves as the heartbeat. */
  private async listen(client: Client): Promise<void> {
    try {
      await client.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      return this.drop(client, error as Error);
    }
    if (client !== this.client) return;
    this.timer = setTimeout(() => void this.listen(client), HEARTBEAT_MS);
    this.handlers.recheck();
  }

  private drop(client: Client, error: Error): void {
    if (client !== this.client) return;
    void this.stop();
    this.timer = setTimeout(() => void this.start(), RECONNECT_MS);
    this.handlers.lost(error);
  }
}
