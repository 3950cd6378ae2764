import { readPartTable } from '../src/catalog/import/part-table';
import type { Part } from '../src/catalog/part';
import { type Pen, printed } from './support/printed-catalogue';

const HEAD = ['d|D|L|M_t|Weight', 'mm|mm|mm|Nm|kg'];
const ROWS = ['20|47|26|270|0.25', '25|50|26|840|0.3', '30|55|28|960|0.4'];

async function read(title: string, draw: (pen: Pen) => void, set: object = { kind: 'locking-assembly' }) {
  const bytes = await printed((pen) => {
    pen.text(title, 40, 50, { size: 16 });
    draw(pen);
  });
  const reading = await readPartTable(bytes, 'c.pdf', { set: { basis: 'illustrative', ...set } });
  const parts = reading.parts.map(({ part }) => part);
  const errors = reading.problems.filter(({ severity }) => severity === 'error').map(({ code }) => code);
  return { parts, errors, rated: parts.map(({ reference, torque }) => `${reference}: ${torque}`) };
}

test('reads headings as far apart as the padded rows under them', async () => {
  const { rated } = await read('ZX 1', (pen) => pen.table([...HEAD, ...ROWS], { step: 22 }));
  expect(rated).toEqual(['ZX 1 20x47: 270', 'ZX 1 25x50: 840', 'ZX 1 30x55: 960']);
});

test('reads thousands that the rest of the table bears out, and asks about others', async () => {
  const rows = [...ROWS, '35|60|28|1,044|0.5'];
  expect((await read('ZX 1', (pen) => pen.table([...HEAD, ...rows]))).rated[3]).toBe('ZX 1 35x60: 1044');
  const mixed = rows.map((row) => row.replace('0.', '0,'));
  expect((await read('ZX 1', (pen) => pen.table([...HEAD, ...mixed]))).errors).toEqual(['ambiguous-number']);
});

test.each([
  ['centred', -4.6],
  ['at the top', 0],
])('joins a size or a reference that wraps, %s', async (_, rise) => {
  const wrapped = (heading: string, cells: string[][]) => (pen: Pen) => {
    pen.table([`${heading}|${HEAD[0]}`, `|${HEAD[1]}`], { y: 90 });
    pen.table(
      ROWS.map((row) => `|${row}`),
      { y: 122, step: 24 },
    );
    cells.forEach((lines, row) => pen.table(lines, { y: 122 + 24 * row + rise, step: 9.2 }));
  };
  const cells = [
    ['ZX1-', '20'],
    ['ZX1', '25 B'],
    ['ZX1-', '30'],
  ];
  const references = await read('ZX 1', wrapped('Reference', cells));
  expect(references.rated).toEqual(['ZX1-20: 270', 'ZX1 25 B: 840', 'ZX1-30: 960']);
  expect(references.parts[0].series).toBe('ZX 1');
  const sizes = ROWS.map((row) => row.split('|')).map(([inner, outer]) => [`${inner} x`, outer]);
  expect((await read('ZX 1', wrapped('Size', sizes))).rated[2]).toBe('ZX 1 30x55: 960');
});

test('refuses a figure that wraps, and never reads its first half', async () => {
  const { rated, errors } = await read('ZX 1', (pen) => {
    pen.table([...HEAD, ...ROWS, '35|60|28|12|0.5'], { step: 16 });
    pen.table(['|||400'], { y: 189.2 });
  });
  expect([rated.length, errors[0]]).toEqual([3, 'unaligned-row']);
});

test.each([
  ['3071 Standard-Range', '3071'],
  ['3081 Standard-Range (strengthened)', '3081'],
  ['3071 Half/Split (Standard-Range)', '3071 Half/Split'],
  ['Casquillos de fijación autocentrantes serie CF-40 para ejes', 'CF-40'],
  ['SD 11 Heavy', 'SD 11 Heavy'],
  ['ZX 1 Light-Range', 'ZX 1 Light-Range'],
])('the series of "%s" is %s', async (title, series) => {
  expect((await read(title, (pen) => pen.table([...HEAD, ...ROWS]))).parts[0].series).toBe(series);
});

test('two series with one designation keep their whole names', async () => {
  const { parts } = await read('ZX 1 Light-Range', (pen) => {
    pen.table([...HEAD, ...ROWS]);
    pen.page();
    pen.text('ZX 1 Heavy-Range', 40, 50, { size: 16 });
    pen.table([...HEAD, ...ROWS]);
  });
  expect([parts[0].series, parts[3].series]).toEqual(['ZX 1 Light-Range', 'ZX 1 Heavy-Range']);
});

test.each([
  ['ZX 1 Light-Range', 'ZX 1 Heavy-Range', 'ZX 1 Heavy-Range 20x47'],
  ['9001 Light-Range', '9001 Heavy-Range', '9001 Heavy-Range 20x47'],
  ['9001 Light-Range', '9001 Half/Split (Light-Range)', '9001 Half/Split 20x47'],
])('"%s" is not overwritten by "%s", read later', async (first, second, reference) => {
  const stored = new Map<string, Part>();
  const take = async (title: string) => {
    const bytes = await printed((pen) => {
      pen.text(title, 40, 50, { size: 16 });
      pen.table([...HEAD, ...ROWS]);
    });
    const { parts } = await readPartTable(
      bytes,
      'c.pdf',
      { set: { basis: 'illustrative', kind: 'locking-assembly' } },
      { find: (name) => stored.get(name), all: () => stored.values() },
    );
    for (const { part } of parts) stored.set(part.reference, part);
    return parts[0];
  };
  const earlier = (await take(first)).part;
  expect(await take(second)).toMatchObject({ part: { reference } });
  expect((await take(first)).before).toEqual(earlier);
  expect((await take(second)).before?.reference).toBe(reference);
  expect(stored.size).toBe(6);
});

test('takes the kind from a title that names one, unless it is set', async () => {
  const draw = (pen: Pen): void => pen.table([...HEAD, ...ROWS]);
  expect((await read('Locking assembly ZX 1', draw, {})).parts[0].kind).toBe('locking-assembly');
  expect((await read('Locking assembly ZX 1', draw, { kind: 'taper-bushing' })).parts[0].kind).toBe('taper-bushing');
  expect((await read('Clamping element ZX 1', draw, {})).errors).toEqual(['missing-column']);
});

test("a series' title outranks the catalogue's name and year", async () => {
  const { parts } = await read('Acme 2026 catalogue', (pen) => {
    pen.text('Series AB 10', 40, 75, { size: 11 });
    pen.table([...HEAD, ...ROWS]);
  });
  expect(parts[0].series).toBe('AB 10');
});
