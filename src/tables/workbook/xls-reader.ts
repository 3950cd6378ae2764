import { BEGIN, type BiffRecord, recordsAt } from './biff-records';
import { type CellStyle, showCell } from './cell-style';
import { formatsById } from './number-format';
import type { Font, Run } from './rich-text';
import { NO_VALUE, type OfferSheet, type SheetListener, Unreadable } from './sheet-listener';

// The libraries that read XLS give bare values, with no formats and nothing of what is hidden. Layouts are [MS-XLS] 2.4.
const BOOK = {
  filePass: 0x2f,
  date1904: 0x22,
  font: 0x31,
  format: 0x41e,
  xf: 0xe0,
  boundSheet: 0x85,
  sst: 0xfc,
  recalcId: 0x1c1,
};
const CELL = {
  labelSst: 0xfd,
  label: 0x204,
  rString: 0xd6,
  number: 0x203,
  rk: 0x27e,
  mulRk: 0xbd,
  boolErr: 0x205,
  formula: 0x06,
};
const SHEET = { string: 0x207, row: 0x208, colInfo: 0x7d, mergeCells: 0xe5 };
const CELLS = new Set(Object.values(CELL));
const [SHARED_FORMULA, EMPTY_STRING] = [0x01, Buffer.from([0x17, 0])];
const EXCEL_97 = 0x600;
const ERRORS: Record<number, string | undefined> = {
  0: '#NULL!',
  7: '#DIV/0!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
/** In twentieths of a point and 256ths of a character: anything less shows nothing. */
const LEAST = { height: 20, width: 26 };

interface Book {
  strings: (string | Run[])[];
  styles: CellStyle[];
  /** It names the engine that calculated it. */
  isCalculated: boolean;
}

/** Reads the `Workbook` stream of Excel 97 to 2003. */
export function readXls(stream: Buffer, offer: OfferSheet): void {
  if (stream.readUInt16LE(0) !== BEGIN || stream.readUInt16LE(4) !== EXCEL_97) throw new Unreadable('old-excel');
  const codes = new Map<number, string>();
  const fonts: Font[] = [];
  const xfs: Buffer[] = [];
  const strings: Book['strings'] = [];
  const sheets = new Map<number, { name: string; isHidden: boolean }>();
  let [is1904, isCalculated] = [false, false];
  for (const record of recordsAt(stream, 0)) {
    const { type, data } = record;
    if (type === BOOK.filePass) throw new Unreadable('password');
    if (type === BOOK.date1904) is1904 = data[0] === 1;
    else if (type === BOOK.format) codes.set(record.unsigned(2), record.string(2).text);
    else if (type === BOOK.recalcId) isCalculated = true;
    else if (type === BOOK.xf) xfs.push(data);
    else if (type === BOOK.font) {
      // No font has the number 4.
      if (fonts.length === 4) fonts.push({});
      fonts.push({ isStruck: (data[2] & 8) > 0, isRaised: data[8] === 1 });
    } else if (type === BOOK.boundSheet && data[5] === 0) {
      sheets.set(data.readUInt32LE(0), { name: record.skip(6).string(1).text, isHidden: (data[4] & 3) > 0 });
    } else if (type === BOOK.sst) {
      for (record.skip(8); record.hasMore;) strings.push(runsOf(record, fonts));
    }
  }
  const formatOf = formatsById(codes, is1904);
  const styles = xfs.map((xf) => ({ font: fonts[xf.readUInt16LE(0)], format: formatOf(xf.readUInt16LE(2)) }));
  for (const [start, { name, isHidden }] of sheets)
    offer(name, isHidden, (sheet) => readSheet(recordsAt(stream, start), { strings, styles, isCalculated }, sheet));
}

function runsOf(record: BiffRecord, fonts: readonly Font[]): string | Run[] {
  const { text, changes } = record.string(2);
  if (changes.length === 0) return text;
  const later = changes.map(({ start, font }, at) => ({
    text: text.slice(start, changes[at + 1]?.start),
    ...fonts[font],
  }));
  return [{ text: text.slice(0, changes[0].start) }, ...later];
}

function readSheet(records: Iterable<BiffRecord>, { strings, styles, isCalculated }: Book, sheet: SheetListener): void {
  let showString: ((text: string) => void) | undefined;
  for (const record of records) {
    const { type, data } = record;
    const word = (at: number): number => data.readUInt16LE(at);
    if (CELLS.has(type)) {
      const [row, column] = [word(0), word(2)];
      const show = (value: number | string | Run[]): void => showCell(sheet, row, column, value, styles[word(4)]);
      const showFlag = (isError: boolean, code: number): void =>
        sheet.cell(row, column, isError ? (ERRORS[code] ?? '#VALUE!') : String(code > 0));
      if (type === CELL.labelSst) show(strings[data.readUInt32LE(6)] ?? '#REF!');
      else if (type === CELL.label || type === CELL.rString) show(record.skip(6).string(2).text);
      else if (type === CELL.boolErr) showFlag(data[7] > 0, data[6]);
      else if (type === CELL.rk || type === CELL.mulRk) {
        for (let at = 4; at + 6 <= data.length; at += 6)
          showCell(sheet, row, column + (at - 4) / 6, packedNumber(data.readInt32LE(at + 2)), styles[word(at)]);
      } else if (type === CELL.number || word(12) !== 0xffff) show(data.readDoubleLE(6));
      else if (data[6] === 0) showString = show;
      else if (data[6] < 3) showFlag(data[6] === 2, data[8]);
      else if (!isCalculated && isUncalculated(data)) sheet.cell(row, column, NO_VALUE);
    } else if (type === SHEET.string) showString?.(record.string(2).text);
    else if (type === SHEET.row) {
      const isFlat = (data[12] & 0x40) > 0 && (word(6) & 0x7fff) < LEAST.height;
      if (data[12] & 0x20 || isFlat) sheet.hideRows(word(0), word(0));
    } else if (type === SHEET.colInfo) {
      if (data[8] & 1 || word(4) < LEAST.width) sheet.hideColumns(word(0), word(2));
    } else if (type === SHEET.mergeCells) {
      for (let at = 2; at + 8 <= data.length; at += 8)
        sheet.merge({ top: word(at), bottom: word(at + 2), left: word(at + 4), right: word(at + 6) });
    }
  }
}

/**
 * Programs that cannot calculate, as xlwt, store an empty string for every formula. A true one comes from a formula
 * that holds `""`, or from one shared with other cells, which such programs do not write.
 */
function isUncalculated(formula: Buffer): boolean {
  const tokens = formula.subarray(22);
  return tokens[0] !== SHARED_FORMULA && !tokens.includes(EMPTY_STRING);
}

/** An RK number: a whole number, or the upper bits of a double, and perhaps in hundredths. */
function packedNumber(bits: number): number {
  const double = Buffer.alloc(8);
  double.writeInt32LE(bits & ~3, 4);
  return (bits & 2 ? bits >> 2 : double.readDoubleLE(0)) / (bits & 1 ? 100 : 1);
}
