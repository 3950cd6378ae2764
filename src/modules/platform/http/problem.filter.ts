import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, NotFoundException } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { z } from 'zod';
import { InputError } from '../../../input/input-error';
import { quoted } from '../../../text/matching';
import { DataSource } from 'typeorm';
import { audited } from '../audit/trail';
import { DATABASE_AWAY, isConnectionFault, writeFaultOf, writeProblem } from '../database/database-faults';
import { WriteWatch } from '../database/write-watch';
import { callerOf } from '../caller/caller';
import { UUID } from './parameters';
import { requestLanguage } from './request-language';
import { pathOf } from './logging';
import { OPENAPI_PATH } from './paths';
import { Problem, PROBLEM_TYPE, type problemSchema, TITLES } from '../problem';

const AUDITED_STATUSES = [403, 409, 422];

/** Answers every failure with an RFC 9457 problem. What is unexpected goes to the log, and never to the client. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    private readonly dataSource: DataSource,
    private readonly writes: WriteWatch,
  ) {}

  async catch(exception: unknown, host: ArgumentsHost): Promise<void> {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const error = this.storageProblem(exception) ?? explained(exception, request);
    const status = error instanceof Problem ? error.status : 400;
    // The request's log line reports this.
    if (status >= 500) response.err = exception instanceof Error ? exception : new Error(String(exception));
    if (response.headersSent) return void response.destroy();

    if (AUDITED_STATUSES.includes(status)) await this.recordRefusal(request, status, error);
    const language = requestLanguage(request);
    const problem: z.infer<typeof problemSchema> = {
      type: 'about:blank',
      title: TITLES[status][language],
      status,
      detail: error.summary(language),
      instance: pathOf(request),
      requestId: String(request.id),
      errors: error.worded(language),
    };
    const retryAfter = status === 503 ? 1 : error instanceof Problem && error.more.retryAfter;
    if (retryAfter) response.set('Retry-After', String(retryAfter));
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    response.status(status).type(PROBLEM_TYPE).set('Content-Language', language).json(problem);
  }

  private storageProblem(exception: unknown): Problem | undefined {
    const isAway =
      isConnectionFault(exception) ||
      (exception instanceof Problem && exception.issues[0].code === 'database-unavailable');
    const fault = isAway && this.writes.isOutOfRoom() ? 'disk-full' : writeFaultOf(exception);
    if (!fault) return undefined;
    this.writes.noteFailure(fault);
    return writeProblem(fault);
  }

  private async recordRefusal(request: Request, status: number, { issues }: InputError): Promise<void> {
    const actor = callerOf(request)?.user;
    if (!actor) return;
    const after = {
      request: `${request.method} ${pathOf(request)}`.slice(0, 200),
      status,
      reasons: issues.map(({ code }) => code),
    };
    const id = UUID.exec(pathOf(request))?.[0];
    // The refusal stands even if it cannot be recorded.
    await audited(this.dataSource, actor, async (_, record) => record('request.refused', id, { after })).catch(
      (error: unknown) => request.log.error({ err: error }, 'A refusal could not be recorded'),
    );
  }
}

function explained(exception: unknown, request: Request): InputError {
  if (exception instanceof InputError) return exception;
  if (exception instanceof HttpException && !isDecodable(pathOf(request))) {
    return new Problem(400, 'bad-path', {
      en: 'The path cannot be read. Check its percent-encoding.',
      es: 'No se puede leer la ruta. Revise su codificación con %.',
    });
  }
  if (exception instanceof NotFoundException) {
    const route = quoted(`${request.method} ${pathOf(request)}`);
    return new Problem(404, 'not-found', {
      en: `There is no ${route}. The routes and their methods are listed at ${OPENAPI_PATH}.`,
      es: `No existe ${route}. Las rutas y sus métodos figuran en ${OPENAPI_PATH}.`,
    });
  }
  if (isConnectionFault(exception)) return new Problem(503, 'database-unavailable', DATABASE_AWAY);
  return new Problem(500, 'internal-error', {
    en: 'Hubfit failed to answer. Give the request id to whoever runs this server.',
    es: 'Hubfit no pudo responder. Comunique el identificador de la solicitud a quien administra este servidor.',
  });
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}
