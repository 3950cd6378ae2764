import { zipSync } from 'fflate';
import { encode } from 'iconv-lite';
import { FILE_LIMITS } from '../../tables/grid';
import { everyPart, readPartTable } from './part-table';

const readParts = (bytes, name, mapping?) => readPartTable(bytes, name, mapping).then(everyPart);

const HEAD = 'reference,kind,innerDiameter';
const TABLE = [
  ['reference', 'kind', 'innerDiameter', 'shaftDiameter', 'torque', 'basis', 'source'],
  ['A', 'ring-pair', 13.75, '', 1041, 'published', 'Catálogo – 3'],
  ['B', 'shrink-disc', 50, 42, 1300, 'published', 'x'],
  ['B', '', '', 38, 940, '', ''],
];
const PARTS = [
  { reference: 'A', kind: 'ring-pair', innerDiameter: 13.75, torque: 1041, basis: 'published', source: 'Catálogo – 3' },
  {
    reference: 'B',
    kind: 'shrink-disc',
    innerDiameter: 50,
    basis: 'published',
    source: 'x',
    points: [
      { shaftDiameter: 38, torque: 940 },
      { shaftDiameter: 42, torque: 1300 },
    ],
  },
];

const joined = (separator: string, lineEnd = '\n') => TABLE.map((row) => row.join(separator)).join(lineEnd);
const read = (text: string, name = 'p.csv') => readParts(Buffer.from(text), name);

function workbook(rows: (string | number)[][], more = '', after = ''): Buffer {
  const cell = (value: string | number, address: string) =>
    typeof value === 'number'
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const body = rows.map(
    (row, index) =>
      `<row r="${index + 1}">${row.map((value, column) => cell(value, 'ABCDEFG'[column] + (index + 1))).join('')}</row>`,
  );
  const relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return Buffer.from(
    zipSync({
      'xl/workbook.xml': Buffer.from(
        `<workbook xmlns:r="${relations}"><sheets><sheet name="Parts" sheetId="1" r:id="r1"/></sheets></workbook>`,
      ),
      'xl/_rels/workbook.xml.rels': Buffer.from(
        `<Relationships><Relationship Id="r1" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
      ),
      'xl/worksheets/sheet1.xml': Buffer.from(
        `<worksheet><sheetData>${body.join('')}${more}</sheetData>${after}</worksheet>`,
      ),
    }),
  );
}

it.each<[string, Buffer]>([
  ['commas', Buffer.from(joined(','))],
  ['semicolons and decimal commas', Buffer.from(joined(';', '\r\n').replace('.', ','))],
  ['a byte-order mark and old line ends', Buffer.from(`\ufeff${joined('|', '\r')}`)],
  ['a title and blank rows', Buffer.from(`Parts, by size, 2026\n\n${joined(';', '\n;;\n')}\n\n`)],
  ['a separator hint', Buffer.from(`sep=;\n${joined(';')}`)],
  ['UTF-16 with tabs', encode(joined('\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16 without a mark', encode(joined(','), 'utf-16be')],
  ['Windows-1252', encode(joined(','), 'windows-1252')],
  ['JSON', Buffer.from(JSON.stringify(PARTS))],
  ['XLSX', workbook([['Title'], ...TABLE])],
])('reads the same parts from %s', async (_, bytes) => expect(await readParts(bytes, 'parts')).toEqual(PARTS));

it('settles a decimal mark by the column, then by the option', async () => {
  const sizes = async (cells: string[], decimalMark?: '.' | ',') => {
    const text = ['reference;kind;innerDiameter', ...cells.map((cell, index) => `${index};ring-pair;${cell}`)].join(
      '\n',
    );
    return (await readParts(Buffer.from(text), 'p.csv', { decimalMark })).map((part) => part.innerDiameter);
  };
  expect(await sizes(['1.200', '13,75', '0,017', '1 041', '1.234,56'], '.')).toEqual([
    1200, 13.75, 0.017, 1041, 1234.56,
  ]);
  expect(await sizes(['1,200'], ',')).toEqual([1.2]);
  await expect(sizes(['1,200'])).rejects.toThrow(/^p.csv, row 2, innerDiameter: "1,200" reads two ways/);
});

it('gives a merged cell to each of its rows, and reads only the sheet that is named', async () => {
  const rows = [
    ['Ref', 'd', 'D'],
    ['A', 20, 47],
    ['B', 22, ''],
    ['C', 24, ''],
  ];
  const bytes = workbook(rows, '', '<mergeCells><mergeCell ref="C2:C3"/></mergeCells>');
  const set = { kind: 'ring-pair' };
  expect((await readParts(bytes, 'p.xlsx', { set, sheet: 'Parts' })).map((part) => part.outerDiameter)).toEqual([
    47,
    47,
    undefined,
  ]);
  await expect(readParts(bytes, 'p.xlsx', { set, sheet: 'Prices' })).rejects.toThrow(
    /no sheet "Prices". Choose "Parts"/,
  );
});

it('takes a workbook’s own numbers as they are', async () => {
  expect(await readParts(workbook([HEAD.split(','), [7, 'ring-pair', 15.875]]), 'p.xlsx')).toMatchObject([
    { reference: '7', innerDiameter: 15.875 },
  ]);
});

it.each([
  ['', /No row names the columns/],
  [HEAD, /no parts/],
  ['a,b,c', /No row names the columns/],
  ['PK\x03\x04broken', /not a readable XLSX/],
  ['\x89PNG\0 and more bytes', /not JSON, CSV, XLSX, XLS or ODS/],
  ['reference,kind,length', /row 1: Add the column "innerDiameter"/],
  [`${HEAD},torqe`, /row 1, torqe: .*Did you mean "torque"/],
  [`${HEAD},kind`, /appears twice/],
  [`${HEAD}\n\nA,ring-pair,-5`, /row 3, innerDiameter: Give more than 0/],
  [`${HEAD}\n,ring-pair,5`, /row 2, reference: This is required/],
  [`${HEAD}\nA,ring-pair,5\nA,ring-pair,6`, /row 3, reference: "A" is already on row 2/],
  [`${HEAD},length\nA,ring-pair,5,\nB,ring-pair,13,75,`, /row 3: .*no heading/],
  [`${HEAD}\n"A,ring-pair,5`, /Row 2 cannot be read/],
  [`${HEAD},shaftDiameter\nA,shrink-disc,50,40\nA,shrink-disc,55,42`, /row 3, innerDiameter: .*earlier row/],
  [`${HEAD},outerDiameter\nA,ring-pair,50,50`, /row 2, outerDiameter: This must be larger/],
  ['%PDF-1.7', /PDF is damaged/],
  [HEAD + ','.repeat(300), /256 columns/],
  ['[{"reference": "A",\n}]', /line 2: This is not valid JSON/],
  ['{}', /a list of records/],
  ['[{"reference": "A", "kind": "ring-pair"}]', /Add the column "innerDiameter"/],
])('says what is wrong with %j', (text, message) => expect(read(text)).rejects.toThrow(message));

it('refuses a file or a sheet past the limits', async () => {
  await expect(readParts(Buffer.alloc(FILE_LIMITS.bytes + 1), 'p.csv')).rejects.toThrow(/over 64 MB/);
  const wideRow = `<row r="9999">${'<c><v>1</v></c>'.repeat(257)}</row>`;
  await expect(readParts(workbook(TABLE, wideRow), 'p.xlsx')).rejects.toThrow(/256 columns/);
});

it('refuses a workbook that unpacks past the limit', async () => {
  const limit = jest.replaceProperty(FILE_LIMITS as { unpackedBytes: number }, 'unpackedBytes', 10_000);
  await expect(readParts(workbook(TABLE, ' '.repeat(10_000)), 'p.xlsx')).rejects.toThrow(/unpacks to more/);
  limit.restore();
});

it('asks for the encoding of another alphabet', async () => {
  const bytes = encode(`${HEAD}\nВтулка,ring-pair,5`, 'windows-1251');
  await expect(readParts(bytes, 'p.csv')).rejects.toThrow(/Name its encoding/);
  expect(await readParts(bytes, 'p.csv', { encoding: 'windows-1251' })).toMatchObject([{ reference: 'Втулка' }]);
});

it('names the line of a stray byte in UTF-8', async () => {
  const damaged = Buffer.concat([Buffer.from(`${joined(',')}\n`), Buffer.from([0xe9])]);
  await expect(readParts(damaged, 'p.csv')).rejects.toThrow(/^p.csv: Line 5 has a character that is not UTF-8/);
});
