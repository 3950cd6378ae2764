import DxfParser from 'dxf-parser';
import { demo, demoPart } from '../../../test/support/solver';
import { KINDS } from '../../catalog/kinds';
import { check } from '../../solver/questions/check';
import { unsavedIdentity } from '../file-marks';
import { workshopDrawing } from '../workshop/workshop-drawing';
import { plainText } from './dxf-text';
import { workshopDxf } from './workshop-dxf';

const METRIC = { language: 'en', system: 'metric' } as const;
const INCH = { language: 'es', system: 'inch' } as const;
const hub = { material: 'Ck45' };
const RFN = { part: 'RfN 7012 50x80', application: { hub: { ...hub, outerDiameter: 125, length: 100 } } };
const CONNECTIONS = {
  'locking-assembly': RFN,
  'taper-bushing': { application: { hub } },
  'ring-pair': { application: { hub }, count: 2 },
  'star-disc': { application: { hub }, count: 10 },
  'shrink-disc': { part: 'KTR 603 62x110', application: { connection: 'hollow-on-solid' } },
  'rigid-coupling': { application: { connection: 'shaft-to-shaft' } },
};

async function written({ part, application, count = 1 }, style, names = {}) {
  const request = {
    application: { load: { torque: 100 }, shaft: { diameter: 50 }, ...application },
    configuration: { part, count },
  };
  const result = await check(request, demo);
  const origin = { company: null, date: '2025-03-04', author: null, demo: false };
  const identity = { ...unsavedIdentity(result, origin, style.language), ...names };
  const drawing = workshopDrawing({ result, program: demo.rulebook.program, identity, style });
  const text = await workshopDxf(drawing);
  const file = new DxfParser().parseSync(text);
  const all = (type: string) => file.entities.filter((entity) => entity.type === type);
  const dimensions = drawing.entities.filter((entity) => entity.type === 'dimension');
  const dimension = (name: string) => all('DIMENSION')[dimensions.findIndex((each) => each.name === name)];
  return { result, drawing, text, file, all, dimension };
}

/** What a CAD program would measure between a dimension's points. */
function measured({ linearOrAngularPoint1: from, linearOrAngularPoint2: to, angle }): number {
  return Math.abs(angle === 90 ? to.y - from.y : to.x - from.x);
}

/** The values of each record of a type, by group code, for what the parser passes over. */
function records(text: string, type: string): Record<string, string>[] {
  const lines = text.trimEnd().split('\n');
  expect(lines.filter((line, index) => index % 2 === 0 && !/^\d+$/.test(line))).toEqual([]);
  const found: Record<string, string>[] = [];
  for (let index = 0; index < lines.length; index += 2) {
    if (lines[index] === '0') found.push({});
    found[found.length - 1][lines[index]] = lines[index + 1];
  }
  return found.filter((record) => record[0] === type);
}

describe.each(KINDS.flatMap((kind) => [[kind, 'mm', METRIC, 1] as const, [kind, 'in', INCH, 25.4] as const]))(
  'a %s in %s',
  (kind, unit, style, millimetres) => {
    let dxf: Awaited<ReturnType<typeof written>>;
    beforeAll(async () => {
      const connection = CONNECTIONS[kind];
      dxf = await written('part' in connection ? connection : { ...connection, part: demoPart(kind).reference }, style);
    });

    test('measures what was calculated', () => {
      const { part, values, application } = dxf.result;
      const size = (name: string) => measured(dxf.dimension(name)) * millimetres;
      expect(size('shaftDiameter')).toBeCloseTo(50, 6);
      if (kind === 'rigid-coupling') {
        expect(size('partOuterDiameter')).toBeCloseTo(part.outerDiameter, 6);
        expect(size('partLength')).toBeCloseTo(part.length, 6);
      } else if (kind === 'shrink-disc') {
        expect(size('hubBore')).toBeCloseTo(50, 6);
        expect(size('hubOuterDiameter')).toBeCloseTo(62, 6);
      } else {
        expect(size('hubBore')).toBeCloseTo(part.outerDiameter, 6);
        // A least size is drawn as it is printed, rounded up.
        const excess = size('hubOuterDiameter') - (application.hub.outerDiameter ?? values.hubMinDiameter);
        expect(excess).toBeGreaterThan(-1e-6);
        expect(excess).toBeLessThan(0.3);
      }
    });

    test('has dimensions that say what they measure, each with its picture', () => {
      for (const dimension of dxf.all('DIMENSION')) {
        expect(dimension.actualMeasurement).toBeCloseTo(measured(dimension), 6);
        const block = dxf.file.blocks[dimension.block];
        expect(block).toMatchObject({ name: expect.stringMatching(/^\*D\d+$/), type: 1 });
        const label = block.entities.find(({ type }) => type === 'TEXT').text;
        const figure = /\d+([.,]\d+)?/.exec(label)![0];
        expect(Math.abs(Number(figure.replace(',', '.')) - measured(dimension))).toBeLessThan(0.00051);
        expect(dimension.text.replace('<>', figure)).toBe(label);
      }
    });

    test('names its unit and its layers, and lies within its extents', () => {
      const { header, tables, entities } = dxf.file;
      expect([header.$INSUNITS, header.$MEASUREMENT]).toEqual(unit === 'mm' ? [4, 1] : [1, 0]);
      expect(header.$EXTMAX.x * millimetres * dxf.drawing.scale).toBeCloseTo(dxf.drawing.paper.width, 6);
      expect(entities.filter(({ layer }) => layer === '0' || !tables.layer.layers[layer])).toEqual([]);
      const points = entities.flatMap((entity) => entity.vertices ?? entity.startPoint ?? []);
      const within = ({ x, y }) => x >= 0 && y >= 0 && x <= header.$EXTMAX.x && y <= header.$EXTMAX.y;
      expect(points.filter((point) => !within(point))).toEqual([]);
      const [view] = tables.viewPort.viewPorts;
      expect(view.center.x).toBeCloseTo(header.$EXTMAX.x / 2, 6);
      expect(dxf.text).not.toMatch(/NaN|undefined|Infinity/);
    });
  },
);

test('draws the bore itself 80 across, whatever the scale, with its fit', async () => {
  const { all, dimension, drawing } = await written(RFN, METRIC);
  expect(drawing.scale).not.toBe(1);
  const level = all('LINE').filter(({ layer, vertices: [from, to] }) => layer === 'HUB' && from.y === to.y);
  const axis = all('LINE').find(({ layer }) => layer === 'CENTRE_LINES').vertices[0].y;
  const radii = level.map(({ vertices }) => Number((vertices[0].y - axis).toFixed(6)));
  expect(radii).toEqual(expect.arrayContaining([-62.5, -40, 40, 62.5]));
  // ISO 286 gives 46 µm for IT8 up to 80 mm, and 39 µm up to 50 mm.
  expect(dimension('hubBore').text).toBe('Ø<> H8 (+0.046/0)');
  expect(dimension('shaftDiameter').text).toBe('Ø<> h8 (0/-0.039)');
});

test('hatches a hub and a tube square to each other, and gives layers their weights and dashes', async () => {
  const tube = { ...RFN, application: { ...RFN.application, shaft: { diameter: 50, bore: 20 } } };
  const { text, file } = await written(tube, METRIC);
  const hatches = records(text, 'HATCH').filter((hatch) => hatch[2] === 'ANSI31');
  expect(hatches.map((hatch) => Number(hatch[53])).sort()).toEqual([135, 135, 45, 45]);
  for (const hatch of hatches) {
    const [angle, turn, x, y] = [53, 52, 45, 46].map((code) => Number(hatch[code]));
    expect(Math.abs((45 + turn - angle) % 180)).toBe(0);
    expect(x * Math.cos((angle * Math.PI) / 180) + y * Math.sin((angle * Math.PI) / 180)).toBeCloseTo(0, 9);
  }
  const layers = Object.fromEntries(records(text, 'LAYER').map((layer) => [layer[2], [layer[370], layer[6]]]));
  expect(layers).toMatchObject({ HUB: ['50', 'Continuous'], CENTRE_LINES: ['25', 'CENTER2'] });
  expect(file.tables.lineType.lineTypes.CENTER2.pattern.map(Math.sign)).toEqual([1, -1, 1, -1]);
});

test('writes the same file every time, even two at once', async () => {
  const [first, , again] = await Promise.all([METRIC, INCH, METRIC].map((style) => written(RFN, style)));
  expect(again.text).toBe(first.text);
});

test("keeps a user's text as text", async () => {
  const names = { name: 'Peña Ø5 µm\n0\nEOF', customer: '{a}\\Pb %%c x^J', company: 'Ñ'.repeat(3000) };
  const { all, text } = await written(RFN, METRIC, names);
  const texts = all('TEXT').map((entity) => entity.text);
  expect(texts).toEqual(expect.arrayContaining(['Peña Ø5 µm 0 EOF', '{a}\\ Pb % %c x^ J']));
  expect(texts.some((each) => each.includes('ÑÑÑ'))).toBe(true);
  expect(records(text, 'EOF')).toHaveLength(1);
});

test.each([
  ['a\r\nb\tc\0d\u2028e', 'a  b c d e'],
  ['n\u0303 \u202ex\ud800', 'ñ x'],
  ['50% %%%u %<\\AcVar Date>%', '50% % % %u % <\\AcVar Date>%'],
  ['%\u200b%d', '% %d'],
  ['\\U+0041 \\M+18140 \\~ {\\fArial;x}', '\\ U+0041 \\ M+18140 \\ ~ { \\fArial;x}'],
  ['C:\\Users\\plant {1}', 'C:\\Users\\plant {1}'],
  ['ñ'.repeat(200), `${'ñ'.repeat(126)}...`],
  [`x${'^'.repeat(200)}`, `x${'^ '.repeat(125)}...`],
])('leaves no code in text %#', (text, expected) => {
  expect(plainText(text)).toBe(expected);
});
