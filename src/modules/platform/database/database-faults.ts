import { InputError } from '../../../input/input-error';
import type { Localized } from '../../../text/language';
import { Problem } from '../problem';

export const DATABASE_AWAY: Localized = {
  en: 'The database cannot be reached. Try again shortly.',
  es: 'No se puede acceder a la base de datos. Inténtelo de nuevo en breve.',
};

/** Why a database that answers takes no changes. */
export const WRITE_FAULTS = {
  'disk-full': {
    en: 'The database’s disk is full, so nothing can be saved. Whoever runs this server must make room on it; then try again.',
    es: 'El disco de la base de datos está lleno, así que no se puede guardar nada. Quien administra este servidor debe liberar espacio; después, inténtelo de nuevo.',
  },
  'database-read-only': {
    en: 'The database is read-only, so nothing can be saved. Whoever runs this server must name the primary in DATABASE_URL, and not a standby, or turn off default_transaction_read_only.',
    es: 'La base de datos es de solo lectura, así que no se puede guardar nada. Quien administra este servidor debe indicar en DATABASE_URL el servidor principal, y no una réplica, o desactivar default_transaction_read_only.',
  },
} satisfies Record<string, Localized>;
export type WriteFault = keyof typeof WRITE_FAULTS;

const WRITE_FAULT_CODES: Partial<Record<string, WriteFault>> = { 53100: 'disk-full', 25006: 'database-read-only' };

interface DriverError {
  code?: unknown;
  message?: unknown;
  constraint?: string;
}

/**
 * Postgres's classes 08 (connection) and 57P (shutting down); too many connections, or none allowed; a transaction
 * left idle; and the network's own faults.
 */
const CONNECTION_CODES = /^(08|57P|53300|55000|25P03|ECONN|EPIPE|ETIMEDOUT|EHOST|ENET|ENOTFOUND|EAI_AGAIN)/;
// pg and TypeORM give these no code.
const CONNECTION_MESSAGES =
  /^(Connection terminated|timeout (expired|exceeded when trying to connect)|Client has encountered a connection error|Query runner already released|Database connection provided by a query runner was already released|Cannot use a pool after|Driver not Connected)/;

export function isConnectionFault(error: unknown): boolean {
  const { code, message } = (error ?? {}) as DriverError;
  return CONNECTION_CODES.test(String(code)) || CONNECTION_MESSAGES.test(String(message));
}

export function writeFaultOf(error: unknown): WriteFault | undefined {
  return WRITE_FAULT_CODES[String((error as DriverError | undefined)?.code)];
}

export function writeProblem(fault: WriteFault): Problem {
  return new Problem(503, fault, WRITE_FAULTS[fault]);
}

/** The same error, unless it is one for which the operator must make room or allow writes. */
export function explainWriteFault(error: unknown): unknown {
  const fault = writeFaultOf(error);
  return fault ? writeProblem(fault) : error;
}

/** The driver's own error, or its `writeProblem`, which is the only form that keeps its code on leaving a thread. */
export function isWriteFault(error: unknown): boolean {
  return error instanceof InputError ? error.issues[0].code in WRITE_FAULTS : writeFaultOf(error) !== undefined;
}

export function violates(error: unknown, constraint: string): boolean {
  return (error as DriverError | undefined)?.constraint === constraint;
}
