import { randomUUID } from 'node:crypto';
import { SAMPLE_WORK } from '../../src/modules/app/demo/sample-work';
import { section } from '../../src/modules/platform/pdf/pdf-blocks';
import type { Printable } from '../../src/modules/platform/pdf/printable';
import { Printer } from '../../src/modules/platform/pdf/printer';
import { WORK_LIMITS } from '../../src/modules/platform/http/work-limits';
import { checkOf, inquiry, REFERENCE, SET_RATING } from '../harness/client';
import { eventually } from '../harness/eventually';
import { pagesOf, singleSpaced } from '../harness/pdf';
import { refusalOf, startTeam, type Team } from '../harness/team';

let team: Team;
let demo: Team;
beforeAll(async () => {
  team = await startTeam();
  demo = await startTeam({ demo: true });
});

const STAMPS = ['NOT REPRODUCED', 'SIGNATURE INVALID', 'REVOKED', 'REJECTED', 'SUPERSEDED', 'UNSIGNED', 'DEMO'];

const save = async (fields: object = {}, { sales } = team) =>
  (await sales.post('/configurations', { name: 'Pulley', ...checkOf(1000), ...fields }).expect(201)).body;

async function report(id: string, query: object = {}, { sales } = team) {
  const { body, headers } = await sales
    .get(`/configurations/${id}/report.pdf`)
    .query(query)
    .responseType('blob')
    .expect(200)
    .expect('Content-Type', 'application/pdf');
  const pages = await pagesOf(body);
  const stamps = STAMPS.filter((stamp) => pages.every((page) => page.includes(stamp)));
  return { pages, stamps, headers, text: pages.join(' ') };
}

const current = async (id: string) => (await team.sales.get(`/configurations/${id}`).expect(200)).body;

async function move(id: string, action: string, fields: object = {}) {
  const member = action === 'submit' ? team.sales : team.engineer;
  await member.post(`/configurations/${id}/${action}`, { version: (await current(id)).version, ...fields }).expect(200);
}

async function approve(id: string, waivers: object[] = []) {
  await move(id, 'submit');
  await move(id, 'approve', { password: team.engineer.password, waivers });
}

test('a draft has its inputs, ratings, formulas and window, and each page its number and a checkpoint', async () => {
  const { id, rulebook } = await save();
  const { pages, text, stamps } = await report(id);
  expect(stamps).toEqual(['UNSIGNED']);
  for (const expected of [
    /Passes All \d+ checks hold/,
    /Torque M ?t 1000 N·m Axial force F ?A,0 0 kN default/,
    /Rated torque M ?tab 1777 N·m Maker's own \[A\]/,
    /\[A\] Ringfeder RfN 7012 table/,
    /shaft Ø50/,
    /80 · √\(\(300 \+ 1 · 118\) \/ \(300 − 1 · 118\)\) = 121.3 mm/,
    /Setting 35 N·m 100 % Passes 35 N·m – 38.5 N·m/,
    /Hub bore of 80 mm/,
    /checks hold\. Assumed: no starting peak.* room temperature;.* Not checked: fatigue; /,
    /confirmed with the maker before manufacture/,
    /H Halder, EH 25050/,
  ])
    expect(text).toMatch(expected);
  expect(text).not.toContain('EN 755-2');
  expect(text).toContain(`Version ${rulebook.number} ${rulebook.contentHash}`);
  const [last] = await team.database.sql('SELECT sequence, hash FROM audit_entries ORDER BY sequence DESC LIMIT 1');
  pages.forEach((page, index) => {
    expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
    expect(page).toContain(`${last.sequence}:${last.hash}`);
  });
});

test('a rating that was given in inch units is rounded down, and a least hub is said to hold at the setting', async () => {
  const { id, version } = await save({ application: { ...inquiry(1000), hub: { material: 'Ck45' } } });
  const rating = { version, values: { torque: '1475 lbf·ft' }, source: 'Test letter' };
  await team.engineer.post(`/configurations/${id}/rating`, rating).expect(200);
  const { text } = await report(id);
  expect(text).toMatch(/Rated torque M ?tab 1999.8 N·m/);
  expect(text).toContain('Above the setting, a hub or shaft made to its minimum may not hold.');
});

test.each(
  SAMPLE_WORK.flatMap(({ customer, configurations }) =>
    configurations.map((work) => ({ ...work, language: customer.language })),
  ),
)(
  'a $kind in $language has every check, requirement and note of its result',
  async ({ name, kind, application, language }) => {
    const { candidates } = (await demo.sales.post('/select', { application, filter: { kinds: [kind] } })).body;
    const { configuration } = candidates[0];
    const { id, result } = await save({ name, application, configuration, locale: language }, demo);
    const { text, stamps } = await report(id, { language }, demo);
    expect(stamps).toContain('DEMO');
    const squeezed = (words: string) => words.normalize('NFKC').replace(/\s/g, '');
    for (const { title, message } of [...result.findings, ...result.requirements, ...result.notes])
      expect(squeezed(text)).toContain(squeezed(title ?? message));
    for (const { message } of result.notes) expect(squeezed(text)).toContain(squeezed(message));
    if (configuration.screws)
      expect(text).toContain(`${configuration.screws.count} Tornillo ${configuration.screws.size}`);
    expect(text).not.toMatch(/undefined|NaN|\[object/);
  },
);

test('in inches, a setting on the edge of its window is shown inside it', async () => {
  const { id, result } = await save({ units: 'inch' });
  const setting = singleSpaced(result.shown.wrenchTorque);
  expect(setting).toContain('lbf·ft');
  expect((await report(id, { units: 'inch' })).text).toContain(`Setting ${setting} 100 % Passes ${setting} –`);
});

test('a typed part says so, and tells its borrowed ratings from its own', async () => {
  const size = { kind: 'locking-assembly', innerDiameter: 50, outerDiameter: 80 };
  const part = { reference: 'Mine', ...size, torque: 1500, basis: 'published', source: 'A letter', ratedAs: REFERENCE };
  const { text } = await report((await save({ configuration: { part } })).id);
  expect(text).toContain('This part was typed in');
  expect(text).toContain('1500 N·m Typed in [A]');
  expect(text).toContain(`118 N/mm² Borrowed from ${REFERENCE} [B]`);
  expect(text).toContain('[A] A letter [B] Ringfeder');
});

test('a part with no ratings is printed with what is missing', async () => {
  const part = { reference: 'Bare', kind: 'ring-pair', innerDiameter: 50 };
  const { text } = await report((await save({ configuration: { part } })).id);
  for (const expected of ['Data missing', 'not known', 'Screws, still to be chosen', 'No setting can be shown to hold'])
    expect(text).toContain(expected);
});

test('names stay text, in the pages and in the header', async () => {
  const name = 'Piñón "Łódź" <svg><image href="x"/> & ../; ν=⌀ 🔩';
  const { text, headers } = await report((await save({ name })).id, { language: 'es' });
  expect(text).toContain(name.slice(0, -3));
  expect(headers['content-disposition']).toBe('inline; filename="informe-Pinon-odz-svg-image-href-x-r1.pdf"');
});

test('an approval shows its waivers and signature, and is stamped once it is revoked or superseded', async () => {
  const { id, result } = await save(checkOf(1000, { tightening: 0.9 }));
  const waivers = result.findings
    .filter(({ status }: { status: string }) => status === 'review')
    .map(({ rule }: { rule: string }) => ({ rule, reason: 'Agreed with the maker <by letter>' }));
  await approve(id, waivers);
  const { signature, version } = await current(id);
  const signed = await report(id);
  expect(signed.stamps).toEqual([]);
  for (const expected of [
    'Approved with waivers',
    waivers[0].reason,
    'Signed by engineer',
    signature.hash,
    signature.meaning,
  ])
    expect(signed.text).toContain(expected);

  await team.sales.put(`/configurations/${id}`, { version, application: inquiry(900) }).expect(200);
  expect((await report(id, { revision: 1 })).stamps).toEqual(['SUPERSEDED']);
  await approve(id, waivers);
  await move(id, 'revoke', { reason: 'The load was understated' });
  const revoked = await report(id);
  expect(revoked.stamps).toEqual(['REVOKED']);
  expect(revoked.text).toContain('The load was understated');
  expect(revoked.text).not.toContain('Approved with waivers');
});

test('a rejected revision is stamped', async () => {
  const { id } = await save();
  await move(id, 'submit');
  await move(id, 'reject', { reason: 'Wrong shaft' });
  expect((await report(id)).stamps).toEqual(['REJECTED']);
});

test('a signed record that was changed in the database is stamped', async () => {
  const { id } = await save();
  await approve(id);
  await team.database.sql(`
    ALTER TABLE revisions DISABLE TRIGGER USER;
    UPDATE revisions SET application = application || '{"load.torque": 1100}' WHERE configuration_id = '${id}';
    ALTER TABLE revisions ENABLE TRIGGER USER`);
  expect((await report(id)).stamps).toEqual(['NOT REPRODUCED', 'SIGNATURE INVALID']);
});

test('refuses what does not exist, naming the field', async () => {
  const { id } = await save();
  const refusal = (query: string, of = id) => refusalOf(team.sales.get(`/configurations/${of}/report.pdf?${query}`));
  expect(await refusal('', randomUUID())).toMatchObject({ status: 404 });
  expect(await refusal('revision=2')).toMatchObject({ status: 404 });
  for (const [field, value] of Object.entries({ revision: 1.5, language: 'fr', units: 'cubit' }))
    expect(await refusal(`${field}=${value}`)).toMatchObject({ status: 400, field });
});

test('keeps the rating that the part had', async () => {
  const { id } = await save();
  await team.database.sql(SET_RATING, [1234]);
  await eventually(async () => expect((await team.sales.post('/check', checkOf(1000))).body.part.torque).toBe(1234));
  const { text } = await report(id);
  expect(text).toContain('1777 N·m');
  expect(text).not.toContain('1234 N·m');
});

describe('the printer', () => {
  const printer = new Printer();
  afterAll(() => printer.onApplicationShutdown());
  const documentOf =
    (...content: Printable['chapters'][number]['content']) =>
    (): Printable => ({ title: 'Test', language: 'en', chapters: [{ content, header: '', footer: '' }] });

  test('reads no file or address, and goes on after a failure', async () => {
    for (const image of [__filename, `${team.server.url}/health`])
      await expect(printer.print(documentOf({ image }))).rejects.toMatchObject({
        message: expect.stringContaining('denied'),
      });
    expect((await pagesOf(await printer.print(documentOf('Still here'))))[0]).toContain('Still here');
  });

  test('loses no line of a section, or of a row, that is longer than a page', async () => {
    const lines = Array.from({ length: 300 }, (_, index) => `line ${index};`);
    const rows = [lines.slice(0, 40), lines.slice(40, 80), lines.slice(80)].map((some) => ['Reason', some.join('\n')]);
    const pdf = await printer.print(documentOf(...section('Waivers', [{ width: 100 }, {}], rows)));
    expect((await pagesOf(pdf)).join(' ').match(/line \d+;/g)).toEqual(lines);
  });

  test('refuses more than its queue holds', async () => {
    const jobs = Array.from({ length: WORK_LIMITS.documents.pending + 1 }, () => printer.print(documentOf('Queued')));
    const outcomes = await Promise.allSettled(jobs);
    expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([{ reason: { status: 429 } }]);
  });
});
