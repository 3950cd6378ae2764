import type { Language } from '../../../../text/language';
import type { MadeFile } from './workshop-files';

export interface MissingFile {
  name: string;
  reason: string;
}

const NAME = { en: 'READ-ME.txt', es: 'LÉAME.txt' };
const OPENING = {
  en: 'These files could not be made, and are not in this archive.',
  es: 'Estos archivos no se han podido generar, y no están en este paquete.',
};

/** With the byte-order mark and the line ends that every Windows editor reads. */
export function readMeOf(missing: readonly MissingFile[], language: Language): MadeFile {
  const paragraphs = missing.map(({ name, reason }) => `${name}\n${reason.replace(/^/gm, '    ')}`);
  const text = `\uFEFF${[OPENING[language], ...paragraphs].join('\n\n')}\n`.replaceAll('\n', '\r\n');
  return { name: NAME[language], type: 'text/plain', bytes: Buffer.from(text) };
}
