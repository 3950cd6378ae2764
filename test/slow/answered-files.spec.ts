import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { readGrids } from '../../src/tables/read-grids';
import { xlsxBytes } from '../../src/tables/write-table';
import { hubfit } from '../harness/command';
import { temporaryDirectory } from '../harness/database';
import { startTeam, type Team } from '../harness/team';
import { answeredInquiries } from '../support/scenes';

const fixture = (name: string) => join(__dirname, '../fixtures/spreadsheets', name);
const ROWS = [
  ['Cliente', 'Par [kNm]', 'Ø eje', 'Material cubo', 'Temperatura mínima'],
  ['Acme, S.A.', '1,2', '50', 'Ck45', '-10'],
  ['Beta', 'mucho', '50', 'Ck45', '-'],
];
const delimited = (delimiter: string) => ROWS.map((cells) => cells.join(delimiter)).join('\n');
const cellsOf = (text: string, delimiter: string): string[][] => parse(text, { delimiter, bom: true });

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

async function answered(name: string, content: string | Buffer) {
  const upload = team.sales.post('/inquiries').query({ name }).type('application/octet-stream');
  const run = await answeredInquiries(team.sales, (await upload.send(Buffer.from(content)).expect(201)).body);
  const { items } = (await team.sales.get(`/inquiries/${run.id}/rows`).expect(200)).body;
  const file = async (tail: string) => {
    const { body, headers } = await team.sales
      .get(`/inquiries/${run.id}/answers.${tail}`)
      .responseType('blob')
      .expect(200);
    return { bytes: body as Buffer, text: String(body), name: /"(.*)"/.exec(headers['content-disposition'])?.[1] };
  };
  const outcomes = items.map(({ verdict, application }) => [verdict, application['load.torque']]);
  return { run, items, outcomes, file };
}

test.each([
  [';', 'march.csv', 'march-answers.csv'],
  ['\t', 'march.tsv', 'march-answers.tsv'],
  ['|', 'march.txt', 'march-answers.csv'],
])('a file parted by %j comes back so, and can be mended and sent again', async (delimiter, sent, returned) => {
  const { name, text } = await (await answered(sent, delimited(delimiter))).file('csv');
  const rows = cellsOf(text, delimiter);
  expect(name).toBe(returned);
  expect(rows.map((cells) => cells.slice(0, 5))).toEqual(ROWS);
  expect(rows[1][rows[0].indexOf('Least hub Ø for part 1')]).toMatch(/^\d+,\d mm$/);

  const again = await answered(returned, text.replace('mucho', '0,9'));
  expect(again.outcomes).toEqual([
    ['pass', 1200],
    ['pass', 900],
  ]);
  const second = await again.file('csv');
  expect([second.name, cellsOf(second.text, delimiter)[0]]).toEqual([returned, rows[0]]);
});

test('the command line keeps the separator too, and says what it leaves out', () => {
  const out = join(temporaryDirectory(), 'answers.csv');
  hubfit(['select', '-', '--out', out], { input: delimited(';') });
  expect(cellsOf(readFileSync(out, 'utf8'), ';').map((cells) => cells.slice(0, 5))).toEqual(ROWS);

  const hiding = ['select', fixture('inquiry-hidden-things.xlsx')];
  expect(hubfit([...hiding, '--out', out]).stdout).toMatch(/Warning: The answered file leaves out[^]*Márgenes/);
  expect(readFileSync(out, 'utf8')).not.toMatch(/secret/);
  expect(JSON.parse(hubfit([...hiding, '--json']).stdout)[0].fileWarnings).toContainEqual(
    expect.objectContaining({ code: 'hidden-sheet' }),
  );
});

test.each(['xlsx', 'ods', 'xls'])('an %s workbook comes back as it was shown, with nothing hidden', async (format) => {
  const first = await answered(`march.${format}`, readFileSync(fixture(`inquiry-hidden-things.${format}`)));
  expect(first.outcomes).toEqual([
    ['pass', 1200],
    [expect.not.stringMatching(/pass|error/), 12000],
    ['error', undefined],
  ]);
  expect(first.run.warnings.at(-1).message).toBe(
    'The answered file leaves out the hidden rows of "Consultas", the hidden columns of "Consultas", the hidden sheet "Márgenes" and the hidden rows of "Léame".',
  );
  const workbook = await first.file('xlsx');
  const grids = await readGrids(workbook.bytes, 'answers');
  expect(workbook.name).toBe('march-answers.xlsx');
  expect(grids.map(({ sheet }) => sheet)).toEqual(['Consultas', 'Léame']);
  expect(JSON.stringify(grids)).not.toMatch(/secret/);

  const csv = await first.file('csv?separator=semicolon');
  expect(csv.text).toMatch(/^Acme;1,2 kNm;50;Ck45;1,25;[^]*^Beta;12,0 kNm;[^]*^Gamma;.*;#N\/A;/m);
  expect((await first.file('csv')).text).toContain(',50,Ck45,1.25,');
  for (const { name, bytes } of [workbook, csv])
    expect((await answered(name!, bytes)).outcomes).toEqual(first.outcomes);
});

test.each(['inquiry-uncached-formulas.xlsx', 'inquiry-error-cells.xlsx'])(
  '%s is no better sent again',
  async (name) => {
    const first = await answered(name, readFileSync(fixture(name)));
    expect(first.run.counts.error).toBeGreaterThan(0);
    for (const format of ['xlsx', 'csv'])
      expect((await answered(`again.${format}`, (await first.file(format)).bytes)).outcomes).toEqual(first.outcomes);
  },
);

test("a row tells its filter and order in the catalogue's spelling", async () => {
  const { items } = await answered(
    'filters.csv',
    'Torque;Shaft;Hub material;maker;series;kind;rank by\n500;50;Ck45;ktr, Nobody;cal-pa;Locking assembly;Margin\n500;50;Ck45;;;;\n500;50;Ck45;;;Cheese;',
  );
  expect(items.map(({ filter, rankBy }) => ({ ...filter, rankBy }))).toEqual([
    { makers: ['KTR', 'Nobody'], series: ['CAL-PA'], kinds: ['locking-assembly'], rankBy: 'margin' },
    { makers: [], series: [], kinds: [] },
    { makers: [], series: [], kinds: [] },
  ]);
});

test('the catalogue and the audit trail take semicolons when asked, and the parts read back the same', async () => {
  const exported = async (query: string) => (await team.admin.get(`/parts/export.csv${query}`).expect(200)).text;
  const [commas, semicolons] = [await exported(''), await exported('?separator=semicolon')];
  expect(cellsOf(semicolons, ';')[0]).toEqual(cellsOf(commas, ',')[0]);
  expect(semicolons).toMatch(/;\d+,\d+;/);
  const partsIn = (input: string) => JSON.parse(hubfit(['catalog', 'read', '-', '--json'], { input }).stdout).parts;
  const parts = partsIn(semicolons);
  expect(parts.length).toBeGreaterThan(100);
  expect(parts).toEqual(partsIn(commas));
  expect((await team.admin.get('/audit/export.csv?separator=semicolon').expect(200)).text).toContain('Entry;Time');
});

test('sheets whose names are the same once cut stay apart', async () => {
  const sheets = ['north', 'south'].map((end) => ({
    name: `Inquiries of March from the plants: ${end}`,
    rows: [[end]],
  }));
  expect((await readGrids(await xlsxBytes(sheets), 'cut')).map(({ sheet }) => sheet)).toEqual([
    'Inquiries of March from the pla',
    'Inquiries of March from the (2)',
  ]);
});
