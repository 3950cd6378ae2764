import { demoParts, starterParts } from '../../src/catalog/import/shipped-parts';
import type { Part } from '../../src/catalog/part';
import { marksOf } from '../../src/drawing/file-marks';
import { mountingChapter } from '../../src/modules/features/documents/mounting/mounting-record';
import { screwOrder } from '../../src/modules/features/documents/mounting/screw-order';
import { Printer } from '../../src/modules/platform/pdf/printer';
import { compileRulebook } from '../../src/rulebook/rulebook';
import type { RulebookDocument } from '../../src/rulebook/rulebook-document';
import { shippedRulebook } from '../../src/rulebook/shipped-rulebook';
import { describeConfiguration, readCheckRequest } from '../../src/solver/questions/check';
import { tighteningWindow } from '../../src/solver/questions/load-limits';
import type { Style } from '../../src/units/quantity-format';
import { pagesOf, singleSpaced } from '../harness/pdf';
import { firstRelease } from '../support/first-release';
import { demo, demoPart } from '../support/solver';

const ENGLISH: Style = { language: 'en', system: 'metric' };
const RFN = 'RfN 7012 50x80';
const SCREWS = { size: 'M8', grade: '10.9', count: 6 };
const PARTS = [...starterParts(), ...demoParts()];
const CONNECTIONS = { 'shrink-disc': 'hollow-on-solid', 'rigid-coupling': 'shaft-to-shaft' };
const partNamed = (reference: string) => PARTS.find((part) => part.reference === reference) as Part;
const shrinkDisc = PARTS.find((part) => part.kind === 'shrink-disc' && part.screwCount === 7) as Part;
const EACH_KIND = [
  partNamed(RFN),
  shrinkDisc,
  ...['taper-bushing', 'ring-pair', 'star-disc', 'rigid-coupling'].map(demoPart),
];

const printer = new Printer();
afterAll(() => printer.onApplicationShutdown());

function recordOf(
  part: Part,
  { application = {}, configuration = {}, identity = {}, style = ENGLISH, context = demo } = {},
) {
  const request = {
    application: {
      connection: CONNECTIONS[part.kind],
      load: { torque: 10 },
      shaft: { diameter: part.points?.[0].shaftDiameter ?? part.innerDiameter },
      hub: { material: 'Ck45' },
      ...application,
    },
    configuration: { part: part.reference, ...configuration },
  };
  const read = readCheckRequest(request, context);
  const result = describeConfiguration(read.application, read.configuration, context.rulebook, style);
  const window = tighteningWindow(read.application, read.configuration, context, style);
  const chapter = mountingChapter({
    result,
    window,
    style,
    program: context.rulebook.program,
    identity: {
      name: 'Head pulley, line 2',
      id: '7b0e5c1e-52a4-4c0b-9d55-0d4f3c1a9e27',
      revision: 3,
      customer: 'Cintas del Ebro',
      company: null,
      date: '2026-12-24',
      author: null,
      signed: null,
      marks: marksOf(result, { unsigned: true }, style.language),
      ...identity,
    },
  });
  return { result, window, chapter };
}

async function pagesIn(...records: ReturnType<typeof recordOf>[]): Promise<string[]> {
  const chapters = records.map(({ chapter }) => chapter);
  const pdf = await printer.print(() => ({ title: 'Record', language: 'en', chapters }));
  return pagesOf(pdf);
}

const textOf = async (...asked: Parameters<typeof recordOf>) => (await pagesIn(recordOf(...asked))).join(' ');
const squeezed = (text: string) => text.replace(/\s/g, '');

/** Screws that give the table's preload: six of these give 144 kN at 31.8 N·m. */
function withScrews({ kind, preload = 100 }: Part) {
  const count = kind === 'star-disc' ? 20 : 1;
  const torque = (31.8 * count * preload) / 144;
  return ['ring-pair', 'star-disc'].includes(kind) ? { count, screws: { ...SCREWS, torque } } : {};
}

function withRulebook(edit: (document: RulebookDocument) => void) {
  const document = shippedRulebook();
  edit(document);
  return { ...demo, rulebook: compileRulebook(document) };
}

test('a locking assembly has its parts, limits, steps and blanks', async () => {
  const text = await textOf(partNamed(RFN), { configuration: { count: 2 } });
  for (const expected of [
    'Head pulley, line 2 Revision 3 · Cintas del Ebro',
    'UNSIGNED',
    `2 ${RFN} Locking assembly`,
    // ISO 286: IT8 is 39 μm at 50 mm and 46 μm at 80 mm.
    'Shaft Ø50 mm h8 49.961 mm 50.000 mm',
    'Hub bore Ø80 mm H8 80.000 mm 80.046 mm',
    'Roughness Ra of the seats 0.8 μm 3.2 μm',
    '1 30 % 10.5 N·m 2 60 % 21 N·m 3 100 % 35 N·m',
    '35 N·m – 38.5 N·m',
  ])
    expect(text).toContain(expected);
  expect(squeezed(text)).toMatch(/UNIT1UNIT2.*CALIBRATEDUNTIL.*SIGNATUREDATE/);
});

test('limits in inches are rounded inward', async () => {
  const text = await textOf(partNamed(RFN), { style: { language: 'es', system: 'inch' } });
  // 1.96697 to 1.96850, and 3.14961 to 3.15142.
  expect(text).toContain('h8 1,9670 in 1,9685 in');
  expect(text).toContain('H8 3,1497 in 3,1514 in');
  expect(text).toContain('32 μin 125 μin');
});

test.each<Style>([ENGLISH, { language: 'es', system: 'inch' }])(
  '$language $system: each kind agrees with its calculation',
  async (style) => {
    const records = EACH_KIND.map((part) => recordOf(part, { style, configuration: withScrews(part) }));
    const pages = await pagesIn(...records);
    expect(pages).toHaveLength(6);
    const [per, step] = style.system === 'inch' ? [25.4, 0.00254] : [1, 0.001];
    records.forEach(({ result, window }, index) => {
      const values = result.values as Record<string, number>;
      const page = pages[index].replace(/(\d),(\d)/g, '$1.$2');
      const limits = [...page.matchAll(/ [a-zA-Z]\d+ ([\d.]+) (?:mm|in) ([\d.]+) (?:mm|in)/g)];
      const shaft = [values.shaftLowerLimit, values.shaftUpperLimit];
      const bore = [values.boreDiameter, values.boreDiameter + values.boreUpperDeviation];
      const outside = [values.partSeat + values.outsideLowerDeviation, values.partSeat];
      const seats = { 'rigid-coupling': [shaft, shaft], 'shrink-disc': [shaft, bore, outside] }[
        result.part.kind as string
      ] ?? [shaft, bore];
      expect(limits).toHaveLength(seats.length);
      seats.forEach(([min, max], seat) => {
        for (const inset of [Number(limits[seat][1]) * per - min, max - Number(limits[seat][2]) * per]) {
          expect(inset).toBeGreaterThan(-1e-9);
          expect(inset).toBeLessThan(step);
        }
      });
      const { min, max } = window.pass ?? {};
      expect(min).toBeDefined();
      const { hubMinDiameter, hubMinLength, wrenchTorque } = result.shown;
      const advice = result.notes.filter(({ topic }) => topic === 'mounting').map(({ message }) => message);
      for (const said of [
        hubMinDiameter,
        hubMinLength,
        wrenchTorque,
        min?.shown.wrenchTorque,
        max?.shown.wrenchTorque,
        ...advice,
      ])
        if (said) expect(squeezed(pages[index])).toContain(squeezed(said));
      expect(pages[index]).not.toMatch(/no advice|no dan consejos|undefined|NaN/);
    });
  },
);

test('a shrink disc keeps the limits of a clearance and a contact length that were given', async () => {
  const text = await textOf(partNamed('CAL-PSD 55/100'), {
    application: { fit: { clearance: 0.01, contactLength: 24 } },
  });
  // The catalogue allows 0.032 mm, and loads 23 mm.
  expect(text).toContain('bore less shaft — 0.032 mm Contact length 24 mm 23 mm 25.3 mm');
});

test('the window is the one that the setting lies in', async () => {
  const [reduced, excessive] = await pagesIn(
    ...[0.8, 1.3].map((tightening) => recordOf(partNamed(RFN), { configuration: { tightening } })),
  );
  expect(reduced).toMatch(/28 N·m WINDOW [\d.]+ N·m – 38.5 N·m It holds only with an engineer’s review/);
  expect(excessive).toMatch(/FAILING.*45.5 N·m WINDOW None/);
});

test('the diagram numbers each of the customer’s screws', async () => {
  const text = await textOf(demoPart('ring-pair'), { configuration: { screws: SCREWS } });
  expect(text).toContain('6 Screw M8, grade 10.9');
  expect(squeezed(text)).toContain('123456ORDEROFTHE6SCREWS');
});

test('a hub size that was given is no least value', async () => {
  const text = await textOf(partNamed(RFN), { application: { hub: { material: 'Ck45', outerDiameter: 140 } } });
  expect(text).toMatch(/Hub outer diameter 140 mm Calculated with this size. Hub length [\d.]+ mm —/);
});

test('what is missing is said to be, and no order is drawn for a nut or an unknown count', async () => {
  const untorqued = PARTS.find(
    (part) => part.kind === 'locking-assembly' && !part.tighteningTorque && !part.ratedAs && !part.screwCount,
  ) as Part;
  const pages = await pagesIn(
    ...[untorqued, demoPart('ring-pair'), demoPart('taper-bushing')].map((part) => recordOf(part)),
  );
  expect(pages[0]).toContain('Missing Get it from the supplier');
  expect(pages[0]).not.toContain('N·m');
  expect(pages[1]).toContain('Missing The screws are still to be chosen');
  expect(squeezed(pages.join())).not.toContain('ORDEROF');
});

test('the first release’s rulebook gives a record with its advice in place, and no fits', async () => {
  const context = { ...demo, rulebook: firstRelease.rulebook };
  const [assembly, shrink, bushing] = await pagesIn(
    ...EACH_KIND.slice(0, 3).map((part) => recordOf(part, { context })),
  );
  expect(assembly).toMatch(
    /Ø50 mm The rulebook gives no limits.*Tighten .* 1 100 % 35 N·m.*crosswise.*Release The rulebook gives no advice/,
  );
  expect(shrink).toMatch(/Lubricate and fit Degrease/);
  expect(bushing).toMatch(/Lubricate and fit To mount.*Release • To remove/);
});

test('an admin’s steps and advice show, and pages of advice flow on uncut', async () => {
  const words = Array.from({ length: 1200 }, (_, index) => `w${index};`);
  const context = withRulebook(({ advice, tables }) => {
    const steps = tables.find(({ name }) => name === 'tighteningSteps');
    Object.assign(steps?.rows[0] ?? {}, { first: 0.8, second: 0.5, third: 50 });
    const add = (id: string, text: string, fields: object) =>
      advice.push({ id, topic: 'mounting', message: { en: text, es: text }, source: 'local', ...fields });
    add('gloves', 'Wear <b>gloves</b> & goggles.', {});
    add('gauge', 'Use the ring gauge.', { topic: 'design', stage: 'measuring' });
    add('paint', 'Paint it blue.', { topic: 'design' });
    ['lubrication', 'fitting', 'tightening', 'release'].forEach((stage, index) =>
      add(stage, words.slice(300 * index, 300 * (index + 1)).join(index === 2 ? '\n' : ' '), { stage }),
    );
  });
  const pages = await pagesIn(recordOf(partNamed(RFN), { context }));
  const text = pages.join(' ');
  expect(text).toMatch(/ring gauge.*Lubricate and fit.*Wear <b>gloves<\/b> & goggles.*Tighten 1?/);
  expect(text).toContain('1 50 % 17.5 N·m 2 80 % 28 N·m 3 100 % 35 N·m');
  expect(text).not.toContain('Paint it');
  expect(text.match(/w\d+;/g)).toEqual(words);
  expect(pages.filter((page) => !page.includes('UNSIGNED') || !page.includes('revision 3'))).toEqual([]);
  expect(squeezed(pages[pages.length - 1])).toContain('SIGNATURE');
});

test('every part takes one page in Spanish, with the longest names, marks and advice', async () => {
  const long = (text: string) => text.repeat(10).slice(0, 199).trim();
  const name = long('Tambor motriz de la cinta de alimentación número 12, ');
  const marks = marksOf({ verdict: 'fail', part: demoPart('ring-pair') }, { superseded: true, revoked: true }, 'es');
  const identity = { name, customer: long('Compañía Española de Transportadores Mecánicos, '), marks };
  const records = PARTS.map((part) =>
    recordOf(part, {
      identity,
      style: { language: 'es', system: 'inch' },
      configuration: withScrews(part),
      application: {
        load: { torque: 10, radialForce: 0.1 },
        shaft: { diameter: part.points?.[0].shaftDiameter ?? part.innerDiameter, keyway: true, material: 'Ck45' },
        hub: { material: 'Ck45', blindBore: true },
      },
    }),
  );
  // Records that differ only in their digits are laid out alike.
  const shapeOf = ({ chapter }: (typeof records)[number]) =>
    JSON.stringify(chapter.content)
      .replace(/<svg.*svg>/, '')
      .replace(/\d+([.,]\d+)?/g, '0');
  const distinct = [...new Map(records.map((record) => [shapeOf(record), record])).values()];
  const pages = await pagesIn(...distinct);
  expect(pages.map((page) => page.startsWith(singleSpaced(name)))).toEqual(distinct.map(() => true));
}, 120_000);

test('the crosswise order takes each screw once, and each pair across the circle', () => {
  expect(screwOrder(4, true)).toEqual([0, 2, 1, 3]);
  expect(screwOrder(5, true)).toEqual([0, 2, 4, 1, 3]);
  expect(screwOrder(8, true)).toEqual([0, 4, 2, 6, 1, 5, 3, 7]);
  expect(screwOrder(5, false)).toEqual([0, 1, 2, 3, 4]);
  for (let count = 2; count <= 60; count++) {
    const order = screwOrder(count, true);
    expect(order.toSorted((a, b) => a - b)).toEqual([...Array(count).keys()]);
    for (let turn = 1; turn < count; turn += 2)
      expect((order[turn] - order[turn - 1] + count) % count).toBe(Math.floor(count / 2));
  }
});
