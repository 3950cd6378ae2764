import { execFileSync } from 'node:child_process';

/** In a process of its own, as jest cannot load pdfmake. */
const PRINT = `const pdfmake = require('pdfmake');
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path.startsWith('Helvetica'));
  pdfmake.addFonts({ Helvetica: { normal: 'Helvetica', bold: 'Helvetica-Bold' } });
  pdfmake.createPdf(JSON.parse(process.argv[1])).getBuffer().then((bytes) => process.stdout.write(bytes));`;

const table = (title: string, body: string[][]) => [
  { text: title, fontSize: 18, bold: true, pageBreak: 'before', marginBottom: 14 },
  { table: { widths: body[0].map(() => 80), body }, layout: 'noBorders', alignment: 'center' },
];
const HEADINGS = [
  ['d', 'D', 'Length', 'Torque'],
  ['mm', 'mm', 'mm', 'Nm'],
];
/** Four made-up sizes, from this bore up. */
const sizes = (bore: number) =>
  [0, 10, 20, 30].map((more) => [bore + more, bore + more + 30, 24, (bore + more) * 40].map(String));

/** A cover, then a series on each of pages 2 and 3. The third size on page 3 has its diameters the wrong way round. */
export function acmeCatalogue(options: object = {}): Buffer {
  const content = [
    { text: 'Acme locking devices', fontSize: 28 },
    table('Series AX 100', [...HEADINGS, ...sizes(21)]),
    table('Series BX 200', [...HEADINGS, ...sizes(61).with(2, ['81', '51', '24', '3240'])]),
  ];
  const document = { content, defaultStyle: { font: 'Helvetica' }, ...options };
  return execFileSync(process.execPath, ['-e', PRINT, JSON.stringify(document)]);
}
