import { csvGrid } from './csv-grid';

const rowsOf = (lines: string[], delimiter: string, end = '\n') =>
  csvGrid(['Name|Note|Torque|Shaft', ...lines].join(end).replaceAll('|', delimiter), 'a').rows.slice(1);

describe.each(['\t', ';', ','])('between %j', (delimiter) => {
  test.each([
    [['A|Mixer|1200|50', 'B|"|9000|50', 'C|"|500|50']],
    [['A|Mixer|1200|50', 'B|"|9000|50']],
    [['A|Mixer|1200|50', 'B|"|"|60', 'C|"|"|"']],
    [['A|Mixer|1200|50', 'B|Fan|9000|"', 'C|Pump|500|"']],
    [['A|Mixer|1200|50', '"|Fan|9000|50', '"|Pump|500|50']],
    [['A|Mixer|1200|2"', 'B|"|9000|1 1/2"']],
    [['A|"Big mixer|1200|50', 'B|Fan|9000|50', 'C|Pump|500|2"']],
    [['A|"Big mixer|1200|50', 'B|the "old" fan|9000|50']],
  ])('no row of %j is lost', (lines) => {
    for (const end of ['\n', '\r\n']) expect(rowsOf(lines, delimiter, end)).toEqual(lines.map((one) => one.split('|')));
  });

  test('a true quotation keeps its line breaks, delimiters and quotation marks', () => {
    expect(rowsOf(['A|"two\nlines"|1|"2"""', 'B|"|"|3|"\nlast\ncell"', 'C|""""|4|""'], delimiter)).toEqual([
      ['A', 'two lines', '1', '2"'],
      ['B', delimiter.trim(), '3', 'last cell'],
      ['C', '"', '4', ''],
    ]);
  });
});
