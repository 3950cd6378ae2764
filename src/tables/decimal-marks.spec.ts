import { csvGrid } from './csv-grid';
import { readTables } from './read-tables';
import type { Mapping, Term } from './table-reading';

const term = (field: string, more: Partial<Term>): Term => ({ field, label: { en: field, es: field }, ...more });
const TERMS = [
  term('reference', { isReference: true }),
  term('torque', { unit: 'N·m' }),
  term('load', { unit: 'N·m', isLoad: true }),
  term('bore', { unit: 'mm' }),
  term('price', { exact: true }),
  term('screws', { holdsNumbers: true }),
];

/** The second column's values, or the codes of its errors. The third column holds `beside` in every row. */
function read(heading: string, cells: string, { beside = '50', delimiter = '\t', mapping = {} as Mapping } = {}) {
  const rows = [['reference', heading, 'bore'], ...cells.split('|').map((cell, row) => [`A${row}`, cell, beside])];
  const text = rows.map((row) => row.join(delimiter)).join('\n');
  const [table] = readTables([csvGrid(text, 'a.csv')], TERMS, mapping).tables;
  const column = table.columns[1];
  const values = [...table.rows()].map(({ values, problems }) => values[column.field ?? ''] ?? problems?.[0].code);
  return { first: values[0], likely: column.likelyDecimalMark };
}
const ASKED = 'ambiguous-number';

test.each([
  ['torque', '2.400|1.2 kNm', ASKED],
  ['torque', '2.400|1.2 kNm|1.5 kNm', ASKED],
  ['torque', '2.400|850.5', ASKED],
  ['torque', '2.400|1.5', ASKED],
  ['torque', '2.400|3.100|4.500|1.5|2.5', ASKED],
  ['torque', '1.200|12.5|25.5|400|950', ASKED],
  ['torque', '2.400|950,5|12.5', ASKED],
  ['torque [kNm]', '1,250|0.8|0.9', ASKED],
  ['price', '1.250|980.5', ASKED],
  ['torque', '1.200|950,5', 1200],
  ['torque', '2.400|1,2 kNm', 2400],
  ['torque', '1.200|1.200.000', 1200],
  ['torque [kNm]', '1.250|0.850', 1250],
  ['torque [kNm]', '1,250|0,8|2,5', 1250],
  ['torque', '1.234|2.345|3.456|0.85|1.1', 1.234],
  ['price', '1.310 €|12,50 €', '1310'],
])('%s: %s', (heading, cells, first) => expect(read(heading, cells).first).toBe(first));

test('the other columns, and then the delimiter, suggest a mark and settle nothing', () => {
  expect(read('torque', '2.400|900', { beside: '50,5' })).toEqual({ first: ASKED, likely: ',' });
  expect(read('torque', '2.400|1.2 kNm', { delimiter: ';' })).toEqual({ first: ASKED, likely: ',' });
  expect(read('torque', '2.400|900', { delimiter: ';', beside: '50.5' })).toEqual({ first: ASKED, likely: '.' });
  expect(read('torque', '2.400')).toEqual({ first: ASKED, likely: undefined });
});

test('a locale settles only what the file does not speak against, and an answer settles the rest', () => {
  const spanish = (mapping: Mapping) => read('torque', '2.400|900', { delimiter: ';', beside: '50,5', mapping }).first;
  expect(spanish({ decimalMark: ',' })).toBe(2400);
  expect(spanish({ decimalMark: '.' })).toBe(ASKED);
  expect(spanish({ decimalMark: '.', isDecimalMarkSure: true })).toBe(2.4);
  expect(spanish({ columns: { torque: { decimalMark: '.' } } })).toBe(2.4);
  const mapping: Mapping = { decimalMark: ',' };
  expect(read('torque', '2.400|1.2 kNm', { mapping }).first).toBe(2400);
  expect(read('torque', '2.400|1.5', { mapping }).first).toBe(ASKED);
  expect(read('load', '2.400|1.5', { mapping }).first).toBe(2400);
});

test('neither a screw grade nor a size in inches speaks for other cells', () => {
  const { tables } = readTables([csvGrid('bore;torque;screws\n1.200;2.400;M8 12.9\n1.875 in;900;M8 10.9', 'a')], TERMS);
  expect(tables[0].columns.map(({ decimalMark }) => decimalMark)).toEqual([undefined, undefined, undefined]);
  expect(tables[0].columns[1].likelyDecimalMark).toBe(',');
});

test('a reference that a spreadsheet made a number or a date is refused', () => {
  const codes = (references: string[]) => {
    const text = ['reference;bore', ...references.map((one) => `${one};50`)].join('\n');
    return [...readTables([csvGrid(text, 'a')], TERMS).tables[0].rows()].map(({ problems }) => problems?.[0].code);
  };
  const damaged = ['4.01235E+12', '4,01235E+12', '1E+05', '01-feb', 'Mar-24', '01. Mrz', 'ene-24', '01/02/2026'];
  expect(codes(damaged)).toEqual(damaged.map(() => 'damaged-reference'));
  const sound = ['4012345678901', '12E3', 'DEC-25', 'Mar-240', '24/34', '10.20.30', '1-2', '2012-40-65'];
  expect(codes(sound)).toEqual(sound.map(() => undefined));
});
