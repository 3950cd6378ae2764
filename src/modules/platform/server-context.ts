import type { MailSettings } from './smtp/mail-settings';

/** The injection token of `ServerContext`. */
export const SERVER_CONTEXT = Symbol('ServerContext');

/** How this server was started. */
export interface ServerContext {
  databaseUrl: string;
  /** The data directory, when the database is the embedded one. */
  embeddedDirectory?: string;
  demo: boolean;
  metricsToken?: string;
  mail?: MailSettings;
}
