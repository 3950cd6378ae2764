import fc from 'fast-check';
import { compile, rule } from '../../test/support/rule-language';
import { Bounds } from './machine/bounds';
import { Encoder } from './machine/encoder';
import { Graph } from './machine/graph';
import { Prelude } from './machine/prelude';
import { Specialisation } from './machine/specialisation';
import { decideWithEngine } from './interpret/json-rules-engine';
import { Evaluation, Family } from './interpret/evaluation';
import { explainedStatuses, STATUSES, verdictOf, VERDICTS } from './interpret/status';

const NUMBERS = [0, 1, 1.1, 1.1000000001, 2, 3, 0.5, -1, 110];
const written = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const oneOf = (words) => fc.constantFrom(...words.split(' '));

const { number, truth } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 3 },
    oneOf('a a b b c 0 1 2 1.1 1e308'),
    written('(', tie('number'), oneOf('+ - * /'), ' ', tie('number'), ')'),
    written('(0+', tie('number'), ')^', oneOf('2 3 4 0.5 0 b')),
    written(oneOf('sqrt cbrt abs ceil floor'), '(', tie('number'), ')'),
    written(oneOf('sin cos tan'), '(right * (', tie('number'), '))'),
    written(oneOf('min max default'), '(', tie('number'), ',', tie('number'), ')'),
    written('(', tie('truth'), '?', tie('number'), ':', fc.oneof(tie('number'), fc.constant('none')), ')'),
    written(oneOf('entry(xs, interpolate(xs,ys, lookup(bands.factor,'), tie('number'), ')'),
    oneOf('entries(ys) lookup(paints.coats,colour) (-a) least(k,b,k*k>=a) least(k,1,c/k<=2)'),
  ),
  truth: fc.oneof(
    { maxDepth: 2 },
    oneOf('flag (word==colour) (colour!="green")'),
    written('(', tie('number'), oneOf('< <= > >= == !='), tie('number'), ')'),
    written('(', tie('truth'), oneOf('&& ||'), tie('truth'), ')'),
    written('!', tie('truth')),
    written('given(', tie('number'), ')'),
  ),
}));

const numberName = oneOf('a b x y');
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    fc.record({
      fact: numberName,
      operator: oneOf('equal notEqual lessThan lessThanInclusive greaterThan greaterThanInclusive'),
      value: fc.oneof(fc.constantFrom(...NUMBERS), fc.record({ fact: numberName })),
    }),
    fc.record({ fact: oneOf('t flag'), operator: oneOf('equal given'), value: fc.boolean() }),
    fc.record({
      fact: oneOf('colour word'),
      operator: oneOf('in notIn'),
      value: fc.subarray(['Green', 'blue'], { minLength: 1 }),
    }),
    fc.record({ all: fc.array(tie('condition'), { minLength: 1, maxLength: 3 }) }),
    fc.record({ any: fc.array(tie('condition'), { minLength: 1, maxLength: 3 }) }),
    fc.record({ not: tie('condition') }),
  ),
}));

const rules = fc.array(
  fc.record({
    when: fc.option(condition, { nil: undefined, freq: 2 }),
    require: condition,
    severity: oneOf('fail review'),
  }),
  {
    minLength: 1,
    maxLength: 3,
  },
);

const programs = fc.tuple(number, number, truth, rules).map(([x, y, t, entries]) => {
  const { program, diagnostics } = compile({
    parameters: [{ name: 'right', value: 90, unit: '°', source: 'own' }],
    formulas: Object.entries({ x, y: `${y} + default(x, 0)`, t }).map(([name, formula]) => ({ name, formula })),
    rules: entries.map(({ require, ...more }, index) => rule(require, { ...more, id: `r${index}` })),
  });
  expect(diagnostics).toEqual([]);
  return program;
});

const perhaps = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 7 });
const facts = fc.record({
  a: perhaps(fc.constantFrom(...NUMBERS)),
  b: perhaps(fc.constantFrom(...NUMBERS)),
  c: perhaps(fc.constantFrom(...NUMBERS)),
  flag: perhaps(fc.boolean()),
  colour: perhaps(fc.constantFrom('dark red', 'green', 'blue')),
  word: perhaps(fc.constantFrom('GREEN', 'other')),
  xs: perhaps(fc.constant([0, 1, 3])),
  ys: perhaps(fc.constantFrom([5, 2, 8], [1, NaN, 2], [4])),
});

function specialise(program, given, varying, before) {
  const graph = new Graph(program, new Encoder());
  const values = ['x', 'y'].map((name) => graph.name(name));
  const encoder = new Encoder(graph.encoder);
  const varies = (name) => varying.includes(name);
  const earlier = before && new Specialisation(graph, encoder, (name) => before[name], varies);
  earlier?.routine([...graph.rules, ...values]);
  const changed = [...graph.inputs].filter(([name]) => before?.[name] !== given[name]).map(([, node]) => node);
  const precedent = earlier && { specialisation: earlier, changed };
  const specialisation = new Specialisation(graph, encoder, (name) => given[name], varies, precedent);
  for (const [name, node] of graph.inputs) specialisation.registers[node] = encoder.encode(given[name]);
  return { graph, values, specialisation };
}

test('json-rules-engine and the compiled evaluator agree on any rulebook, whatever is folded in', async () => {
  const seen = new Set();
  const varying = fc.subarray(['a', 'b', 'c', 'flag', 'colour', 'word', 'xs', 'ys']);
  const before = fc.option(fc.dictionary(oneOf('a b c'), perhaps(fc.constantFrom(...NUMBERS))), { freq: 2 });
  const property = fc.asyncProperty(programs, facts, varying, before, async (program, given, varies, earlier) => {
    const evaluation = new Evaluation(program, (name) => given[name]);
    const statuses = await decideWithEngine(evaluation);
    const { graph, values, specialisation } = specialise(program, given, varies, earlier && { ...given, ...earlier });
    specialisation.machine.run(specialisation.routine([...graph.rules, ...values]).code);
    const read = (node) => specialisation.registers[specialisation.register(node)];
    expect(graph.rules.map((node) => STATUSES[read(node)])).toEqual(statuses);
    expect(explainedStatuses(evaluation)).toEqual(statuses);
    expect(values.map((node) => read(node) + 0)).toEqual(
      ['x', 'y'].map((name) => (evaluation.number(name) ?? NaN) + 0),
    );
    statuses.forEach((status) => seen.add(status));
  });
  await fc.assert(property, { seed: 2, numRuns: 1500 });
  expect(seen.size).toBe(5);
});

test.each(['max(a, b)', 'max(b, max(c, a))', 'flag ? a : max(a, b)', 'flag ? b : max(a, b)', 'max(b, c)'])(
  'a value is held to %s as the interpreter holds it',
  (formula) => {
    const { program } = compile({
      formulas: [
        { name: 'x', formula },
        { name: 'y', formula: 'a <= x ? 1 : 0' },
      ],
      rules: [rule({ all: [{ fact: 'a', operator: 'lessThanInclusive', value: { fact: 'x' } }] })],
    });
    const property = fc.property(facts, (given) => {
      const evaluation = new Evaluation(program, (name) => given[name]);
      const { graph, values, specialisation } = specialise(program, given, ['a', 'b', 'c', 'flag']);
      specialisation.machine.run(specialisation.routine([...graph.rules, ...values]).code);
      const read = (node) => specialisation.registers[specialisation.register(node)];
      expect([STATUSES[read(graph.rules[0])]]).toEqual(explainedStatuses(evaluation));
      expect(read(values[1])).toBe(evaluation.number('y') ?? NaN);
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  },
);

test('a prelude that is run again for what has changed leaves the same statuses, on any rulebook', () => {
  const adjustable = fc.subarray(['a', 'b', 'c', 'flag', 'colour', 'word']);
  const property = fc.property(programs, adjustable, facts, facts, (program, names, first, other) => {
    const graph = new Graph(program, new Encoder());
    const encoder = new Encoder(graph.encoder);
    const prelude = new Prelude(
      graph.size,
      names.flatMap((name) => graph.inputs.get(name) ?? []),
    );
    const specialisation = new Specialisation(
      graph,
      encoder,
      () => undefined,
      () => true,
      undefined,
      prelude,
    );
    const { machine, registers } = specialisation;
    const { code } = specialisation.routine(graph.rules);
    const second = { ...first, [names[0]]: other[names[0]] };
    for (const [given, changed] of [
      [first, -1],
      [second, prelude.sources[graph.inputs.get(names[0])] ?? 0],
    ]) {
      for (const [name, node] of graph.inputs) registers[node] = encoder.encode(given[name]);
      machine.run(prelude.after(changed));
      machine.run(code);
      expect(graph.rules.map((node) => STATUSES[registers[specialisation.register(node)]])).toEqual(
        explainedStatuses(new Evaluation(program, (name) => given[name])),
      );
    }
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('evaluations of one family give what each gives alone', () => {
  const differing = fc.subarray(['a', 'b', 'c', 'flag', 'colour', 'word', 'xs', 'ys']);
  const members = fc.array(facts, { minLength: 2, maxLength: 4 });
  const property = fc.property(programs, facts, differing, members, (program, common, differs, owns) => {
    const family = new Family((name) => differs.includes(name));
    const all = (evaluation) => [explainedStatuses(evaluation), ['y', 'x', 't'].map((name) => evaluation.value(name))];
    for (const own of owns) {
      const given = (name) => (family.differs(name) ? own : common)[name];
      expect(all(new Evaluation(program, given, family))).toEqual(all(new Evaluation(program, given)));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test('so do those of a branch of a family, and one with a fact changed', () => {
  const names = ['a', 'b', 'c', 'flag', 'colour', 'word', 'xs', 'ys'];
  const members = fc.array(fc.tuple(fc.nat(1), facts, fc.constantFrom(...names)), { minLength: 3, maxLength: 5 });
  const levels = fc.array(fc.nat(2), { minLength: names.length, maxLength: names.length });
  const property = fc.property(
    programs,
    fc.tuple(facts, facts, facts),
    levels,
    members,
    (program, sets, level, owns) => {
      const [common, ...ofBranches] = sets;
      const levelOf = (name) => level[names.indexOf(name)];
      const wide = new Family((name) => levelOf(name) > 0);
      const branches = ofBranches.map(() => new Family((name) => levelOf(name) > 1, wide));
      const all = (evaluation) => [
        explainedStatuses(evaluation),
        ['y', 'x', 't'].map((name) => evaluation.value(name)),
      ];
      for (const [branch, own, changed] of owns) {
        const given = (name) => [common, ofBranches[branch], own][levelOf(name) ?? 0][name];
        const member = new Evaluation(program, given, branches[branch]);
        expect(all(member)).toEqual(all(new Evaluation(program, given)));
        if (own[changed] === undefined) continue;
        const alone = new Evaluation(program, (name) => (name === changed ? own[name] : given(name)));
        expect(all(member.with(changed, own[changed]))).toEqual(all(alone));
      }
    },
  );
  fc.assert(property, { seed: 6, numRuns: 500 });
});

test('the verdict at any point of some ranges lies between their best and their worst bound', () => {
  const range = fc.uniqueArray(fc.constantFrom(...NUMBERS), { minLength: 1, maxLength: 4 });
  let [ruledOut, settled] = [0, 0];
  const property = fc.property(programs, facts, range, range, (program, given, as, bs) => {
    const { graph, specialisation } = specialise(program, given, ['a', 'b', 'c', 'xs']);
    const routine = specialisation.routine(graph.rules);
    const bounds = new Bounds(specialisation.machine, graph.wholeWith([]));
    bounds.take([...routine.inputs, ...specialisation.constantsOf(routine.code)]);
    for (const [name, points] of Object.entries({ a: as, b: bs })) {
      if (graph.inputs.has(name)) bounds.setRange(graph.inputs.get(name), Math.min(...points), Math.max(...points));
    }
    const best = bounds.bestStatus(routine, Infinity);
    if (bounds.worstStatus === best) settled++;
    if (best > 0) ruledOut++;
    for (const [a, b] of as.flatMap((first) => bs.map((second) => [first, second]))) {
      const verdict = verdictOf(explainedStatuses(new Evaluation(program, (name) => ({ ...given, a, b })[name])));
      expect(VERDICTS.indexOf(verdict)).toBeGreaterThanOrEqual(best);
      expect(VERDICTS.indexOf(verdict)).toBeLessThanOrEqual(bounds.worstStatus);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
  expect(ruledOut).toBeGreaterThan(400);
  expect(settled).toBeGreaterThan(1000);
});
