import { createHash } from 'node:crypto';
import { checkOf, inquiry, REFERENCE, SET_RATING } from './harness/client';
import { eventually } from './harness/eventually';
import { approved, saved, step, submitted, THIN_HUB } from './harness/reviews';
import { refusalOf, startTeam, statusesOf, type Team } from './harness/team';

let team: Team;
let sales, engineer, secondEngineer;
beforeAll(async () => {
  team = await startTeam();
  ({ sales, engineer, secondEngineer } = team);
});

const read = async ({ id }, path = '') => (await sales.get(`/configurations/${id}${path}`).expect(200)).body;
const edit = (member, { id, version }, changes) => member.put(`/configurations/${id}`, { version, ...changes });
const rate = async (torque) => {
  await team.database.sql(SET_RATING, [torque]);
  await eventually(async () => expect((await sales.post('/check', checkOf(1))).body.values.ratedTorque).toBe(torque));
};
const WAIVER = { rule: 'tightening-reduced', reason: 'The maker allows 80 %' };

describe('a review', () => {
  test('goes from draft to approved with a waiver, and its signature can be checked by anyone', async () => {
    const configuration = await submitted(sales, THIN_HUB);
    const refused = (more) => refusalOf(step(engineer, configuration, 'approve', more));
    expect(await refused({})).toEqual({ status: 422, code: 'waiver-needed', field: 'waivers' });
    expect(await refused({ waivers: [{ ...WAIVER, reason: ' ' }] })).toMatchObject({
      status: 400,
      field: 'waivers.0.reason',
    });
    expect(await refused({ waivers: [WAIVER, WAIVER] })).toMatchObject({ status: 422, code: 'needless-waiver' });
    expect(await refused({ waivers: [WAIVER], password: 'not mine' })).toMatchObject({
      status: 403,
      field: 'password',
    });

    const { body } = await step(engineer, configuration, 'approve', { waivers: [WAIVER] }).expect(200);
    expect(body).toMatchObject({
      status: 'approved',
      signature: { signer: { name: 'engineer' }, waivers: [WAIVER], valid: true },
    });
    const replay = await read(body, '/replay');
    expect(replay).toMatchObject({
      identical: true,
      signatureValid: true,
      today: { verdict: 'review', inDoubt: false },
    });
    expect(createHash('sha256').update(replay.signedContent).digest('hex')).toBe(body.signature.hash);
    expect(JSON.parse(replay.signedContent)).toMatchObject({
      application: { 'load.torque': 1200 },
      part: { torque: 1777 },
      waivers: [WAIVER],
    });
  });

  test('can be withdrawn, rejected, sent again and revoked, each only in its turn', async () => {
    let current = await saved(sales);
    const move = async (member, action, more) =>
      (current = (await step(member, current, action, more).expect(200)).body).status;
    expect(await refusalOf(step(engineer, current, 'approve'))).toMatchObject({ status: 409, code: 'wrong-status' });
    expect([await move(sales, 'submit'), await move(sales, 'withdraw'), await move(sales, 'submit')]).toEqual([
      'submitted',
      'draft',
      'submitted',
    ]);
    expect(await refusalOf(step(engineer, current, 'reject'))).toMatchObject({ status: 400, field: 'reason' });
    expect(await move(engineer, 'reject', { reason: 'Which duty?' })).toBe('rejected');
    await sales.post(`/configurations/${current.id}/comments`, { text: '<b>Steady</b>' }).expect(201);
    expect([await move(sales, 'submit'), await move(engineer, 'approve')]).toEqual(['submitted', 'approved']);
    expect(await move(secondEngineer, 'revoke', { reason: 'Wrong drum' })).toBe('revoked');
    expect(current.signature.revoked).toMatchObject({ by: { name: 'second engineer' }, reason: 'Wrong drum' });
    expect(await refusalOf(step(sales, current, 'submit'))).toMatchObject({ status: 409 });
    const { events } = await read(current, '/review');
    expect(events.map(({ kind }) => kind).join()).toBe(
      'submitted,withdrawn,submitted,rejected,commented,submitted,approved,revoked',
    );
    expect((await read(current, '/replay')).identical).toBe(true);
    expect([await move(sales, 'recheck'), current.revision]).toEqual(['draft', 2]);
  });

  test('the queue has the oldest first, whatever is renamed, and marks your own work', async () => {
    const [first, second] = [
      await submitted(sales, undefined, 'Queued 1'),
      await submitted(engineer, undefined, 'Queued 2'),
    ];
    await edit(sales, first, { notes: 'Urgent' }).expect(200);
    const { items } = (await engineer.get('/reviews').expect(200)).body;
    expect(items.slice(-2)).toMatchObject([
      { id: first.id, own: false },
      { id: second.id, own: true },
    ]);
  });
});

describe('what cannot be signed', () => {
  const illustrative = {
    reference: 'X',
    kind: 'locking-assembly',
    innerDiameter: 50,
    outerDiameter: 80,
    ratedAs: REFERENCE,
    basis: 'illustrative',
  };
  test.each([
    ['fails', checkOf(9000), 'torque-capacity'],
    ['incomplete', checkOf(1200, { part: 'CAL-PB 50/65' }), 'torque-capacity'],
    ['illustrative', checkOf(1200, { part: illustrative }), 'rating-basis'],
  ])('%s, even with a waiver', async (code, request, rule) => {
    const waivers = [{ rule, reason: 'Trust me' }];
    expect(await refusalOf(step(engineer, await submitted(sales, request), 'approve', { waivers }))).toMatchObject({
      status: 422,
      code,
    });
  });

  test('a made-up rating, except in the demo', async () => {
    const demo = await startTeam({ demo: true });
    expect((await approved(demo, checkOf(1200, { part: illustrative }))).signature.demo).toBe(true);
  });

  test('anything by sales or an admin, or by the engineer who made it; each refusal is logged', async () => {
    const own = await submitted(engineer);
    for (const member of [sales, team.admin, engineer]) await step(member, own, 'approve').expect(403);
    const logged = await team.database.sql(
      `SELECT actor_name, after FROM audit_entries WHERE action = 'request.refused' AND subject_id = $1 ORDER BY sequence`,
      [own.id],
    );
    expect(logged.map(({ actor_name: name, after }) => [name, ...after.reasons])).toEqual([
      ['sales', 'role-needed'],
      ['admin', 'role-needed'],
      ['engineer', 'own-work'],
    ]);
  });

  test("an engineer's own edit, passed through another's edit or copy", async () => {
    const edited = (await edit(engineer, await saved(sales), { application: inquiry(1300) }).expect(200)).body;
    const covered = (await edit(sales, edited, { application: inquiry(1301) }).expect(200)).body;
    const copy = (await sales.post(`/configurations/${covered.id}/duplicate`, {}).expect(201)).body;
    for (const draft of [covered, copy]) {
      const { body } = await step(sales, draft, 'submit').expect(200);
      expect(await refusalOf(step(engineer, body, 'approve'))).toMatchObject({ status: 403, code: 'own-work' });
      await step(secondEngineer, body, 'approve').expect(200);
    }
  });
});

describe("a supplier's rating", () => {
  const enter = async (request, values) =>
    (await step(engineer, await submitted(sales, request), 'rating', { values, source: 'Letter of 3 May' }).expect(200))
      .body;

  test('completes a part, with its source, for another engineer to sign', async () => {
    const rated = await enter(checkOf(1200, { part: 'CAL-PB 50/65' }), {
      torque: '2,5 kNm',
      hubPressure: 90,
      shaftPressure: 120,
      loadLength: 45,
    });
    expect(rated).toMatchObject({
      status: 'draft',
      revision: 2,
      partOrigin: 'typed',
      result: { verdict: 'pass', part: { torque: 2500, basis: 'published' } },
    });
    expect(rated.result.part.source).toMatch(/^SITASA.*torque.*: Letter of 3 May$/);
    const { body } = await step(engineer, rated, 'submit').expect(200);
    await step(engineer, body, 'approve').expect(403);
    await step(secondEngineer, body, 'approve').expect(200);
  });

  test('leaves what is still borrowed for review', async () => {
    const { result } = await enter(checkOf(1200, { part: 'CAL-PA 50/80' }), { torque: 1900 });
    expect(result).toMatchObject({
      verdict: 'review',
      part: { basis: 'equivalent', borrowed: ['shaftPressure', 'tighteningTorque', 'loadLength'] },
    });
  });

  test('for a shrink disc is of this shaft alone', async () => {
    const application = { connection: 'hollow-on-solid', load: { torque: 1000 }, shaft: { diameter: 57 } };
    const { result } = await enter({ application, configuration: { part: 'CAL-PSD 68/115' } }, { torque: 2600 });
    expect(result).toMatchObject({ verdict: 'pass', part: { points: [{ shaftDiameter: 57, torque: 2600 }] } });
  });
});

describe('no way round', () => {
  test('a new load or a copy is not approved; a new name is; the signed revision stays', async () => {
    const signed = await approved(team);
    const renamed = (await edit(sales, signed, { name: 'Drum', notes: 'Line 2', ...checkOf(1200) }).expect(200)).body;
    expect(renamed).toMatchObject({ status: 'approved', revision: 1, signature: signed.signature });
    expect((await sales.post(`/configurations/${signed.id}/duplicate`, {})).body).toMatchObject({
      status: 'draft',
      signature: null,
    });
    const changed = (await edit(sales, renamed, { ...renamed, application: inquiry(1700) }).expect(200)).body;
    expect(changed).toMatchObject({ status: 'draft', revision: 2, signature: null });
    expect(await read(signed, '/revisions/1')).toMatchObject({
      status: 'approved',
      superseded: true,
      signature: signed.signature,
    });
    expect(await read(signed, '/replay')).toMatchObject({ identical: true, revision: 1 });
    const [{ differences }] = (await read(signed, '/review')).changes;
    expect(differences).toMatchObject([
      { field: 'load.torque', before: expect.stringMatching(/^1200/), after: expect.stringMatching(/^1700/) },
    ]);

    await step(engineer, changed, 'revoke', { reason: 'Never built' }).expect(200);
    expect([(await read(signed)).status, (await read(signed, '/revisions/1')).status]).toEqual(['draft', 'revoked']);
  });

  test('of a signing and an edit at once, or two signings, one wins', async () => {
    for (let round = 0; round < 4; round++) {
      const configuration = await submitted(sales);
      const signing = step(engineer, configuration, 'approve').then((response) => response);
      await new Promise((resolve) => setTimeout(resolve, round * 15));
      expect(await statusesOf([signing, edit(sales, configuration, { application: inquiry(9000) })])).toEqual([
        200, 409,
      ]);
      const { status, result } = await read(configuration);
      expect(['approved pass', 'draft fail']).toContain(`${status} ${result.verdict}`);
    }
    const configuration = await submitted(sales);
    expect(
      await statusesOf([engineer, secondEngineer].map((member) => step(member, configuration, 'approve'))),
    ).toEqual([200, 409]);
  });
});

describe('when a rating changes', () => {
  afterEach(() => rate(1777));

  test('the engineer must read the new result before signing', async () => {
    const configuration = await submitted(sales);
    await rate(1500);
    const { outdated } = await read(configuration, '/review');
    expect(outdated.differences).toMatchObject([{ field: 'part.torque' }]);
    expect(await refusalOf(step(engineer, configuration, 'approve'))).toMatchObject({
      status: 409,
      code: 'recalculated',
    });
    await step(engineer, configuration, 'approve').expect(409);
    const again = await read(configuration);
    expect(again).toMatchObject({ status: 'submitted', revision: 2, result: { values: { ratedTorque: 1500 } } });
    await step(engineer, again, 'approve').expect(200);
  });

  test('what was signed replays the same, and is listed if it no longer holds', async () => {
    const [heavy, light] = [await approved(team, checkOf(1750)), await approved(team, checkOf(100))];
    const doubted = async () =>
      (await sales.get('/doubts').expect(200)).body.items.map(({ configuration }) => configuration.id);
    expect(await doubted()).not.toContain(heavy.id);
    await rate(1740);
    expect(await read(heavy, '/replay')).toMatchObject({ identical: true, today: { verdict: 'fail', inDoubt: true } });
    expect(await read(heavy)).toMatchObject({ status: 'approved', result: { verdict: 'pass' } });
    expect(await doubted()).toEqual(expect.arrayContaining([heavy.id]));
    expect(await doubted()).not.toContain(light.id);
    await rate(1777);
    expect(await doubted()).not.toContain(heavy.id);
  });

  test('a pass that now needs a larger hub than was printed is in doubt too', async () => {
    const signed = await approved(team, {
      ...checkOf(1200),
      application: { ...inquiry(1200), hub: { material: 'Ck45' } },
    });
    const press = (pressure) =>
      team.database.sql(`UPDATE parts SET record = record || '{"hubPressure": ${pressure}}' WHERE reference = $1`, [
        REFERENCE,
      ]);
    await press(125);
    await rate(1778);
    expect((await read(signed, '/replay')).today).toMatchObject({
      verdict: 'pass',
      inDoubt: true,
      reasons: [expect.stringContaining('Hub outer diameter')],
    });
    await press(118);
  });
});

describe("a signed record changed behind the application's back", () => {
  const REVISION = 'configuration_id = $1';
  const SIGNATURE = 'revision_id IN (SELECT id FROM revisions WHERE configuration_id = $1)';
  const behindItsBack = (sql, id) =>
    team.database.sql(`SET session_replication_role = replica; ${sql.replaceAll('$1', `'${id}'`)}`);
  const faultsOf = async ({ id }) =>
    (await engineer.get('/audit/verify').expect(200)).body.problems.filter((problem) =>
      JSON.stringify(problem).includes(id),
    );

  test('is refused by the database', async () => {
    const { id } = await approved(team);
    for (const sql of [
      `UPDATE revisions SET part = '{}' WHERE ${REVISION}`,
      `DELETE FROM signatures WHERE ${SIGNATURE}`,
    ]) {
      await expect(team.database.sql(sql, [id])).rejects.toThrow('kept as it was written');
    }
    expect((await engineer.get('/audit/verify')).body.ok).toBe(true);
  });

  test.each([
    ['its load', `UPDATE revisions SET application = application || '{"load.torque": 1700}' WHERE ${REVISION}`, false],
    ['its part', `UPDATE revisions SET part = part || '{"maker": "Other"}' WHERE ${REVISION}`, false],
    [
      'its result',
      `UPDATE revisions SET result = jsonb_set(result, '{values,utilisation}', '0.1') WHERE ${REVISION}`,
      false,
    ],
    ['its signer', `UPDATE signatures SET signer_name = 'Other' WHERE ${SIGNATURE}`, false],
    ['its signature, removed', `DELETE FROM signatures WHERE ${SIGNATURE}`, false],
    ['its status', `UPDATE configurations SET status = 'draft' WHERE id = $1`, true],
    ['what lists show of it', `UPDATE configurations SET summary = summary || '{"torque": 9}' WHERE id = $1`, true],
  ])('is found: %s', async (_, sql, identical) => {
    const signed = await approved(team);
    await behindItsBack(sql, signed.id);
    expect(await faultsOf(signed)).not.toEqual([]);
    expect((await read(signed, '/replay')).identical).toBe(identical);
  });

  test('is found though its hash was made again; and so is an approval that never was', async () => {
    const signed = await approved(team);
    await behindItsBack(`UPDATE signatures SET signer_name = 'Other' WHERE ${SIGNATURE}`, signed.id);
    const hash = createHash('sha256')
      .update((await read(signed, '/replay')).signedContent)
      .digest('hex');
    await behindItsBack(`UPDATE signatures SET hash = '${hash}' WHERE ${SIGNATURE}`, signed.id);
    expect(await faultsOf(signed)).toMatchObject([{ code: 'signature-not-in-trail' }]);

    const forged = await saved(sales);
    await behindItsBack(
      `UPDATE revisions SET status = 'approved' WHERE ${REVISION}; UPDATE configurations SET status = 'approved' WHERE id = $1`,
      forged.id,
    );
    expect(await faultsOf(forged)).toMatchObject([{ code: 'status-changed' }]);
  });
});
