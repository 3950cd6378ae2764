import { writeFile } from 'node:fs/promises';
import { fileError } from '../../tables/grid';

/** Never writes over a file. */
export async function writeNewFile(file: string, content: string | Uint8Array): Promise<void> {
  try {
    await writeFile(file, content, { flag: 'wx' });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST') {
      throw fileError(
        file,
        'file-exists',
        'This exists already, and was left as it is. Choose another name.',
        'Ya existe, y se ha dejado como estaba. Elija otro nombre.',
      );
    }
    throw fileError(
      file,
      'unwritable-file',
      `The file could not be written (${code}). Check its folder.`,
      `No se pudo escribir el archivo (${code}). Revise su carpeta.`,
    );
  }
}
