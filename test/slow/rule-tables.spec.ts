import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { hubfit } from '../harness/command';
import { refusalOf, startTeam, type Team } from '../harness/team';
import { editedWorkbook, exportedTable } from '../support/rule-table-files';

let team: Team;
let current, screws: Buffer;
beforeAll(async () => {
  team = await startTeam();
  current = (await team.admin.get('/rulebooks/current')).body;
  screws = await exportedTable(team.engineer, current.id);
});

const start = async () => (await team.admin.post('/rulebooks', {}).expect(201)).body;
const send = (step, { id, version }, file: Buffer, query = '', member = team.admin) =>
  member
    .post(
      `/rulebooks/${id}/tables/metricScrews/${step}?name=screws.xlsx${step === 'import' ? `&version=${version}` : ''}${query}`,
    )
    .type('application/octet-stream')
    .send(file);
const previewOf = async (draft, file, query?) => (await send('preview', draft, file, query).expect(200)).body;
const imported = async (draft, file, query?) => (await send('import', draft, file, query).expect(200)).body;
const changesOf = async ({ id }) => (await team.admin.get(`/rulebooks/${id}/difference`)).body.changes;
const rowsOf = ({ document }) => document.tables.find(({ name }) => name === 'metricScrews').rows;
const preload = (file, row, value) => editedWorkbook(file, (rows) => (rows[row][2] = value));
function withSheetXml(edit: (xml: string) => string): Buffer {
  const [files, path] = [unzipSync(screws), 'xl/worksheets/sheet1.xml'];
  return Buffer.from(zipSync({ ...files, [path]: strToU8(edit(strFromU8(files[path]))) }));
}

test('an untouched file changes nothing: in Spanish, sorted, with hidden rows, or with a comma in a grade', async () => {
  const sorted = await editedWorkbook(screws, (rows) => rows.push(...rows.splice(1).reverse()));
  const hidden = withSheetXml((xml) => xml.replace(/<row r="[345]"/g, '$& hidden="1"'));
  const commas = await editedWorkbook(screws, (rows) => (rows[2][1] = '10,9'));
  let draft = await start();
  expect((await previewOf(draft, hidden)).warnings).toEqual([expect.stringMatching(/Hidden.*3/)]);
  for (const file of [await exportedTable(team.admin, draft.id, 'metricScrews', 'es'), sorted, hidden, commas])
    draft = await imported(draft, file);
  expect(draft).toMatchObject({ contentHash: current.contentHash, editors: [] });
});

test("one cell is one change, is its sender's edit, and starts a draft from a published version", async () => {
  const both = await team.hire('both', ['admin', 'engineer']);
  const draft = (await send('import', current, await preload(screws, 2, 5.4), '', both).expect(200)).body;
  expect(rowsOf(draft)).toEqual(rowsOf(current).with(1, { ...rowsOf(current)[1], preload: 5.4, source: 'local' }));
  expect(await changesOf(draft)).toMatchObject([{ path: 'tables.metricScrews' }]);
  const publication = { version: draft.version, password: both.password, acceptScenarioChanges: true };
  expect((await both.post(`/rulebooks/${draft.id}/publish`, publication)).body.errors[0].code).toBe('own-work');
  const entries = await team.database.sql(
    "SELECT actor_id, after FROM audit_entries WHERE subject_id = $1 AND action = 'rulebook.drafted'",
    [draft.id],
  );
  expect(entries).toMatchObject([{ actor_id: both.id, after: { 'tables.metricScrews': { rows: rowsOf(draft) } } }]);
});

test('rows are added and removed, with a warning', async () => {
  const file = await editedWorkbook(screws, (rows) => rows.splice(1, 1, ['M3', 10.9, '2,5 kN', 1.5]));
  expect((await previewOf(current, file)).warnings).toContainEqual(expect.stringContaining('1 of 36'));
  expect(rowsOf(await imported(await start(), file))).toEqual(
    rowsOf(current).with(0, { size: 'M3', grade: '10.9', preload: 2.5, tighteningTorque: 1.5, source: 'local' }),
  );
});

test('a file of an earlier state of a draft is merged, and a clash needs a choice', async () => {
  const first = await imported(await start(), await preload(screws, 1, 3.7));
  const older = await exportedTable(team.admin, first.id);
  const second = await imported(first, await preload(older, 2, 5.4));
  const preloads = (draft) =>
    rowsOf(draft)
      .slice(0, 3)
      .map((row) => row.preload);
  expect(await refusalOf(send('import', first, older))).toMatchObject({ status: 409, code: 'stale-version' });
  const third = await imported(second, await preload(older, 3, 6.6));
  expect(preloads(third)).toEqual([3.7, 5.4, 6.6]);
  const clashing = await preload(older, 2, 5.3);
  expect((await previewOf(third, clashing)).clashes).toMatchObject([
    { before: expect.stringContaining('5.4'), after: expect.stringContaining('5.3') },
  ]);
  expect(await refusalOf(send('import', third, clashing))).toEqual({ status: 409, code: 'conflict', field: 'keep' });
  const fourth = await imported(third, clashing, '&keep=file');
  expect(preloads(fourth)).toEqual([3.7, 5.3, 6.6]);
  const unstamped = await editedWorkbook(older, (rows) => rows[0].pop());
  expect(await refusalOf(send('import', fourth, unstamped))).toMatchObject({ status: 409, code: 'conflict' });
  expect(preloads(await imported(fourth, unstamped, '&keep=whole-file'))).toEqual([3.7, 5.5, 6.7]);
});

test('each fault names its cell, and nothing is saved', async () => {
  const draft = await start();
  const cell = (row, column, value) => editedWorkbook(screws, (rows) => (rows[row][column] = value));
  const faults: [Buffer, string, string][] = [
    [await cell(2, 2, '#DIV/0!'), 'cell-error', 'C3'],
    [
      withSheetXml((xml) => xml.replace(/<c r="C3".*?<\/c>/, '<c r="C3"><f>C2*2</f></c>')),
      'uncalculated-formula',
      'C3',
    ],
    [await cell(2, 2, '1,200'), 'ambiguous-number', 'C3'],
    [await cell(2, 2, '5 mm'), 'wrong-unit', 'C3'],
    [await cell(0, 2, 'preload (N)'), 'wrong-unit', 'C1'],
    [await cell(2, 1, '8.8'), 'duplicate', 'A3'],
    [await cell(2, 1, ''), 'missing-key', 'B3'],
    [await cell(2, 1, 'x'.repeat(300)), expect.any(String), 'B3'],
    [await cell(0, 3, 'Colour'), 'unknown-column', 'D1'],
    [await editedWorkbook(screws, (rows) => rows.forEach((row) => row.splice(3, 1))), 'missing-column', '1'],
    [await exportedTable(team.admin, draft.id, 'materials'), 'other-table', '"Materials"'],
  ];
  for (const [file, code, place] of faults)
    expect(await refusalOf(send('import', draft, file))).toEqual({
      status: 400,
      code,
      field: expect.stringMatching(`${place}$`),
    });
  expect((await team.admin.get(`/rulebooks/${draft.id}`)).body).toMatchObject({
    version: 1,
    contentHash: current.contentHash,
  });
});

test('the command line writes a table, and reads it back into a rulebook file', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hubfit-tables-'));
  const [book, output] = ['screws.xlsx', 'rulebook.json'].map((name) => join(folder, name));
  expect(hubfit(['rules', 'export-table', 'metricScrews', book]).status).toBe(0);
  writeFileSync(book, await preload(readFileSync(book), 2, 5.4));
  expect(hubfit(['rules', 'import-table', 'metricScrews', book, '--output', output]).stdout).toContain('5.4');
  expect(rowsOf({ document: JSON.parse(readFileSync(output, 'utf8')) })[1].preload).toBe(5.4);
  rmSync(folder, { recursive: true });
});
