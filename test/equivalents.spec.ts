import { checkOf } from './harness/client';
import { saved } from './harness/reviews';
import { refusalOf, startTeam, type Team } from './harness/team';
import { made, uploaded } from './support/scenes';

// Every figure is made up.
const PARTS = `reference,maker,series,kind,innerDiameter,outerDiameter,length,flangeDiameter,screwSize,screwCount,shaftDiameter,loadLength,torque,shaftPressure,hubPressure,basis,source,discontinued
Plain 51,Acme,Plain,locking-assembly,51,81,40,,M8,10,,,,,,,,
=Plain 52,Acme,Plain,locking-assembly,52,82,40,,,,,,,,,,,
Plain 53,Acme,Plain,locking-assembly,53,83,40,,,,,,,,,,,
Plain 54,Acme,Plain,locking-assembly,54,84,,,,,,,,,,,,
Gone 51,Acme,Plain,locking-assembly,51,81,40,,,,,,,,,,,true
Loose 51,Acme,,locking-assembly,51,81,40,,,,,,,,,,,
Strong,Apex,A,locking-assembly,51,81,40,,M8x22,10,,20,1900,190,118,published,A test,
Weak,Brio,B,locking-assembly,51,81,40,,M8,10,,20,1800,190,118,published,A test,true
Fewer screws,Apex,C,locking-assembly,51,81,40,,M8,8,,,1500,190,118,published,A test,
Longer,Apex,D,locking-assembly,51,81,46,,M8,10,,20,1400,190,118,published,A test,
Unsaid screws,Apex,E,locking-assembly,51,81,40,,,,,20,1300,190,118,published,A test,
Long,Apex,F,locking-assembly,51,81,50,,M8,10,,20,2500,190,118,published,A test,
Flanged,Apex,G,locking-assembly,51,81,40,90,M8,10,,20,1900,190,118,published,A test,
No length,Apex,H,locking-assembly,51,81,,,M8,10,,20,1900,190,118,published,A test,
Wider,Apex,I,locking-assembly,51,81.5,40,,M8,10,,20,1900,190,118,published,A test,
Rings,Apex,J,ring-pair,51,81,40,,,,,20,1900,190,118,published,A test,
Invented,Apex,K,locking-assembly,51,81,40,,M8,10,,20,1000,190,118,illustrative,A test,
Second hand,Apex,L,locking-assembly,51,81,40,,M8,10,,20,1000,190,118,equivalent,A test,
Sister,ACME,M,locking-assembly,51,81,60,,M8,10,,20,1000,190,118,published,A test,
For 52,Apex,A,locking-assembly,52,82,40,,,,,20,1900,190,118,published,A test,
Sister 53,Acme,M,locking-assembly,53,83,40,,,,,20,1900,190,118,published,A test,
For 54,Apex,A,locking-assembly,54,84,40,,,,,20,1900,190,118,published,A test,
Disc,Acme,Disc,shrink-disc,57,101,30,,,,46,,,,,,,
Disc,Acme,Disc,shrink-disc,57,101,30,,,,48,,,,,,,
One shaft,Apex,S,shrink-disc,57,101,30,,,,48,23,1700,,250,published,A test,
Other shaft,Apex,T,shrink-disc,57,101,30,,,,44,23,1200,,250,published,A test,`;

let team: Team;
const get = (path: string) => made(team.sales.get(path));
const step = ({ id, version }, action: string) => made(team.admin.post(`/imports/${id}/${action}`, { version }));
const accept = (body: object) => team.admin.post('/parts/equivalents', { maker: 'Acme', series: 'Plain', ...body });
const references = (parts: { reference: string }[]) => parts.map(({ reference }) => reference);
const partCalled = async (name: string) => (await get(`/parts/record?reference=${encodeURIComponent(name)}`)).part;

beforeAll(async () => {
  team = await startTeam();
  await step(await uploaded(team.admin, '/imports?name=parts.csv', Buffer.from(PARTS)), 'commit');
});

test('every unrated part that is offered is listed, with the likest donor first and the lower rating on a tie', async () => {
  const all = await get('/parts/equivalents');
  expect(all).toHaveLength((await get('/parts/coverage')).unrated);
  expect(references(all)).not.toContain('Gone 51');
  const { donors } = all.find(({ reference }) => reference === 'Plain 51');
  expect(references(donors)).toEqual(['Weak', 'Strong', 'Fewer screws', 'Longer', 'Unsaid screws']);
  expect(donors).toMatchObject([
    { torque: 1800, hubPressure: 118, discontinued: true, differences: [], unknown: [] },
    { differences: [] },
    { differences: [{ field: 'screwCount', own: 10, donor: 8 }] },
    { differences: [{ field: 'length', own: 40, donor: 46 }] },
    { unknown: ['screwSize', 'screwCount'] },
  ]);
});

test('it says why a part of the size is not proposed, and what a donor would leave missing', async () => {
  const [plain, , sisterOnly, lengthless] = await get('/parts/equivalents?maker=acme&series=plain&detail=true');
  expect(plain.others).toMatchObject([
    { reference: 'Long', obstacles: ['length'] },
    { reference: 'Flanged', obstacles: ['flangeDiameter'] },
    { reference: 'No length', obstacles: ['unknown-length'] },
  ]);
  expect(plain.donors.map(({ missing }) => missing)).toEqual([[], [], ['part.loadLength'], [], []]);
  expect(sisterOnly).toMatchObject({ donors: [], others: [] });
  expect(lengthless).toMatchObject({ donors: [], others: [{ obstacles: ['unknown-length'] }] });
});

test('filters, pages and the count by series agree', async () => {
  expect(references(await get('/parts/equivalents?maker=Acme&exact=true'))).toEqual(['Loose 51']);
  expect(references(await get('/parts/equivalents?series=Plain&pageSize=3&page=2'))).toEqual(['Plain 54']);
  expect(references(await get('/parts/equivalents?reference=gone51'))).toEqual(['Gone 51']);
  expect(await get('/parts/equivalents?reference=Strong')).toEqual([]);
  await team.sales.get('/parts/equivalents?reference=Nothing').expect(400);
  const { limits, series } = await get('/parts/equivalents/series');
  expect(limits).toEqual({ length: 0.15, flangeDiameter: 0.15 });
  expect(series).toContainEqual({ maker: 'Acme', series: 'Plain', unrated: 4, proposed: 2 });
});

test('a shrink disc borrows only on the shafts that both list', async () => {
  const [{ donors, others }] = await get('/parts/equivalents?reference=Disc&detail=true');
  expect(references(donors)).toEqual(['One shaft']);
  expect(others).toMatchObject([{ reference: 'Other shaft', obstacles: ['no-common-shaft'] }]);
  await step(await made(accept({ series: 'Disc' })), 'commit');
  const points = [{ shaftDiameter: 46 }, { shaftDiameter: 48, torque: 1700 }];
  expect([donors[0].points, (await partCalled('Disc')).points]).toEqual([points, points]);
});

test('a series is accepted as an import, stays borrowed, and can be reverted', async () => {
  const request = checkOf(600, { part: 'Plain 51' });
  const { id } = await saved(team.sales, {
    ...request,
    application: { ...request.application, shaft: { diameter: 51 } },
  });
  const staged = await made(accept({ choices: [{ reference: 'Plain 51', donor: 'Strong' }] }));
  expect(staged).toMatchObject({ fileName: 'Equivalents Acme Plain.csv', counts: { new: 0, changed: 2, errors: 0 } });
  expect((await made(team.admin.get(`/imports/${staged.id}/impact`))).items).toMatchObject([
    { configurationId: id, before: 'incomplete', after: 'review' },
  ]);
  expect((await partCalled('Plain 51')).torque).toBeUndefined();

  const committed = await step(staged, 'commit');
  expect(await partCalled('Plain 51')).toMatchObject({ torque: 1900, ratedAs: 'Strong', basis: 'equivalent' });
  expect(await partCalled('=Plain 52')).toMatchObject({ ratedAs: 'For 52' });
  expect(references(await get('/parts/equivalents?series=Plain'))).toEqual(['Plain 53', 'Plain 54']);
  expect(await refusalOf(accept({}))).toMatchObject({ code: 'nothing-to-import' });

  await step(committed, 'revert');
  expect((await made(accept({ choices: [{ reference: 'Plain 51', donor: null }] }))).counts.changed).toBe(1);
});

test.each([
  [[{ reference: 'Plain 51', donor: 'Long' }], 'not-proposed'],
  [[{ reference: 'Plain 51', donor: 'Nothing' }], 'not-proposed'],
  [[{ reference: 'Loose 51', donor: 'Strong' }], 'not-unrated'],
  [[{ reference: 'Plain 51' }, { reference: 'plain51', donor: 'Weak' }], 'duplicate-reference'],
])('the choices %j are refused', async (choices, code) => {
  expect(await refusalOf(accept({ choices }))).toMatchObject({ code });
});

test('replacements of the same build come before stronger ones of another', async () => {
  const { replacements } = await made(team.sales.post('/replacements', { reference: 'Strong', limit: 50 }));
  const builds = replacements.map(({ build }) => build);
  expect([...new Set(builds)]).toEqual(['same', 'unknown', 'other']);
  expect(builds[references(replacements).indexOf('Long')]).toBe('other');
  expect(builds.lastIndexOf('same')).toBeLessThan(builds.indexOf('unknown'));
});
