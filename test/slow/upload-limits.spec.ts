import { AWKWARD_FILES } from '../../bench/awkward-files';
import { emptyDatabase, type TestDatabase } from '../harness/database';
import { eventually } from '../harness/eventually';
import { type ServerProcess, serverProcess } from '../harness/process';
import { ADMIN, type Member, signIn } from '../harness/team';

// Node gives each thread this heap too, in place of its own limit.
const ENVIRONMENT = {
  NODE_OPTIONS: '--max-old-space-size=96',
  HUBFIT_ADMIN_EMAIL: ADMIN.email,
  HUBFIT_ADMIN_PASSWORD: ADMIN.password,
};
const PARTS =
  'reference,kind,innerDiameter,outerDiameter,torque,basis,source\nZZ 1,locking-assembly,50,80,1500,published,Made up';
/** Under 4 MB, and within every limit on rows and cells. */
const hungry = (headings: string, row: (index: number) => string) =>
  [headings, ...Array.from({ length: 240_000 }, (_, index) => row(index))].join('\n');

let database: TestDatabase;
let server: ServerProcess;
let admin: Member;
async function start() {
  server = await serverProcess(database, ENVIRONMENT);
  admin = await signIn(server.url, ADMIN);
}
beforeAll(async () => {
  database = await emptyDatabase();
  await start();
});

const send = (path: string, file: string | Buffer) =>
  admin.post(path).type('application/octet-stream').send(Buffer.from(file));
const view = async (id: string, language = 'en') =>
  (await admin.get(`/imports/${id}`).set('Accept-Language', language).expect(200)).body;
const settled = (id: string) =>
  eventually(async () => {
    expect(await database.sql('SELECT FROM jobs')).toEqual([]);
    return view(id);
  });

test('one stray cell far from a table fits a small heap, in every kind of upload', async () => {
  const stray = AWKWARD_FILES['One stray cell at AN499000'];
  expect((await send('/imports', stray('parts')).expect(201)).body).toMatchObject({ counts: { new: 1 } });
  expect((await send('/imports?subject=prices', stray('prices')).expect(201)).body.status).toBe('ready');
  expect((await send('/inquiries', stray('inquiries')).expect(201)).body.total).toBe(1);
});

test('a file that kills its thread fails with the cause, and the next is read', async () => {
  const { id } = (
    await send(
      '/imports?subject=prices',
      hungry('Reference,Unit price', (index) => `A${index},5`),
    ).expect(201)
  ).body;
  expect(await settled(id)).toMatchObject({
    status: 'failed',
    failure: expect.stringMatching(/more memory.*Split it/),
  });
  expect((await view(id, 'es')).failure).toMatch(/más memoria.*Divídalo/);
  expect((await send('/imports', PARTS).expect(201)).body.status).toBe('ready');

  const { body } = await send(
    '/inquiries',
    hungry('Torque,Shaft diameter', () => '500,50'),
  ).expect(400);
  expect(body.errors).toMatchObject([{ code: 'too-large', message: expect.stringContaining('more memory') }]);
  await send('/inquiries', 'Torque,Shaft diameter\n500,50').expect(201);
});

test('a preview that one server died with is made, and one that two died with is given up', async () => {
  const [once, twice] = [(await send('/imports', PARTS)).body.id, (await send('/imports', PARTS)).body.id];
  await server.kill();
  await database.sql(`UPDATE imports SET status = 'reading' WHERE id IN ($1, $2)`, [once, twice]);
  await database.sql(
    `INSERT INTO jobs (queue, record_id, attempts) VALUES ('import-preview', $1, 1), ('import-preview', $2, 2)`,
    [once, twice],
  );
  await start();
  expect((await settled(once)).status).toBe('ready');
  expect(await view(twice)).toMatchObject({ status: 'failed', failure: expect.stringContaining('will not try again') });
});
