import { strToU8, zipSync } from 'fflate';

export type FileSubject = 'parts' | 'prices' | 'inquiries';

const HEADINGS: Record<FileSubject, string[]> = {
  parts: ['reference', 'kind', 'innerDiameter', 'outerDiameter', 'torque', 'basis', 'source'],
  prices: ['Reference', 'Unit price', 'Currency'],
  inquiries: ['Customer', 'Torque', 'Shaft diameter', 'Shaft material'],
};
const ROWS: Record<FileSubject, (index: number) => string[]> = {
  parts: (index) => [`AWK ${index}`, 'locking-assembly', '50', '80', '1500', 'published', 'Made up'],
  prices: (index) => [`AWK ${index}`, '12.50', 'EUR'],
  inquiries: (index) => [`Customer ${index}`, '500', '50', 'C45'],
};

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const csv = (rows: string[][]): Buffer => Buffer.from(rows.map((cells) => cells.join(',')).join('\n'));
const withLongCell = (subject: FileSubject, piece: string): Buffer =>
  csv([
    HEADINGS[subject],
    ...HEADINGS[subject].map((_, at) => ROWS[subject](at).with(at, `1${piece.repeat(15_000)}!`)),
  ]);

/** Small files, each of which is much work for a careless reader. */
export const AWKWARD_FILES = {
  'One stray cell at AN499000': (subject) =>
    workbook([sheet([HEADINGS[subject], ROWS[subject](0)], `<row r="499000">${cell('AN499000', 'x')}</row>`)]),
  'A merge over the whole sheet': (subject) =>
    workbook([
      sheet(
        [HEADINGS[subject], ROWS[subject](0)],
        '<row r="4"><c r="A4"><v>1</v></c></row>',
        '<mergeCells><mergeCell ref="A4:XFD1048576"/></mergeCells>',
      ),
    ]),
  '1000 sheets': (subject) => workbook(times(1000, (index) => sheet([HEADINGS[subject], ROWS[subject](index)]))),
  '3000 small tables': (subject) =>
    csv(times(3000, (index) => [[`Table ${index}`], HEADINGS[subject], ROWS[subject](index), []]).flat()),
  '9000 unknown headings': (subject) =>
    csv(
      times(40, (table) => [
        [...HEADINGS[subject], ...times(225, (column) => `Torqe limt ${table} x${column}`)].flatMap((one, at) =>
          at % 2 && at > 8 ? HEADINGS[subject][2] : one,
        ),
        [...ROWS[subject](table), ...times(225, () => '1')],
      ]).flat(),
    ),
  '4000 rows of slips': (subject) =>
    csv([HEADINGS[subject], ...times(4000, (index) => ROWS[subject](index).map((text) => `${text} nmx${index}`))]),
  'Cells of 15,000 digits': (subject) => withLongCell(subject, '1'),
  'Cells of 15,000 words': (subject) => withLongCell(subject, ' a'),
  'Titles of 50,000 letters': (subject) =>
    csv([
      HEADINGS[subject],
      ROWS[subject](0),
      [`1${'a'.repeat(50_000)}`],
      ['('.repeat(50_000)],
      HEADINGS[subject],
      ROWS[subject](1),
    ]),
} satisfies Record<string, (subject: FileSubject) => Buffer>;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATED = `${SCHEMAS}/officeDocument/2006/relationships`;

function cell(place: string, text: string): string {
  return `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function sheet(rows: string[][], moreRows = '', after = ''): string {
  const written = rows.map(
    (texts, row) =>
      `<row r="${row + 1}">${texts.map((text, at) => cell(`${'ABCDEFG'[at]}${row + 1}`, text)).join('')}</row>`,
  );
  return `<worksheet ${MAIN}><sheetData>${written.join('')}${moreRows}</sheetData>${after}</worksheet>`;
}

function workbook(sheets: string[]): Buffer {
  const each = (write: (index: number) => string): string => times(sheets.length, write).join('');
  const files = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATED}"><sheets>${each((at) => `<sheet name="Sheet ${at}" sheetId="${at + 1}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each((at) => `<Relationship Id="r${at}" Type="${RELATED}/worksheet" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(sheets.map((xml, at) => [`xl/worksheets/sheet${at}.xml`, xml])),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))));
}
