import { randomUUID } from 'node:crypto';
import { KINDS } from '../../src/catalog/part';
import { SAMPLE_WORK } from '../../src/modules/app/demo/sample-work';
import { editPart, storedPartOf } from '../harness/catalogue-edits';
import { checkOf, inquiry, REFERENCE } from '../harness/client';
import { hubfit } from '../harness/command';
import { emptyDatabase } from '../harness/database';
import { pagesOf } from '../harness/pdf';
import { serverProcess } from '../harness/process';
import { lineOf, quoting } from '../harness/quoting';
import { RELEASES } from '../harness/releases';
import { approved, saved, step, submitted } from '../harness/reviews';
import { type Member, refusalOf, signIn, startTeam, type Team } from '../harness/team';
import { entriesOf } from '../support/zip-reader';

const TYPES = {
  'drawing.pdf': 'application/pdf',
  'drawing.dxf': 'image/vnd.dxf',
  'drawing.svg': 'image/svg+xml',
  'model.step': 'model/step',
  'mounting.pdf': 'application/pdf',
};
const FILES = Object.keys(TYPES);
const MARKS = [
  'REVOKED',
  'REJECTED',
  'IN DOUBT',
  'FAILING',
  'INCOMPLETE',
  'SUPERSEDED',
  'NOT SAVED',
  'UNSIGNED',
  'DEMO',
];
const HOSTILE = '../Piñón "Łódź"\\CON: <b>*?|.';

jest.setTimeout(120_000);

let team: Team;
let part;
let lengthless: object;
const { draft } = quoting(() => team);
beforeAll(async () => {
  team = await startTeam();
  part = await storedPartOf(team.admin, REFERENCE);
  lengthless = checkOf(1200, { part: { ...part, reference: 'Own 50x80', length: undefined } });
});
afterEach(() => expect(team.server.output().match(/^.*"level":"(error|fatal)".*$/gm)).toBeNull());

async function textOf(bytes: Buffer): Promise<string> {
  return bytes.toString('latin1', 0, 4) === '%PDF' ? (await pagesOf(bytes)).join(' ') : bytes.toString();
}

async function fetched(request: ReturnType<Member['get']>) {
  const { body, headers } = await request.responseType('blob').expect(200);
  const disposition = headers['content-disposition'];
  const [, plain, encoded] = /^attachment; filename="([\w.-]+)"(?:; filename\*=UTF-8''([\w.%-]+))?$/.exec(disposition)!;
  const text = await textOf(body);
  const marks = MARKS.filter((mark) => new RegExp(`${mark}(?!-)`).test(text));
  return { text, marks, plain, name: decodeURIComponent(encoded ?? plain), type: headers['content-type'] };
}

const fileOf = ({ id }, file: string, query = {}, member = team.sales) =>
  fetched(member.get(`/configurations/${id}/${file}`).query(query));

async function expectMarks(configuration: { id: string }, marks: string[], query = {}, files = FILES.slice(1, 4)) {
  for (const file of files) {
    const made = await fileOf(configuration, file, query);
    expect({ file, marks: made.marks }).toEqual({ file, marks });
    expect(made.name).toMatch(new RegExp(`-r\\d${marks.map((mark) => `-${mark.replace(' ', '-')}`).join('')}\\.`));
  }
}

describe('the files of a revision', () => {
  test('are of the revision that is asked for, with its own part, and say what became of it', async () => {
    const reference = 'Acme 50x80';
    await team.admin.post('/parts', { part: { ...part, reference, maker: 'Acme' } }).expect(201);
    const first = await approved(team, checkOf(1200, { part: reference }), 'Drum');
    await expectMarks(first, [], {}, FILES);
    expect((await fileOf(first, 'model.step')).text).toMatch(/engineer, \d{4}-\d\d-\d\d/);

    await editPart(team.admin, reference, { torque: 900, outerDiameter: 83 });
    await expectMarks(first, ['IN DOUBT']);
    expect((await fileOf(first, 'model.step')).text).not.toContain('engineer, ');

    const application = { ...inquiry(1200), hub: { material: 'Ck45', outerDiameter: 173 } };
    await team.sales.put(`/configurations/${first.id}`, { version: first.version, application }).expect(200);
    await expectMarks(first, ['FAILING', 'UNSIGNED']);
    await expectMarks(first, ['IN DOUBT', 'SUPERSEDED'], { revision: 1 }, FILES);
    const [earlier, later] = await Promise.all([1, 2].map((revision) => fileOf(first, 'drawing.svg', { revision })));
    expect([earlier.name, later.name]).toEqual([
      'drawing-Drum-r1-IN-DOUBT-SUPERSEDED.svg',
      'drawing-Drum-r2-FAILING-UNSIGNED.svg',
    ]);
    expect(earlier.text).toMatch(/Ø80\b/);
    expect(earlier.text).not.toMatch(/Ø(83|173)\b/);
    expect(later.text).toMatch(/Ø83\b/);
    expect(later.text).toMatch(/Ø173\b/);
  });

  test('are marked when revoked, rejected, incomplete, or of a made-up part', async () => {
    const signed = await approved(team, checkOf(1010));
    await step(team.engineer, signed, 'revoke', { reason: 'Understated' }).expect(200);
    await expectMarks(signed, ['REVOKED']);
    const refused = await submitted(team.sales, checkOf(900, { tightening: 0.9 }));
    await step(team.engineer, refused, 'reject', { reason: 'Wrong shaft' }).expect(200);
    expect((await fileOf(refused, 'drawing.dxf')).marks).toEqual(['REJECTED']);
    const unrated = { ...part, reference: 'Unrated', maker: 'Demo', torque: undefined, axialForce: undefined };
    await expectMarks(await saved(team.sales, checkOf(500, { part: unrated })), ['INCOMPLETE', 'UNSIGNED', 'DEMO']);
  });

  test('follow the language and units, and keep a name as text', async () => {
    const configuration = await saved(team.sales, checkOf(400), HOSTILE);
    const drawing = await fileOf(configuration, 'drawing.svg', { language: 'es', units: 'inch' });
    expect(drawing).toMatchObject({
      name: 'plano-Piñón-Łódź-CON-b-r1-SIN-FIRMAR.svg',
      plain: 'plano-Pinon-_odz-CON-b-r1-SIN-FIRMAR.svg',
    });
    expect(drawing.text).toMatch(/Ø1,9(69|685)/);
    expect(drawing.text).toContain('Piñón');
    expect(drawing.text).not.toContain('<b>');
    expect((await fileOf(configuration, 'mounting.pdf')).text).toContain(HOSTILE);
  });

  test('are refused by name where a dimension is missing, though the report and the record are made', async () => {
    const { id } = await saved(team.sales, lengthless);
    for (const file of FILES.filter((name) => name !== 'mounting.pdf')) {
      for (const request of [
        team.sales.get(`/configurations/${id}/${file}`),
        team.sales.post(`/check/${file}`, lengthless),
      ]) {
        const { body, headers } = await request.expect(400);
        expect(body.errors).toMatchObject([{ field: 'part.length', code: 'missing-dimension' }]);
        expect(headers['content-disposition']).toBeUndefined();
      }
    }
    for (const file of ['mounting.pdf', 'report.pdf'])
      await team.sales.get(`/configurations/${id}/${file}`).expect(200);
    await team.sales.get(`/configurations/${id}/model.step?revision=2`).expect(404);
    await team.sales.get(`/configurations/${randomUUID()}/model.step`).expect(404);
    expect(await refusalOf(team.sales.get(`/configurations/${id}/model.step?units=feet`))).toMatchObject({
      field: 'units',
    });
  });
});

test('a check that is not saved has the same files, which say so', async () => {
  for (const file of FILES) {
    const made = await fetched(team.sales.post(`/check/${file}`, checkOf(1200)));
    expect(made).toMatchObject({ marks: ['NOT SAVED', 'UNSIGNED'], type: TYPES[file] });
    expect(made.name).toBe(file.replace('.', '-RfN-7012-50x80-NOT-SAVED-UNSIGNED.'));
  }
  // The locale still settles the number: 1,200 N·m would pass.
  const english = await fetched(
    team.sales.post('/check/drawing.dxf?language=en', { ...checkOf('2.400'), locale: 'es-ES' }),
  );
  expect(english.marks).toEqual(['FAILING', 'NOT SAVED', 'UNSIGNED']);
});

describe('the ZIP of a quote', () => {
  const zipOf = async ({ id }, member = team.sales) =>
    entriesOf((await member.get(`/quotes/${id}/quote.zip`).responseType('blob').expect(200)).body);

  test('has a folder for each connection as quoted, and names what is missing', async () => {
    const [one, namesake] = [
      await saved(team.sales, checkOf(300), HOSTILE),
      await saved(team.sales, checkOf(310), HOSTILE),
    ];
    const unnamed = await saved(team.sales, lengthless, '...');
    const lines = [one, one, namesake, unnamed].map((each) => lineOf(each, { unitPrice: '40' }));
    const quote = await draft([...lines, { description: 'Portes', quantity: 1, unitPrice: '5' }], { language: 'es' });
    const entries = await zipOf(quote);
    const named = 'Piñón-Łódź-CON-b-r1';
    const folder = (position: number) =>
      ['informe.pdf', 'plano.dxf', 'modelo.step', 'montaje.pdf'].map(
        (file) => `${position}-${named}/${file.replace('.', `-${named}-SIN-FIRMAR.`)}`,
      );
    expect(entries.map(([name]) => name)).toEqual([
      'oferta-Conveyors-borrador.pdf',
      ...folder(1),
      ...folder(3),
      expect.stringMatching(/^4-r1\/informe-r1-.*\.pdf$/),
      expect.stringMatching(/^4-r1\/montaje-r1-.*\.pdf$/),
      'LÉAME.txt',
    ]);
    for (const [, content] of entries.slice(1, 9)) expect(await textOf(content)).toContain('SIN FIRMAR');
    expect(entries.at(-1)![1].toString()).toMatch(
      /4-r1\/plano-.*\.dxf\r\n.*Own 50x80 sin su longitud[^]*4-r1\/modelo-.*\.step/,
    );
  });

  test('keeps to the issued revision and name, and gives up its place when its reader leaves', async () => {
    const { version } = (await team.admin.get('/company')).body;
    await team.admin.put('/company', { version, name: 'Drives' }).expect(200);
    const sold = await approved(team, checkOf(320), 'Fan');
    const issued = await quoting(() => team).issued([lineOf(sold, { unitPrice: '40' })], { language: 'en' });
    const change = { version: sold.version, name: 'Secret rival', application: inquiry(9000) };
    await team.sales.put(`/configurations/${sold.id}`, change).expect(200);
    const entries = await zipOf(issued);
    expect(entries.map(([name]) => name)).toEqual([
      `quote-${issued.number}-r1.pdf`,
      ...['report.pdf', 'drawing.dxf', 'model.step', 'mounting.pdf'].map(
        (file) => `1-Fan-r1/${file.replace('.', '-Fan-r1.')}`,
      ),
    ]);
    for (const [, content] of entries) expect(await textOf(content)).not.toMatch(/Secret|FAILING|UNSIGNED/);

    // One user's archives are made in turn, so the second shows that the first has given up its place.
    const many = await Promise.all(Array.from({ length: 12 }, (_, index) => saved(team.sales, checkOf(200 + index))));
    const long = await draft(many.map((each) => lineOf(each, { unitPrice: '40' })));
    const leaving = new AbortController();
    const headers = { Authorization: `Bearer ${team.sales.token}` };
    const begun = await fetch(`${team.server.url}/api/v1/quotes/${long.id}/quote.zip`, {
      headers,
      signal: leaving.signal,
    });
    expect(begun.headers.get('Content-Type')).toBe('application/zip');
    await fileOf(sold, 'drawing.dxf');
    leaving.abort();
    expect(await zipOf(issued)).toHaveLength(5);
  });
});

describe('on a demo server with the data of release 0.1.0', () => {
  let admin: Member;
  beforeAll(async () => {
    const database = await emptyDatabase();
    const [{ backup, read }] = RELEASES;
    expect(hubfit(['restore', backup], { env: { DATABASE_URL: database.url } }).status).toBe(0);
    admin = await signIn((await serverProcess(database, {}, ['--demo'])).url, read('answers').account);
  });

  async function expectEveryFile(member: Member, configuration: { id: string; revision: number }) {
    for (const file of FILES) {
      const { type, marks, name } = await fileOf(configuration, file, {}, member);
      expect({ type, marks }).toEqual({ type: TYPES[file], marks: expect.arrayContaining(['DEMO']) });
      expect(name).toContain(`-r${configuration.revision}`);
    }
  }

  test('a revision of that release has every file, with no fit that its rulebook lacks', async () => {
    const [configuration] = (await admin.get('/configurations?status=approved').expect(200)).body.items;
    await expectEveryFile(admin, configuration);
    expect((await fileOf(configuration, 'drawing.svg', {}, admin)).text).not.toMatch(/Ø[\d.]+ [hH]\d/);
  });

  const samples = SAMPLE_WORK.flatMap(({ configurations }) => configurations);
  test.each(KINDS)('a %s has every file', async (kind) => {
    const { name, application } = samples.findLast((sample) => sample.kind === kind)!;
    const { candidates } = (await admin.post('/select', { application, filter: { kinds: [kind] } }).expect(200)).body;
    await expectEveryFile(admin, await saved(admin, { application, configuration: candidates[0].configuration }, name));
  });
});
