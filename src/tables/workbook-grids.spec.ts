import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as cfb from 'cfb';
import { strToU8, zipSync } from 'fflate';
import type { Cell, Grid } from './grid';
import { readGrids } from './read-grids';
import { readTables } from './read-tables';
import type { Mapping, Term } from './table-reading';

const fixture = (name: string): Buffer => readFileSync(join(__dirname, '../../test/fixtures/spreadsheets', name));
const zip = (files: Record<string, string>): Buffer =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))));

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
/** A value, a value in a number format, or a cell's own XML. */
type Written = Cell | [Cell, string];
interface Extras {
  rows?: Record<number, string>;
  columns?: string;
  book?: string;
  hiddenSheet?: string;
}

function xlsx(rows: Written[][], { rows: marks = {}, columns = '', book = '', hiddenSheet = '' }: Extras = {}): Buffer {
  const codes: string[] = [];
  const cell = (written: Written): string => {
    const [value, code] = Array.isArray(written) ? written : [written];
    const style = code === undefined ? 0 : codes.push(code.replaceAll('"', '&quot;').replaceAll('<', '&lt;'));
    if (typeof value === 'number') return `<c s="${style}"><v>${value}</v></c>`;
    return value.startsWith('<c') ? value : `<c s="${style}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const data = rows.map((row, index) => `<row ${marks[index] ?? ''}>${row.map(cell).join('')}</row>`).join('');
  const formats = codes.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`).join('');
  const styles = codes.map((_, index) => `<xf numFmtId="${164 + index}" applyNumberFormat="1"/>`).join('');
  const related = (...targets: string[][]): string =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets.map(([type, target], id) => `<Relationship Id="r${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const old = hiddenSheet && '<sheet name="Old" sheetId="2" state="veryHidden" r:id="r1"/>';
  return zip({
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
    '_rels/.rels': related(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="New" sheetId="1" r:id="r0"/>${old}</sheets>${book}</workbook>`,
    'xl/_rels/workbook.xml.rels': related(
      ['worksheet', 'new.xml'],
      ['worksheet', '/xl/old.xml'],
      ['styles', 'styles.xml'],
    ),
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${formats}</numFmts><cellXfs><xf numFmtId="0"/>${styles}</cellXfs></styleSheet>`,
    'xl/new.xml': `<worksheet ${MAIN}>${columns && `<cols>${columns}</cols>`}<sheetData>${data}</sheetData></worksheet>`,
    'xl/old.xml': `<worksheet ${MAIN}><sheetData>${hiddenSheet}</sheetData></worksheet>`,
  });
}

const runs = (...pieces: string[][]): string =>
  `<c t="inlineStr"><is>${pieces.map(([text, font = '']) => `<r><rPr><sz val="11"/>${font}</rPr><t xml:space="preserve">${text}</t></r>`).join('')}</is></c>`;
const RAISED = '<vertAlign val="superscript"/>';

/** The files looks.xlsx, .ods and .xls hold these, as LibreOffice saved them in a Spanish locale. */
const LOOKS: [Written, Cell][] = [
  [[1.375, '0.0" kNm"'], '1.3750 kNm'],
  [[12345, '0.0," kNm"'], '12.3450 kNm'],
  [[12000, '0.0,'], '#FORMAT!'],
  [[500, '[>=1000]0.0," kNm";0" Nm"'], '500 Nm'],
  [[2500, '[>=1000]0.0," kNm";0" Nm"'], '2.5 kNm'],
  [[1234.5, '#,##0.00\\ [$€-C0A]'], '1234.50 €'],
  [[41.5, '_-[$£-809]* #,##0.00_-;\\-[$£-809]* #,##0.00_-;_-[$£-809]* "-"??_-;_-@_-'], '£41.50'],
  [[0, '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-;_-@_-'], 0],
  [[18.5, '0.00" €/100"'], '18.50 €/100'],
  [[0.075, '0%'], '7.5%'],
  [[-20, '0;[Red]0'], -20],
  [[-20, '0" °C";\\(0" °C"\\)'], '-20 °C'],
  [[20, '\\-0'], '#FORMAT!'],
  [[200, ';;;'], '#FORMAT!'],
  [[0, '0.00;\\-0.00;"on request"'], 'on request'],
  [[41.456, '#,##0_M_M_M'], 41.456],
  [[4711, '000000'], '004711'],
  [[4711, '000\\-000'], '004-711'],
  [[7, '"BX-"000'], 'BX-007'],
  [['20x47', '"BX "@'], 'BX 20x47'],
  [[1.4375, '# ??/??" in"'], '1 7/16 in'],
  [[4012345678901, '0.00E+00'], '4.012345678901E+12'],
  [[4012345678901, '0'], 4012345678901],
  [[46388.99, 'dd/mm/yyyy hh:mm'], '2027-01-01'],
  [runs(['41'], ['1)', RAISED]), '41¹⁾'],
  [runs(['N/mm'], ['2', RAISED]), 'N/mm²'],
  [runs(['41.50 ', '<strike/>'], ['39.90']), '39.90'],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', expect.stringMatching(/^#¡?DIV\/0!$/)],
  ['<c t="str"><f>IF(1=1,"",2)</f><v></v></c>', ''],
  ['<c t="str"><f>TRIM(Z1)</f><v></v></c>', ''],
  ['<c t="str"><f>"Ck"&amp;45</f><v>Ck45</v></c>', 'Ck45'],
  ['Ø'.repeat(9000) + 'Ω', 'Ø'.repeat(9000) + 'Ω'],
];
const looks = (): Buffer =>
  xlsx([...LOOKS.map(([written], index) => [index, written, 'secret']), ['old', 1]], {
    rows: { [LOOKS.length]: 'hidden="1"' },
    columns: '<col min="3" max="3" width="9" hidden="1"/>',
    hiddenSheet: '<row><c><v>1</v></c></row>',
  });

it.each(['', 'looks.xlsx', 'looks.ods', 'looks.xls'])('reads what the author sees in %j', async (name) => {
  const [sheet, old] = await readGrids(name ? fixture(name) : looks(), name);
  expect(sheet.rows.slice(0, -1).map((row) => row[1])).toEqual(LOOKS.map(([, seen]) => seen));
  expect(sheet).toMatchObject({ hiddenColumns: [2], struckRows: [26] });
  expect([...(sheet.hiddenRows?.keys() ?? []), sheet.rows.at(-1)]).toEqual([LOOKS.length, []]);
  expect(old).toMatchObject({ sheet: 'Old', unread: 'hidden', rows: [] });
});

const term = (field: string, more: Partial<Term> = {}): Term => ({ field, label: { en: field, es: field }, ...more });
const TERMS = [term('reference'), term('torque', { unit: 'N·m' }), term('force', { unit: 'kN' }), term('material')];

async function read(bytes: Buffer, mapping: Mapping = {}) {
  const { tables, problems, columns } = readTables(await readGrids(bytes, 'f', mapping), TERMS, mapping);
  const rows = tables.flatMap((table) => [...table.rows()]);
  const codes = [...problems, ...rows.flatMap((row) => row.problems ?? [])].map(({ code }) => code);
  return { values: rows.map(({ values }) => values), codes, problems, columns };
}
const HEAD = ['reference', 'torque'];

it.each<[string, Written[], string, Extras?]>([
  ['an error', ['A', '<c t="e"><v>#SPILL!</v></c>'], 'cell-error'],
  ['an error in a column of text', ['<c t="e"><v>#REF!</v></c>', 5], 'cell-error'],
  ['a formula with no value', ['A', '<c><f>2*100</f></c>'], 'uncalculated-formula'],
  [
    'a stand-in zero',
    ['A', '<c><f>2*100</f><v>0</v></c>'],
    'uncalculated-formula',
    { book: '<calcPr fullCalcOnLoad="1"/>' },
  ],
  ['a point that only the format has', ['A', [1200, '0"."000']], 'misleading-format'],
  ['a reference made a date', [[46187, 'd-mmm'], 5], 'damaged-reference'],
  ['a reference made scientific', [[4012345678901, '0.00E+00'], 5], 'damaged-reference'],
  ['a reference of sixteen digits', [4012345678901230, 5], 'damaged-reference'],
])('refuses %s', async (...[, row, code, extras]) =>
  expect((await read(xlsx([HEAD, row], extras))).codes).toEqual([code]),
);

it.each(['#¡DIV/0!', '#N/D', '#NV', '#¿NOMBRE?', 'Err:502', '#####'])('refuses %s in text', async (error) =>
  expect((await read(Buffer.from(`reference;torque;material\n#12;5;${error}`))).codes).toEqual(['cell-error']),
);

it("takes a format's unit, but not against the heading, and not its point for the typed cells", async () => {
  const shown: Written = [1.25, '0.0" kNm"'];
  const mixed = await read(xlsx([HEAD, ['A', shown], ['B', [2.5, '0.0" kNm"']], ['C', '2.125 kNm']]));
  expect(mixed).toMatchObject({ values: [{ torque: 1250 }, { torque: 2500 }, {}], codes: ['ambiguous-number'] });
  expect(
    (
      await read(
        xlsx([
          ['reference', 'torque [Nm]'],
          ['A', shown],
        ]),
      )
    ).codes,
  ).toEqual(['conflicting-units']);
});

it('reads both date systems, and ISO dates as they are written', async () => {
  const dates = xlsx([[[44926, 'd-mmm-yy'], '<c t="d"><v>2027-01-01T00:30:00+14:00</v></c>']], {
    book: '<workbookPr date1904="true"/>',
  });
  expect((await readGrids(dates, 'f'))[0].rows).toEqual([['2027-01-01', '2027-01-01']]);
});

it('names what is hidden, and asks about what could change a figure', async () => {
  const table = [
    [...HEAD, 'torque', 'force'],
    ['A', 5, 6, 7],
    ['B', 8, 9, 10],
    ['C', 1, 1, 1],
  ];
  const columns = '<col min="3" max="3" hidden="true"/><col min="4" max="16384" width="0"/>';
  const hiddenSheet = `<row>${'<c><v>1</v></c>'.repeat(300)}</row>`;
  const bytes = xlsx(table, { columns, rows: { 2: 'ht="0"', 3: 'hidden="1"' }, hiddenSheet });
  const asked = await read(bytes);
  expect(asked.codes).toEqual(['hidden-sheet', 'hidden-rows', 'hidden-column', 'hidden-columns']);
  expect(asked.problems[1].message.en).toContain('3–4');
  const chosen = await read(bytes, { columns: { force: { field: 'force' } } });
  expect(chosen.values).toEqual([{ reference: 'A', torque: 5, force: 7 }]);
  await expect(read(bytes, { sheet: 'Old' })).rejects.toThrow(/"Old": A table may have/);
  expect((await read(xlsx([HEAD, ['', 'kNm'], ['A', 5]], { rows: { 1: 'hidden="1"' } }))).codes).toContain(
    'hidden-units',
  );
});

const cellsHeld = ([{ rows }]: Grid[]): number => [...new Set(rows)].flat().length;
const ods = (rows: string): Buffer =>
  zip({
    'content.xml': `<office:document-content><table:table table:name="S">${rows}</table:table></office:document-content>`,
  });

it('holds only the filled cells of a sheet', async () => {
  const stray = xlsx([HEAD, ['A', 5], ['<c r="XFD1048576" t="str"><v>x</v></c>']], { rows: { 2: 'r="1048576"' } });
  expect(cellsHeld(await readGrids(stray, 'f'))).toBe(9);
  expect((await read(stray)).values).toEqual([{ reference: 'A', torque: 5 }]);
  const repeated = (cell: string): string =>
    `<table:table-row table:number-rows-repeated="1000000" table:visibility="collapse"><table:table-cell table:number-columns-repeated="16384" ${cell}/></table:table-row>`;
  expect(cellsHeld(await readGrids(ods(repeated('')), 'f'))).toBe(0);
  await expect(readGrids(ods(repeated('office:value-type="float" office:value="1"')), 'f')).rejects.toThrow(
    /A table may have/,
  );
});

it('reads a web page and XML 2003 under the name .xls', async () => {
  const page = `<html><style>.old { display: none }</style><h1>Prices &amp; more</h1><table><tr><th>reference<th>torque
    <tr><td rowspan=2>A<td>41<sup>2</sup><tr><td>1&nbsp;200<tr class=old><td>B<td>3</table><p>Per 100`;
  expect((await readGrids(Buffer.from(page), 'p.xls'))[0].rows).toEqual([
    ['Prices & more', ''],
    HEAD,
    ['A', '41²'],
    ['A', '1 200'],
    [],
    ['Per 100', ''],
  ]);
  const xml = `<?xml version="1.0"?><Workbook><Styles><Style ss:ID="k"><NumberFormat ss:Format="0&quot; kNm&quot;"/></Style></Styles>
    <Worksheet ss:Name="S"><Table><Row ss:Hidden="1"><Cell><Data ss:Type="Number">1</Data></Cell></Row>
    <Row ss:Index="3"><Cell ss:Formula="=1"/><Cell ss:Index="3" ss:StyleID="k"><Data ss:Type="Number">12</Data></Cell></Row></Table></Worksheet></Workbook>`;
  expect((await readGrids(Buffer.from(xml), 'p.xls'))[0].rows).toEqual([[], [], ['#NO_VALUE!', '', '12 kNm']]);
});

function compound(stream: string): Buffer {
  const container = cfb.utils.cfb_new();
  cfb.utils.cfb_add(container, stream, Buffer.alloc(8));
  return cfb.write(container, { type: 'buffer' }) as Buffer;
}

it.each<[RegExp, Buffer]>([
  [/XLSB.*save it as/, zip({ 'xl/workbook.bin': '' })],
  [/Numbers.*Export To/, zip({ 'Index/Document.iwa': '' })],
  [/Word.*paste/, zip({ '[Content_Types].xml': '', 'word/document.xml': '' })],
  [/archive.*Unpack/, zip({ 'prices.csv': 'a' })],
  [/no password/, zip({ 'META-INF/manifest.xml': '<manifest:encryption-data/>' })],
  [/no password/, compound('EncryptedPackage')],
  [/Excel 95/, compound('Book')],
  [/an image/, Buffer.from('ffd8ffe000104a464946', 'hex')],
  [/XML, but no spreadsheet/, Buffer.from('<?xml version="1.0"?><BMECAT/>')],
  [/not a readable XLS /, fixture('parts-plain.xls').subarray(0, 2000)],
])('refuses a file with %s', (message, bytes) => expect(readGrids(bytes, 'f')).rejects.toThrow(message));

test('a reference keeps the zeros that are shown after its decimals, and a quantity stays a number', async () => {
  const terms: Term[] = [
    { field: 'reference', label: { en: 'reference', es: 'referencia' } },
    { field: 'mass', label: { en: 'mass', es: 'masa' }, unit: 'kg' },
  ];
  const written: Written[] = [[4711.1, '0.00'], 4711.1, [4711.125, '0.00'], [4712, '0.00']];
  const bytes = xlsx([['reference', 'mass'], ...written.map((cell): Written[] => [cell, [1.5, '0.000']])]);
  const [table] = readTables(await readGrids(bytes, 'a.xlsx'), terms).tables;
  expect([...table.rows()].map(({ values }) => values)).toEqual(
    ['4711.10', '4711.1', '4711.125', '4712'].map((reference) => ({ reference, mass: 1.5 })),
  );
});
