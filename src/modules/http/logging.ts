import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type LevelWithSilent, stdTimeFunctions } from 'pino';
import type { Options } from 'pino-http';
import { HEALTH_PATH } from './paths';

const PLAUSIBLE_ID = /^[\w.-]{8,64}$/;

/** Only named fields are logged: headers, query strings, bodies and SQL parameters may hold secrets. */
export function requestLogging(level: LevelWithSilent): Options {
  return {
    level,
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    genReqId: requestId,
    customLogLevel: (request, { statusCode }) => {
      if (pathOf(request) === HEALTH_PATH) return 'debug';
      return statusCode >= 500 ? 'error' : 'info';
    },
    wrapSerializers: false,
    serializers: {
      req: (request: IncomingMessage) => ({ id: request.id, method: request.method, path: pathOf(request) }),
      res: ({ statusCode }: ServerResponse) => ({ status: statusCode }),
      err: ({ name, message, stack }: Error) => ({ name, message, stack }),
    },
  };
}

export function pathOf(request: IncomingMessage & { originalUrl?: string }): string {
  return (request.originalUrl ?? request.url ?? '').split('?')[0];
}

/** Keeps the id that a proxy or a calling program gave, so that their logs and ours can be matched. */
function requestId(request: IncomingMessage, response: ServerResponse): string {
  const given = request.headers['x-request-id'];
  const id = typeof given === 'string' && PLAUSIBLE_ID.test(given) ? given : randomUUID();
  response.setHeader('X-Request-Id', id);
  return id;
}
