import { createSolver } from '../src/library/solver';
import { MOST_BUILT_WHOLE } from '../src/modules/features/selection/selection-sender';
import { compileWork } from '../src/rulebook/rulebook';
import { shippedRulebook } from '../src/rulebook/shipped-rulebook';
import { checkOf, inquiry } from './harness/client';
import { emptyDatabase } from './harness/database';
import { serverProcess, type ServerProcess } from './harness/process';

let server: ServerProcess;
beforeAll(async () => {
  server = await serverProcess(await emptyDatabase());
});

test('a list too long to build whole is sent in pieces, and is the JSON that the solver gives', async () => {
  const request = { application: { load: { torque: 300 }, hub: { material: 'C45' } }, limit: 10_000, locale: 'en' };
  const { body, headers } = await server.select(request).expect(200);
  expect(body.candidates.length + body.rejected.length).toBeGreaterThan(MOST_BUILT_WHOLE);
  expect(headers).toMatchObject({ 'transfer-encoding': 'chunked', 'content-type': 'application/json; charset=utf-8' });
  expect(body).toEqual(JSON.parse(JSON.stringify(await createSolver().select(request))));
});

test('a list longer than any field takes is refused before its items are read', async () => {
  const { body } = await server.select({ application: inquiry(300), filter: { kinds: Array(10_001).fill('x') } });
  expect(body.errors).toEqual([expect.objectContaining({ field: '', code: 'too-many' })]);
});

test('heavy rules are compiled and decided with pauses, and each keeps its own status', async () => {
  const shipped = shippedRulebook();
  const heavy = Array.from({ length: 30 }, (_, index) => ({
    id: `heavy-${index}`,
    severity: 'review',
    require: { any: Array(60).fill({ fact: 'load.torque', operator: 'lessThan', value: index % 3 ? 600 : 400 }) },
    message: { en: 'Made up', es: 'Inventado' },
    source: 'Made up',
  }));
  const rulebook = { ...shipped, rules: [...shipped.rules, ...heavy] };
  expect([...compileWork(rulebook)].length).toBeGreaterThan(rulebook.rules.length);

  const solver = createSolver({ rulebook });
  let hasPaused = false;
  setImmediate(() => (hasPaused = true));
  const { findings } = await solver.check(checkOf(500));
  expect(hasPaused).toBe(true);
  expect(heavy.map(({ id }) => findings.find(({ rule }) => rule === id)?.status)).toEqual(
    heavy.map((_, index) => (index % 3 ? 'pass' : 'review')),
  );
});
