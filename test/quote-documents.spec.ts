import { randomUUID } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { encode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { formatMoney } from '../src/money/money-format';
import { readGrids } from '../src/tables/read-grids';
import { checkOf, REFERENCE, SET_RATING } from './harness/client';
import { pagesOf, singleSpaced } from './harness/pdf';
import { approved, saved, step, THIN_HUB } from './harness/reviews';
import { refusalOf, startTeam, type Team } from './harness/team';

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

const FREIGHT = { description: 'Freight', quantity: 1, unitPrice: '40' };

const pixels = (width: number, height: number) => ({ width, height, data: Buffer.alloc(width * height * 4, 200) });
const png = (width: number, height: number) => PNG.sync.write(Object.assign(new PNG(), pixels(width, height)));
const upload = (bytes: Buffer) => team.admin.post('/logos').type('application/octet-stream').send(bytes);
const download = (path: string) => team.sales.get(path).responseType('blob').expect(200);

async function setCompany(changes: object) {
  const { version } = (await team.admin.get('/company')).body;
  return (await team.admin.put('/company', { version, ...changes }).expect(200)).body;
}

const drafted = async (fields: object) =>
  (await team.sales.post('/quotes', { customer: { name: 'Mills' }, ...fields }).expect(201)).body;
const moved = async ({ id, version }, action: string) =>
  (
    await team.sales
      .post(`/quotes/${id}/${action}`, { version })
      .expect((answer) => expect(answer.body.errors).toBeUndefined())
  ).body;

async function printed({ id }, query = '') {
  const { body, headers } = await download(`/quotes/${id}/quote.pdf${query}`);
  const pages = await pagesOf(body);
  return { pages, text: pages.join(' '), headers, widths: body.toString('latin1').match(/\/Width \d+/g) };
}

test('settings start empty, change field by field, and refuse what is wrong', async () => {
  expect((await team.sales.get('/company')).body).toMatchObject({
    name: '',
    logoId: null,
    terms: { en: '', es: '' },
    validityDays: 30,
    taxPercent: '0',
    quotePrefix: 'Q',
  });
  await setCompany({
    name: 'Drives Ltd',
    phone: '1',
    terms: { en: 'Payment in 30 days.' },
    taxPercent: '8,875',
    locale: 'es',
  });
  const company = await setCompany({ phone: '', terms: { es: 'Pago a 30 días.' } });
  expect(company).toMatchObject({ name: 'Drives Ltd', phone: '', taxPercent: '8.875' });
  expect(company.terms).toEqual({ en: 'Payment in 30 days.', es: 'Pago a 30 días.' });
  for (const change of [{ quotePrefix: 'Q/1' }, { validityDays: 0 }, { taxPercent: 101 }, { logoId: randomUUID() }]) {
    const refusal = await refusalOf(team.admin.put('/company', { version: company.version, ...change }));
    expect(refusal).toMatchObject({ status: 400, field: Object.keys(change)[0] });
  }
});

test('a logo is known by its content and reduced, and a broken one is never stored', async () => {
  const { id } = (await upload(png(2400, 20)).expect(201)).body;
  const { body, type } = await download(`/logos/${id}`);
  expect(type).toBe('image/png');
  expect(PNG.sync.read(body).data).toEqual(pixels(1200, 10).data);

  const vast = png(8, 8);
  vast.writeUInt32BE(3_000_000, 16);
  const files = [
    Buffer.from('<svg/>'),
    vast,
    png(64, 64).subarray(0, 70),
    encode(pixels(64, 64)).data.subarray(0, 620),
  ];
  const refusals = await Promise.all(files.map((file) => refusalOf(upload(file))));
  expect(refusals.map(({ code }) => code)).toEqual([
    'not-a-picture',
    'too-many-pixels',
    'damaged-picture',
    'damaged-picture',
  ]);
  expect(await team.database.sql('SELECT id FROM logos')).toEqual([{ id }]);
});

test('an issued quote has the cents, requirements and approval, and keeps them whatever changes', async () => {
  await setCompany({ logoId: (await upload(encode(pixels(24, 48)).data).expect(201)).body.id });
  const list = (await team.admin.post('/price-lists', { name: 'Internal list' }).expect(201)).body;
  await team.admin
    .post('/prices', { listId: list.id, reference: REFERENCE, unitPrice: '35.17', stock: 4321, leadTimeDays: 14 })
    .expect(201);
  const thin = await approved(team, THIN_HUB, 'Thin pulley');
  const plain = await saved(team.sales, checkOf(1000), 'Drum');
  const lines = [
    { configurationId: thin.id, quantity: 3, unitPrice: '33.335' },
    { configurationId: plain.id, quantity: 2, unitPrice: '36', discountPercent: 5 },
    { configurationId: thin.id, quantity: 1, unitPrice: '36' },
  ];
  const quote = await moved(await drafted({ taxPercent: 21, lines }), 'issue');
  const first = await printed(quote);
  expect(first.headers['content-disposition']).toBe(`inline; filename="quote-${quote.number}-r${quote.revision}.pdf"`);
  expect(first.widths).toEqual(['/Width 24']);
  for (const expected of [
    `Quote ${quote.number}`,
    `Thin pulley 1 × ${REFERENCE}`,
    '14 days 3 €33.335 €100.01',
    '2 €36.00 5 % €68.40',
    'Net total €204.41 Tax 21 % €42.93 Total €247.34',
    'LINES 1 AND 3',
    'Approved by engineer',
    'Not signed by an engineer',
    '121.3 mm',
    '35 N·m',
    'Calculated for: torque 1200 N·m; shaft diameter 50 mm',
    'confirmed with the maker',
    'Assumed: no starting peak or shock (service factor 1); no reserve',
    'Not checked: fatigue; the shaft away from the seat',
    'Payment in 30 days.',
  ])
    expect(first.text).toContain(expected);
  expect(first.text).not.toMatch(/35\.17|4321|Internal list|DRAFT/);

  await setCompany({ name: 'Renamed', logoId: null, terms: { en: 'Cash.' } });
  await team.sales.put(`/customers/${quote.customer.id}`, { version: 1, name: 'Other Mills' }).expect(200);
  await team.database.sql(SET_RATING, [1500]);
  const signed = (await step(team.engineer, (await step(team.sales, plain, 'submit')).body, 'approve').expect(200))
    .body;
  await team.sales
    .put(`/configurations/${plain.id}`, { version: signed.version, name: 'Changed', ...checkOf(500) })
    .expect(200);
  expect(await printed(quote)).toMatchObject({ pages: first.pages, widths: first.widths });

  const { text, pages } = await printed(quote, '?reports=true');
  expect(text.match(/Signature and record/g)).toHaveLength(2);
  expect(text).toMatch(/Torque M ?t 1000 N·m/);
  expect(text).not.toMatch(/Changed|Other Mills|SUPERSEDED/);
  expect(pages.at(-1)).toContain(`Page ${pages.length} of ${pages.length}`);

  await step(team.engineer, thin, 'revoke', { reason: 'Wrong hub' }).expect(200);
  expect((await printed(quote)).text).toContain('Approval revoked on');
});

test('a long quote repeats its head, loses no text, and keeps its totals with its last line', async () => {
  const tall = Array.from({ length: 150 }, (_, index) => `w${index}`).join('\n');
  const lines = Array.from({ length: 60 }, (_, index) => ({
    ...FREIGHT,
    description: index === 7 ? tall : `Item ${index + 1}.`,
  }));
  const quote = await drafted({ language: 'es', currency: 'KWD', lines, terms: `${'Cláusula. '.repeat(990)}Fin.` });
  const { pages, text } = await printed(quote);
  for (const page of pages) expect(page).toContain('BORRADOR');
  for (const page of pages.filter((one) => one.includes('Item '))) expect(page).toMatch(/D ?E ?S ?C ?R ?I ?P/);
  expect(pages.find((page) => page.includes('Item 60.'))).toContain(
    singleSpaced(`Total ${formatMoney(quote.total, 'KWD', 'es')}`),
  );
  expect(text).toContain('w149');
  expect(text.match(/Cláusula/g)).toHaveLength(990);
});

test('a superseded quote says so', async () => {
  const first = await moved(await drafted({ language: 'en', lines: [FREIGHT] }), 'issue');
  await moved(await moved(first, 'revise'), 'issue');
  expect((await printed(first)).text).toContain('SUPERSEDED. A later revision');
});

test('an ERP gets exact money, the parts list, and text that stays text', async () => {
  const lines = [
    { reference: REFERENCE, quantity: 3, unitPrice: '33.335' },
    { description: '=1+1', quantity: 999_999, unitPrice: '999999998.99' },
  ];
  const { id, net, tax, total } = await drafted({ lines });
  const { body } = await team.sales.get(`/quotes/${id}/quote.json`).expect(200);
  expect(body).toMatchObject({
    format: 'hubfit-quote',
    formatVersion: 1,
    header: { status: 'draft', customerName: 'Mills', net, tax, total },
    lines: [{ line: 1, unitPrice: '33.335', net: '100.01' }, { net: '999998998990001.01' }],
    parts: [{ line: 1, reference: REFERENCE, quantityPerUnit: 1, quantity: 3 }],
  });
  expect(JSON.stringify(body)).not.toMatch(/listPrice|stock|effective/);

  const files = unzipSync((await download(`/quotes/${id}/quote.xlsx`)).body);
  const [sheet, strings, styles] = ['worksheets/sheet2', 'sharedStrings', 'styles'].map((name) =>
    strFromU8(files[`xl/${name}.xml`]),
  );
  expect(sheet).toContain('<v>100.01</v>');
  expect(sheet).not.toContain('<f>');
  expect(strings).toContain('>=1+1<');
  expect(strings).toContain('>999998998990001.01<');
  expect(styles).toContain('#,##0.000 [$EUR]');
});

test('the workbook marks a line that an engineer has revoked since, after the columns of the first release', async () => {
  const connection = await approved(team, checkOf(1111));
  const lines = [{ configurationId: connection.id, quantity: 1, unitPrice: '500' }, FREIGHT];
  const { id } = await moved(await drafted({ lines }), 'issue');
  await step(team.engineer, connection, 'revoke', { reason: 'Wrong hub' }).expect(200);
  const [, { rows }] = await readGrids((await download(`/quotes/${id}/quote.xlsx`)).body, 'quote.xlsx');
  const place = rows[0].indexOf('configurationRevision') + 1;
  expect(rows.map((row) => row.slice(place, place + 2).map((cell) => cell ?? ''))).toEqual([
    ['mark', 'discontinued'],
    ['revoked', 'false'],
    ['', 'false'],
  ]);
});
