import { shippedData } from '../../cli/arguments/shipped-data';
import { flattened } from '../../rulebook/inputs';
import { compileRulebook } from '../../rulebook/rulebook';
import { csvGrid } from '../../tables/csv-grid';
import type { Mapping } from '../../tables/table-reading';
import { parseQuantity } from '../../units/quantity';
import { materialsOfFamily } from '../application/material-families';
import { dutiesOf } from './duty-words';
import { readInquiries } from './read-inquiries';

const rulebook = compileRulebook(shippedData().rules());
const shipped = dutiesOf(rulebook.document);

/** For each row, a field's value or the row's error; or else the file's errors. */
function read(text: string, { field = 'load.serviceFactor', mapping = {} as Mapping, duties = shipped } = {}) {
  const { problems, inquiries } = readInquiries([csvGrid(text, 'a.csv')], [], mapping, duties);
  if (problems.length > 0) return problems.map(({ code }) => code);
  return inquiries.map(
    ({ request, problems }) => problems[0]?.code ?? flattened((request as { application: object }).application)[field],
  );
}

test.each([
  ['Duty', 'heavy shocks', 3],
  ['Duty', 'Smooth', 1.5],
  ['Tipo de carga', 'choques fuertes', 3],
  ['Belastung', 'starke Stöße', 3],
  ['Xyz', 'reversing', 3],
  ['Remarks', 'Urgent. Moderate shocks, reversing', 3],
  ['Application', 'Conveyor with some shock loading', 'unclear-duty'],
  ['Observaciones', 'trabaja a golpes', 'unclear-duty'],
  ['Remarks', 'not smooth, very heavy shocks', 'unclear-duty'],
  ['Notes', 'Service factor: 3', 'unclear-duty'],
  ['Notes', 'smooth, SF=2', 'unclear-duty'],
  ['Observaciones', 'factor de servicio 2,5', 'unclear-duty'],
  ['Notes', 'peak 9000 Nm', 'unclear-duty'],
  ['Observaciones', 'picos de hasta 9 kN·m', 'unclear-duty'],
  ['Notes', '9 kNm peak', 'unclear-duty'],
  ['Notes', 'Peak Mining, order FS-3, pump SF 200', undefined],
  ['Remarks', 'non-reversing', undefined],
  ['Remarks', 'smooth finish', undefined],
  ['Service factor', 'mittlere Stoesse', 2],
  ['Service factor', 'heavy', 'unclear-duty'],
  ['Duty', 'S1', 'unused-column'],
  ['Class', 'H', 'unused-column'],
  ['AGMA', 'III', 'unused-column'],
  ['Priority', 'H', undefined],
  ['Reversing', 'yes', 'unused-column'],
])('%s: %s', (heading, cell, factor) => expect(read(`Torque;Shaft;${heading}\n100;50;${cell}`)).toEqual([factor]));

test("a row's own factor stands, and an unknown duty stops only its row", () => {
  const text = 'Torque;Shaft;Duty;Service factor\n100;50;heavy shocks;2\n100;50;heavy shocks;\n100;50;class IV;';
  expect(read(text)).toEqual([2, 3, 'unclear-duty']);
  expect(read(text, { mapping: { columns: { Duty: { field: null } } } })).toEqual([2, undefined, undefined]);
  expect(read('Torque;Shaft;Xyz\n1;50;smooth\n1;50;reversing\n1;50;brutal')).toEqual([1.5, 3, 'unclear-duty']);
});

test("a spreadsheet's error among duty words keeps its own cause", () =>
  expect(read('Torque;Shaft;Service factor\n1;50;smooth\n1;50;#N/D')).toEqual([1.5, 'cell-error']));

test("the factor is the rulebook's, and without its table the column is asked about", () => {
  const text = 'Torque;Shaft;Duty\n100;50;starke Stöße';
  expect(read(text, { duties: [{ value: 2.5, en: 'Heavy shocks: mills', es: 'Choques fuertes' }] })).toEqual([2.5]);
  expect(read(text, { duties: [] })).toEqual(['unused-column']);
});

test('a ditto mark repeats the cell above', () => {
  expect(read('Name\tTorque\tShaft\nA\t900\t50\nB\t"\t60\nC\t"\t70', { field: 'load.torque' })).toEqual([
    900, 900, 900,
  ]);
});

test('two columns may share a quantity that no row gives twice', () => {
  const rows = ['Torque;Drum diameter;Pitch diameter [in]', '1;500;', '1;-;10', '1;400;-', '1;;20', '1;300;10'];
  expect(read(rows.join('\n'), { field: 'machine.diameter' })).toEqual([500, 254, 400, 508, 'given-twice']);
});

test('a remark names a row only if nothing else does', () => {
  const text = 'Inquiry,Observaciones,Torque,Shaft diameter\nFan,pays late,100,50\n,Mixer,100,50';
  const { inquiries } = readInquiries([csvGrid(text, 'a.csv')], [], {}, shipped);
  expect(inquiries.map(({ name }) => name)).toEqual(['Fan', 'Mixer']);
});

test('a force in kg is told of kgf', () => {
  expect(parseQuantity('400 kg', 'kN')).toMatchObject({ ok: false, message: { en: expect.stringContaining('kgf') } });
});

test.each([
  ['cast iron', ['GG 15', 'GG 20', 'GG 25', 'GGG-40', 'EN-GJS-500-7']],
  ['Fundición', ['GG 15', 'GG 20', 'GG 25', 'GGG-40', 'EN-GJS-500-7']],
  ['Grauguss', ['GG 15', 'GG 20', 'GG 25']],
  ['fundición de aluminio', ['AlMg3 F25', 'EN AW-6082 T6', 'EN AW-6061 T6']],
  ['stainless steel', ['1.4301', '1.4404']],
  ['bronze', []],
])('%s suggests its family', (typed, names) => expect(materialsOfFamily(typed, rulebook)).toEqual(names));
