import { connect, MIGRATIONS } from '../../src/modules/app/storage/data-source';
import { openDatabase } from '../../src/modules/app/storage/open-database';
import type { Release } from '../../src/modules/app/storage/seed';
import { editPart, storedPartOf } from '../harness/catalogue-edits';
import { checkOf, REFERENCE } from '../harness/client';
import { hubfit } from '../harness/command';
import { temporaryDirectory, type TestDatabase } from '../harness/database';
import { RELEASES } from '../harness/releases';
import { serverOn, type TestServer } from '../harness/server';
import { type Member, signIn } from '../harness/team';
import { firstRelease, newerRelease } from '../support/newer-release';
import { named } from '../support/rulebook-edits';

const [{ backup, read }] = RELEASES;
const { account, checkpoint, replays } = read('answers');
const FIRST = firstRelease();
const OTHER = 'RfN 7012 55x85';
const ENGINEER = { email: 'publisher@example.test', password: 'the password of the publisher' };
const materialsOf = (document) => named(document.tables, 'materials');
const material = (document, name: string) => ({ ...materialsOf(document).rows[0], name, aliases: undefined });

const dataDirectory = temporaryDirectory();
let server: TestServer;
let admin: Member;
const get = async (path: string) => (await admin.get(path).expect(200)).body;

async function start(release: Release) {
  server = await serverOn({} as TestDatabase, { dataDirectory, demo: true, release });
  admin = await signIn(server.url, account);
}

async function publish(id: string) {
  const { version } = await get(`/rulebooks/${id}`);
  const publication = { version, password: ENGINEER.password, acceptScenarioChanges: true };
  await (await signIn(server.url, ENGINEER)).post(`/rulebooks/${id}/publish`, publication).expect(200);
}

/** So that what records a release is worked out afresh, from a database that the firm has already changed. */
async function forgetReleases() {
  const { dataSource, close } = await openDatabase({ dataDirectory }, 'own', connect);
  const sealing = MIGRATIONS.findIndex(({ name }) => name.startsWith('AuditSeals'));
  for (let last = MIGRATIONS.length - 1; last > sealing; last--) await dataSource.undoLastMigration();
  await close();
}

test('in a data directory of 0.1.0, an admin changes a limit, adds a material and corrects a rating', async () => {
  expect(hubfit(['restore', backup, '--data', dataDirectory])).toMatchObject({ status: 0, stderr: '' });
  const { dataSource, close } = await openDatabase({ dataDirectory }, 'own', connect);
  const seeded = await dataSource.query('SELECT record FROM parts WHERE version = 1');
  await close();
  expect(seeded.map(({ record }) => record)).toEqual(expect.arrayContaining([...FIRST.parts, ...FIRST.demoParts()]));

  await start(FIRST);
  expect((await get('/release')).awaiting).toBe(false);
  await admin.post('/users', { ...ENGINEER, name: 'Publisher', roles: ['engineer'] }).expect(201);
  const { document } = await get('/rulebooks/current');
  named(document.parameters, 'starDisc.maxCycles').value = 4000;
  materialsOf(document).rows.push(material(document, 'Firm steel'));
  await publish((await admin.post('/rulebooks', { document }).expect(201)).body.id);
  await editPart(admin, OTHER, { torque: 2000, source: 'Our own test' });
  await server.close();
  await forgetReleases();
});

test("a newer release arrives, changes nothing, and once taken holds beside the firm's changes", async () => {
  const edits = { [REFERENCE]: { torque: 1100 }, [OTHER]: { torque: 2200, mass: 1 }, 'NEW 1': {} };
  const release = newerRelease('90.0.0', edits, FIRST);
  named(release.rulebook.parameters, 'ranking.ampleReserve').value = 0.5;
  materialsOf(release.rulebook).rows.push(material(release.rulebook, 'Release steel'));
  await start(release);
  const verdict = async () => (await admin.post('/check', checkOf(1200)).expect(200)).body.verdict;
  expect(await verdict()).toBe('pass');

  const { rules, parts } = await get('/release');
  expect((await get('/home')).trays.ruleDrafts.items).toMatchObject([
    { id: rules.rulebookId, name: expect.stringMatching(/^Hubfit \d/) },
  ]);
  await publish(rules.rulebookId);
  expect(await get('/release')).toMatchObject({ awaiting: true, rules: null, parts });
  const { id, version, counts } = await get(`/imports/${parts[0].importId}`);
  expect(counts).toMatchObject({ new: 1, changed: 2, spared: 2 });
  await admin.post(`/imports/${id}/commit`, { version }).expect(200);
  expect((await get('/release')).awaiting).toBe(false);

  const { document } = await get('/rulebooks/current');
  expect(named(document.parameters, 'starDisc.maxCycles').value).toBe(4000);
  expect(named(document.parameters, 'ranking.ampleReserve').value).toBe(0.5);
  expect(materialsOf(document).rows.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Firm steel', 'Release steel']),
  );
  expect(await storedPartOf(admin, OTHER)).toMatchObject({
    torque: 2000,
    mass: 1,
    source: expect.stringMatching(/^Our own test; mass: Ringfeder/),
  });
  await storedPartOf(admin, 'NEW 1');
  expect(await verdict()).toBe('fail');
});

test('old signatures replay, and the trail verifies', async () => {
  for (const path of Object.keys(replays))
    expect(await get(path)).toMatchObject({ identical: true, signatureValid: true });
  await server.close();
  const { stdout } = hubfit(['audit', 'verify', '--data', dataDirectory, '--checkpoint', checkpoint, '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ ok: true, checkpoints: 1 });
});
