import supertest from 'supertest';
import type { SignedIn } from '../../src/modules/features/identity/identity.schemas';
import type { Role } from '../../src/modules/platform/caller/roles';
import type { Settings } from '../../src/modules/app/settings';
import { emptyDatabase } from './database';
import { serverProcess } from './process';

export const ADMIN = { email: 'admin@example.test', password: 'the password of admin' };

/** A client of `/api/v1` that sends this token, or none: `api.get('/customers')`, `api.post('/users', body)`. */
export function apiAt(url: string, token?: string) {
  const http = supertest(`${url}/api/v1`);
  const by = (method: 'get' | 'post' | 'put' | 'patch' | 'delete') => (path: string, body?: object) => {
    const request = http[method](path).send(body);
    return token === undefined ? request : request.auth(token, { type: 'bearer' });
  };
  return { get: by('get'), post: by('post'), put: by('put'), patch: by('patch'), delete: by('delete') };
}

export async function signIn(url: string, { email, password }: typeof ADMIN) {
  const { token, csrfToken, user }: SignedIn = (await apiAt(url).post('/login', { email, password }).expect(200)).body;
  return { ...apiAt(url, token), ...user, password, token, csrfToken };
}

/** A signed-in client, with its user's `id`, `name`, `email`, `password` and `token`. */
export type Member = Awaited<ReturnType<typeof signIn>>;

export type TeamSettings = Partial<Pick<Settings, 'demo' | 'trustedProxies'>> & { variables?: NodeJS.ProcessEnv };

/** A server on a new database, with someone signed in for each role. `hire` adds another. */
export async function startTeam({ demo, trustedProxies = 0, variables }: TeamSettings = {}) {
  const database = await emptyDatabase();
  const environment = {
    TRUST_PROXY: String(trustedProxies),
    HUBFIT_ADMIN_EMAIL: ADMIN.email,
    HUBFIT_ADMIN_PASSWORD: ADMIN.password,
    ...variables,
  };
  const server = await serverProcess(database, environment, demo ? ['--demo'] : []);
  const admin = await signIn(server.url, ADMIN);
  const hire = async (name: string, roles: Role[] = ['sales']) => {
    const account = { email: `${name.replaceAll(' ', '.')}@example.test`, password: `the password of ${name}` };
    await admin.post('/users', { ...account, name, roles }).expect(201);
    return signIn(server.url, account);
  };
  const [sales, engineer, secondEngineer] = await Promise.all([
    hire('sales'),
    hire('engineer', ['engineer']),
    hire('second engineer', ['engineer']),
  ]);
  return { database, server, nobody: apiAt(server.url), admin, sales, engineer, secondEngineer, hire };
}

export type Team = Awaited<ReturnType<typeof startTeam>>;

/** The status of each answer, in rising order, for requests that race. */
export async function statusesOf(requests: PromiseLike<{ status: number }>[]) {
  return (await Promise.all(requests)).map(({ status }) => status).sort();
}

/** The status of a refusal, and the code and field of its first error. */
export async function refusalOf(request: PromiseLike<supertest.Response>) {
  const { status, body } = await request;
  return { status, code: body.errors?.[0].code, field: body.errors?.[0].field };
}
