import { posix } from 'node:path';
import { type CellStyle, showCell } from './cell-style';
import { formatsById, isoDay } from './number-format';
import type { Font, Run } from './rich-text';
import { NO_VALUE, type OfferSheet, type SheetListener } from './sheet-listener';
import { describeFont, sharedStrings, unescaped, XlsxText } from './xlsx-text';
import { attribute, type Attributes, isTrue, streamXml } from './xml-stream';
import type { ZipArchive } from './zip-archive';

interface Book {
  strings: (string | Run[])[];
  styles: CellStyle[];
  /** A program that cannot calculate stores 0 for each formula, and asks Excel to calculate on opening. */
  isUncalculated: boolean;
}

/** In points and in characters: anything less shows nothing. */
const LEAST = { height: 1, width: 0.1 };

export function readXlsx(archive: ZipArchive, offer: OfferSheet): void {
  const main = relationsOf(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const relations = relationsOf(archive, main);
  const part = (type: string): Buffer | undefined =>
    archive.read(relations.find((one) => one.type === type)?.path ?? `xl/${type}.xml`);
  const sheets: Attributes[] = [];
  let [is1904, isUncalculated] = [false, false];
  streamXml(archive.read(main), {
    open(name, attributes) {
      if (name === 'sheet') sheets.push(attributes);
      else if (name === 'workbookPr') is1904 ||= isTrue(attributes.date1904);
      else if (name === 'calcPr') isUncalculated = isTrue(attributes.fullCalcOnLoad);
    },
  });
  const book = {
    strings: sharedStrings(part('sharedStrings')),
    styles: stylesOf(part('styles'), is1904),
    isUncalculated,
  };
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  for (const attributes of sheets) {
    const relation = byId.get(attribute(attributes, 'id'));
    // Charts, dialogues and macros have tabs too.
    if (relation?.type !== 'worksheet') continue;
    offer(unescaped(attributes.name ?? ''), /hidden/i.test(attributes.state ?? ''), (sheet) => {
      const xml = archive.read(relation.path);
      if (xml === undefined) throw new Error('A sheet is missing.');
      readSheet(xml, book, sheet);
    });
  }
}

function relationsOf(archive: ZipArchive, path: string): { id?: string; type: string; path: string }[] {
  const { dir, base } = posix.parse(path);
  const relations: ReturnType<typeof relationsOf> = [];
  streamXml(archive.read(posix.join(dir, '_rels', `${base}.rels`)), {
    open(_, { Id: id, Type: type = '', Target: target }) {
      if (target) relations.push({ id, type: posix.basename(type), path: posix.resolve('/', dir, target).slice(1) });
    },
  });
  return relations;
}

function stylesOf(xml: Buffer | undefined, is1904: boolean): CellStyle[] {
  const codes = new Map<number, string>();
  const fonts: Font[] = [];
  const styles: Attributes[] = [];
  let list = '';
  streamXml(xml, {
    open(name, attributes) {
      if (['numFmts', 'fonts', 'cellXfs'].includes(name)) list = name;
      else if (list === 'numFmts') codes.set(Number(attributes.numFmtId), unescaped(attributes.formatCode ?? ''));
      else if (list === 'cellXfs' && name === 'xf') styles.push(attributes);
      else if (list === 'fonts' && name === 'font') fonts.push({});
      else if (list === 'fonts') describeFont(fonts[fonts.length - 1], name, attributes);
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  const formatOf = formatsById(codes, is1904);
  return styles.map(({ numFmtId = 0, fontId = 0 }) => ({
    format: formatOf(Number(numFmtId)),
    font: fonts[Number(fontId)],
  }));
}

function readSheet(xml: Buffer, { strings, styles, isUncalculated }: Book, sheet: SheetListener): void {
  const inline = new XlsxText();
  let [row, column] = [-1, -1];
  let cell: Attributes | undefined;
  let stored: string | undefined;
  let [hasFormula, isInValue] = [false, false];

  const endCell = ({ t: type, s: style = '0' }: Attributes): void => {
    const show = (value: number | string | Run[]): void => showCell(sheet, row, column, value, styles[Number(style)]);
    const runs = inline.take();
    if (runs.length > 0) return show(runs);
    if (stored !== undefined && (type === 'str' || type === 'inlineStr')) return show(unescaped(stored));
    const value = stored?.trim() ?? '';
    if (hasFormula && (value === '' || (value === '0' && isUncalculated))) return sheet.cell(row, column, NO_VALUE);
    if (type === 'e') return sheet.cell(row, column, value || '#VALUE!');
    if (value === '') return;
    if (type === 's') show(strings[Number(value)] ?? '#REF!');
    else if (type === 'b') sheet.cell(row, column, String(isTrue(value)));
    else if (type === 'd') sheet.cell(row, column, isoDay(value));
    else show(Number.isNaN(Number(value)) ? value : Number(value));
  };

  streamXml(xml, {
    open(name, attributes) {
      if (name === 'c') {
        column = attributes.r === undefined ? column + 1 : columnOf(attributes.r);
        cell = attributes;
        stored = undefined;
        hasFormula = false;
      } else if (cell) {
        if (name === 'v') [stored, isInValue] = ['', true];
        else if (name === 'f') hasFormula = true;
        else inline.open(name, attributes);
      } else if (name === 'row') {
        [row, column] = [attributes.r === undefined ? row + 1 : Number(attributes.r) - 1, -1];
        if (isTrue(attributes.hidden) || parseFloat(attributes.ht ?? '') < LEAST.height) sheet.hideRows(row, row);
      } else if (name === 'col') {
        if (isTrue(attributes.hidden) || parseFloat(attributes.width ?? '') < LEAST.width)
          sheet.hideColumns(Number(attributes.min) - 1, Number(attributes.max) - 1);
      } else if (name === 'mergeCell') {
        const [from, to = from] = (attributes.ref ?? '').split(':');
        sheet.merge({ top: rowOf(from), left: columnOf(from), bottom: rowOf(to), right: columnOf(to) });
      }
    },
    text(text) {
      if (isInValue) stored += text;
      else inline.text(text);
    },
    close(name) {
      if (name === 'v') isInValue = false;
      else if (name === 'c' && cell) {
        endCell(cell);
        cell = undefined;
      } else inline.close(name);
    },
  });
}

/** Of an address such as AA7, counted from 0. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) % 32);
  return column - 1;
}

const rowOf = (address: string): number => Number(address.replace(/\D/g, '')) - 1;
