import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Request } from 'express';
import { type LevelWithSilent, pino, stdTimeFunctions } from 'pino';
import type { Options } from 'pino-http';
import { InputError } from '../../../input/input-error';
import { callerOf } from '../caller/caller';
import { clientAddress } from '../caller/client-address';
import { logFile } from './log-file';
import { HEALTH_PATH, METRICS_PATH } from './paths';

const PLAUSIBLE_ID = /^[\w.-]{8,64}$/;

/** Only named fields are logged: headers, query strings, bodies and SQL parameters may hold secrets. */
export function requestLogging(level: LevelWithSilent): Options {
  return {
    level,
    stream: logFile(),
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    genReqId: requestId,
    customLogLevel: (request, { statusCode }) => {
      const path = pathOf(request);
      if (path === HEALTH_PATH || (path === METRICS_PATH && statusCode === 200)) return 'debug';
      if (statusCode === 503) return 'warn';
      return statusCode >= 500 ? 'error' : 'info';
    },
    customSuccessObject: (request, _response, line: object) => ({ ...line, ...senderOf(request) }),
    customErrorObject: (request, _response, _error, line: object) => ({ ...line, ...senderOf(request) }),
    wrapSerializers: false,
    serializers: {
      req: (request: IncomingMessage) => ({ id: request.id, method: request.method, path: pathOf(request) }),
      res: ({ statusCode }: ServerResponse) => ({ status: statusCode }),
      err: loggedError,
    },
  };
}

/** In place of Node's own report, which prints every field of the error. */
export function logCrash(error: unknown): void {
  pino(requestLogging('fatal'), logFile() ?? pino.destination({ sync: true })).fatal(
    { err: error },
    'Hubfit has crashed',
  );
}

export function pathOf(request: IncomingMessage & { originalUrl?: string }): string {
  return (request.originalUrl ?? request.url ?? '').split('?')[0];
}

function senderOf(message: IncomingMessage): { address?: string; user?: string } {
  const request = message as Request;
  return { address: clientAddress(request), user: callerOf(request)?.user.id };
}

function loggedError(error: unknown): object {
  const { name, message = String(error), code, stack = '' } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (error instanceof InputError) return { name, code: error.issues[0]?.code, message };
  // A stack opens with the message.
  const frames = stack.replace(message, '').split('\n').slice(1).join('\n');
  return { name, code, message: withoutValues(message, code), stack: frames };
}

/** Postgres quotes the value that it refuses (class 22), and TypeORM the values that it did not find. */
function withoutValues(message: string, code: unknown): string {
  if (/^22\w{3}$/.test(String(code))) return 'Postgres refused a value';
  return message.replace(/^(Could not find any entity .*?) matching:.*/s, '$1');
}

/** Keeps the id that a proxy or a calling program gave, so that their logs and ours can be matched. */
function requestId(request: IncomingMessage, response: ServerResponse): string {
  const given = request.headers['x-request-id'];
  const id = typeof given === 'string' && PLAUSIBLE_ID.test(given) ? given : randomUUID();
  response.setHeader('X-Request-Id', id);
  return id;
}
