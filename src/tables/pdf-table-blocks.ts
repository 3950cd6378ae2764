import type { Grid } from './grid';
import type { Block } from './table-blocks';
import type { TableProblem } from './table-reading';

export const UNALIGNED_ROW = {
  en: 'The text of this row does not line up with the columns, or with one size, so it is not clear which figure is which. Leave the row out, and enter it from the page.',
  es: 'El texto de esta fila no se alinea con las columnas, o con un solo tamaño, y no está claro qué cifra es cuál. Omita la fila e introdúzcala a partir de la página.',
};

/** In a PDF the page has shown where the headings end. A table that names under two known columns is of something else. */
export function pdfBlocks({ rows, pdf }: Grid, isHeading: (cell: string) => boolean): Block[] | undefined {
  if (!pdf?.headingRows) return undefined;
  const indexes = [...rows.keys()];
  const [header, data] = [indexes.slice(0, pdf.headingRows), indexes.slice(pdf.headingRows)];
  const known = rows[0].filter((_, column) => {
    const lines = [...new Set(header.map((row) => `${rows[row][column]}`).filter(Boolean))];
    return [lines.join(' '), ...lines].some((text) => text !== '' && isHeading(text));
  });
  return known.length < 2
    ? []
    : [{ header, main: 0, titles: pdf.title ? [pdf.title] : [], notes: [], data, strays: [] }];
}

export function pdfNotes(grids: readonly Grid[]): TableProblem[] {
  return grids.flatMap(({ pdf }) => pdf?.notes ?? []).map((note) => ({ ...note, severity: 'warning' }));
}
