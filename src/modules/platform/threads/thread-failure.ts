import type { Localized } from '../../../text/language';

const REASONS = {
  time: 'ran out of time',
  memory: 'ran out of memory',
  stopped: 'was stopped',
  fault: 'failed',
};

const TOO_MUCH = {
  memory: {
    en: 'The file needs more memory than the server gives to one file. Split it, or copy its table alone to a new file.',
    es: 'El archivo necesita más memoria de la que el servidor concede a un archivo. Divídalo, o copie solo su tabla a un archivo nuevo.',
  },
  time: {
    en: 'The file takes more time than the server gives to one file. Split it, or copy its table alone to a new file.',
    es: 'El archivo requiere más tiempo del que el servidor concede a un archivo. Divídalo, o copie solo su tabla a un archivo nuevo.',
  },
};

/** A task that ended with neither a result nor an error for the user. */
export class ThreadFailure extends Error {
  override readonly name = 'ThreadFailure';

  constructor(
    task: string,
    readonly reason: keyof typeof REASONS,
    cause: unknown,
  ) {
    super(`The task "${task}" ${REASONS[reason]}: ${(cause as Error | undefined)?.message ?? String(cause)}`, {
      cause,
    });
  }
}

/** Whether the work was too much for its thread, so that it would fail again. */
export function isOverLimit(error: unknown): error is ThreadFailure {
  return error instanceof ThreadFailure && (error.reason === 'time' || error.reason === 'memory');
}

/** The cause and the mend, for whoever sent a file that was too much for its thread. */
export function overLimitWords({ reason }: ThreadFailure): Localized {
  return reason === 'memory' ? TOO_MUCH.memory : TOO_MUCH.time;
}
