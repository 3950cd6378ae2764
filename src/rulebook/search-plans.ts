import { type Kind, KINDS } from '../catalog/part';
import type { Encoder } from '../rules/machine/encoder';
import { Graph } from '../rules/machine/graph';
import { INSTRUCTION_SIZE, Opcode } from '../rules/machine/opcode';
import { type Residue, residueOf } from '../rules/machine/residue';
import { Specialisation } from '../rules/machine/specialisation';
import type { Compiler } from '../rules/compile/compiler';
import { Mistake, unknownName } from '../rules/language/diagnostic';
import type { Expression } from '../rules/language/expression';
import type { Argument, Program } from '../rules/language/program';
import { BOOLEAN, declaredType, PLAIN_NUMBER, unify } from '../rules/language/value-type';
import { CONFIGURATION_FIELDS } from './configuration-fields';
import { isPartFact } from './facts';
import type { RulebookDocument } from './rulebook-document';
import { mapSlowly, type Work } from '../slicing/interruptible-work';

/** Inputs of the search's and the ranking's formulas that are not facts. */
export const RATIO = 'ratio';
export const PRICE = 'price';
export const LOWEST_PRICE = 'lowestPrice';

export const CRITERIA = ['size', 'margin', 'assembly', 'price'] as const;
export type Criterion = (typeof CRITERIA)[number];

/** How one kind of part is searched and ranked. The numbers are nodes of its graph. */
export interface Plan {
  kind: Kind;
  graph: Graph;
  /** The graph with the kind folded in, and what follows from a part alone taken as input. */
  residue: Residue;
  sets: ReadonlyMap<string, Expression>;
  considers: Expression;
  limits: { maxCount: number; minRatio: number; maxRatio: number };
  /** `byPartAlone`: no field of the application bears on them. */
  gives: { ratio: number[]; one: number[]; byPartAlone: boolean };
  /** The rules worth bounding: not those that look a ratio up in a table, of which a range tells nothing. */
  boundedRules: readonly number[];
  ranking: { rated: number; unrated: number; orders: Record<Criterion, number[]>; scores: number[] };
}

export interface SearchPlans {
  plans: readonly Plan[];
  diameterTolerance: number;
  ratioStep: number;
}

const SETTABLE = CONFIGURATION_FIELDS.map(({ name }) => name).filter((name) => name !== 'count');
const plainNumbers = (...names: string[]): Argument[] => names.map((name) => ({ name, type: PLAIN_NUMBER }));

/** Checks the search and ranking sections. What it returns builds their graphs, once the whole rulebook is sound. */
export function compilePlans(
  { search, ranking }: RulebookDocument,
  compiler: Compiler,
): (encoder: Encoder) => Work<SearchPlans> {
  const considers = compiler.expression(search.considers, 'search.considers', BOOLEAN);
  const diameterTolerance = parameter(compiler, search.diameterTolerance, 'search.diameterTolerance', 'mm', 0);
  const ratioStep = parameter(compiler, search.ratioStep, 'search.ratioStep', '1', 0.001);

  const prices = plainNumbers(PRICE, LOWEST_PRICE);
  const rated = compiler.expression(ranking.rated, 'ranking.rated', BOOLEAN);
  const unrated = compiler.expression(ranking.unrated, 'ranking.unrated');
  const orders = CRITERIA.map((criterion) =>
    ranking.orders[criterion].map((text, index) =>
      compiler.expression(text, `ranking.orders.${criterion}.${index}`, undefined, prices),
    ),
  );
  const scores = ranking.weights.map(({ id, score, message }) => {
    compiler.message(message, `ranking.weights.${id}`);
    return compiler.expression(score, `ranking.weights.${id}.score`, PLAIN_NUMBER, prices);
  });

  const builders = KINDS.map((kind) => {
    const path = `search.plans.${kind}`;
    const entry = compiler.attempt(path, () => onlyPlan(search, kind));
    if (!entry) return undefined;
    const [maxCount, minRatio, maxRatio] = (['maxCount', 'minRatio', 'maxRatio'] as const).map((limit) =>
      compiler.expression(entry[limit], `${path}.${limit}`, PLAIN_NUMBER),
    );
    const sets = new Map<string, Expression>();
    for (const [name, text] of Object.entries(entry.sets)) {
      compiler.attempt(`${path}.sets`, () => {
        if (!SETTABLE.includes(name)) throw unknownName(name, SETTABLE);
        sets.set(
          name,
          compiler.expression(text, `${path}.sets.${name}`, compiler.valueType(name), plainNumbers(RATIO)),
        );
      });
    }
    const { ratio = [], one = [] } = entry.gives ?? {};
    for (const name of [...ratio, ...one])
      compiler.attempt(`${path}.gives`, () => unify(PLAIN_NUMBER, compiler.valueType(name)));

    return function* (encoder: Encoder): Work<Plan> {
      const graph = yield* graphOf(compiler.program, encoder, sets);
      const node = (expression: Expression): number => graph.lower(expression);
      for (const name of ['count', 'shaft.diameter', RATIO, PRICE, LOWEST_PRICE]) graph.input(name);
      const gives = { ratio: ratio.map((name) => graph.name(name)), one: one.map((name) => graph.name(name)) };
      const given = [...gives.ratio, ...gives.one];
      const readersOf = (names: string[]): boolean[] =>
        graph.readersOf(names.flatMap((name) => graph.inputs.get(name) ?? []));
      const ofApplication = readersOf(
        [...graph.inputs.keys()].filter((name) => !/^(part\.|count$|ratio$|installation$|tightening$)/.test(name)),
      );
      const plan = {
        kind,
        graph,
        sets,
        considers,
        limits: { maxCount: node(maxCount), minRatio: node(minRatio), maxRatio: node(maxRatio) },
        gives: { ...gives, byPartAlone: !given.some((value) => ofApplication[value]) },
        ranking: {
          rated: node(rated),
          unrated: node(unrated),
          orders: Object.fromEntries(
            CRITERIA.map((criterion, index) => [criterion, orders[index].map(node)]),
          ) as Plan['ranking']['orders'],
          scores: scores.map(node),
        },
      };
      graph.close();
      yield;
      const residue = residueOf(
        graph,
        [...graph.rules, ...Object.values(plan.limits)],
        (name) => (name === 'part.kind' ? kind : undefined),
        isPartFact,
      );
      yield;
      return {
        ...plan,
        residue,
        boundedRules: given.length > 0 ? yield* rulesWithoutLookUps(graph, kind, given) : graph.rules,
      };
    };
  });
  return function* (encoder) {
    const plans: Plan[] = [];
    for (const build of builders) if (build) plans.push(yield* build(encoder));
    return { plans, diameterTolerance, ratioStep };
  };
}

/** A program's graph, made with a pause after each rule. */
export function* graphOf(
  program: Program,
  encoder: Encoder,
  substitutes?: ReadonlyMap<string, Expression>,
): Work<Graph> {
  const graph = new Graph(program, encoder, substitutes, []);
  yield* mapSlowly(program.rules, (rule) => graph.addRule(rule));
  return graph;
}

function* rulesWithoutLookUps(graph: Graph, kind: Kind, given: readonly number[]): Work<number[]> {
  const specialisation = new Specialisation(
    graph,
    graph.encoder,
    () => kind,
    (name) => name !== 'part.kind',
  );
  const ofRatio = graph.readersOf([graph.input(RATIO)]);
  const isBounded = yield* mapSlowly(graph.rules, (rule) => {
    const { code } = specialisation.routine([rule], given);
    return !code.some((word, at) => at % INSTRUCTION_SIZE === 0 && word === Opcode.Row && ofRatio[code[at + 1]]);
  });
  return graph.rules.filter((_, index) => isBounded[index]);
}

function onlyPlan(
  { plans }: RulebookDocument['search'],
  kind: Kind,
): RulebookDocument['search']['plans'][number] | undefined {
  const [plan, another] = plans.filter((entry) => entry.kind === kind);
  if (!another) return plan;
  throw new Mistake('duplicate', {
    en: 'This kind of part has two plans. Keep one.',
    es: 'Este tipo de pieza tiene dos planes. Deje solo uno.',
  });
}

function parameter(compiler: Compiler, name: string, path: string, unit: string, least: number): number {
  const value = compiler.attempt(path, () => {
    unify(declaredType('number', unit), compiler.valueType(name));
    const definition = compiler.program.definitions.get(name);
    if (definition?.role === 'parameter' && definition.value >= least) return definition.value;
    throw new Mistake('wrong-type', {
      en: `Name a parameter whose value is at least ${least}.`,
      es: `Indique un parámetro cuyo valor sea al menos ${least}.`,
    });
  });
  return value ?? least;
}
