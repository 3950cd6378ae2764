import { firstRelease } from '../../../test/support/first-release';
import { demoPart, refusal } from '../../../test/support/solver';
import { draw, faultsOf } from '../../../test/support/workshop-sheet';
import { fitted } from './callouts';
import { workshopSvg } from './workshop-svg';

const RFN = 'RfN 7012 50x80';
const steel = { material: 'C45' };
const LONG = 'Tambor <b>Ñandú</b> & "señal" WWWWWWWWWWWW '.repeat(5).slice(0, 200);

it('dimensions a hub and its shaft seat', async () => {
  const shaft = { diameter: 50, bore: 12, material: '42CrMo4' };
  const { labels, words, result } = await draw(RFN, { hub: { ...steel, outerDiameter: 125, length: 100 }, shaft });
  expect(labels).toEqual({
    hubBore: 'Ø80 H8 (+0.046/0)',
    hubOuterDiameter: 'Ø125',
    hubLength: '100',
    centringDiameter: 'Ø50 (see notes)',
    centringLength: '25 min.',
    shaftDiameter: 'Ø50 h8 (0/-0.039)',
    shaftBore: `Ø12 (Ø${Math.floor(result.values.shaftMaxBore! * 10) / 10} max.)`,
    seatLength: '33.5 min.',
  });
  for (const said of ['U Ra 3.2', 'L Ra 0.8', 'C45 +N; yield strength 305 N/mm² min.', '42CrMo4 +QT', 'UNSIGNED'])
    expect(words).toContain(said);
});

it('draws no centring seat past a given length, and says that it does not fit', async () => {
  const given = await draw(RFN, { hub: { ...steel, length: 60 } });
  expect(given.labels.hubLength).toBe('60');
  expect(given.labels.centringLength).toBeUndefined();
  expect(given.words).toContain('The centring seat (25 min.) does not fit');
  expect((await draw(RFN, { hub: steel })).labels.centringLength).toBe('25 min.');
});

it('says when a pack stands out of its hub', async () => {
  const screws = { size: 'M5', grade: '10.9', count: 4, torque: 5 };
  const wordsFor = async (hub) =>
    (await draw('DEMO-RP 16x20', { shaft: { diameter: 16 }, hub }, { count: 3, screws })).words;
  expect(await wordsFor(steel)).toContain('the bore needs a depth of 19.2 min.');
  expect(await wordsFor({ ...steel, length: 40 })).not.toContain('stands out');
});

it("gives a shrink disc's fits, contact length and relief", async () => {
  const { labels, words } = await draw('CAL-PSD 62/110', { connection: 'hollow-on-solid' });
  expect(labels).toMatchObject({
    hubBore: 'Ø50 H6 (+0.016/0)',
    hubOuterDiameter: 'Ø62 h8 (0/-0.046)',
    contactLength: '23 min., 25.3 max.',
    shaftDiameter: 'Ø50 h6 (0/-0.016)',
  });
  expect(words).toMatch(/Relief.*yield strength 350 N\/mm² min\./);
});

it("states no strength for a shrink disc's shaft that every material has", async () => {
  const wordsFor = async (torque) =>
    (await draw('KTR 603 62x110', { connection: 'hollow-on-solid', load: { torque } })).words;
  const light = await wordsFor(10);
  expect(light).not.toContain('0.707');
  expect(light).toContain('Make the solid shaft of steel');
  // √3 · 5.1 · 1500 · 1000 / 50³
  expect(await wordsFor(1500)).toContain('yield strength 106.1 N/mm² min.');
});

it("gives a metric reader an inch part's seats in inches too", async () => {
  const part = { reference: 'X', kind: 'locking-assembly', innerDiameter: 38.1, outerDiameter: 64.9986, length: 28 };
  const { words } = await draw(part, { shaft: { diameter: 38.1 } });
  expect(words).toContain('Ø64.9986 is a bore of 2.559 in.');
  expect((await draw(RFN, {})).words).not.toContain('is a bore of');
});

it('draws both shaft ends of a coupling', async () => {
  const { dimensions } = await draw(demoPart('rigid-coupling').reference, { connection: 'shaft-to-shaft' });
  expect(dimensions.filter(({ name }) => name === 'shaftDiameter').map(({ value }) => value)).toEqual([50, 50]);
});

it("lists the customer's screws", async () => {
  const screws = { size: 'M5', grade: '10.9', count: 4, torque: 5 };
  const { words } = await draw('DEMO-RP 16x20', { shaft: { diameter: 16 }, hub: steel }, { screws });
  expect(words).toContain("4 Customer's screw M5, grade 10.9; tighten to 5 N·m");
});

it('dimensions no size that is not known, and no deviation that is for another size', async () => {
  const { labels, words } = await draw(RFN, { hub: { bore: 85 } });
  expect(labels.hubOuterDiameter).toBeUndefined();
  expect(labels.hubBore).toBe('Ø85 H8');
  expect(words).toContain('The calculation gives no outer diameter');
});

it('refuses a part that lacks a dimension, naming it', async () => {
  const part = { reference: 'X', kind: 'locking-assembly', innerDiameter: 50, outerDiameter: 80 };
  expect(await refusal(() => draw(part, {}))).toMatchObject([{ field: 'part.length' }]);
});

it('never widens a tolerance by converting it', () => {
  for (let size = 5; size < 500; size += 0.7) {
    const { figure, suffix } = fitted(
      size,
      { class: 'j6', upper: 0.009, lower: -0.004 },
      { language: 'en', system: 'inch' },
    );
    const [upper, lower] = /\((.+)\/(.+)\)/
      .exec(suffix)!
      .slice(1)
      .map((each) => (Number(figure) + Number(each)) * 25.4 - size);
    expect([upper <= 0.009 + 1e-9, lower >= -0.004 - 1e-9, upper - lower > 0.013 - 0.0051]).toEqual([true, true, true]);
  }
});

it("keeps users' text as text, and the whole of a long name", async () => {
  const identity = {
    name: LONG,
    customer: LONG,
    company: LONG,
    author: LONG,
    signed: { name: LONG, date: '2026-01-04' },
  };
  const sheet = await draw(RFN, { hub: steel }, { identity, language: 'es' });
  expect(faultsOf(sheet)).toEqual([]);
  expect(sheet.words.replace(/\s/g, '')).toContain(LONG.replace(/\s/g, ''));
  expect(workshopSvg(sheet.drawing)).toContain('&#60;b&#62;Ñandú');
  expect(workshopSvg(sheet.drawing)).not.toContain('<b>');
});

it.each([
  ['a huge hub', RFN, { hub: { ...steel, outerDiameter: 2000, length: 3000 } }, {}],
  [
    'a thin, short hub on a tube',
    RFN,
    { hub: { ...steel, outerDiameter: 81, length: 2 }, shaft: { diameter: 50, bore: 49 } },
    {},
  ],
  ['a 480 mm shaft in a part too small', RFN, { hub: steel, shaft: { diameter: 480, bore: 4 } }, { count: 2 }],
  ['a 5 mm shaft', RFN, { hub: steel, shaft: { diameter: 5 } }, {}],
  ['25 star discs', demoPart('star-disc').reference, { hub: steel }, { count: 25 }],
  ['one star disc', demoPart('star-disc').reference, { hub: steel }, {}],
  ['two bushings', 'DEMO-TB 16x29', { hub: { ...steel, length: 60 }, shaft: { diameter: 16 } }, { count: 2 }],
  [
    'a long contact',
    'CAL-PSD 62/110',
    { connection: 'hollow-on-solid', fit: { contactLength: 400 }, hub: { length: 90 } },
    {},
  ],
])('lays out %s', async (_, part, application, settings) => {
  for (const style of [{}, { language: 'es', system: 'inch' }])
    expect(faultsOf(await draw(part, application, { ...settings, ...style }))).toEqual([]);
});

it("draws no fit under 0.1.0's rulebook, and says so", async () => {
  const sheet = await draw(RFN, { hub: { yieldStrength: 300 } }, { context: firstRelease });
  expect(sheet.labels).toMatchObject({ hubBore: 'Ø80', shaftDiameter: 'Ø50' });
  expect(sheet.words).toContain('gives no fits');
  expect(sheet.words).not.toContain(' Ra ');
  expect(faultsOf(sheet)).toEqual([]);
});
