import { InputError } from '../input/input-error';
import { quoted } from '../text/matching';
import { FILE_LIMITS, fileError, type Grid, MEGABYTE, tooLargeTable } from './grid';
import { type RefusedFormat, refusedFormat } from './refused-formats';
import { SheetCells } from './sheet-cells';
import { type OfferSheet, TooLarge, Unreadable } from './workbook/sheet-listener';
import type * as Readers from './workbook/workbook-readers';

// The readers and their libraries are loaded only when they are needed, to keep the command line's start short.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const readers = (): typeof Readers => require('./workbook/workbook-readers') as typeof Readers;

const IN_ZIP: [RegExp, RefusedFormat][] = [
  [/^xl\/workbook\.bin$/, 'xlsb'],
  [/^word\//, 'document'],
  [/^ppt\//, 'slides'],
  [/\.iwa$|^index\.(?:zip|xml)$/, 'numbers'],
];
const IN_COMPOUND_FILE: [RegExp, RefusedFormat][] = [
  [/^EncryptedPackage$/, 'password'],
  [/^Book$/i, 'old-excel'],
  [/^__substg/, 'message'],
  [/^WordDocument$/, 'document'],
  [/^PowerPoint Document$/, 'slides'],
];

/** An XLSX or ODS workbook. */
export function zipGrids(bytes: Buffer, name: string, chosen?: string): Grid[] {
  return gridsOf(name, chosen, /\.ods$/i.test(name) ? 'ODS' : 'XLSX', (offer) => {
    const { readOds, readXlsx, ZipArchive } = readers();
    const archive = new ZipArchive(bytes, FILE_LIMITS.unpackedBytes);
    const { names } = archive;
    const other = formatAmong(names, IN_ZIP);
    if (other) throw refusedFormat(name, other);
    if (names.some((entry) => /^xl\/|^\[content_types]/.test(entry))) return readXlsx(archive, offer);
    if (names.length === 0) return;
    const type = archive.read('mimetype')?.toString() ?? '';
    if (names.includes('encrypted-package') || archive.read('META-INF/manifest.xml')?.includes('encryption-data'))
      throw refusedFormat(name, 'password');
    if (/\.(?:text|presentation)/.test(type)) throw refusedFormat(name, type.includes('.text') ? 'document' : 'slides');
    if (!names.includes('content.xml')) throw refusedFormat(name, 'archive');
    readOds([archive.read('styles.xml'), archive.read('content.xml')], offer);
  });
}

/** An XLS workbook, in the container of the older Office files. */
export function compoundFileGrids(bytes: Buffer, name: string, chosen?: string): Grid[] {
  return gridsOf(name, chosen, 'XLS', (offer) => {
    const { cfb, readXls } = readers();
    const container = cfb.parse(bytes);
    const stream = cfb.find(container, '/Workbook')?.content;
    if (stream) return readXls(Buffer.from(stream), offer);
    const names = container.FileIndex.map((entry) => entry.name);
    throw refusedFormat(name, formatAmong(names, IN_COMPOUND_FILE));
  });
}

/** A web page or an XML spreadsheet, whatever its name says. None for other text that starts with "<". */
export function markupGrids(text: string, name: string, chosen?: string): Grid[] | undefined {
  const start = text.slice(0, 4000);
  if (/<(?:\w+:)?Workbook[\s>]/.test(start) && !/<html[\s>]/i.test(start))
    return gridsOf(name, chosen, 'XML', (offer) => readers().readXml2003(text, offer));
  if (start.includes('<office:document'))
    return gridsOf(name, chosen, 'ODS', (offer) => readers().readOds([text], offer));
  if (/<(?:table|html)[\s>]/i.test(text)) {
    const { readHtml } = readers();
    const [grid] = gridsOf(name, undefined, 'HTML', (offer) => offer('', false, (sheet) => readHtml(text, sheet)));
    return [{ ...grid, name, sheet: undefined }];
  }
  if (/^\s*<\?xml/.test(start)) throw refusedFormat(name, 'xml');
  return undefined;
}

function formatAmong(names: readonly string[], signs: [RegExp, RefusedFormat][]): RefusedFormat | undefined {
  return signs.find(([sign]) => names.some((name) => sign.test(name)))?.[1];
}

function gridsOf(
  fileName: string,
  chosen: string | undefined,
  kind: string,
  readBook: (offer: OfferSheet) => void,
): Grid[] {
  const grids: Grid[] = [];
  const [ofWanted, ofOthers] = [{ cells: FILE_LIMITS.cells }, { cells: FILE_LIMITS.cells / 10 }];
  const offer: OfferSheet = (sheet, isHidden, read) => {
    const name = sheet === '' ? fileName : `${fileName} ${quoted(sheet)}`;
    const isWanted = chosen === undefined ? !isHidden : sheet === chosen;
    if (isHidden && !isWanted) return void grids.push({ name, sheet, rows: [], unread: 'hidden' });
    // The sheets beside a chosen one go back with an inquiry's answers, but none of them may get the file refused.
    try {
      const cells = new SheetCells(isWanted ? ofWanted : ofOthers);
      read(cells);
      grids.push(cells.grid(name, sheet));
    } catch (error) {
      if (isWanted) throw error instanceof TooLarge && error.what === 'cells' ? tooLargeTable(name) : error;
      grids.push({ name, sheet, rows: [], unread: 'not-chosen' });
    }
  };
  try {
    readBook(offer);
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (error instanceof Unreadable) throw refusedFormat(fileName, error.format);
    throw error instanceof TooLarge ? tooLargeUnpacked(fileName) : badWorkbook(fileName, kind);
  }
  if (grids.length === 0) throw badWorkbook(fileName, kind);
  return grids;
}

function badWorkbook(name: string, kind: string): InputError {
  return fileError(
    name,
    'bad-workbook',
    `This is not a readable ${kind} workbook. Save it again as XLSX or CSV.`,
    `No es un libro ${kind} legible. Guárdelo de nuevo como XLSX o CSV.`,
  );
}

function tooLargeUnpacked(name: string): InputError {
  const megabytes = FILE_LIMITS.unpackedBytes / MEGABYTE;
  return fileError(
    name,
    'too-large',
    `The workbook unpacks to more than ${megabytes} MB. Save its table as CSV.`,
    `El libro descomprimido supera los ${megabytes} MB. Guarde su tabla como CSV.`,
  );
}
