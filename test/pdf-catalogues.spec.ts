import { readPartTable } from '../src/catalog/import/part-table';
import type { Grid } from '../src/tables/grid';
import { pdfGrids } from '../src/tables/pdf-grids';
import { PDF_LIMITS } from '../src/tables/pdf-limits';
import { type Align, type Pen, printed } from './support/printed-catalogue';

const HEAD = ['d|D|L|M_t|p_N', 'mm|mm|mm|Nm|N/mm^2'];
const ROWS = ['20|47|26|270|90', '25|50|26|1 340|-', '30|55||12 400|110'];
const DISC = ['d|D|d_w|M_t|H', 'mm|mm|mm|Nm|mm'];
const title = (pen: Pen, text: string): void => pen.text(text, 40, 60, { size: 16 });
const body = ({ rows, pdf }: Grid): string[] =>
  rows.map((cells, row) => (pdf?.unaligned.has(row) ? '?' : cells.join('|'))).slice(pdf?.headingRows);
const grids = async (draw: (pen: Pen) => void): Promise<Grid[]> => pdfGrids(await printed(draw), 'c.pdf');

test('reads parts with their series and page, over pages with and without headings', async () => {
  const bytes = await printed((pen) => {
    title(pen, 'Tolerances');
    pen.table(['from|to|clearance', '10|18|0,014', '18|30|0,017', '30|50|0,032']);
    pen.page();
    title(pen, 'Locking assembly ZX 100');
    pen.table([...HEAD, ...ROWS]);
    pen.text('12', 40, 820);
    pen.page();
    pen.table(['35|60|26|500^1)|95', '40|65|26|600|97'], { x: 60 });
    pen.page();
    title(pen, 'ZX 100 (continued)');
    pen.table([...HEAD, '45|75|32|900|99']);
  });
  const set = { maker: 'Demo', kind: 'locking-assembly', basis: 'illustrative' };
  const { parts, pages, problems } = await readPartTable(bytes, 'c.pdf', { set });
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(parts.map(({ part }) => `${part.reference} ${part.torque} ${part.source}`)).toEqual([
    'ZX 100 20x47 270 c.pdf, page 2',
    'ZX 100 25x50 1340 c.pdf, page 2',
    'ZX 100 30x55 12400 c.pdf, page 2',
    'ZX 100 35x60 500 c.pdf, page 3',
    'ZX 100 40x65 600 c.pdf, page 3',
    'ZX 100 45x75 900 c.pdf, page 4',
  ]);
  expect(pages).toEqual({ count: 4, read: [2, 3, 4] });
  const chosen = await readPartTable(bytes, 'c.pdf', { pages: '4', set: { ...set, source: 'Edition 2' } });
  expect(chosen.parts.map(({ part }) => part.source)).toEqual(['Edition 2; c.pdf, page 4']);
});

test('a figure between two columns is an error that names its page', async () => {
  const bytes = await printed((pen) => {
    pen.table([...HEAD, ...ROWS, '35|60|26||95']);
    pen.text('500', 184, 160, { align: 'centre' });
  });
  const set = { kind: 'locking-assembly', basis: 'illustrative' };
  const { problems } = await readPartTable(bytes, 'c.pdf', { set });
  expect(problems.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'unaligned-row', place: { page: 1 } },
  ]);
});

test('gives a centred size to each of its two, three or four shafts, across a page break', async () => {
  const [grid] = await grids((pen) => {
    pen.table([...DISC, '||19|170', '~24|50|||18', '||20|210', '||24|300', '30|60|25|340|20', '||26|380', '||28|440']);
    pen.page();
    pen.table([...DISC, '||30|570', '~36|72|||22', '||31|630', '||32|700']);
  });
  expect(body(grid)).toEqual([
    ...['19|170', '20|210'].map((shaft) => `24|50|${shaft}|18`),
    ...['24|300', '25|340', '26|380'].map((shaft) => `30|60|${shaft}|20`),
    ...['28|440', '30|570', '31|630', '32|700'].map((shaft) => `36|72|${shaft}|22`),
  ]);
});

test('leaves a size above its shafts, and refuses one that is neither above nor centred', async () => {
  const above = ['24|50|19|170|18', '||20|210|', '30|60|24|300|20', '||25|340|'];
  expect(body((await grids((pen) => pen.table([...DISC, ...above])))[0])).toEqual(above);
  expect(body((await grids((pen) => pen.table([...DISC, '||18|150|', ...above])))[0])).toEqual(Array(5).fill('?'));
});

test('parts tables that are stacked, side by side or turned', async () => {
  const found = await grids((pen) => {
    title(pen, 'ZX 1');
    pen.table([...HEAD, ...ROWS]);
    pen.text('ZX 2', 320, 60, { size: 16 });
    pen.table([...HEAD, ...ROWS], { x: 320 });
    pen.text('ZX 3', 40, 180, { size: 16 });
    pen.table([...HEAD, ...ROWS], { y: 200 });
    pen.page();
    pen.turn();
    title(pen, 'ZX 4');
    pen.table([...HEAD, ...ROWS]);
  });
  expect(found.map((grid) => [grid.pdf?.series, body(grid)])).toEqual([1, 2, 3, 4].map((one) => [`ZX ${one}`, ROWS]));
});

test('reads spanning and upright headings, and inch fractions', async () => {
  const [grid] = await grids((pen) => {
    pen.text('Dimensions [in]', 112, 88, { align: 'centre' });
    pen.text('Torque ft-lb', 210, 100, { turn: -90 });
    pen.table(['d|D|L', '1 7/16|2.362|1.02|500', '1^15/16|3.150|1.26|900']);
  });
  expect(grid.rows.map((cells) => cells.join('|'))).toEqual([
    'Dimensions [in]|Dimensions [in]|Dimensions [in]|Torque ft-lb',
    'd|D|L|Torque ft-lb',
    '1 7/16|2.362|1.02|500',
    '1 15/16|3.150|1.26|900',
  ]);
});

test('whatever the widths, alignments and blanks, a row is right or an error', async () => {
  let seed = 17;
  const below = (most: number): number => (seed = (seed * 48271) % 2147483647) % most;
  const tables = Array.from({ length: 120 }, () => {
    const digits = Array.from({ length: 4 + below(6) }, () => 2 + below(5));
    const figure = (most: number): string => String(10 + below(10 ** (most - below(2)))).replace(/\B(?=\d{3}$)/, ' ');
    const cell = (most: number, column: number): string =>
      column > 2 && below(6) === 0 ? ['', '-'][below(2)] : figure(most);
    return {
      rows: Array.from({ length: 4 + below(12) }, () => digits.map(cell).join('|')),
      head: [digits.map((_, column) => 'dDLABCEFGH'[column]).join('|'), digits.map(() => 'mm').join('|')],
      widths: digits.map((most) => most * 4.5 + 10 + below(20)),
      aligns: digits.map((): Align => (['left', 'right', 'centre'] as const)[below(3)]),
    };
  });
  const found = await grids((pen) =>
    tables.forEach(({ head, rows, ...layout }, index) => {
      if (index > 0) pen.page();
      title(pen, `ZX ${index}`);
      pen.table([...head, ...rows], layout);
    }),
  );
  const read = found.map(body);
  expect(read).toEqual(tables.map(({ rows }, at) => rows.map((row, index) => (read[at]?.[index] === '?' ? '?' : row))));
  expect(read.flat().filter((row) => row === '?').length).toBeLessThan(read.flat().length / 20);
});

test('refuses by name a scan, a locked or damaged file, bad pages, and what is over its limits', async () => {
  const table = (pen: Pen): void => pen.table([...HEAD, ...ROWS]);
  const sound = await printed(table);
  const refused = (bytes: Buffer, message: string, pages = '', limits = {}): Promise<void> =>
    expect(pdfGrids(bytes, 'c.pdf', pages, { ...PDF_LIMITS, ...limits })).rejects.toThrow(message);
  await refused(await printed(() => {}), 'a scan');
  await refused(await printed(table, { userPassword: 'made-up' }), 'locked');
  await refused(sound.subarray(0, 300), 'damaged');
  await refused(sound, 'ends at page 1', '2');
  await refused(sound, 'not a page', 'x');
  await refused(sound, 'takes more than', '', { seconds: 0 });
  const long = await printed((pen) => pen.text(' '.repeat(600_000), 0, 0));
  await refused(long, 'too much memory', '', { bufferMegabytes: 1 });
});
