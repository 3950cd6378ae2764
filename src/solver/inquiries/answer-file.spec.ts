import { csvGrid } from '../../tables/csv-grid';
import { sheetLabel } from '../../tables/sheet-label';
import { answerFile } from './answer-file';
import { readInquiries } from './read-inquiries';

test("a format's figures take the decimal mark of the CSV, and read the same when it is sent again", async () => {
  const rows = [
    ['Item', 'Shaft diameter', 'Torque'],
    ['Fan 1.2', 40.5, '1.2 kNm'],
    ['Pump', 50, '1.3750 kNm'],
    ['Mill', 60, 1250.5],
  ];
  const sent = readInquiries([{ name: 'a.xlsx', sheet: 'A', rows, formatted: new Set(['1.2 kNm', '1.3750 kNm']) }], []);
  const written = async (format: 'comma' | 'semicolon') => String(await answerFile(sent.sheets, [], format, 'es'));
  expect(await written('comma')).toContain('Fan 1.2,40.5,1.2 kNm');
  const text = await written('semicolon');
  expect(text).toContain('Fan 1.2;40,5;1,2 kNm\r\nPump;50;1,3750 kNm');
  const again = readInquiries([csvGrid(text.slice(1), 'a.csv')], []);
  expect(again.inquiries).toMatchObject(sent.inquiries.map(({ request }) => ({ request, problems: [] })));
  expect(again.inquiries).toHaveLength(3);
});

test('a warning names its sheet where there are several', () => {
  expect(sheetLabel('a.xlsx "Old 2", row 1', ['Old', 'Old 2'])).toBe('Old 2: ');
  expect([sheetLabel('a.xlsx "Old"', ['Old']), sheetLabel('sheet', ['Old', 'New'])]).toEqual(['', '']);
});
