import { randomUUID } from 'node:crypto';
import { access, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileError } from '../../tables/grid';

export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [first, second] = await Promise.all([one, other].map((path) => stat(path).catch(() => undefined)));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

/** Whole or not at all: if the disk fills up, what the file held is still there. */
export async function replaceFile(file: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(file).catch(() => file);
  const unfinished = join(dirname(target), `.hubfit-${randomUUID()}`);
  try {
    const earlier = await stat(target).catch(() => undefined);
    // Renaming asks nothing of the file that it replaces, which may be read-only for a reason.
    if (earlier) await access(target, constants.W_OK);
    await writeFile(unfinished, content, { mode: earlier?.mode });
    await rename(unfinished, target);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => undefined);
    const { code } = error as NodeJS.ErrnoException;
    throw fileError(
      file,
      'unwritable-file',
      `The file could not be written (${code}). Check its folder, and that no program has it open.`,
      `No se pudo escribir el archivo (${code}). Revise su carpeta y que ningún programa lo tenga abierto.`,
    );
  }
}
