import { csvGrid } from './csv-grid';
import { readTables } from './read-tables';

const term = (field, more = {}) => ({ field, label: { en: field, es: field }, ...more });
const TERMS = [
  term('machine'),
  term('torque', { unit: 'N·m' }),
  term('bore', { unit: 'mm' }),
  term('price', { exact: true }),
];
const rowsOf = (text) => [...readTables([csvGrid(text, 't.csv')], TERMS).tables[0].rows()];

it('takes a first row of short words for a row, not for headings', () => {
  expect(rowsOf('Machine;Torque;Bore\nFan;lots;big\nMixer;1200;50')).toMatchObject([
    { number: 2, problems: [{ column: 'Torque' }, { column: 'Bore' }] },
    { values: { machine: 'Mixer', torque: 1200, bore: 50 } },
  ]);
});

it.each([
  ['1E+02', '100'],
  ['1,2345E+02', '123.45'],
  ['1.85e-3', '0.00185'],
  ['0.5E1', '5'],
])('reads the amount %s exactly', (cell, price) => {
  expect(rowsOf(`Machine;Price\nFan;${cell}`)[0].values.price).toBe(price);
});
