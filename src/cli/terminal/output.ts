import { UNPRINTABLE } from './text';

/** Resolves once the text is handed over, so that a slow reader holds the work back. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

/** A reader that has seen enough, such as `head`, is no fault. */
export function endQuietlyOnClosedPipe(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    process.stderr.write(`hubfit: stdout: ${error.message}\n`);
    process.exit(1);
  });
}

/** `JSON.stringify` leaves some characters raw that a terminal would act on. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(UNPRINTABLE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
