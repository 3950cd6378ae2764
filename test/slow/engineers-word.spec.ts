import { EngineersWord1797900000000 } from '../../migrations/1797900000000-engineers-word';
import { checkOf, inquiry } from '../harness/client';
import { blocks, lineOf, quoting } from '../harness/quoting';
import { approved, saved, step, submitted } from '../harness/reviews';
import { refusalOf, startTeam, type Team } from '../harness/team';

let team: Team;
beforeAll(async () => {
  team = await startTeam();
});

// A no reaches every configuration of its design, so each test has torques of its own.
const { get, draft, act, done, read, issued } = quoting(() => team);
const REASON = 'The hub is cracked';
const sold = (configuration) => [lineOf(configuration, { unitPrice: 100 })];
const latest = ({ id }) => get(`/configurations/${id}`);
const take = async (configuration, action, more = {}, who = team.sales) =>
  (await step(who, await latest(configuration), action, more).expect(200)).body;
const reject = async (configuration) => take(configuration, 'reject', { reason: REASON }, team.engineer);
const revoke = async (configuration, more = {}) =>
  take(configuration, 'revoke', { reason: REASON, ...more }, team.engineer);
const approve = async (configuration) => take(await take(configuration, 'submit'), 'approve', {}, team.secondEngineer);
const rejected = async (torque) => reject(await submitted(team.sales, checkOf(torque)));
const revoked = async (torque) => revoke(await approved(team, checkOf(torque)));
const afresh = (torque) => saved(team.sales, checkOf(torque), 'Another');
const copy = async ({ id }) => (await team.sales.post(`/configurations/${id}/duplicate`).expect(201)).body;
const edit = async (configuration, torque) => {
  const { id, version } = await latest(configuration);
  return (await team.sales.put(`/configurations/${id}`, { version, application: inquiry(torque) }).expect(200)).body;
};
const withLoad = (load, more = {}) => saved(team.sales, { ...checkOf(1, more), application: { ...inquiry(1), load } });

async function expectHeld(configuration) {
  const quote = await draft(sold(configuration));
  expect(blocks(quote)).toContain('rejected approval');
  expect(quote.lines[0].standing.hold).toMatchObject({ by: { id: team.engineer.id }, reason: REASON });
  await act(quote, 'issue').expect(422);
}
const expectFree = async (configuration) => expect(blocks(await draft(sold(configuration)))).toEqual([]);

describe.each([
  ['rejected', rejected, 100],
  ['revoked', revoked, 400],
])('what was %s', (kind, refused, base) => {
  test('is not freed by sending for approval, but by the approval', async () => {
    const configuration = await refused(base);
    const quote = await done(await draft(sold(configuration)), 'request-approval');
    expect(quote.blockers).toMatchObject([{ code: 'rejected', remedy: 'approval', requested: true }]);
    expect(quote.blockers[0].message).toMatch(/^engineer (rejected|revoked).* on \d+ \w+ \d{4}: “The hub is cracked”/);
    expect(await refusalOf(act(quote, 'issue'))).toMatchObject({ status: 422, code: 'rejected' });
    expect(await take(configuration, 'withdraw')).toMatchObject({ status: 'draft', hold: { kind, reason: REASON } });
    await expectHeld(configuration);
    await approve(configuration);
    await done(quote, 'issue');
    await expectFree(await afresh(base));
  });

  test('is held through edits, copies and fresh saves, and chains of them', async () => {
    const torque = base + 20;
    const earlier = await afresh(torque);
    const earlierCopy = await edit(await copy(earlier), torque + 5);
    const configuration = await refused(torque);
    for (const held of [earlier, earlierCopy, await afresh(torque), await take(configuration, 'recheck')])
      await expectHeld(held);
    await expectHeld(await edit(configuration, torque + 1));
    await expectHeld(await edit(await afresh(torque + 1), torque + 2));
    await expectHeld(await afresh(torque + 2));
    await expectHeld(await edit(await copy(await copy(configuration)), torque + 3));
    await expectHeld(await saved(team.sales, { ...checkOf(torque + 4), copyOf: configuration.id }));
    await expectHeld(await afresh(torque + 4));
    await expectFree(await afresh(torque + 6));
  });
});

test('a no knows its design however it is spelled', async () => {
  const { result } = await rejected(955);
  for (const load of [
    { torque: '0.955 kNm' },
    { torque: '704.4 lbf·ft' },
    { torque: 955, serviceFactor: 1, axialForce: 0 },
    { power: 10, speed: 100 },
  ])
    await expectHeld(await withLoad(load, { count: 1, tightening: 1, installation: 1 }));
  for (const part of ['rfn7012 50x80', result.part, { ...result.part, reference: 'Our own' }])
    await expectHeld(await withLoad({ torque: 955 }, { part }));
  await expectFree(await withLoad({ torque: 955, speed: 100 }));
  expect((await withLoad({ torque: 955 }, { count: 2 })).hold).toBeNull();
});

test('an approval of a later revision does not cover a return to the rejected inputs', async () => {
  const configuration = await rejected(700);
  await expectFree(await approve(await edit(configuration, 710)));
  await expectFree(await edit(configuration, 711));
  await expectHeld(await edit(configuration, 700));
  await expectHeld(await edit(configuration, 701));
});

test('an approval from before the no does not answer it, and a new one can be had', async () => {
  const older = await approved(team, checkOf(720));
  await rejected(720);
  await expectHeld(older);
  const quote = await done(await draft(sold(older)), 'request-approval');
  expect(quote.lines[0]).toMatchObject({ revision: 2, standing: { status: 'submitted', mark: 'rejected' } });
  await take(older, 'approve', {}, team.engineer);
  await done(quote, 'issue');

  const returned = await approved(team, checkOf(730));
  await reject(await take(await edit(returned, 735), 'submit'));
  await expectHeld(await edit(returned, 730));
});

test('a no comes back when the approval that answered it is revoked', async () => {
  const configuration = await approve(await edit(await rejected(740), 745));
  await revoke(configuration);
  await expectHeld(await edit(configuration, 746));
});

test('what an engineer signed as another design stands, whatever is edited into it or revoked before it', async () => {
  const corrected = await approve(await edit(await approved(team, checkOf(750)), 760));
  await revoke(corrected, { revision: 1 });
  await expectHeld(await edit(await rejected(770), 760));
  await expectFree(corrected);
});

test('an issued quote’s warning outlasts resubmission, and its copies and revisions are held', async () => {
  const configuration = await afresh(780);
  const quote = await issued(sold(configuration));
  await reject(await take(configuration, 'submit'));
  for (const action of ['submit', 'withdraw', 'submit']) {
    await take(configuration, action);
    expect((await read(quote)).warnings).toMatchObject([
      { code: 'rejected', message: expect.stringContaining(REASON) },
    ]);
  }
  expect((await get('/home/doubts')).doubtedQuotes.items).toContainEqual(
    expect.objectContaining({ id: quote.id, state: 'rejected' }),
  );
  for (const next of [await team.sales.post(`/quotes/${quote.id}/duplicate`), await act(quote, 'revise')])
    await act(next.body, 'issue').expect(422);
  await take(configuration, 'approve', {}, team.engineer);
  expect((await read(quote)).warnings).toEqual([]);
});

test('copies made before their source was recorded are found in the audit trail', async () => {
  const original = await edit(await afresh(790), 795);
  await reject(await take(original, 'submit'));
  const early = await copy(await edit(original, 796));
  const sources = () => team.database.sql('SELECT id, copied_from FROM configurations ORDER BY id');
  const recorded = await sources();
  const runner = { query: (sql: string) => team.database.sql(sql) } as never;
  const migration = new EngineersWord1797900000000();
  await migration.down(runner);
  await migration.up(runner);
  expect(await sources()).toEqual(recorded);
  await expectHeld(await edit(early, 797));
});
