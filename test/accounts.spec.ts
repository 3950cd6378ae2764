import { Client } from 'pg';
import { hubfit } from './harness/command';
import { atEnd } from './harness/database';
import { eventually } from './harness/eventually';
import { launch } from './harness/process';
import { apiAt, type Member, refusalOf, signIn, startTeam, statusesOf, type Team } from './harness/team';

let team: Team;
beforeAll(async () => {
  team = await startTeam({ trustedProxies: 1 });
});

const NEW_PASSWORD = 'a wholly new password';
const logIn = ({ email, password }: Pick<Member, 'email' | 'password'>) =>
  team.nobody.post('/login', { email, password });
const times = <Value>(count: number, make: (index: number) => Value) => [...Array(count).keys()].map(make);

async function tokenOf(member: Member) {
  const { body } = await member.post('/tokens', { name: 'ERP', days: 30 }).expect(201);
  return { ...apiAt(team.server.url, body.token), id: body.id as string };
}

describe('signing in', () => {
  test('ignores the case of the address, and does not tell which addresses have an account', async () => {
    await logIn({ ...team.sales, email: ' SALES@Example.test ' }).expect(200);
    const wrong = await logIn({ ...team.sales, password: 'wrong\0' }).expect(401);
    const unknown = await logIn({ email: 'no.one@example.test', password: 'wrong' }).expect(401);
    expect(unknown.body.errors).toEqual(wrong.body.errors);
  });

  test('a burst gets ten guesses; the owner still signs in from elsewhere, and a reset lifts the throttle', async () => {
    const member = await team.hire('guessed');
    const burst = times(25, (index) => logIn({ ...member, password: `guess ${index}` }));
    expect(await statusesOf(burst)).toEqual([...times(10, () => 401), ...times(15, () => 429)]);
    await logIn(member).expect(429).expect('Retry-After', /^\d+$/);
    await logIn(member).set('X-Forwarded-For', '192.0.2.1').expect(200);
    await team.admin.post(`/users/${member.id}/password`, { version: 1, password: NEW_PASSWORD }).expect(200);
    await logIn({ ...member, password: NEW_PASSWORD }).expect(200);
  });

  test('a new password lets its owner in from an address that is shut out, and nobody else', async () => {
    const [reset, changed] = await Promise.all([team.hire('reset'), team.hire('changed')]);
    const fromOffice = (member: Pick<Member, 'email' | 'password'>) =>
      logIn(member).set('X-Forwarded-For', '198.51.100.1');
    await fromOffice({ email: 'no.one@example.test', password: 'wrong' }).expect(401);
    await team.database.sql(`UPDATE password_failures SET failures = 100 WHERE key = '198.51.100.1'`);
    await fromOffice(reset).expect(429);

    await team.admin.post(`/users/${reset.id}/password`, { version: 1, password: NEW_PASSWORD }).expect(200);
    await changed.post('/me/password', { currentPassword: changed.password, newPassword: NEW_PASSWORD }).expect(200);
    await fromOffice(reset).expect(401);
    for (const member of [reset, reset, changed]) await fromOffice({ ...member, password: NEW_PASSWORD }).expect(200);
    await fromOffice(team.sales).expect(429);
    // The account's own limit still holds.
    expect(await statusesOf(times(11, () => fromOffice(reset)))).toEqual([...times(10, () => 401), 429]);

    const command = ['user', 'reset-password', reset.email];
    const env = { DATABASE_URL: team.database.url };
    expect(hubfit(command, { env, input: `${reset.password}\n` })).toMatchObject({ status: 0 });
    await fromOffice(reset).expect(200);
    await fromOffice(team.sales).expect(429);
  });

  test.each([
    ['port', (index: number) => `203.0.113.5:${50_000 + index}`, '203.0.113.5'],
    ['address in its network', (index: number) => `[2001:DB8:1:7::${index + 1}]:443`, '2001:db8:1:7::1'],
    ['text that is no address', (index: number) => `unknown-${index}`, '127.0.0.1'],
  ])('a guesser gains nothing by another %s', async (name, forwarded, recorded) => {
    const member = await team.hire(`guessed by ${name}`);
    const guess = (index: number) => logIn({ ...member, password: 'wrong' }).set('X-Forwarded-For', forwarded(index));
    await guess(0).expect(401);
    expect(await statusesOf(times(11, (index) => guess(index + 1)))).toEqual([...times(9, () => 401), 429, 429]);
    await logIn(member).set('X-Forwarded-For', '2001:db8:1:8::1').expect(200);
    const { items } = (await team.admin.get(`/audit?action=login.refused&subject=${member.id}`).expect(200)).body;
    expect(items.at(-1).after.address).toBe(recorded);
  });

  test('30 correct sign-ins at once all succeed', async () => {
    expect(await statusesOf(times(30, () => logIn(team.engineer)))).toEqual(times(30, () => 200));
  });

  test.each([
    ['old', 'expires_at = now()', 401],
    ['idle', `last_used_at = now() - interval '13 hours'`, 200],
  ])('an %s session ends', async (name, change, tokenStatus) => {
    const member = await team.hire(name);
    const token = await tokenOf(member);
    await team.database.sql(`UPDATE logins SET ${change} WHERE user_id = $1`, [member.id]);
    expect(await refusalOf(member.get('/customers'))).toMatchObject({ status: 401, code: 'login-expired' });
    await token.get('/customers').expect(tokenStatus);
  });
});

test('requests that arrive together are each taken for their own sender', async () => {
  const senders = times(40, (index) => [team.sales, team.engineer, team.admin, undefined][index % 4]);
  const answers = await Promise.all(
    senders.map((sender) => apiAt(team.server.url, sender?.token ?? 'unknown').get('/session')),
  );
  expect(answers.map(({ body }) => body.user?.id)).toEqual(senders.map((sender) => sender?.id));
});

describe('a browser', () => {
  test('gets a cookie that scripts cannot read, and that is Secure over TLS', async () => {
    const [plain] = (await logIn(team.sales)).get('Set-Cookie') ?? [];
    expect(plain).toMatch(/^hubfit_session=.*; HttpOnly; SameSite=Lax$/);
    await logIn(team.sales)
      .set('X-Forwarded-Proto', 'https')
      .expect('Set-Cookie', /; Secure/);
  });

  test.each([{}, { Authorization: 'Basic cHJveHk6cHJveHk=' }])(
    'changes only with its CSRF token (%j)',
    async (more) => {
      const { token, csrfToken } = await signIn(team.server.url, team.sales);
      const headers = { Cookie: `hubfit_session=${token}`, ...more };
      const post = (path: string, csrf: string) =>
        team.nobody.post(path, { name: 'Acme' }).set({ ...headers, 'X-CSRF-Token': csrf });
      expect((await team.nobody.get('/session').set(headers)).body.csrfToken).toBe(csrfToken);
      for (const wrong of ['', team.admin.csrfToken])
        expect(await refusalOf(post('/customers', wrong))).toMatchObject({ status: 403, code: 'csrf' });
      await post('/customers', csrfToken).expect(201);
      await post('/logout', csrfToken).expect('Set-Cookie', /^hubfit_session=;/);
      await team.nobody.get('/customers').set(headers).expect(401);
    },
  );

  test.each(['/', '/api/v1/session', '/api/v1/users'])('gets security headers with %s', async (path) => {
    const { headers } = await team.server.http.get(path);
    expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY' });
    expect(headers['content-security-policy']).toMatch(/default-src 'self';.*frame-ancestors 'none'/);
    expect(headers['cache-control']).toBe(path === '/' ? 'no-cache' : 'no-store');
    expect(headers).not.toHaveProperty('x-powered-by');
  });
});

test('an API token has its roles, makes no other, and is revoked by its owner or an admin alone', async () => {
  const member = await team.hire('erp');
  const [first, second] = [await tokenOf(member), await tokenOf(member)];
  await first.post('/customers', { name: 'From the ERP' }).expect(201);
  await first.get('/users').expect(403);
  await first.post('/tokens', { name: 'another' }).expect(403);
  const { items } = (await member.get('/logins').expect(200)).body;
  expect(items).toMatchObject([{ kind: 'token' }, { kind: 'token' }, { kind: 'session', current: true }]);
  expect(items[0]).not.toHaveProperty('token');

  await team.sales.get(`/logins?userId=${member.id}`).expect(403);
  await team.sales.delete(`/logins/${first.id}`).expect(404);
  await member.delete(`/logins/${first.id}`).expect(200);
  await team.admin.delete(`/logins/${second.id}`).expect(200);
  expect(await statusesOf([first.get('/customers'), second.get('/customers')])).toEqual([401, 401]);
});

test('a change of password ends the other sessions; a reset ends tokens too', async () => {
  const member = await team.hire('changer');
  const [other, token] = [await signIn(team.server.url, member), await tokenOf(member)];
  const change = (currentPassword: string, newPassword: string) =>
    member.post('/me/password', { currentPassword, newPassword });
  expect(await refusalOf(change('wrong', NEW_PASSWORD))).toMatchObject({ status: 403, field: 'currentPassword' });
  expect(await refusalOf(change(member.password, 'aaaaaaaaa'))).toMatchObject({ status: 400, field: 'newPassword' });
  await change(member.password, NEW_PASSWORD).expect(200);
  await other.get('/customers').expect(401);
  await logIn(member).expect(401);
  expect(await statusesOf([member.get('/customers'), token.get('/customers')])).toEqual([200, 200]);

  await team.admin.post(`/users/${member.id}/password`, { version: 2, password: member.password }).expect(200);
  expect(await statusesOf([member.get('/customers'), token.get('/customers')])).toEqual([401, 401]);
  await logIn(member).expect(200);
});

test('no token or password comes of a request that a reset overtakes', async () => {
  const member = await team.hire('overtaken');
  const reset = new Client(team.database.url);
  await reset.connect();
  atEnd(() => reset.end());
  await reset.query('BEGIN');
  await reset.query('SELECT FROM users WHERE id = $1 FOR NO KEY UPDATE', [member.id]);
  const late = statusesOf([
    member.post('/tokens', { name: 'late' }),
    member.post('/me/password', { currentPassword: member.password, newPassword: NEW_PASSWORD }),
  ]);
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  await eventually(async () => expect(await team.database.sql(waiting)).toHaveLength(2));
  await reset.query('DELETE FROM logins WHERE user_id = $1', [member.id]);
  await reset.query('COMMIT');
  expect(await late).toEqual([401, 401]);
});

test('disabling ends every login for good, and an address has one account', async () => {
  const member = await team.hire('leaver');
  await team.admin.put(`/users/${member.id}`, { version: 1, disabled: true }).expect(200);
  await logIn(member).expect(401);
  await team.admin.put(`/users/${member.id}`, { version: 2, disabled: false }).expect(200);
  await member.get('/customers').expect(401);
  await logIn(member).expect(200);
  const taken = team.admin.put(`/users/${member.id}`, { version: 3, email: team.sales.email.toUpperCase() });
  expect(await refusalOf(taken)).toEqual({ status: 409, code: 'email-taken', field: 'email' });
});

test('no secret reaches the log or any table', async () => {
  const server = launch({ DATABASE_URL: team.database.url, LOG_LEVEL: 'debug' });
  const { url } = await server.ready();
  const member = await signIn(url, await team.hire('secretive'));
  const { token } = (await member.post('/tokens', { name: 'ERP' }).expect(201)).body;
  await apiAt(url).post('/login', { email: member.password, password: NEW_PASSWORD }).expect(401);
  await member.post('/me/password', { currentPassword: NEW_PASSWORD, newPassword: member.password }).expect(403);
  await member.post('/me/password', { currentPassword: member.password, newPassword: NEW_PASSWORD }).expect(200);
  await server.stop('SIGTERM');

  const dump = async (table: string) => JSON.stringify(await team.database.sql(`SELECT * FROM ${table}`));
  const [trail, ...tables] = await Promise.all(['audit_entries', 'users', 'logins', 'password_failures'].map(dump));
  expect(server.output()).toContain('/me/password');
  expect(trail).toContain('user.password-changed');
  expect(tables[0]).toContain('$argon2id$');
  expect(trail).not.toContain('$argon2');
  for (const secret of [member.password, NEW_PASSWORD, member.token, member.csrfToken, token])
    expect([server.output(), trail, ...tables].join()).not.toContain(secret);
});

test('an admin always remains, even when two step down at once', async () => {
  const { admin, hire, database } = await startTeam();
  for (const change of [{ disabled: true }, { roles: ['sales'] }]) {
    const refusal = await refusalOf(admin.put(`/users/${admin.id}`, { version: 1, ...change }));
    expect(refusal).toMatchObject({ status: 409, code: 'last-admin' });
  }
  const both = [admin, await hire('second admin', ['admin'])];
  const race = both.map(({ put, id }) => put(`/users/${id}`, { version: 1, roles: ['sales'] }));
  expect(await statusesOf(race)).toEqual([200, 409]);
  expect(await database.sql(`SELECT FROM users WHERE 'admin' = ANY(roles)`)).toHaveLength(1);
});
