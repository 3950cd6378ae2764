import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseInput } from '../../input/input-schemas';
import { type TableEntry, tableSchema } from '../../rules/language/rule-document';
import { readGrids } from '../../tables/read-grids';
import { csvLines } from '../../tables/write-table';
import { LANGUAGES } from '../../text/language';
import { rulebookDocumentSchema } from '../rulebook-document';
import { shippedRulebook } from '../shipped-rulebook';
import { sheetColumns } from './sheet-headings';
import { sheetRows } from './sheet-rows';
import { readTableSheet } from './table-sheet';
import { tableWorkbook } from './table-workbook';

const rowsIn = async (bytes: Buffer, table: TableEntry) =>
  sheetRows(await readTableSheet(bytes, 'file', table, []), table).rows;
const spanishCsv = (rows) => Buffer.from([...csvLines(rows, { delimiter: ';', decimalMark: ',' })].join(''));

test('every table of this release and of the first comes back the same, from either language and as CSV', async () => {
  const first = parseInput(
    rulebookDocumentSchema,
    JSON.parse(readFileSync('test/fixtures/releases/0.1.0/rulebook.json', 'utf8')),
  );
  for (const table of [...shippedRulebook().tables, ...first.tables]) {
    for (const language of LANGUAGES) {
      const bytes = await tableWorkbook(table, language);
      expect(await rowsIn(bytes, table)).toEqual(table.rows);
      expect(await rowsIn(spanishCsv((await readGrids(bytes, 'file'))[0].rows), table)).toEqual(table.rows);
    }
  }
});

const AWKWARD = [
  '10.9',
  '1.4301',
  '007',
  '=1+1',
  "'=A1",
  '="x"',
  '-',
  '#N/A',
  'a  b',
  'a\nb',
  'a;b',
  'a\\',
  '_x0041_',
  'sí',
  '1/2',
  'e\u0301',
  '\u0001',
  '<&>',
  '"',
];
const text = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ minLength: 1, unit: 'grapheme', maxLength: 8 }))
  .filter((one) => one.trim() !== '');
const number = fc.oneof(
  fc.constantFrom(1.375, 1375, 1 / 3, 0.1 + 0.2, 1e-7, 1e21, 0),
  fc.double({ noNaN: true, min: -1e300, max: 1e300 }).map((one) => one + 0),
);
const CELLS = { number, text, boolean: fc.boolean(), aliases: fc.array(text, { maxLength: 3 }) };
const label = fc.option(fc.constantFrom('d', 'D', 'size', 'source', 'size (mm)', '=x', 'c1'), { nil: undefined });
const tables = fc
  .array(fc.record({ kind: fc.constantFrom('number', 'text', 'boolean', 'aliases'), en: label, es: label }), {
    minLength: 1,
    maxLength: 5,
  })
  .chain((kinds) => {
    const cells = Object.fromEntries(kinds.map(({ kind }, index) => [`c${index}`, fc.option<unknown>(CELLS[kind])]));
    const columns = kinds.map(({ kind, en, es = 'otra' }, index) => ({
      name: `c${index}`,
      ...(kind === 'aliases' ? { type: 'text', role: kind } : { type: kind }),
      ...(kind === 'number' && { unit: 'N/mm²' }),
      ...(en && { label: { en, es } }),
    }));
    return fc.array(fc.record({ ...cells, source: text }, { requiredKeys: [] }), { maxLength: 8 }).map((rows) =>
      tableSchema.parse({
        name: 'own',
        source: 'local',
        columns: [{ name: 'key', type: 'text', role: 'key' }, ...columns],
        rows: rows.map((row, index) => ({ key: `${index}.10`, ...row })),
      }),
    );
  });

test('a generated table comes back the same; with its columns reversed and one cell edited, only that cell differs', () =>
  fc.assert(
    fc.asyncProperty(tables, fc.constantFrom(...LANGUAGES), fc.nat(), async (table, language, pick) => {
      const bytes = await tableWorkbook(table, language);
      expect(await rowsIn(bytes, table)).toEqual(table.rows);
      if (table.rows.length === 0) return;
      const [{ rows }] = await readGrids(bytes, 'file');
      const row = pick % table.rows.length;
      rows[row + 1][sheetColumns(table).length - 1] = '  =Own test';
      const expected = table.rows.with(row, { ...table.rows[row], source: '=Own test' });
      expect(await rowsIn(spanishCsv(rows.map((cells) => cells.toReversed())), table)).toEqual(expected);
    }),
    { seed: 17, numRuns: 80 },
  ));
