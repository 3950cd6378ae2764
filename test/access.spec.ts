import { randomUUID } from 'node:crypto';
import supertest from 'supertest';
import { emptyDatabase } from './harness/database';
import { serverOn } from './harness/server';
import { apiAt, signIn, startTeam, type Team } from './harness/team';

const ADMIN = ['admin'];
const ENGINEER_OR_ADMIN = ['engineer', 'admin'];
const SIGNED_IN = ['sales', 'engineer', 'admin'];
const ANYONE = ['nobody', ...SIGNED_IN];

const WORKSHOP_FILES = ['drawing.pdf', 'drawing.dxf', 'drawing.svg', 'model.step', 'mounting.pdf'];
const SOLVER_ROUTES = [
  ...['select', 'check', 'options', 'why-not', 'limits', 'replacements'].map((question) => `POST /${question}`),
  ...WORKSHOP_FILES.map((file) => `POST /check/${file}`),
];

/** Who gets past the guard. Written by route, not read from the server, so that a new route needs a decision here. */
const EXPECTED: Record<string, string[]> = {
  'GET /health': ANYONE,
  'GET /metrics': ADMIN,
  'POST /login': ANYONE,
  'POST /setup': ANYONE,
  'GET /session': ANYONE,
  'POST /logout': SIGNED_IN,
  'POST /me/password': SIGNED_IN,
  'GET /me/mail': SIGNED_IN,
  'PUT /me/mail': SIGNED_IN,
  'GET /messages': ADMIN,
  'POST /messages/{id}/retry': SIGNED_IN,
  'GET /quotes/{id}/messages': SIGNED_IN,
  'POST /quotes/{id}/send': SIGNED_IN,
  'GET /logins': SIGNED_IN,
  'DELETE /logins/{id}': SIGNED_IN,
  'POST /tokens': SIGNED_IN,
  'GET /users': ADMIN,
  'POST /users': ADMIN,
  'PUT /users/{id}': ADMIN,
  'POST /users/{id}/password': ADMIN,
  ...Object.fromEntries(SOLVER_ROUTES.map((route) => [route, SIGNED_IN])),
  'GET /audit': ['engineer', 'admin'],
  'GET /audit/people': ['engineer', 'admin'],
  'GET /audit/verify': ['engineer', 'admin'],
  'GET /audit/checkpoint': ['engineer', 'admin'],
  'GET /audit/export.csv': ['engineer', 'admin'],
  'GET /audit/export.jsonl': ['engineer', 'admin'],
  'GET /vocabulary': SIGNED_IN,
  'GET /parts': SIGNED_IN,
  'GET /parts/coverage': SIGNED_IN,
  'GET /parts/export.csv': SIGNED_IN,
  'GET /parts/export.xlsx': SIGNED_IN,
  'GET /parts/record': SIGNED_IN,
  'GET /parts/{id}/history': SIGNED_IN,
  'GET /parts/equivalents': SIGNED_IN,
  'GET /parts/equivalents/series': SIGNED_IN,
  'POST /parts/equivalents': ADMIN,
  'POST /parts/preview': ADMIN,
  'POST /parts': ADMIN,
  'PUT /parts/{id}': ADMIN,
  'GET /supplier-questions': SIGNED_IN,
  'POST /supplier-questions': SIGNED_IN,
  'POST /supplier-questions/withdraw': SIGNED_IN,
  'GET /supplier-lists': SIGNED_IN,
  'POST /supplier-lists/sent': SIGNED_IN,
  'GET /supplier-lists/workbook.xlsx': SIGNED_IN,
  'GET /supplier-answers': SIGNED_IN,
  'POST /supplier-answers/dismiss': SIGNED_IN,
  'GET /rating-gaps': SIGNED_IN,
  'POST /rating-gaps/meetings': SIGNED_IN,
  'GET /rating-offers': ADMIN,
  'POST /rating-offers/{id}/accept': ADMIN,
  'POST /rating-offers/{id}/decline': ADMIN,
  'GET /company': SIGNED_IN,
  'PUT /company': ADMIN,
  'POST /logos': ADMIN,
  'GET /logos/{id}': SIGNED_IN,
  'GET /price-lists': SIGNED_IN,
  'POST /price-lists': ADMIN,
  'GET /price-lists/{id}': SIGNED_IN,
  'GET /price-lists/{id}/export.csv': SIGNED_IN,
  'GET /price-lists/{id}/export.xlsx': SIGNED_IN,
  'PUT /price-lists/{id}': ADMIN,
  'GET /prices': SIGNED_IN,
  'POST /prices': ADMIN,
  'PUT /prices/{id}': ADMIN,
  'GET /prices/valid': SIGNED_IN,
  'POST /imports': ADMIN,
  'GET /imports': ADMIN,
  'GET /import-suppliers': ADMIN,
  'GET /imports/{id}': ENGINEER_OR_ADMIN,
  'PUT /imports/{id}/mapping': ADMIN,
  'GET /imports/{id}/rows': ENGINEER_OR_ADMIN,
  'GET /imports/{id}/problems': ENGINEER_OR_ADMIN,
  'GET /imports/{id}/impact': ENGINEER_OR_ADMIN,
  'GET /imports/{id}/file': ADMIN,
  'GET /imports/{id}/pdf-page': ADMIN,
  'GET /imports/{id}/spared': ENGINEER_OR_ADMIN,
  'POST /imports/{id}/take-up': ADMIN,
  'GET /imports/{id}/revert-impact': ADMIN,
  'POST /imports/{id}/commit': ADMIN,
  'POST /imports/{id}/revert': ADMIN,
  'POST /imports/{id}/discard': ADMIN,
  'POST /inquiries': SIGNED_IN,
  'GET /inquiries': SIGNED_IN,
  'GET /inquiries/{id}': SIGNED_IN,
  'DELETE /inquiries/{id}': SIGNED_IN,
  'PUT /inquiries/{id}/mapping': SIGNED_IN,
  'POST /inquiries/{id}/start': SIGNED_IN,
  'PUT /inquiries/{id}/sharing': SIGNED_IN,
  'POST /inquiries/{id}/quote': SIGNED_IN,
  'GET /quotes/{id}/origin': SIGNED_IN,
  'GET /inquiries/{id}/rows': SIGNED_IN,
  'GET /inquiries/{id}/answers.xlsx': SIGNED_IN,
  'GET /inquiries/{id}/answers.csv': SIGNED_IN,
  'GET /home': SIGNED_IN,
  'GET /release': SIGNED_IN,
  'GET /home/doubts': SIGNED_IN,
  'GET /customers': SIGNED_IN,
  'POST /customers': SIGNED_IN,
  'GET /customers/namesakes': SIGNED_IN,
  'GET /customers/export.csv': SIGNED_IN,
  'GET /customers/export.xlsx': SIGNED_IN,
  'GET /customers/{id}': SIGNED_IN,
  'PUT /customers/{id}': SIGNED_IN,
  'GET /configurations': SIGNED_IN,
  'POST /configurations': SIGNED_IN,
  'GET /configurations/{id}': SIGNED_IN,
  'PUT /configurations/{id}': SIGNED_IN,
  'POST /configurations/{id}/duplicate': SIGNED_IN,
  'GET /configurations/{id}/revisions': SIGNED_IN,
  'POST /configurations/{id}/submit': SIGNED_IN,
  'POST /configurations/{id}/withdraw': SIGNED_IN,
  'POST /configurations/{id}/recheck': SIGNED_IN,
  'POST /configurations/{id}/comments': SIGNED_IN,
  'POST /configurations/{id}/approve': ['engineer'],
  'POST /configurations/{id}/reject': ['engineer'],
  'POST /configurations/{id}/revoke': ['engineer'],
  'POST /configurations/{id}/rating': ['engineer'],
  'GET /configurations/{id}/review': SIGNED_IN,
  'GET /configurations/{id}/report.pdf': SIGNED_IN,
  ...Object.fromEntries(WORKSHOP_FILES.map((file) => [`GET /configurations/{id}/${file}`, SIGNED_IN])),
  'GET /configurations/{id}/replay': SIGNED_IN,
  'GET /reviews': SIGNED_IN,
  'GET /rulebooks': ['engineer', 'admin'],
  'GET /rulebooks/current': SIGNED_IN,
  'GET /rulebooks/{id}': ['engineer', 'admin'],
  'GET /rulebooks/{id}/export': ['engineer', 'admin'],
  'GET /rulebooks/{id}/tables/{table}/export.xlsx': ['engineer', 'admin'],
  'POST /rulebooks/{id}/tables/{table}/preview': ADMIN,
  'POST /rulebooks/{id}/tables/{table}/import': ADMIN,
  'GET /rulebooks/{id}/difference': ['engineer', 'admin'],
  'GET /rulebooks/{id}/scenarios': ['engineer', 'admin'],
  'GET /rulebooks/{id}/impact': ['engineer', 'admin'],
  'POST /rulebooks/{id}/try': ['engineer', 'admin'],
  'POST /rulebooks': ADMIN,
  'PATCH /rulebooks/{id}': ADMIN,
  'POST /rulebooks/{id}/check': ADMIN,
  'POST /rulebooks/{id}/rebase': ADMIN,
  'POST /rulebooks/{id}/discard': ADMIN,
  'POST /rulebooks/{id}/publish': ['engineer'],
  'GET /policy': SIGNED_IN,
  'PUT /policy': ADMIN,
  'GET /sales-report': SIGNED_IN,
  'GET /sales-report.xlsx': SIGNED_IN,
  'GET /quotes': SIGNED_IN,
  'POST /quotes': SIGNED_IN,
  'GET /quotes/{id}': SIGNED_IN,
  'PUT /quotes/{id}': SIGNED_IN,
  'GET /quotes/{id}/quote.pdf': SIGNED_IN,
  'GET /quotes/{id}/quote.zip': SIGNED_IN,
  'GET /quotes/{id}/quote.json': SIGNED_IN,
  'GET /quotes/{id}/quote.xlsx': SIGNED_IN,
  'POST /quotes/{id}/duplicate': SIGNED_IN,
  'POST /quotes/{id}/revise': SIGNED_IN,
  'POST /quotes/{id}/request-approval': SIGNED_IN,
  'POST /quotes/{id}/issue': SIGNED_IN,
  'POST /quotes/{id}/accept': SIGNED_IN,
  'PUT /quotes/{id}/order': SIGNED_IN,
  'POST /quotes/{id}/lose': SIGNED_IN,
  'POST /quotes/{id}/discard': SIGNED_IN,
  'POST /quotes/{id}/sign-off': ADMIN,
  'POST /quotes/{id}/refuse-sign-off': ADMIN,
  'GET /doubts': SIGNED_IN,
  'GET /configurations/{id}/revisions/{number}': SIGNED_IN,
};

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

/** With an empty body and an unknown id, so that a request that is let in changes nothing. */
function call(url: string, route: string, token?: string) {
  const [verb, template] = route.split(' ');
  if (['/health', '/metrics'].includes(template))
    return supertest(url)
      .get(template)
      .set(token ? { Authorization: `Bearer ${token}` } : {});
  const path = template.replace('{id}', randomUUID()).replace(/\{\w+\}/g, '1');
  return apiAt(url, token)[verb.toLowerCase() as 'get'](path, verb === 'GET' ? undefined : {});
}

test('the table has every route of the OpenAPI document, and no other', async () => {
  const { paths } = (await team.nobody.get('/openapi.json').expect(200)).body;
  const routes = Object.keys(paths).flatMap((path) =>
    Object.keys(paths[path]).map((verb) => `${verb.toUpperCase()} ${path.replace('/api/v1', '')}`),
  );
  expect(routes.sort()).toEqual(Object.keys(EXPECTED).sort());
});

test.each(Object.entries(EXPECTED))('%s admits %j alone', async (route, admitted) => {
  const { url } = team.server;
  const callers = { nobody: undefined, sales: team.sales, engineer: team.engineer, admin: team.admin };
  for (const [who, member] of Object.entries(callers)) {
    const login = member && route === 'POST /logout' ? await signIn(url, member) : member;
    const { status } = await call(url, route, login?.token);
    const outcome = [401, 403].includes(status) || status >= 500 ? status : 'admitted';
    const refusal = member ? 403 : 401;
    expect({ who, outcome }).toEqual({ who, outcome: admitted.includes(who) ? 'admitted' : refusal });
  }
});

test('while there is no account, the solver is open and nothing else is', async () => {
  const { url } = await serverOn(await emptyDatabase());
  for (const [route, admitted] of Object.entries(EXPECTED)) {
    const open = (await call(url, route)).status !== 401;
    expect({ route, open }).toEqual({ route, open: admitted === ANYONE || SOLVER_ROUTES.includes(route) });
  }
});

test('a role that is given or taken counts from the next request', async () => {
  const member = await team.hire('promoted');
  await member.get('/users').expect(403);
  await team.admin.put(`/users/${member.id}`, { version: 1, roles: ['sales', 'admin'] }).expect(200);
  await member.get('/users').expect(200);
  await team.admin.put(`/users/${member.id}`, { version: 2, roles: ['engineer'] }).expect(200);
  await member.get('/users').expect(403);
});
