import { join } from 'node:path';
import type { LevelWithSilent } from 'pino';
import { z } from 'zod';
import { choiceSchema, parseInput, quantitySchema } from '../../input/input-schemas';
import type { DatabaseLocation } from './storage/open-database';
import type { Release } from './storage/seed';
import { resolveDataDirectory } from '../platform/database/embedded/data-directory';
import { type MailSettings, readMailSettings } from '../platform/smtp/mail-settings';
import { startError } from '../platform/start-error';

export interface ServeOptions {
  port?: number;
  host?: string;
  dataDirectory?: string;
  demo?: boolean;
  /** The demo with sample accounts and work, in a data directory of its own. */
  samples?: boolean;
}

export interface Settings extends DatabaseLocation {
  /** 0 takes any free port. */
  port: number;
  host: string;
  demo: boolean;
  samples?: boolean;
  logLevel: LevelWithSilent;
  /** Made on a database that has no account. */
  firstAdmin?: { email?: string; password?: string };
  /** How many proxies in front are believed about the client's address and protocol. */
  trustedProxies?: number;
  /** The most connections that requests and jobs share. */
  poolSize?: number;
  /** Admits its bearer to the metrics, and to nothing else. */
  metricsToken?: string;
  /** Without it, no message is written. */
  mail?: MailSettings;
  /** What the server brings to its database, in place of the package's own files. */
  release?: Release;
}

const portSchema = quantitySchema('1', { min: 0, max: 65535, whole: true });
const givenSchema = z.object({
  port: portSchema,
  PORT: portSchema,
  TRUST_PROXY: quantitySchema('1', { min: 0, max: 10, whole: true }),
  HUBFIT_POOL_SIZE: quantitySchema('1', { min: 1, max: 200, whole: true }),
  LOG_LEVEL: choiceSchema(['debug', 'info', 'warn', 'error', 'silent']),
});

/** Each option, else its environment variable, else its default. */
export function readSettings(options: ServeOptions, environment: NodeJS.ProcessEnv): Settings {
  const { port, PORT, LOG_LEVEL, TRUST_PROXY, HUBFIT_POOL_SIZE } = parseInput(givenSchema, {
    port: options.port,
    PORT: options.port === undefined ? environment.PORT : undefined,
    LOG_LEVEL: environment.LOG_LEVEL,
    TRUST_PROXY: environment.TRUST_PROXY,
    HUBFIT_POOL_SIZE: environment.HUBFIT_POOL_SIZE,
  });
  const { HUBFIT_ADMIN_EMAIL: email, HUBFIT_ADMIN_PASSWORD: password } = environment;
  const { samples } = options;
  return {
    port: port ?? PORT ?? 3000,
    host: options.host || environment.HOST || '127.0.0.1',
    demo: Boolean(options.demo || samples),
    samples,
    logLevel: LOG_LEVEL ?? (samples ? 'warn' : 'info'),
    // Sample accounts must never reach the database that a business runs on.
    databaseUrl: (!samples && environment.DATABASE_URL?.trim()) || undefined,
    dataDirectory: samples ? join(resolveDataDirectory(options.dataDirectory), 'demo') : options.dataDirectory,
    firstAdmin: email || password ? { email, password } : undefined,
    trustedProxies: TRUST_PROXY,
    poolSize: HUBFIT_POOL_SIZE ?? undefined,
    metricsToken: metricsTokenOf(environment.HUBFIT_METRICS_TOKEN?.trim()),
    // Nobody is to be told of sample work.
    mail: samples ? undefined : readMailSettings(environment, `http://localhost:${port ?? PORT ?? 3000}`),
  };
}

/** Guesses at it are not throttled, so it must be long. */
function metricsTokenOf(given: string | undefined): string | undefined {
  if (!given || /^[!-~]{24,}$/.test(given)) return given || undefined;
  throw startError('weak-metrics-token', {
    en: 'HUBFIT_METRICS_TOKEN must be 24 or more ASCII characters, with no space. Make one with: openssl rand -hex 24',
    es: 'HUBFIT_METRICS_TOKEN debe tener 24 o más caracteres ASCII, sin espacios. Genere uno con: openssl rand -hex 24',
  });
}
