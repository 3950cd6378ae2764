import { InputError } from '../text/input-error';
import { quoted } from '../text/matching';
import { type Cell, checkGridSize, FILE_LIMITS, fileError, type Grid, MEGABYTE, textCell } from './grid';

/** Deflate expands about a thousandfold at most, so one step cannot overshoot the limit by much. */
const PACKED_STEP = 16_384;
const CELL_ADDRESS = /<(?:\w+:)?(?:c|row|dimension)\s[^<>]*?\b(?:r|ref)\s*=\s*["'](?:[A-Z]+\d+:)?([A-Z]*)(\d+)/g;

/** A grid for each sheet of a workbook. */
export async function xlsxGrids(bytes: Buffer, name: string): Promise<Grid[]> {
  // The libraries are loaded only here, to keep the command line's start short.
  const { zipSync } = await import('fflate');
  const { default: readWorkbook } = await import('read-excel-file/node');
  try {
    // The reader has no limits of its own, so it is given only what has been measured.
    const measured = zipSync(await unpackWithinLimits(bytes, name), { level: 0 });
    const sheets = await readWorkbook(Buffer.from(measured.buffer, measured.byteOffset, measured.length));
    return sheets.map(({ sheet, data }) => ({
      name: `${name} ${quoted(sheet)}`,
      rows: data.map((row) => row.map(cellOf)),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw fileError(
      name,
      'bad-workbook',
      'This is not a readable XLSX workbook. Save it again as XLSX or CSV.',
      'No es un libro XLSX legible. Guárdelo de nuevo como XLSX o CSV.',
    );
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  return value instanceof Date ? value.toISOString().slice(0, 10) : textCell(String(value ?? ''));
}

/** Counts the bytes as they come out, since the sizes that an archive declares may be false. */
async function unpackWithinLimits(bytes: Buffer, name: string): Promise<Record<string, Uint8Array>> {
  const { Unzip, UnzipInflate } = await import('fflate');
  const entries = new Map<string, Uint8Array>();
  let unpacked = 0;
  let cells = 0;
  const archive = new Unzip((entry) => {
    if (!/\.(?:xml|rels)$/.test(entry.name)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (unpacked > FILE_LIMITS.unpackedBytes) throw tooLargeUnpacked(name);
      chunks.push(chunk);
      if (!final) return;
      const content = Buffer.concat(chunks);
      const { rows, columns } = extentOf(content.toString('latin1'));
      checkGridSize(name, rows, columns);
      cells += rows * columns;
      if (cells > FILE_LIMITS.cells) throw tooLargeUnpacked(name);
      entries.set(entry.name, content);
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PACKED_STEP) {
    archive.push(bytes.subarray(start, start + PACKED_STEP), start + PACKED_STEP >= bytes.length);
  }
  return Object.fromEntries(entries);
}

/** One cell far from the rest makes the reader fill in every cell up to it. */
function extentOf(xml: string): { rows: number; columns: number } {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(CELL_ADDRESS)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, column);
  }
  return { rows, columns };
}

function tooLargeUnpacked(name: string): InputError {
  const megabytes = FILE_LIMITS.unpackedBytes / MEGABYTE;
  return fileError(
    name,
    'too-large',
    `The workbook unpacks to more than ${megabytes} MB or ${FILE_LIMITS.cells} cells. Save its table as CSV.`,
    `El libro descomprimido supera los ${megabytes} MB o las ${FILE_LIMITS.cells} celdas. Guarde su tabla como CSV.`,
  );
}
