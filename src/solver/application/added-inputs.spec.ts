import { addOwnInputs, bookWith } from '../../../test/support/rulebook-edits';
import { refusal, starter } from '../../../test/support/solver';
import { Catalog } from '../../catalog/catalog';
import { everyPart, readPartTable } from '../../catalog/import/part-table';
import { check, checkConfiguration } from '../questions/check';
import { options } from '../questions/options';
import { compileRulebook } from '../../rulebook/rulebook';
import { select } from '../questions/select';

const rulebook = compileRulebook(bookWith(addOwnInputs));
const base = starter.catalog.find('RfN 7012 50x80');
const parts = Object.entries({
  cool: { maxTemperature: 100 },
  hot: { maxTemperature: '392 °F', coated: 'yes' },
  garbled: { maxTemperature: true, coated: 7 },
  silent: undefined,
}).map(([reference, custom]) => ({ ...base, reference, custom }));
const context = { rulebook, catalog: new Catalog(parts) };
const application = (custom?) => ({
  shaft: { diameter: 50 },
  load: { torque: 1200 },
  hub: { material: 'Ck 45' },
  custom,
});
const checked = (custom, part = 'hot', locale?) =>
  check({ application: application(custom), configuration: { part }, locale }, context);

test('reads values as they are typed', async () => {
  const read = async (custom, locale?) => (await checked(custom, 'hot', locale)).application.custom;
  expect(await read({ temperature: '176 °F', medium: 'SEA-WATER', constructor: 'no' })).toEqual({
    temperature: 80,
    medium: 'sea water',
    constructor: false,
  });
  expect(await read({ temperature: '1,200', medium: 316 }, 'es')).toEqual({ temperature: 1.2, medium: '316' });
  expect(await read({ temperature: '1,200', medium: ' ', gone: null }, 'en')).toEqual({ temperature: 1200 });
});

test.each([
  [{ temperatur: 5 }, 'temperatur', { code: 'unknown-field', suggestion: 'temperature' }],
  [{ maxTemperature: 5 }, 'maxTemperature', { code: 'unknown-field' }],
  [{ temperature: -60 }, 'temperature', { code: 'too-small' }],
  [{ temperature: '5 mm' }, 'temperature', { code: 'wrong-unit' }],
  [{ temperature: '1,200' }, 'temperature', { code: 'ambiguous-number' }],
  [{ temperature: true }, 'temperature', { code: 'wrong-type' }],
  [{ medium: 'see water' }, 'medium', { code: 'unknown-choice', suggestion: 'sea water' }],
])('refuses %j', async (custom, name, issue) => {
  expect(await refusal(() => checked(custom))).toMatchObject([{ field: `application.custom.${name}`, ...issue }]);
});

test('the search and the check agree, and what is unreadable is missing', async () => {
  const custom = { temperature: 150, medium: 'sea water' };
  const { candidates, rejected } = select({ application: application(custom) }, context);
  expect(rejected).toMatchObject([{ reference: 'cool', rules: ['heat'] }]);
  const needs = ['part.custom.maxTemperature', 'part.custom.coated'];
  expect(candidates).toMatchObject([
    { reference: 'hot', verdict: 'pass' },
    { reference: 'garbled', verdict: 'incomplete', needs },
    { reference: 'silent', verdict: 'incomplete', needs },
  ]);
  for (const { reference, verdict } of candidates) expect((await checked(custom, reference)).verdict).toBe(verdict);
});

test.each(['80', true])('a stored temperature of %j is missing', async (stored) => {
  const inputs = { 'shaft.diameter': 50, 'load.torque': 1200, 'hub.material': 'Ck 45', 'custom.temperature': stored };
  const result = await checkConfiguration(inputs, { part: parts[1], settings: {} }, rulebook, { language: 'en' });
  expect(result).toMatchObject({ verdict: 'incomplete', needs: ['custom.temperature'] });
});

test('options ask for them, and a conflict names them', () => {
  expect(options({ application: application() }, context).missing).toMatchObject([
    { field: 'custom.temperature', label: 'working temperature' },
  ]);
  const { conflict } = select(
    { application: application({ temperature: 500 }) },
    { rulebook, catalog: new Catalog(parts.slice(0, 2)) },
  );
  expect(conflict).toMatchObject({ rules: ['heat'], inputs: ['custom.temperature'] });
});

test('a catalogue settles "1,200" by its column, or refuses it', async () => {
  const read = (...cells) =>
    readPartTable(
      Buffer.from(
        [
          'reference;kind;innerDiameter;custom.maxTemperature',
          ...cells.map((cell, row) => `P${row};ring-pair;20;${cell}`),
        ].join('\n'),
      ),
      'parts.csv',
    ).then(everyPart);
  const values = async (...cells) => (await read(...cells)).map(({ custom }) => custom?.maxTemperature);
  expect(await values('1.200 °C', '80,5', '')).toEqual(['1200 °C', '80,5', undefined]);
  expect(await values('80,5', '2,25', '1,125')).toEqual(['80,5', '2,25', '1.1250']);
  // One cell is too little to make "1,125" a decimal, and so far below the rest.
  expect(await refusal(() => read('1.200 °C', '80,5', '1,125'))).toMatchObject([
    { field: 'parts.csv, row 2, custom.maxTemperature', code: 'ambiguous-number' },
    { field: 'parts.csv, row 4, custom.maxTemperature', code: 'ambiguous-number' },
  ]);
  expect(await refusal(() => read('1,200'))).toMatchObject([
    { field: 'parts.csv, row 2, custom.maxTemperature', code: 'ambiguous-number' },
  ]);
});
