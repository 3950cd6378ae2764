import { readFileSync } from 'node:fs';
import supertest from 'supertest';
import { eventually } from '../harness/eventually';
import { startTeam, type Team } from '../harness/team';

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

const ready = (id: string) =>
  eventually(async () => {
    const { body } = await team.admin.get(`/imports/${id}`);
    expect(body.status).toBe('ready');
    return body;
  });
async function upload(name: string, bytes: Buffer, supplier = name) {
  const { body } = await supertest(team.server.url)
    .post('/api/v1/imports')
    .query({ subject: 'prices', supplier, name })
    .auth(team.admin.token, { type: 'bearer' })
    .type('application/octet-stream')
    .send(bytes)
    .expect(201);
  return ready(body.id);
}
const sample = (name: string) => upload(name, readFileSync(`test/fixtures/spreadsheets/prices-${name}`));
async function answer({ id, version }, mapping: object) {
  await team.admin.put(`/imports/${id}/mapping`, { version, mapping });
  return ready(id);
}
const commit = ({ id, version }) => team.admin.post(`/imports/${id}/commit`, { version, leaveOutBadRows: true });
const codesOf = async ({ id }): Promise<string[]> =>
  (await team.admin.get(`/imports/${id}/problems`)).body.items.map(({ code }) => code);

/** Commits, and gives the unit prices of the list in the order of their references. */
async function stored(view): Promise<string> {
  await commit(view).expect(200);
  const { items } = (await team.admin.get('/prices').query({ listId: view.details.existing?.id ?? view.id })).body;
  return items.map(({ unitPrice }) => String(unitPrice)).join(' ');
}

test.each<[string, string, string[]]>([
  ['1905.csv', '30.00 34.00', []],
  ['einheit.csv', '0.1155 41.50', []],
  ['unidad.csv', '0.1155 41.50', ['column-left-out']],
  ['title-eur-100.csv', '0.24 0.185', []],
  ['note-below.csv', '0.24 0.185', []],
  ['section-per-100.csv', '0.24 0.185 41.50 44.00', []],
  ['pack.csv', '11.55 41.50', ['column-left-out']],
  ['vpe.csv', '11.55', ['column-left-out']],
  ['vat.csv', '121.00', ['price-condition']],
  ['swiss.csv', '1200.20 1310.00 95.50', []],
  ['on-request.csv', Array(9).fill('null').join(' '), ['discontinued', 'no-price', 'out-of-range']],
  ['per-100-in-format.xlsx', '0.185 41.50', []],
  ['mixed-currency-format.xlsx', '41.50', ['other-currency']],
  ['error-cells.xlsx', '0.185', []],
  ['hidden-row.xlsx', '41.50 52.00', ['hidden-rows']],
  ['hidden-sheet.xlsx', '41.50', ['hidden-sheet']],
  ['superscript.xlsx', '41.00 44.00', ['footnote']],
  ['dm-format.xlsx', '41.50', []],
  ['html.xls', '41.50', []],
])('%s stores %s', async (name, prices, codes) => {
  const view = await sample(name);
  expect(await codesOf(view)).toEqual(expect.arrayContaining(codes));
  expect(await stored(view)).toBe(prices);
});

test('a workbook that counts its days from 1904 keeps its dates', async () => {
  const view = await sample('1904-libreoffice.xlsx');
  await commit(view).expect(200);
  const { items } = (await team.admin.get('/prices').query({ listId: view.id })).body;
  expect(items).toMatchObject([{ validFrom: '2027-01-01', validUntil: '2031-12-31' }]);
});

test.each([
  ['datanorm-pe.csv', 'per-codes', { perCodes: 'codes' }, '0.24 0.185 41.50'],
  ['cell-per.csv', 'unclear-per', { perDoubt: 'applies' }, '0.24 0.30 0.185'],
  ['currency-in-format.xlsx', 'ambiguous-currency', { currency: 'USD' }, '41.50 44.00'],
])('%s is asked about, even with bad rows left out', async (name, code, set, prices) => {
  const view = await sample(name);
  expect(await codesOf(view)).toContain(code);
  await commit(view).expect(422);
  expect(await stored(await answer(view, { set }))).toBe(prices);
});

test("what was said of one file does not answer for the supplier's next", async () => {
  const send = (supplier: string, ...lines: string[]) => upload('p.csv', Buffer.from(lines.join('\n')), supplier);
  const head = 'Reference;Price EUR;Unit';
  await stored(await answer(await send('Set', head, 'M8 10.9;18,50;'), { set: { per: '100' } }));
  expect(await stored(await send('Set', head, 'M8 10.9;19,50;'))).toBe('0.195');
  const atOdds = await send('Set', 'Prices per 10', head, 'M8 10.9;18,50;1000');
  expect(await codesOf(atOdds)).toContain('conflicting-per');

  await stored(await answer(await send('Left', head, 'M8 10.9;0,20;pc'), { columns: { Unit: { field: null } } }));
  expect(await stored(await send('Left', head, 'M8 10.9;21,00;100 pcs'))).toBe('0.21');
});
