import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INQUIRY_LIMITS } from '../../src/modules/features/inquiries/inquiry-limits';
import { readGrids } from '../../src/tables/read-grids';
import { SET_RATING } from '../harness/client';
import { hubfit } from '../harness/command';
import { temporaryDirectory } from '../harness/database';
import { eventually } from '../harness/eventually';
import { serverProcess } from '../harness/process';
import { apiAt, startTeam, type Team } from '../harness/team';

const FILE = [
  'Consultas de marzo',
  'Cliente;Par [kNm];Ø eje;Material cubo;Zug',
  '=HYPERLINK(1);1,2;50;Ck45;0',
  'Acme;mucho;50;Ck45;0',
  'Beta;1,2;50;Ck45;900',
  'Gamma;1,2;50;Queso;0',
].join('\n');
const rowsOf = async (bytes: Buffer) => (await readGrids(bytes, 'answers'))[0].rows;

describe('hubfit select FILE', () => {
  it('answers the example in a table', () => {
    const { status, stdout } = hubfit(['select', 'examples/inquiries.csv']);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Columns not used: Inquiry; Machine[^]*A-101.*Passes.*50x80 +\d+\.\d mm[^]*Make the hub 123 mm/,
    );
  });

  it('refuses a column that may be a load, and says which flag settles it', () => {
    expect(hubfit(['select', '-'], { input: FILE })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--column "Zug=-"'),
    });
  });

  it('answers as it does JSON, and keeps every cell', async () => {
    const workbook = join(temporaryDirectory(), 'answers.xlsx');
    const flags = ['--column', 'Zug=load.axialForce'];
    const results = JSON.parse(hubfit(['select', '-', ...flags, '--json', '--out', workbook], { input: FILE }).stdout);
    const application = { load: { torque: 1200, axialForce: 0 }, shaft: { diameter: 50 }, hub: { material: 'Ck45' } };
    const alone = JSON.parse(hubfit(['select', '-', '--json'], { input: JSON.stringify({ application }) }).stdout);
    expect(results).toMatchObject([
      { ...alone, row: 3, unusedColumns: ['Cliente'] },
      { row: 4, error: expect.stringMatching(/^Par \[kNm\]: /) },
      { counts: { pass: 0 } },
      { error: expect.stringMatching(/^Material cubo: "Queso"/) },
    ]);

    const rows = await rowsOf(readFileSync(workbook));
    expect(rows.map((cells) => cells.slice(0, 5).join(';').replace(/;+$/, ''))).toEqual(FILE.split('\n'));
    expect(rows[2]).toEqual(expect.arrayContaining(['Passes', alone.candidates[2].reference, 'Cliente']));
  });
});

describe('on the server', () => {
  let team: Team;
  beforeAll(async () => {
    team = await startTeam();
  });
  const upload = (text: string) =>
    team.sales.post('/inquiries?name=marzo.csv').type('application/octet-stream').send(Buffer.from(text));
  const finished = (path: string, api: Pick<Team['sales'], 'get'> = team.sales) =>
    eventually(async () => {
      const { body } = await api.get(path);
      expect(body.status).toBe('done');
      return body;
    });

  it('checks the columns, answers, and hands the file back to its owner alone', async () => {
    const { sales, admin } = team;
    const { body: run } = await upload(FILE).expect(201);
    const path = `/inquiries/${run.id}`;
    expect(run.problems).toMatchObject([
      { column: 'Zug', code: 'unused-column' },
      { column: 'Par [kNm]', row: 4 },
    ]);
    await sales.post(`${path}/start`, { version: 1 }).expect(400);
    await sales.get(`${path}/answers.csv`).expect(409);
    const mapping = { columns: { Zug: { field: 'load.axialForce' } } };
    await sales.put(`${path}/mapping`, { version: 1, mapping }).expect(200);
    await sales.post(`${path}/start`, { version: 1 }).expect(409);
    await sales.post(`${path}/start`, { version: 2 }).expect(202);
    expect(await finished(path)).toMatchObject({ total: 4, counts: { pass: 1, error: 2 }, outdated: false });

    const { items } = (await sales.get(`${path}/rows?verdict=error&language=es`).expect(200)).body;
    expect(items).toMatchObject([
      { row: 4, name: 'Acme' },
      { row: 6, reason: expect.stringContaining('no es un material') },
    ]);
    const file = await sales.get(`${path}/answers.xlsx?language=es`).responseType('blob').expect(200);
    expect(file.headers['content-disposition']).toBe('attachment; filename="marzo-respuestas.xlsx"');
    expect((await rowsOf(file.body))[2].slice(0, 6)).toEqual(['=HYPERLINK(1)', '1,2', 50, 'Ck45', 0, 'Cumple']);
    expect((await sales.get(`${path}/answers.csv`).expect(200)).text).toMatch(/Hubfit verdict.*\r\n'=HYPERLINK/);

    await team.database.sql(SET_RATING, [397]);
    await eventually(async () => expect((await sales.get(path)).body.outdated).toBe(true));
    for (const tail of ['', '/rows', '/answers.csv']) await admin.get(path + tail).expect(404);
    await admin.delete(path).expect(404);
    expect((await admin.get('/inquiries')).body.total).toBe(0);
    await sales.delete(path).expect(200);
    expect((await sales.get('/inquiries')).body.total).toBe(0);
  });

  it('refuses more rows than its limit', async () => {
    const { body } = await upload(`Torque,Shaft${'\n1,2'.repeat(INQUIRY_LIMITS.rows + 1)}`).expect(400);
    expect(body.errors[0].code).toBe('too-large');
  });

  it('is finished by another server when its own stops', async () => {
    const { id } = (await upload(`Torque,Shaft,Hub material${'\n100,20,Ck45'.repeat(100)}`)).body;
    await team.sales.post(`/inquiries/${id}/start`, { version: 1 }).expect(202);
    await team.server.close();
    expect(await team.database.sql('SELECT status FROM inquiry_runs')).toEqual([{ status: 'running' }]);
    const next = apiAt((await serverProcess(team.database)).url, team.sales.token);
    expect((await finished(`/inquiries/${id}`, next)).counts).toEqual({ pass: 100 });
  });
});
