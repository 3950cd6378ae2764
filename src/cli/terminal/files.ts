import { createReadStream } from 'node:fs';
import type { Program } from '../../rules/language/program';
import { FILE_LIMITS, fileError, MEGABYTE } from '../../tables/grid';
import type { Part } from '../../catalog/part';
import { everyPart, readPartTable } from '../../catalog/import/part-table';
import type { Localized } from '../../text/language';
import { decimalMarkOf } from '../../units/number';

const REASONS: Partial<Record<string, Localized>> = {
  ENOENT: {
    en: 'There is no such file. Check its name and folder.',
    es: 'No existe ese archivo. Revise su nombre y su carpeta.',
  },
  EISDIR: { en: 'This is a folder. Name a file in it.', es: 'Es una carpeta. Indique un archivo.' },
  EACCES: {
    en: 'You may not read this file. Check its permissions.',
    es: 'No puede leer este archivo. Revise sus permisos.',
  },
};

export function nameOf(file: string): string {
  return file === '-' ? 'stdin' : file;
}

/** A file, or standard input for `-`. Read as a stream, so that one with no end is refused too. */
export async function readBytes(file: string, mostBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      if ((size += chunk.length) > mostBytes) break;
    }
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const { en, es } = REASONS[code] ?? {
      en: `The file could not be read (${code}). Check its path.`,
      es: `No se pudo leer el archivo (${code}). Revise su ruta.`,
    };
    throw fileError(nameOf(file), 'unreadable-file', en, es);
  }
  if (size <= mostBytes) return Buffer.concat(chunks);
  const most = mostBytes / MEGABYTE;
  throw fileError(
    nameOf(file),
    'too-large',
    `The file is over ${most} MB. Split it.`,
    `El archivo supera los ${most} MB. Divídalo.`,
  );
}

export async function readPartsFile(
  file: string,
  locale: string | undefined,
  set?: Record<string, string>,
  program?: Program,
): Promise<Part[]> {
  const mapping = { decimalMark: decimalMarkOf(locale), set };
  return everyPart(
    await readPartTable(await readBytes(file, FILE_LIMITS.bytes), nameOf(file), mapping, undefined, program),
  );
}
