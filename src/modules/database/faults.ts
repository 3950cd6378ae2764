import type { Localized } from '../../text/language';

export const DATABASE_AWAY: Localized = {
  en: 'The database cannot be reached. Try again shortly.',
  es: 'No se puede acceder a la base de datos. Inténtelo de nuevo en breve.',
};

interface DriverError {
  code?: unknown;
  message?: unknown;
  constraint?: string;
}

/** Postgres's classes 08 (connection) and 57P (shutting down), too many connections, and the socket's own faults. */
const CONNECTION_CODES = /^(08|57P|53300|55000|ECONN|EPIPE|ETIMEDOUT)/;
// pg and TypeORM give these no code.
const CONNECTION_MESSAGES =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a connection error|Query runner already released)/;

export function isConnectionFault(error: unknown): boolean {
  const { code, message } = (error ?? {}) as DriverError;
  return CONNECTION_CODES.test(String(code)) || CONNECTION_MESSAGES.test(String(message));
}

export function violates(error: unknown, constraint: string): boolean {
  return (error as DriverError | undefined)?.constraint === constraint;
}
