import fc from 'fast-check';
import { addOwnInputs, bookWith, named, ruleOf, term } from '../../../test/support/rulebook-edits';
import { starter } from '../../../test/support/solver';
import { Evaluation } from '../../rules/interpret/evaluation';
import { Possibility } from '../../rules/lint/possibility';
import { canonicalJson } from '../../text/canonical-json';
import { compileRulebook } from '../rulebook';
import { runScenario } from '../../solver/scenarios/run-scenario';
import { diagnose } from './diagnose';
import { differenceBetween } from './difference';
import { glossaryWork } from './glossary';
import { finish } from '../../slicing/interruptible-work';

const found = (edit) =>
  diagnose(bookWith(edit)).diagnostics.map(({ severity, code, path }) => `${severity} ${code} ${path}`);
const speed = (operator, value) => term('load.speed', operator, value);
const all = (...terms) => ({ all: terms });
const FINE = speed('lessThan', 9000);

test('the shipped rulebook has nothing to report', () => {
  expect(diagnose(starter.rulebook.document)).toMatchObject({ diagnostics: [], rulebook: expect.anything() });
});

test.each([
  [all(speed('greaterThan', 3000), speed('lessThanInclusive', 3000)), FINE, 'error never-applies rules.x.when'],
  [all(speed('given', false), speed('greaterThan', 1)), FINE, 'error never-applies rules.x.when'],
  [speed('lessThan', 0), FINE, 'error never-applies rules.x.when'],
  [all(term('count', 'greaterThan', 1), term('count', 'lessThan', 2)), FINE, 'error never-applies rules.x.when'],
  [term('starDisc.maxCycles', 'lessThan', 10), FINE, 'error never-applies rules.x.when'],
  [
    term('connection', 'notIn', ['Hub on shaft', 'hollow-on-solid', 'shaft-to-shaft']),
    FINE,
    'error never-applies rules.x.when',
  ],
  [
    null,
    all(term('load.cycles', 'greaterThan', 6000), term('load.cycles', 'lessThan', { fact: 'starDisc.maxCycles' })),
    'error contradiction rules.x.require',
  ],
  [
    null,
    all(term('hub.length', 'lessThan', { fact: 'hub.bore' }), term('hub.bore', 'lessThan', { fact: 'hub.length' })),
    'error contradiction rules.x.require',
  ],
  [speed('greaterThan', 3000), speed('lessThanInclusive', 3000), 'warning never-holds rules.x.require'],
  [speed('greaterThan', 3000), speed('greaterThan', 2000), 'warning always-holds rules.x.require'],
  [null, term('count', 'greaterThanInclusive', 1), 'warning always-holds rules.x.require'],
  [speed('given', true), speed('lessThanInclusive', 3000), undefined],
  [null, speed('greaterThan', 0), undefined],
  [
    all(speed('greaterThanInclusive', 3000.000001), speed('lessThanInclusive', 3000)),
    term('count', 'equal', 1),
    undefined,
  ],
])('judges when %j require %j', (when, require, expected) => {
  const edit = (book) => book.rules.push(ruleOf('x', when, require));
  expect(found(edit)).toEqual(expected ? [expected] : []);
  expect(compileRulebook(bookWith(edit)).program.rules.at(-1).id).toBe('x');
});

const ranges = (book) => named(book.tables, 'screwChoice').rows;

test.each([
  [(book) => (ranges(book)[2].above = 30), 'error overlap tables.screwChoice.rows.2.above'],
  [(book) => (ranges(book)[2].above = 40), 'warning gap tables.screwChoice.rows.2.above'],
  [(book) => (ranges(book)[8].upTo = 1948), 'error empty-range tables.screwChoice.rows.8.upTo'],
  [
    (book) => named(book.tables, 'materials').rows.unshift({ name: 'Mystery' }),
    'warning no-strength tables.materials.rows.0',
  ],
  [(book) => book.sources.push({ ...book.sources[0], tag: 'own' }), 'error duplicate sources.own'],
  [(book) => book.ranking.weights.push(book.ranking.weights[0]), 'error duplicate ranking.weights.margin'],
  [(book) => book.scenarios.forEach((scenario) => (scenario.name = 'Twin')), 'error duplicate scenarios.Twin'],
  [
    (book) => (named(book.parameters, 'starDisc.maxCycles').value = 'few'),
    'error wrong-type parameters.starDisc.maxCycles.value',
  ],
  [(book) => delete book.ranking.weights[0].message.es, 'error missing-entry ranking.weights.margin.message.es'],
  [
    (book) => book.inputs.push({ name: 'a', of: 'part', type: 'text', label: { en: 'a', es: 'a' } }),
    'error missing-entry inputs.a.options',
  ],
  [
    (book) => Object.assign(book, JSON.parse(JSON.stringify(book).replaceAll('requiredRating', 'wanted'))),
    'warning missing-entry formulas.requiredRating',
  ],
  [
    (book) => (book.scenarios[0].request = JSON.parse('{"__proto__": 1}')),
    "error not-allowed scenarios.Halder's combined load.request",
  ],
  [
    (book) => (book.scenarios[0].request.again = book.scenarios[0].request),
    "error too-large scenarios.Halder's combined load.request",
  ],
  [(book) => Object.assign(book, { format: 2, novelty: [] }), 'error newer-format format'],
])('places mistake %#', (edit, expected) => {
  expect(found(edit)).toEqual([expected]);
  expect(diagnose(bookWith(edit)).rulebook === undefined).toBe(expected.startsWith('error'));
});

test('says which rows overlap, and where', () => {
  const [{ message }] = diagnose(bookWith((book) => (ranges(book)[2].above = 30))).diagnostics;
  expect(message.en).toBe('Rows 2 and 3 both cover 30 kN to 37 kN. Start one where the other ends.');
});

test('never calls impossible what some facts bring about', () => {
  const { program } = starter.rulebook;
  const names = ['hub.length', 'hub.bore'];
  const length = fc.constantFrom(10, 10.000000005, 10.00000002, 20, 40, 50);
  const other = fc.constantFrom(...names, 'material.thinUpTo').map((fact) => ({ fact }));
  const operator = fc.constantFrom(
    'equal',
    'notEqual',
    'lessThan',
    'lessThanInclusive',
    'greaterThan',
    'greaterThanInclusive',
  );
  const fact = fc.constantFrom(...names);
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 4 },
      fc.record({ fact, operator, value: fc.oneof(length, other) }),
      fc.record({ fact, operator: fc.constant('given'), value: fc.boolean() }),
      fc.record({ not: tie('condition') }),
      ...['all', 'any'].map((group) =>
        fc.record({ [group]: fc.array(tie('condition'), { minLength: 1, maxLength: 4 }) }),
      ),
    ),
  }));
  const given = fc.option(fc.oneof(length, fc.constant(15)), { nil: undefined });
  fc.assert(
    fc.property(condition, given, given, (condition, ...values) => {
      const truth = new Evaluation(program, (name) => values[names.indexOf(name)]).truth(condition);
      const goals =
        typeof truth === 'boolean'
          ? [{ condition, value: truth }]
          : [true, false].map((value) => ({ condition, value, orUnknown: true }));
      expect(new Possibility(program).possible(goals, true)).toBe(true);
    }),
    { seed: 6, numRuns: 1500 },
  );
});

test('gives up on a condition too hard to decide, without blaming it', () => {
  const facts = [...starter.rulebook.program.definitions.values()].filter(
    ({ role, valueType }) => role === 'formula' && valueType.type === 'number',
  );
  const either = (fact) => ({ any: [term(fact, 'lessThan', 1), term(fact, 'greaterThan', 2)] });
  const choices = facts
    .filter((formula) => formula.arguments.length === 0)
    .slice(0, 30)
    .map(({ name }) => either(name));
  const never = { any: [speed('lessThan', -1), speed('lessThan', -2)] };
  expect(found((book) => book.rules.push(ruleOf('x', all(...choices, never), FINE)))).toEqual([]);
});

test('damage anywhere is reported or listed as a change, and harms nothing', async () => {
  const sound = bookWith(addOwnInputs);
  const before = compileRulebook(sound);
  const places = (node, path = []) => [
    path,
    ...(typeof node === 'object' && node ? Object.keys(node).flatMap((key) => places(node[key], [...path, key])) : []),
  ];
  const bySection = Object.keys(sound).map((section) => fc.constantFrom(...places(sound[section], [section])));
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(
      undefined,
      0,
      -1,
      1e308,
      NaN,
      'constructor',
      '__proto__',
      'toString',
      'none',
      'count',
      '1',
      '{x}',
      '\0',
      '('.repeat(1999),
    ),
    fc.constantFrom(JSON.parse('{"__proto__": {"polluted": 1}}'), { constructor: { prototype: { polluted: 1 } } }),
  );
  const nudged = (value) =>
    ({ number: value * 1.0000001 + 1e-9, string: `${value}x`, boolean: !value })[typeof value] ??
    (Array.isArray(value) ? [...value].reverse() : value);
  const meaning = ({ document }) =>
    canonicalJson(JSON.parse(JSON.stringify(document), (_, value) => value ?? undefined));
  await fc.assert(
    fc.asyncProperty(fc.oneof(...bySection), fc.option(fc.tuple(junk), { freq: 2 }), async (path, damage) => {
      const book = JSON.parse(JSON.stringify(sound));
      const holder = path.slice(0, -1).reduce((node, key) => node[key], book);
      holder[path.at(-1)] = damage ? damage[0] : nudged(holder[path.at(-1)]);
      const { rulebook, diagnostics } = diagnose(book);
      expect(rulebook === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
      expect({}).not.toHaveProperty('polluted');
      if (!rulebook) return;
      expect(finish(glossaryWork(rulebook, { language: 'es' })).names.length).toBeGreaterThan(100);
      if (meaning(rulebook) !== meaning(before))
        expect(differenceBetween(before, rulebook, { language: 'en' })).not.toEqual([]);
      for (const scenario of rulebook.document.scenarios.slice(0, 1))
        await runScenario(scenario, { ...starter, rulebook });
    }),
    { seed: 6, numRuns: 100, endOnFailure: true },
  );
}, 120_000);

test.each([null, undefined, 5, 'rules', [], {}])('refuses %j', (raw) => {
  expect(diagnose(raw)).toEqual({
    diagnostics: expect.arrayContaining([expect.objectContaining({ severity: 'error' })]),
  });
});
