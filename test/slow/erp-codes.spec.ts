import { readFileSync } from 'node:fs';
import { xlsxBytes } from '../../src/tables/write-table';
import { checkOf } from '../harness/client';
import { lineOf, quoting } from '../harness/quoting';
import { approved } from '../harness/reviews';
import { startTeam, type Team } from '../harness/team';
import { priceImports } from '../support/price-imports';
import { made, uploaded } from '../support/scenes';

let team: Team;
let steps: ReturnType<typeof priceImports>;
beforeAll(async () => {
  team = await startTeam();
  steps = priceImports(team);
});

const PART = 'RfN 7012 50x80';
const preview = async (file: string[] | Buffer, subject = 'customers') =>
  steps.ready(
    await uploaded(
      team.admin,
      `/imports?subject=${subject}`,
      Array.isArray(file) ? Buffer.from(file.join('\n')) : file,
    ),
  );
const problemsOf = async ({ id }) =>
  (await steps.get(`/imports/${id}/problems`)).items.map(({ row, column, code }) => [row, column, code]);
const found = async (q: string, more = '') => (await steps.get(`/customers?q=${q}${more}`)).items;
const add = (customer: object) => made(team.sales.post('/customers', customer));

test('a code is unique, is searched, and outlasts a change that does not name it', async () => {
  const { id, version } = await add({ name: 'Holder', erpCode: '0007a' });
  const { body } = await team.sales.post('/customers', { name: 'Other', erpCode: '0007A' });
  expect(body.errors).toMatchObject([{ field: 'erpCode', message: expect.stringContaining('Holder') }]);
  await made(
    team.sales.put(`/customers/${id}`, {
      version,
      name: 'Holder',
      phone: '+34 1',
      discountPercent: '0.5',
      notes: 'a\nb',
    }),
  );
  expect(await found('0007a')).toMatchObject([{ id, erpCode: '0007a' }]);
});

test('the template imports, twice is unchanged, and so are the exports', async () => {
  const template = readFileSync('examples/customers.csv');
  await steps.commit(await preview(template));
  expect(await found('004712')).toMatchObject([
    { address: 'Calle del Ejemplo 2\n08001 Barcelona\nEspaña', language: 'es', discountPercent: '12.5' },
  ]);
  expect((await preview(template)).counts).toMatchObject({ new: 0, changed: 0, unchanged: 2, errors: 0 });
  for (const file of ['csv', 'csv?separator=semicolon', 'xlsx']) {
    const { body } = await team.sales
      .get(`/customers/export.${file}`)
      .set('Accept-Language', 'es')
      .responseType('blob');
    const view = await preview(body);
    expect(view.columns.filter(({ field }) => !field)).toEqual([]);
    expect(view.counts).toMatchObject({ new: 0, changed: 0, unchanged: 3, errors: 0 });
  }
});

test('namesakes, repeats and bad cells are named', async () => {
  await add({ name: 'Twin SA' });
  await add({ name: 'TWIN, S.A.' });
  const view = await preview([
    'Kundennummer;Firma;USt-IdNr.;E-Mail;Straße;PLZ;Ort;Rabatt',
    ';Twin SA;;;Weg 1;01067;Dresden;5',
    '1;Eins;DE1;;Weg 1;01067;Dresden;7,5 %',
    '1;Zwei;DE2;;;;;5',
    '3;Drei;DE3;nobody;;;;5',
    '4;Vier;DE4;;;;;120',
  ]);
  expect(await problemsOf(view)).toEqual([
    [2, 'Firma', 'several-customers'],
    [4, 'Kundennummer', 'repeated-customer'],
    [5, 'E-Mail', 'bad-email'],
    [6, 'Rabatt', 'out-of-range'],
  ]);
  await steps.move(view, 'commit').expect(422);
  expect(await found('Eins')).toEqual([]);
});

test('0.1 is asked about, and a percent format is not', async () => {
  const { id, version, columns } = await preview(['Nombre;Descuento', 'Décimo;0,1']);
  expect(columns[1]).toMatchObject({ how: 'asked', candidates: ['discountPercent', 'discountFraction'] });
  const mapping = { columns: { Descuento: { field: 'discountFraction' } } };
  await steps.commit(await steps.ready(await made(team.admin.put(`/imports/${id}/mapping`, { version, mapping }))));
  const rows = [
    ['Code', 'Name', 'Discount (%)'],
    [{ value: 42, format: '00000' }, 'Formatted', { value: 0.125, format: '0%' }],
  ];
  await steps.commit(await preview(await xlsxBytes([{ name: 'List', rows }])));
  expect(await found('decimo')).toMatchObject([{ discountPercent: '10' }]);
  expect(await found('00042')).toMatchObject([{ discountPercent: '12.5' }]);
});

test('a preview names drafts and goes stale; a revert restores, removes, and archives what is used', async () => {
  const { id } = await add({ name: 'Taxed', taxId: 'B-12', phone: '5' });
  const quote = await made(team.sales.post('/quotes', { customer: { id }, lines: [{ reference: PART, quantity: 1 }] }));
  const stale = await preview([
    'ERP code;Name;VAT;Phone;Discount',
    '881;Taxed;b12;;10 %',
    '882;Used;;;',
    '883;Unused;;;',
  ]);
  expect(stale.counts).toMatchObject({ new: 2, changed: 1, quotes: 1 });
  await add({ name: 'Meanwhile' });
  await steps.move(stale, 'commit').expect(409);
  const committed = await steps.commit(await steps.ready(stale));
  expect(await found('881')).toMatchObject([{ id, phone: '5', discountPercent: '10' }]);
  expect((await steps.get('/quotes?q=881')).items).toMatchObject([{ id: quote.id }]);
  await made(team.sales.post('/quotes', { customer: { id: (await found('882'))[0].id }, lines: [] }));
  await made(steps.move(committed, 'revert'));
  expect(await found('taxed')).toMatchObject([{ erpCode: '', discountPercent: '0' }]);
  expect(await found('88')).toEqual([]);
  expect(await found('88', '&archived=true')).toMatchObject([{ name: 'Used' }]);
});

test("a part's code is imported and searched, and reaches a quote and the ERP", async () => {
  const customer = await add({ name: 'Buyer', erpCode: '0099' });
  const draft = await made(
    team.sales.post('/quotes', { customer: { id: customer.id }, lines: [{ reference: PART, quantity: 1 }] }),
  );
  expect(draft.lines[0].items[0]).not.toHaveProperty('erpCode');
  for (const heading of ['ERP code', 'Código ERP', 'SKU', 'Artikelnummer']) {
    const { counts } = await preview([`Reference;${heading}`, `${PART};000123`], 'parts');
    expect(counts).toMatchObject({ changed: 1, errors: 0, configurations: 0, quotes: 0 });
  }
  const { source } = (await steps.get(`/parts?q=${PART}`)).items[0].part;
  await steps.commit(await preview(['SKU;ERP code', `${PART};000123`], 'parts'));
  expect((await steps.get('/parts?q=000123')).items).toMatchObject([{ part: { reference: PART, source } }]);
  expect((await team.sales.get('/parts/export.csv?q=000123')).text).toMatch(/,erpCode\r\n.*,000123\r\n$/);
  expect((await steps.get(`/quotes/${draft.id}`)).lines[0].items[0].erpCode).toBe('000123');
  const { header, lines, parts } = await steps.get(`/quotes/${draft.id}/quote.json`);
  expect([header.customerErpCode, lines[0].erpCode, parts[0].erpCode]).toEqual(['0099', '000123', '000123']);
  const clash = await preview(['Reference;SKU', 'CAL-PA 50/80;000123'], 'parts');
  expect((await problemsOf(clash)).map(([, , code]) => code)).toContain('shared-erp-code');
});

test('new codes leave an approval and a sign-off standing, and an issued quote keeps those it was issued with', async () => {
  const { draft, done, read, printed } = quoting(() => team);
  const connection = await approved(team, checkOf(1200));
  const { id } = await add({ name: 'Recoded' });
  const recode = async (suffix: string) => {
    const { version } = await steps.get(`/customers/${id}`);
    await made(team.sales.put(`/customers/${id}`, { version, erpCode: `CUS-${suffix}` }));
    await steps.commit(await preview(['Reference;ERP code', `${PART};ART-${suffix}`], 'parts'));
  };
  const line = lineOf(connection, { unitPrice: '40', withoutScrews: true, discountPercent: 40 });
  const quote = await done(await draft([line], { customer: { id } }), 'sign-off', {}, team.admin);

  await recode('1');
  expect(await read(quote)).toMatchObject({ signOff: { state: 'given' }, blockers: [] });
  await done(quote, 'issue');
  await recode('2');
  expect(await read(quote)).toMatchObject({
    customer: { erpCode: 'CUS-1' },
    lines: [{ items: [{ erpCode: 'ART-1' }], standing: { status: 'approved', inDoubt: false } }],
  });
  expect(await printed(`/quotes/${quote.id}/quote.pdf`)).toMatch(/CUS-1.*ART-1/);
  expect((await steps.get(`/configurations/${connection.id}/replay`)).identical).toBe(true);
  expect((await steps.get('/audit/verify')).ok).toBe(true);
});
