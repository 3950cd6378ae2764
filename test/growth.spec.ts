import { Catalog } from '../src/catalog/catalog';
import { partSchema } from '../src/catalog/part-schema';
import { calculate, calculateAgain } from '../src/designs/calculation';
import { effectBetween } from '../src/designs/change-effect';
import { standingOf } from '../src/designs/recheck-doubts';
import { parseInput } from '../src/input/input-schemas';
import { createSolver } from '../src/library/solver';
import { diagnose } from '../src/rulebook/authoring/diagnose';
import { quotePolicyOf } from '../src/rulebook/quote-policy';
import { compileRulebook } from '../src/rulebook/rulebook';
import { selectFor } from '../src/solver/inquiries/answer';
import { readInquiries } from '../src/solver/inquiries/read-inquiries';
import { finish } from '../src/slicing/interruptible-work';
import { runScenario } from '../src/solver/scenarios/run-scenario';
import { readGrids } from '../src/tables/read-grids';
import { checkOf, inquiry, REFERENCE } from './harness/client';
import { hubfit } from './harness/command';
import { emptyDatabase } from './harness/database';
import { RELEASES } from './harness/releases';
import { serverOn } from './harness/server';
import { type Member, signIn } from './harness/team';
import { named, ruleOf, term } from './support/rulebook-edits';
import { refusal, starter } from './support/solver';

// A later release: each of these is the line that it would add to a list.
jest.mock('../src/catalog/kinds', () => {
  const actual = jest.requireActual('../src/catalog/kinds');
  const label = { en: 'hydraulic bush', es: 'casquillo hidráulico' };
  actual.KIND_TRAITS['hydraulic-bush'] = { ...actual.KIND_TRAITS['taper-bushing'], label, german: 'Hydrobuchse' };
  actual.KIND_LABELS['hydraulic-bush'] = label;
  actual.KINDS.push('hydraulic-bush');
  return actual;
});
jest.mock('../src/rulebook/application-fields', () => {
  const actual = jest.requireActual('../src/rulebook/application-fields');
  const { numberField, APPLICATION_FIELDS } = actual;
  APPLICATION_FIELDS.push(
    numberField('fit.runOut', 'r', 'mm', { min: 0, max: 9 }, ['run-out', 'salto'], { default: 0 }),
  );
  return actual;
});
jest.mock('../src/rulebook/contract', () => {
  const actual = jest.requireActual('../src/rulebook/contract');
  actual.CONTRACT.cases.embargoed = { en: 'the part is under embargo', es: 'la pieza está embargada' };
  return actual;
});
jest.mock('../src/rules/language/plain-functions', () => {
  const actual = jest.requireActual('../src/rules/language/plain-functions');
  actual.PLAIN_FUNCTIONS.sinh = { label: { en: 'sinh', es: 'senh' }, takes: '1', gives: '1', compute: Math.sinh };
  actual.PLAIN_FUNCTION_NAMES.push('sinh');
  return actual;
});

const first = RELEASES.find(({ version }) => version === '0.1.0');
const oldBook = (edit: (book) => unknown = () => undefined) => {
  const book = { ...JSON.parse(JSON.stringify(first.read('rulebook'))), scenarios: [] };
  edit(book);
  return book;
};
const warningsOf = (book) =>
  diagnose(book).diagnostics.map(({ severity, path, message }) => `${severity} ${path}: ${message.en}`);
const readsRunOut = (book) => book.rules.push(ruleOf('run-out', null, term('fit.runOut', 'lessThan', 1), 'fail'));

const known = starter.catalog.find(REFERENCE);
const bush = { ...known, reference: 'HB 50', kind: 'hydraulic-bush' };
const withRunOut = (runOut: number, { application, ...rest } = checkOf(1200)) => ({
  ...rest,
  application: { ...application, fit: { runOut } },
});
const UNREAD = { field: 'application.fit.runOut', code: 'not-in-rulebook' };

describe("a release with a new kind, field, function and policy case, on 0.1.0's data", () => {
  const { account, replays } = first.read('answers');
  let admin: Member;

  beforeAll(async () => {
    const database = await emptyDatabase();
    expect(hubfit(['restore', first.backup], { env: { DATABASE_URL: database.url } }).status).toBe(0);
    admin = await signIn((await serverOn(database, { demo: true })).url, account);
  });

  test('replays every signature', async () => {
    expect(Object.keys(replays)).not.toEqual([]);
    for (const path of Object.keys(replays))
      expect((await admin.get(path).expect(200)).body).toMatchObject({ ...replays[path], identical: true });
  });

  test('answers as before, and offers neither the field nor the kind', async () => {
    expect((await admin.post('/check', withRunOut(0)).expect(200)).body.verdict).toBe('pass');
    const { fields, kinds, withheld } = (await admin.get('/vocabulary').expect(200)).body;
    const offered = [...fields.map(({ name }) => name), ...kinds.map(({ value }) => value)];
    expect(offered).toEqual(expect.arrayContaining(['fit.clearance', 'shaft.minDiameter', 'rigid-coupling']));
    expect(offered).not.toContain('fit.runOut');
    expect(offered).not.toContain('hydraulic-bush');
    expect(withheld.map(({ name }) => name)).toContain('fit.runOut');
  });

  test('refuses the field in every question, and in a save', async () => {
    const { application, configuration } = withRunOut(2);
    for (const [path, body] of Object.entries({
      '/check': { application, configuration },
      '/limits': { application, configuration },
      '/select': { application },
      '/options': { application },
      '/why-not': { application, part: REFERENCE },
      '/configurations': { name: 'Fan', application, configuration },
    })) {
      const { errors } = (await admin.post(path, body).expect(400)).body;
      expect(errors).toMatchObject([{ ...UNREAD, message: expect.stringContaining('await publication') }]);
    }
  });
});

test('a kind without a plan is not searched and never passes, whatever the rules say of it', async () => {
  const rulebook = oldBook(({ tables }) => {
    const { rows } = named(tables, 'kinds');
    rows.push({ ...rows[0], kind: bush.kind });
  });
  const solver = createSolver({ rulebook, parts: [known, bush] });
  const { application } = checkOf(1200);
  expect((await solver.select({ application })).candidates.map(({ reference }) => reference)).toEqual([REFERENCE]);
  const { verdict, findings } = await solver.check({ application, configuration: { part: bush.reference } });
  expect(verdict).toBe('fail');
  expect(findings.find(({ rule }) => rule === 'kind-has-rules').message).toMatch(/hydraulic bush.*await publication/);
  expect(await refusal(() => solver.whyNot({ application, part: bush.reference }))).toMatchObject([{ field: 'part' }]);
  expect((await solver.options({ application })).kinds.at(-1)).toMatchObject({ value: bush.kind, best: 'fail' });
});

test('a policy case without a row needs an engineer and an admin, and with one what the row says', () => {
  const needs = (book) => quotePolicyOf(compileRulebook(book).program).needs('embargoed');
  expect(needs(oldBook())).toEqual(['approval', 'sign-off']);
  const row = { case: 'embargoed', refused: true, approval: false, signOff: false };
  expect(needs(oldBook(({ tables }) => named(tables, 'quotePolicy').rows.push(row)))).toEqual(['edit']);
});

test('the new field and function work once a rule reads them', async () => {
  const rulebook = oldBook((book) => {
    readsRunOut(book);
    book.formulas.push({ name: 'sway', formula: 'sinh(count)', unit: '1', source: 'own' });
    book.rules.push(ruleOf('sway', null, term('sway', 'greaterThan', 1.1), 'fail'));
  });
  const solver = createSolver({ rulebook });
  expect(await solver.check(withRunOut(0.5))).toMatchObject({ verdict: 'pass', values: { sway: Math.sinh(1) } });
  expect((await solver.check(withRunOut(2))).verdict).toBe('fail');
  expect((await solver.select({ application: inquiry(1200) })).candidates[0].verdict).toBe('pass');
});

test("an admin's entries keep the names that a release comes to use", async () => {
  const formula = (name, text, more = {}) => ({ name, formula: text, unit: '1', source: 'own', ...more });
  const rulebook = oldBook(({ parameters, formulas }) => {
    parameters.push({ name: 'fit.runOut', value: 7, unit: '1', source: 'own' });
    formulas.push(
      formula('own', 'sinh(fit.runOut)'),
      formula('sinh', '2 * x', { arguments: [{ name: 'x', unit: '1' }] }),
    );
  });
  const solver = createSolver({ rulebook });
  expect((await solver.check(checkOf(1200))).values.own).toBe(14);
  expect(await refusal(() => solver.check(withRunOut(2)))).toMatchObject([UNREAD]);
  expect(warningsOf(rulebook).filter((line) => line.endsWith('Rename the entry.'))).toHaveLength(2);

  const asArguments = oldBook(({ formulas }) => {
    const locals = ['sinh', 'fit.runOut'].map((name) => ({ name, unit: '1' }));
    formulas.push(formula('sum', 'sinh + fit.runOut', { arguments: locals }), formula('own', 'sum(2, 3)'));
  });
  expect((await createSolver({ rulebook: asArguments }).check(checkOf(1200))).values.own).toBe(5);
  const founding = oldBook(({ formulas }) => formulas.push(formula('count', '1')));
  expect(warningsOf(founding)).toEqual([expect.stringMatching(/^error formulas.count: .*already taken/)]);
});

test('a design that states the field is in doubt under the older rulebook, and is not calculated with it', async () => {
  const [older, newer] = [oldBook(), oldBook(readsRunOut)].map((book, number) => ({
    rulebook: compileRulebook(book),
    rulebookEdition: { id: String(number), number },
  }));
  const application = {
    'load.torque': 1200,
    'shaft.diameter': 50,
    'shaft.yieldStrength': 400,
    'hub.yieldStrength': 400,
    'fit.runOut': 0.5,
  };
  const design = { application, settings: {}, part: known, partOrigin: 'catalogue' } as const;
  const saved = await calculate(design, newer);
  expect(saved.result.verdict).toBe('pass');
  expect(standingOf(saved, { ...starter, rulebook: older.rulebook }, { language: 'en' })).toEqual({
    verdict: 'incomplete',
    inDoubt: true,
    reasons: [expect.stringContaining('does not read "run-out"')],
  });
  expect(effectBetween([design, newer.rulebook], [design, older.rulebook])).toMatchObject({
    changed: true,
    after: 'incomplete',
  });
  expect(await refusal(() => calculate(design, older))).toMatchObject([UNREAD]);
  expect((await calculateAgain(design, older)).result.verdict).toBe('pass');
});

test("a sheet's row that states the field is refused at its column, and the next row is answered", async () => {
  const context = { ...starter, rulebook: compileRulebook(oldBook()) };
  const rows = [
    ['Torque', 'Shaft diameter', 'Run-out'],
    [1200, 50, 2],
    [1200, 50, ''],
  ];
  const sheet = Buffer.from(rows.map((row) => row.join(';')).join('\n'));
  const { inquiries } = readInquiries(await readGrids(sheet, 'rows.csv'), [], {});
  const [refused, answered] = inquiries.map((row) => finish(selectFor(row, row.request, context)));
  expect(refused).toMatchObject({ issues: [{ field: 'Run-out', code: 'not-in-rulebook' }] });
  expect(answered).toHaveProperty('common.counts.incomplete', 9);
});

test('a scenario shows the result that a dropped rule changes, though nothing then reads its field', async () => {
  const scenario = { name: 'Run-out', request: withRunOut(2), expect: { verdict: 'fail' } } as const;
  const differences = await runScenario(scenario, { ...starter, rulebook: compileRulebook(oldBook()) });
  expect(differences).toEqual([{ subject: 'verdict', expected: 'fail', actual: 'pass' }]);
});

test('a draft is told what it loses', () => {
  const renamed = JSON.stringify(oldBook()).replace(
    /(?<![.\w])(contactLength|hubSeat|hubForms|catalogue\.impliedFriction)\b/g,
    '$1B',
  );
  expect(warningsOf(JSON.parse(renamed))).toEqual(
    expect.arrayContaining([
      'warning formulas.contactLength: Without contactLength, the drawing leaves out this dimension.',
      'warning formulas.hubSeat: Without hubSeat, the drawing does not mark the size that fails.',
      'warning tables.hubForms: Without hubForms, the form offers no values to choose from.',
      expect.stringMatching(/^warning formulas.catalogue.impliedFriction: .*implausible friction goes unnoticed/),
      expect.stringMatching(/^warning search.plans.hydraulic-bush: .*never pass/),
      expect.stringMatching(/^warning tables.quotePolicy: .*embargoed/),
      expect.stringMatching(/^warning rules: No rule reads .*fit.runOut/),
    ]),
  );
});

test("ratings are lent within the rulebook's tolerance", async () => {
  const { reference, kind, outerDiameter } = known;
  const parts = [
    known,
    parseInput(partSchema, { reference: 'Twin', kind, innerDiameter: 50.01, outerDiameter, ratedAs: reference }),
  ];
  const within = (value: number) =>
    oldBook(({ parameters }) => (named(parameters, 'fit.diameterTolerance').value = value));
  const { part } = await createSolver({ parts, rulebook: within(0.01) }).check(checkOf(1200, { part: 'Twin' }));
  expect(part.torque).toBe(known.torque);
  expect(await refusal(() => createSolver({ parts, rulebook: within(0.005) }))).toMatchObject([
    { code: 'unlike-donor' },
  ]);
  expect(new Catalog(parts, 0.005, { admitted: true }).find('Twin').torque).toBeUndefined();
});
