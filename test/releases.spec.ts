import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { checkOf } from './harness/client';
import { hubfit, ROOT } from './harness/command';
import { emptyDatabase } from './harness/database';
import { serverProcess } from './harness/process';
import { RELEASES } from './harness/releases';
import { type Member, signIn } from './harness/team';
import { breakingChanges } from './support/breaking-changes';

const surface = JSON.parse(execFileSync(process.execPath, [join(ROOT, 'scripts/release/surface.js')]).toString());

describe.each(RELEASES)('what version $version left', ({ backup, read }) => {
  const { account, checkpoint, replays, quotes } = read('answers');
  let admin: Member;
  let env: NodeJS.ProcessEnv;
  const get = async (path: string) => (await admin.get(path).expect(200)).body;

  beforeAll(async () => {
    const database = await emptyDatabase();
    env = { DATABASE_URL: database.url };
    expect(hubfit(['restore', backup], { env })).toMatchObject({ status: 0, stderr: '' });
    admin = await signIn((await serverProcess(database, {}, ['--demo'])).url, account);
  });

  test('its approvals replay identically', async () => {
    expect(Object.keys(replays)).not.toEqual([]);
    for (const path of Object.keys(replays))
      expect(await get(path)).toMatchObject({ ...replays[path], identical: true, signatureValid: true });
  });

  test('its quotes read the same, and their numbers go on', async () => {
    const paths = Object.keys(quotes);
    for (const path of paths) expect(await get(path)).toMatchObject(quotes[path]);
    const lines = [{ description: 'Freight', quantity: 1, unitPrice: 5 }];
    const { id, version } = (await admin.post('/quotes', { customer: { name: 'Later' }, lines }).expect(201)).body;
    const { number } = (await admin.post(`/quotes/${id}/issue`, { version }).expect(200)).body;
    // Each year counts from 1.
    const year = number.slice(0, -4);
    const earlier = paths.filter((path) => quotes[path].number.startsWith(year));
    expect(number).toBe(year + String(earlier.length + 1).padStart(4, '0'));
  });

  test('its exported rulebook imports and answers', async () => {
    const draft = (await admin.post('/rulebooks', { document: read('rulebook') }).expect(201)).body;
    const tried = (await admin.post(`/rulebooks/${draft.id}/try`, checkOf(1200)).expect(200)).body;
    expect(tried.draft.check.verdict).toBe('pass');
    expect((await get(`/rulebooks/${draft.id}/scenarios`)).differing).toEqual([]);
  });

  test('its audit trail verifies, with what was added to it', () => {
    const { stdout } = hubfit(['audit', 'verify', '--checkpoint', checkpoint, '--json'], { env });
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, checkpoints: 1 });
  });

  test('its HTTP clients still work', async () => {
    expect(breakingChanges(read('openapi'), await get('/openapi.json'))).toEqual([]);
  });

  test.each(['commands', 'library'])('nothing is gone from its %s', (part) => {
    expect(read('surface')[part].filter((line) => !surface[part].includes(line))).toEqual([]);
  });
});
