import { emptyDatabase } from './harness/database';
import { serverOn, type TestServer } from './harness/server';
import { inquiry } from './harness/client';
import { ADMIN, apiAt, refusalOf, signIn, statusesOf } from './harness/team';

const setUp = ({ url, setupLink = '' }: TestServer, changes: object = {}) =>
  apiAt(url).post('/setup', { ...ADMIN, name: 'First', token: new URL(setupLink).hash.slice(1), ...changes });

test('the printed link makes one admin, even in a race across two servers, and then the solver is closed', async () => {
  const database = await emptyDatabase();
  const servers = [await serverOn(database), await serverOn(database)];
  const [server] = servers;
  expect((await apiAt(server.url).get('/session')).body).toMatchObject({ user: null, setupNeeded: true });
  expect(await refusalOf(setUp(server, { token: 'guessed' }))).toMatchObject({ status: 403, code: 'link-spent' });
  expect(await refusalOf(setUp(server, { password: 'short' }))).toMatchObject({ status: 400, field: 'password' });

  const race = [0, 1, 2, 3].map((index) => setUp(servers[index % 2], { email: `first${index}@example.test` }));
  expect(await statusesOf(race)).toEqual([201, 403, 403, 403]);
  expect(await database.sql('SELECT roles FROM users')).toEqual([{ roles: ['admin'] }]);
  for (const each of servers) {
    await setUp(each).expect(403);
    await each.select({ application: inquiry(500) }).expect(401);
  }
});

test('a link expires; the environment makes the first admin, and never changes an account', async () => {
  const database = await emptyDatabase();
  const linked = await serverOn(database);
  await database.sql('UPDATE setup_links SET expires_at = now()');
  await setUp(linked).expect(403);
  await expect(serverOn(database, { firstAdmin: { email: ADMIN.email } })).rejects.toThrow('HUBFIT_ADMIN_PASSWORD');

  expect((await serverOn(database, { firstAdmin: ADMIN })).setupLink).toBeUndefined();
  const { url } = await serverOn(database, { firstAdmin: { ...ADMIN, password: 'another password' } });
  expect((await signIn(url, ADMIN)).roles).toEqual(['admin']);
  expect(await database.sql(`SELECT FROM audit_entries WHERE action = 'user.created'`)).toHaveLength(1);
});
