import { z } from 'zod';
import { InputError } from '../../text/input-error';
import type { Localized } from '../../text/language';

export const PROBLEM_TYPE = 'application/problem+json';

export const TITLES = {
  400: { en: 'Bad Request', es: 'Solicitud incorrecta' },
  404: { en: 'Not Found', es: 'No encontrado' },
  413: { en: 'Content Too Large', es: 'Contenido demasiado grande' },
  415: { en: 'Unsupported Media Type', es: 'Tipo de contenido no admitido' },
  500: { en: 'Internal Server Error', es: 'Error interno del servidor' },
  503: { en: 'Service Unavailable', es: 'Servicio no disponible' },
} satisfies Record<number, Localized>;

/** A refusal with a status of its own; any other `InputError` is a 400. */
export class Problem extends InputError {
  constructor(
    readonly status: keyof typeof TITLES,
    code: string,
    message: Localized,
  ) {
    super([{ field: '', code, message }]);
  }
}

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.number(),
    detail: z.string(),
    instance: z.string().describe('The path that was asked for.'),
    requestId: z.string().describe('Finds this request in the server log.'),
    errors: z.array(
      z.object({
        field: z.string().describe('Such as `application.shaft.bore`; empty for the request as a whole.'),
        code: z.string().describe('Stable, for programs.'),
        message: z.string().describe('What is wrong, and how to mend it.'),
        suggestion: z.string().optional().describe('The nearest known name.'),
      }),
    ),
  })
  .describe('An RFC 9457 problem.');
