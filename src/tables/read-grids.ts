import { csvGrid } from './csv-grid';
import { FILE_LIMITS, fileError, type Grid, MEGABYTE } from './grid';
import { jsonGrid } from './json-grid';
import { pdfGrids } from './pdf-grids';
import { formatBySignature, refusedFormat } from './refused-formats';
import type { Mapping } from './table-reading';
import { decodeText } from './text-file';
import { compoundFileGrids, markupGrids, zipGrids } from './workbook-grids';

const ZIP_SIGNATURE = '504b0304';
const OLD_OFFICE_SIGNATURE = 'd0cf11e0';

/** Viewers allow a mail's or a server's stray bytes before the signature. */
export function isPdf(bytes: Buffer): boolean {
  return (
    /^%PDF|(?:^|[\r\n\xbf])%PDF-\d\.\d\s/.test(bytes.toString('latin1', 0, 1024)) &&
    !bytes.toString('latin1', 0, 2).includes('PK')
  );
}

/** The cells of a workbook, a PDF, a web page, delimited text, JSON or pasted text, told apart by content. */
export async function readGrids(
  bytes: Buffer,
  fileName: string,
  { encoding, sheet, pages }: Pick<Mapping, 'encoding' | 'sheet' | 'pages'> = {},
  fromJson: (text: string, name: string) => Grid = jsonGrid,
): Promise<Grid[]> {
  if (bytes.length > FILE_LIMITS.bytes) {
    const most = FILE_LIMITS.bytes / MEGABYTE;
    throw fileError(
      fileName,
      'too-large',
      `The file is over ${most} MB. Split it.`,
      `El archivo supera los ${most} MB. Divídalo.`,
    );
  }
  const signature = bytes.toString('hex', 0, 4);
  if (signature === ZIP_SIGNATURE) return zipGrids(bytes, fileName, sheet);
  if (signature === OLD_OFFICE_SIGNATURE) return compoundFileGrids(bytes, fileName, sheet);
  if (isPdf(bytes)) return pdfGrids(bytes, fileName, pages);
  const other = formatBySignature(bytes, fileName);
  if (other) throw refusedFormat(fileName, other);
  const text = decodeText(bytes, fileName, encoding);
  if (text.includes('\0')) throw refusedFormat(fileName, undefined);
  const marked = /^\s*</.test(text) ? markupGrids(text, fileName, sheet) : undefined;
  if (marked) return marked;
  const isJson = (/\.json$/i.test(fileName) && text.trim() !== '') || /^\s*(?:\{|\[\s*[{[\]])/.test(text);
  return [isJson ? fromJson(text, fileName) : csvGrid(text, fileName)];
}
