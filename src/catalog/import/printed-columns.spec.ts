import { starter } from '../../../test/support/solver';
import { parseQuantity } from '../../units/quantity';
import { everyPart, readPartTable } from './part-table';

const set = { kind: 'locking-assembly', series: 'S', basis: 'illustrative', source: 'x' };
const read = (text: string) => readPartTable(Buffer.from(text), 't.csv', { set }, undefined, starter.rulebook.program);
const first = async (text: string) => everyPart(await read(text))[0];

describe('a unit with a multiplier', () => {
  it.each(['10³ Nm', '10^3 Nm', 'x1000 Nm', 'Nm x 10³', '×10³ N·m', '1000 Nm', 'daNm·100', '10⁻³ MNm'])(
    'is read from %s wherever it stands',
    async (unit) => {
      for (const text of [
        `d;D;Mt [${unit}]\n50;80;2,5`,
        `d;D;Torque ${unit}\n50;80;2,5`,
        `d;D;Mt\nmm;mm;${unit}\n50;80;2,5`,
        `d;D;Mt\n;;${unit}\n50;80;2,5`,
        `Torques in ${unit}\nd;D;Mt\n50;80;2,5`,
      ])
        expect([text, (await first(text)).torque]).toEqual([text, 2500]);
    },
  );

  it.each([
    'Mt x 10³ [Nm]\n50;80;2,5',
    'Mt [Nm]\n;;x1000\n50;80;2,5',
    'Mt\n;;x1000\nmm;mm;Nm\n50;80;2,5',
    'Mt\n50;80;2,5×10³ Nm',
  ])('is read from %j', async (text) => expect((await first(`d;D;${text}`)).torque).toBe(2500));

  it.each(['Mt [103 Nm]', 'Mt 103 Nm', 'Mt\nmm;mm;103 Nm', 'Mt\n;;103 Nm', 'Mt [Nm x 103]'])(
    'is asked about in %j',
    (text) => expect(first(`d;D;${text}\n50;80;2`)).rejects.toThrow('lost its superscript'),
  );

  it('is not seen in a quantity', async () => {
    expect((await first('d;D;Mt\n50;80;103 Nm')).torque).toBe(103);
    expect(parseQuantity('50 x 100 mm', 'mm').ok).toBe(false);
  });
});

describe('lengths', () => {
  // Each hub pressure is what a friction of 0.12 needs over the given loaded length.
  const table = (letters: string, lengths: (loaded: number) => number[]): string =>
    [
      `d;D;Mt;pN;${letters}`,
      ...[
        [20, 40, 12],
        [30, 50, 16],
        [40, 60, 24],
        [50, 75, 36],
      ].map(([d, D, loaded]) => {
        const torque = Math.round((0.12 * Math.PI * d * D * loaded * 100) / 2000);
        return [d, D, torque, 100, ...lengths(loaded)].join(';');
      }),
    ].join('\n');

  it.each([
    ['H;H1;H2', (l: number) => [l + 10, l + 4, l], 12, ['assumed-length']],
    ['L;L1;Ls', (l: number) => [l, l + 4, l + 10], 12, ['assumed-length']],
    ['L;L1', (l: number) => [l + 10, l], 12, []],
    ['L;L1', (l: number) => [l * 2 - 2, l / 4], undefined, ['no-loaded-length']],
  ])('are told by the ratings under %s', async (letters, lengths, loadLength, codes) => {
    const { parts, problems } = await read(table(letters, lengths));
    expect([parts[0].part.length, parts[0].part.loadLength]).toEqual([22, loadLength]);
    expect(problems.map(({ code }) => code)).toEqual(codes);
  });

  it('are asked about where the ratings and the letters disagree', () =>
    expect(first(table('L;L1;L2', (l) => [l + 10, l + 4, l]))).rejects.toThrow('Is "L2" the loaded length'));

  it('are compared as fractions of an inch', async () => {
    expect(await first('d_in,D_in,L_in,L1_in\n5/8,1 1/2,3/4,1 1/2')).toMatchObject({ length: 38.1 });
  });
});

it.each([
  'd;D;Drehmoment Torque Mt;Screws;Qty;Release screws\n50;80;900;M8;6;M10',
  'd;D;Momento torcente;Viti\n50;80;900;6 x M8',
  ';;;Screws;;Jacking screws;\nd;D;Mt;Size;Qty;Size;Qty\n50;80;900;M8;6;M10;2',
  'd;D;T;nSc;DG\n50;80;900;6;M8',
])('finds the screws in %j', async (text) => {
  expect(await first(text)).toMatchObject({ torque: 900, screwSize: 'M8', screwCount: 6 });
});

it('passes a remark on as a warning on its row', async () => {
  const { parts, problems } = await read('d;D;doubt\n20;47;\n25;50;smudged');
  expect(parts).toHaveLength(2);
  expect(problems).toMatchObject([
    { row: 3, severity: 'warning', message: { en: expect.stringContaining('smudged') } },
  ]);
});
