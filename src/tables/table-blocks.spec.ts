import { BLANK_ROW, type Cell } from './grid';
import { shownColumns } from './shown-columns';
import { findBlocks } from './table-blocks';

const HEADINGS = ['Reference', 'Torque', 'Mass'];

function lookUpsFor(rows: Cell[][]) {
  const asked: string[] = [];
  const blocks = findBlocks({ name: 'f', rows }, (cell) => (asked.push(cell), HEADINGS.includes(cell)));
  return { blocks, asked };
}

test('the look-ups for many small tables are in proportion to their cells', () => {
  const tables = (count: number) =>
    Array.from({ length: count }, (_, index) => [[`Table ${index}`], HEADINGS, [`A ${index}`, 5, 2], []]).flat();
  const [few, many] = [300, 3000].map((count) => lookUpsFor(tables(count)));
  expect(many.blocks).toHaveLength(3000);
  expect(many.asked.length).toBeLessThanOrEqual(10 * few.asked.length);
  expect(many.asked.filter((cell) => cell.startsWith('Reference A'))).toEqual([]);
});

test('a long line and a far cell are remarks', () => {
  const rows = [HEADINGS, ['A', 5, 2], [`a${'1'.repeat(50_000)}`], ...Array(499_000).fill(BLANK_ROW), ['', '', 'here']];
  expect(lookUpsFor(rows).blocks).toMatchObject([{ data: [1], strays: [2] }]);
});

test('what is shown of the columns is bounded', () => {
  const column = (key: string, sample = '') => ({ key, field: null, how: 'ignored' as const, samples: [sample] });
  expect(shownColumns('f', [column('a', `x${'🔩'.repeat(500)}`)])[0].samples).toEqual([`x${'🔩'.repeat(99)}…`]);
  expect(() => shownColumns('f', Array(100).fill(column('a'.repeat(30_000))))).toThrow('very long ones');
});
