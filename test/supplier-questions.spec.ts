import { readPartTable } from '../src/catalog/import/part-table';
import { SUPPLIED_FIELDS } from '../src/catalog/part-fields';
import { SUPPLIER_LANGUAGES } from '../src/catalog/rating-request-words';
import { ratingRequestBytes } from '../src/catalog/rating-request-workbook';
import { readGrids } from '../src/tables/read-grids';
import { checkOf, inquiry, REFERENCE } from './harness/client';
import { saved, step } from './harness/reviews';
import { type Member, refusalOf, startTeam, type Team } from './harness/team';
import { filledRequest } from './support/filled-request';
import { answeredInquiries, made, uploaded } from './support/scenes';

const [PART, OTHER, DISC] = ['CAL-PD 50/80', 'CAL-PB 50/65', 'CAL-PSD 100/170'];

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

const items = async (member: Member, path: string, query = {}) => (await made(member.get(path).query(query))).items;
const question = async (reference: string) => (await items(team.sales, '/supplier-questions', { reference }))[0];
const news = async (member: Member) =>
  (await items(member, '/supplier-answers')).map(({ reference, verdict }) => [reference, verdict]);
const ask = (member: Member, body: object) => made(member.post('/supplier-questions', body));
const record = (reference: string) => made(team.admin.get('/parts/record').query({ reference }));
const move = ({ id, version }, action: string) => made(team.admin.post(`/imports/${id}/${action}`, { version }));
const workbook = async (query = {}): Promise<Buffer> =>
  (
    await team.sales
      .get('/supplier-lists/workbook.xlsx')
      .query({ maker: 'SITASA', ...query })
      .responseType('blob')
      .expect(200)
  ).body;

test('a part is asked about once, and its answer rates it, closes it and tells who waited, until it is reverted', async () => {
  const { sales, engineer, admin } = team;
  expect(await ask(sales, checkOf(900, { part: PART }))).toEqual({ added: 1, joined: 0 });
  await ask(sales, checkOf(900, { part: PART }));
  for (const reference of [OTHER, DISC]) await ask(admin, { reference });
  await made(sales.post('/supplier-lists/sent', { maker: 'SITASA', language: 'de' }));
  const crusher = await saved(engineer, checkOf(5000, { part: PART }), 'Crusher for Mills');
  expect(await ask(engineer, { configurationId: crusher.id })).toEqual({ added: 0, joined: 1 });
  expect(await question(PART)).toMatchObject({
    state: 'open',
    sentAt: expect.any(String),
    asks: [
      { by: { id: sales.id }, requiredTorque: 900 },
      { by: { id: engineer.id }, configuration: { name: 'Crusher for Mills' }, requiredTorque: 5000 },
    ],
  });

  const request = await workbook();
  const text = JSON.stringify((await readGrids(request, 'request.xlsx'))[0].rows);
  expect(text).toContain('Drehmoment [N·m]');
  for (const name of ['Mills', sales.name, engineer.name]) expect(text).not.toContain(name);
  const empty = await uploaded(admin, '/imports?name=empty.xlsx', request);
  expect(empty.counts).toMatchObject({ new: 0, changed: 0, unchanged: 3, errors: 0 });

  const [first, ...shafts] = (await record(DISC)).stored.points;
  const figures = {
    [PART]: { 'Übertragbares Drehmoment': 1800, 'Flächenpressung Nabe': '110,5', 'Tragende Länge': '17,5' },
    [OTHER]: { 'Übertragbares Drehmoment': 1500 },
  };
  const ofDisc = (row) =>
    row[0] === DISC && row.includes(first.shaftDiameter) ? { 'Übertragbares Drehmoment': 7000 } : {};
  const answer = await filledRequest(request, (row) => figures[row[0]] ?? ofDisc(row), '03.02.2027');
  const preview = await uploaded(admin, '/imports?name=answer.xlsx', answer);
  expect(preview.counts).toMatchObject({ changed: 3, errors: 0 });
  const listed = (code: string) =>
    preview.summary.find((line) => line.code === code).parts.map(({ reference }) => reference);
  expect([listed('closes-question'), listed('question-stays-open')]).toEqual([[PART], [OTHER, DISC]]);
  expect(await news(sales)).toEqual([]);

  const committed = await move(preview, 'commit');
  expect((await record(PART)).stored).toMatchObject({
    torque: 1800,
    hubPressure: 110.5,
    basis: 'published',
    source: expect.stringMatching(/^Answer from SITASA, dated 2027-02-03; SITASA catalogue/),
  });
  expect((await record(DISC)).stored.points).toEqual([{ ...first, torque: 7000 }, ...shafts]);
  expect(await question(OTHER)).toMatchObject({ state: 'open', missing: ['hub pressure', 'loaded length'] });
  expect([await news(sales), await news(engineer), await news(admin)]).toEqual([
    [[PART, 'pass']],
    [[PART, 'fail']],
    [],
  ]);
  const asks = (await question(PART)).asks.map(({ id }) => id);
  await made(sales.post('/supplier-answers/dismiss', { asks }));
  expect([await news(sales), await news(engineer)]).toEqual([[], [[PART, 'fail']]]);

  await move(committed, 'revert');
  expect([(await question(PART)).state, await news(engineer)]).toEqual(['open', []]);

  // Borrowing settles it too, and that is other news than was dismissed.
  const { id, version, stored } = await record(PART);
  await made(admin.put(`/parts/${id}`, { version, part: { ...stored, ratedAs: REFERENCE } }));
  expect([(await question(PART)).state, await news(sales)]).toEqual(['borrowed', [[PART, 'review']]]);
  expect(await ask(admin, { reference: PART })).toEqual({ added: 1, joined: 0 });
  expect(await question(PART)).toMatchObject({ state: 'open', sentAt: null });
});

test('a series is asked about whole, only what is new is sent again, and each withdraws their own', async () => {
  const { sales, engineer, admin } = team;
  await ask(sales, { reference: 'CAL-PH 50/60' });
  await made(sales.post('/supplier-lists/sent', { maker: 'SITASA', language: 'en' }));
  expect(await ask(engineer, { maker: 'SITASA', series: 'CAL-PH' })).toEqual({ added: 23, joined: 1 });
  await made(sales.post('/supplier-lists/sent', { maker: 'SITASA', language: 'es', onlyUnsent: true }));
  expect((await readGrids(await workbook({ lastSent: true }), 'a.xlsx'))[0].rows.slice(6)).toHaveLength(23);
  expect(await items(sales, '/supplier-lists')).toMatchObject([{ maker: 'SITASA', language: 'es', unsent: 0 }]);

  const asks = (await question('CAL-PH 50/60')).asks.map(({ id }) => id);
  expect((await refusalOf(sales.post('/supplier-questions/withdraw', { asks }))).code).toBe('not-your-ask');
  await made(sales.post('/supplier-questions/withdraw', { asks: [asks[0]] }));
  expect((await question('CAL-PH 50/60')).asks).toHaveLength(1);
  await made(admin.post('/supplier-questions/withdraw', { asks }));
  expect(await question('CAL-PH 50/60')).toBeUndefined();
  expect((await refusalOf(sales.post('/supplier-questions', { reference: REFERENCE }))).code).toBe('nothing-to-ask');
});

test('gaps are ranked by the inquiries that met them, and not by repeats or selections', async () => {
  const { sales, engineer } = team;
  const meet = (member: Member, application: object, ...references: string[]) =>
    made(member.post('/rating-gaps/meetings', { application, references }));
  const ranked = async () =>
    (await items(sales, '/rating-gaps')).map(({ part, meetings }) => [part.reference, meetings]);
  await made(sales.post('/select', { application: inquiry(900) }));
  await meet(sales, inquiry(900), OTHER, 'CAL-PI 50/60', REFERENCE);
  await meet(sales, { ...inquiry('0.9 kNm'), hub: { material: 'S355' } }, OTHER);
  await meet(engineer, inquiry(900), 'CAL-PI 50/60');
  const file = Buffer.from('Torque [Nm],Shaft diameter [mm],Hub material\n5,13,Ck45\n');
  for (const name of ['a.csv', 'b.csv'])
    await answeredInquiries(sales, await uploaded(sales, `/inquiries?name=${name}`, file));
  const [most, ...rest] = await ranked();
  expect(most).toEqual(['CAL-PI 50/60', 2]);
  expect(rest).toEqual(
    expect.arrayContaining([
      [OTHER, 1],
      [expect.stringMatching(/ 13\//), 1],
    ]),
  );
  expect(rest.filter(([reference, meetings]) => meetings > 1 || reference === REFERENCE)).toEqual([]);
});

test("an engineer's rating is offered to the catalogue, and a disc keeps its other shafts", async () => {
  const { engineer, admin } = team;
  const [first, ...shafts] = (await record(DISC)).stored.points;
  const application = {
    connection: 'hollow-on-solid',
    load: { torque: 900 },
    shaft: { diameter: first.shaftDiameter },
  };
  const rated = async (torque: number) => {
    const configuration = await saved(engineer, { application, configuration: { part: DISC } });
    await made(step(engineer, configuration, 'rating', { values: { torque }, source: 'Letter of 3 May' }));
    return (await items(admin, '/rating-offers'))[0];
  };
  const declined = await rated(6000);
  await made(admin.post(`/rating-offers/${declined.id}/decline`, { version: declined.version }));
  const { id, version, trial } = await rated(6500);
  const accept = (offer: string, partVersion: number) =>
    admin.post(`/rating-offers/${offer}/accept`, { version, partVersion });
  expect((await refusalOf(accept(declined.id, trial.version))).code).toBe('already-decided');
  expect((await refusalOf(accept(id, trial.version + 1))).code).toBe('stale-version');
  const preview = await made(admin.post('/parts/preview', trial));
  await made(accept(id, trial.version));
  const { stored } = await record(DISC);
  expect(stored).toEqual(preview.stored);
  expect(stored).toMatchObject({
    points: [{ ...first, torque: 6500 }, ...shafts],
    basis: 'published',
    source: expect.stringMatching(/^Letter of 3 May; /),
  });
  expect(await items(admin, '/rating-offers')).toEqual([]);
});

test.each(SUPPLIER_LANGUAGES)('the importer knows every heading of a request in %s', async (language) => {
  const fields = SUPPLIED_FIELDS.filter(({ type }) => type === 'number').map(({ name }) => name);
  const part = { reference: 'A 50', kind: 'locking-assembly', innerDiameter: 50 } as const;
  const parts = [{ part, figures: fields.map((field) => ({ field })) }];
  const request = await ratingRequestBytes({ maker: 'Acme', company: '', day: '2027-01-04', language, parts });
  const { columns } = await readPartTable(request, 'request.xlsx');
  expect(columns.map(({ field, key }) => field ?? key).sort()).toEqual(
    ['reference', 'innerDiameter', ...fields].sort(),
  );
});
