import { starter } from '../../test/support/solver';
import { everyPart, readPartTable } from '../catalog/import/part-table';
import { PART_TERMS } from '../catalog/import/part-terms';
import { readPriceFile } from '../catalog/prices/price-file';
import { readInquiries } from '../solver/inquiries/read-inquiries';
import { readGrids } from './read-grids';
import { readTables } from './read-tables';

const SET = { kind: 'locking-assembly', basis: 'illustrative', source: 'x' };
const read = (text: string, set = {}) =>
  readPartTable(Buffer.from(text), 'S.csv', { set: { ...SET, ...set } }, undefined, starter.rulebook.program);
const rated = async (text: string) => everyPart(await read(text)).map(({ reference, torque }) => [reference, torque]);
const grids = (text: string) => readGrids(Buffer.from(text), 'S.csv', {});
const THREE = [
  ['S 20x47', 300],
  ['S 25x50', 400],
  ['S 30x55', 600],
];

describe('tables side by side', () => {
  it.each([
    'd;D;Mt;d;D;Mt\n20;47;300;30;55;600\n25;50;400;;;',
    'd;D;Mt;;d;D;Mt\nmm;mm;Nm;;mm;mm;kNm\n20;47;300;;30;55;0,6\n25;50;400',
    'D;D;MT;D;D;MT\n20;47;300;30;55;600\n25;50;400;;;',
    'Torques in kNm\nd;D;Mt;;d;D;Mt\n20;47;0,3;;30;55;0,6\n25;50;0,4;;;;',
    'd;D;Mt;;;;\n20;47;300;;d;D;Mt\n25;50;400;;30;55;600',
  ])('reads %j', async (text) => expect(await rated(text)).toEqual(THREE));

  it('gives each the series of its own title', async () => {
    expect(await rated('Series AB;;;;Series CD;;\nd;D;Mt;;d;D;Mt\n20;47;300;;20;47;500')).toEqual([
      ['AB 20x47', 300],
      ['CD 20x47', 500],
    ]);
  });

  it.each([
    'd;D;Mt;d;D;Mt\nmm;mm;Nm;in;in;lbf ft\n25,4;50,8;300;1;2;221',
    'min;;;max;;\nd;D;Mt;d;D;Mt\n20;47;300;22;47;330',
    'd;d;Mt\n20;47;300',
    'd;D;dw;Mt;dw;Mt\n24;50;19;180;20;210',
  ])('takes %j for one table', async (text) => {
    const { tables } = readTables(await grids(text), PART_TERMS);
    expect(tables.map(({ columns }) => columns.length)).toEqual([text.split('\n')[0].split(';').length]);
  });

  it('names the cell of the sheet', async () => {
    await expect(rated('d;D;Mt;;d;D;Mt\n20;47;300;;30;55;lots')).rejects.toThrow('S.csv, cell G2, Mt:');
  });
});

describe('transposed tables', () => {
  it.each([
    'd;20;25;30\nD;47;50;55\nMt;300;400;600',
    'Bushes\nBore;d;mm;20;25;30\nOutside diameter;D;mm;47;50;55\nTorque;Mt;kNm;0,3;0,4;0,6',
    'Torques in kNm\nd;20;25\nD;47;50\nMt;0,3;0,4\n\nd;30\nD;55\nMt;0,6',
  ])('reads %j', async (text) => expect(await rated(text)).toEqual(THREE));

  it('names the cell of the sheet, and refuses a row that has slipped', async () => {
    await expect(rated('Bushes\nd;20;25\nD;47;50\nMt;300;lots')).rejects.toThrow('S.csv, cell C4, Mt:');
    await expect(rated('d,20,25\nD,47,50\nMt,300,5,400')).rejects.toThrow('row 3: This row has more values');
  });
});

it.each(['Prices per 100\nRef;Price;;Ref;Price\nA1;250;;B1;350', 'Prices per 100\nRef;A1;B1\nPrice;250;350'])(
  'reads the prices of %j as those of an ordinary list',
  async (text) => {
    const pricesOf = async (list: string) =>
      readPriceFile(await grids(list), { set: { currency: 'EUR' } }).prices.map((price) => ({
        ...price,
        row: 0,
        table: 0,
      }));
    const ordinary = await pricesOf('Prices per 100\nRef;Price\nA1;250\nB1;350');
    expect(ordinary).toHaveLength(2);
    expect(await pricesOf(text)).toEqual(ordinary);
  },
);

it.each(['Shaft diameter;Torque;;Shaft diameter;Torque\n40;500;;50;900', 'Shaft diameter;40;50\nTorque;500;900'])(
  'gives each inquiry of %j a row of its own to be answered in',
  async (text) => {
    const { inquiries, sheets, problems } = readInquiries(await grids(text), [], {});
    expect(problems).toEqual([]);
    expect(inquiries.map(({ sheet, row }) => sheets[sheet].rows[row - 1].join(' ').trim())).toEqual([
      '40 500',
      '50 900',
    ]);
  },
);
