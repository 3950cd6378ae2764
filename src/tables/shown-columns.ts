import { fileError, MEGABYTE } from './grid';
import type { Column } from './table-reading';

const LONGEST_SAMPLE = 200;
const MOST_CHARACTERS = 2 * MEGABYTE;

/** The columns as they are kept and shown. They are sent whole with every look at a file, so their size is bounded. */
export function shownColumns(fileName: string, columns: readonly Column[]): Column[] {
  const shown = columns.map((column) => ({ ...column, samples: column.samples.map(shortened) }));
  if (shown.reduce((sum, column) => sum + JSON.stringify(column).length, 0) <= MOST_CHARACTERS) return shown;
  throw fileError(
    fileName,
    'too-large',
    'The file has too many different headings, or very long ones. Shorten them, or split the file.',
    'El archivo tiene demasiados encabezados distintos, o muy largos. Acórtelos, o divida el archivo.',
  );
}

function shortened(sample: string): string {
  // Half of a surrogate pair cannot be stored.
  return sample.length > LONGEST_SAMPLE ? `${sample.slice(0, LONGEST_SAMPLE).replace(/\p{Cs}$/u, '')}…` : sample;
}
