import type { LevelWithSilent } from 'pino';
import { z } from 'zod';
import { choiceSchema, parseInput, quantitySchema } from '../units/schema';
import type { DatabaseLocation } from './database/database';

export interface ServeOptions {
  port?: number;
  host?: string;
  dataDirectory?: string;
  demo?: boolean;
}

export interface Settings extends DatabaseLocation {
  /** 0 takes any free port. */
  port: number;
  host: string;
  demo: boolean;
  logLevel: LevelWithSilent;
}

const portSchema = quantitySchema('1', { min: 0, max: 65535, whole: true });
const givenSchema = z.object({
  port: portSchema,
  PORT: portSchema,
  LOG_LEVEL: choiceSchema(['debug', 'info', 'warn', 'error', 'silent']),
});

/** Each option, else its environment variable, else its default. */
export function readSettings(options: ServeOptions, environment: NodeJS.ProcessEnv): Settings {
  const { port, PORT, LOG_LEVEL } = parseInput(givenSchema, {
    port: options.port,
    PORT: options.port === undefined ? environment.PORT : undefined,
    LOG_LEVEL: environment.LOG_LEVEL,
  });
  return {
    port: port ?? PORT ?? 3000,
    host: options.host || environment.HOST || '127.0.0.1',
    demo: options.demo ?? false,
    logLevel: LOG_LEVEL ?? 'info',
    databaseUrl: environment.DATABASE_URL?.trim() || undefined,
    dataDirectory: options.dataDirectory,
  };
}
