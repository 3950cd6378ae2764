import { startTeam, type Team } from '../harness/team';
import { acmeCatalogue } from '../support/acme-catalogue';

let team: Team;
let catalogue: Buffer;
beforeAll(async () => {
  [team, catalogue] = [await startTeam(), acmeCatalogue()];
});

const set = { maker: 'Acme', kind: 'locking-assembly', basis: 'published' };
const upload = async (file: Buffer, query = {}) =>
  (
    await team.admin
      .post('/imports')
      .query({ name: 'acme.pdf', ...query })
      .type('application/octet-stream')
      .send(file)
      .expect(201)
  ).body;
const read = async ({ id }, path: string) => (await team.admin.get(`/imports/${id}/${path}`).expect(200)).body;
const map = async ({ id, version }, mapping) =>
  (await team.admin.put(`/imports/${id}/mapping`, { version, mapping }).expect(200)).body;
const move = async ({ id, version }, action: string, more = {}) =>
  (await team.admin.post(`/imports/${id}/${action}`, { version, ...more }).expect(200)).body;
const pagesRead = ({ pdf }) => pdf.pages.map(({ page, read }) => [page, read]);

test('its pages are listed, and each row has its place, its part and its faults', async () => {
  const found = await upload(catalogue);
  expect(found.pdf).toMatchObject({
    pageCount: 3,
    pages: [
      { page: 2, tables: [{ rows: 4 }] },
      { page: 3, tables: [{ rows: 4 }] },
    ],
  });
  const { series } = found.pdf.pages[1].tables[0];
  const preview = await map(found, { set, bySeries: { [series]: { kind: 'ring-pair', series: 'Rings' } } });
  expect(preview.counts).toMatchObject({ new: 7, errors: 1, fileErrors: 0 });
  expect(preview.pdf.pages.map(({ errors }) => errors)).toEqual([0, 1]);
  const { items } = await read(preview, 'rows');
  expect(items.map(({ record }) => record.kind)).toEqual([
    ...Array(4).fill('locking-assembly'),
    ...Array(3).fill('ring-pair'),
  ]);

  const [{ columns, rows }] = (await read(preview, 'pdf-page?page=3')).tables;
  expect(columns.map(({ field }) => field)).toEqual(['innerDiameter', 'outerDiameter', 'length', 'torque']);
  expect(rows.map(({ reference }) => reference)).toEqual(['Rings 61x91', 'Rings 71x101', null, 'Rings 91x121']);
  expect(rows[2]).toMatchObject({ cells: ['81', '51', '24', '3240'], problems: [{ severity: 'error' }] });
  expect((await read(preview, 'problems?severity=error')).items[0].place).toEqual({ page: 3, box: rows[2].box });
  expect(await read(preview, 'pdf-page?page=1')).toEqual({ page: 1, tables: [] });
  expect(await read(preview, 'file')).toEqual(catalogue);
});

test("chosen pages are committed and reverted, and are not remembered for the supplier's next file", async () => {
  const supplier = 'Acme';
  const preview = await map(await upload(catalogue, { supplier }), { set, pages: '2' });
  expect(pagesRead(preview)).toEqual([
    [2, true],
    [3, false],
  ]);
  const committed = await move(preview, 'commit');
  const gone = await team.admin.get(`/imports/${committed.id}/file`).expect(404);
  expect(gone.body.errors[0].code).toBe('file-not-kept');
  expect(await team.database.sql('SELECT page FROM import_pages WHERE import_id = $1', [committed.id])).toEqual([]);

  const again = await upload(catalogue, { supplier });
  expect(again.counts).toMatchObject({ new: 0, changed: 0, unchanged: 4 });
  expect(pagesRead(again)).toEqual(pagesRead(preview));
  const edition = acmeCatalogue({ info: { title: 'Second edition' } });
  expect((await upload(edition, { supplier })).mapping).toEqual({ set });
  const named = await upload(edition, { supplier, pages: '3' });
  expect([named.mapping, named.counts.new]).toEqual([{ set, pages: '3' }, 3]);

  await move(committed, 'revert');
  expect((await upload(catalogue, { supplier })).counts?.unchanged).toBe(0);
});

test('a locked file is refused by name, and pages that do not exist can be mended', async () => {
  const locked = await upload(acmeCatalogue({ userPassword: 'secret' }));
  expect(locked).toMatchObject({ status: 'failed', failure: expect.stringMatching(/password/) });
  const beyond = await upload(catalogue, { pages: '9' });
  expect(beyond).toMatchObject({ status: 'failed', pdf: { pages: [] } });
  expect((await map(beyond, { set, pages: '2' })).counts.new).toBe(4);
});
