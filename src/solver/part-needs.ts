import { KIND_TRAITS, KINDS } from '../catalog/kinds';
import { type Part, type Point, POINT_RATINGS } from '../catalog/part';
import { factsOf, isPartFact } from '../rulebook/facts';
import type { Inputs } from '../rulebook/inputs';
import { complaintOf } from '../rules/explain/finding';
import { Evaluation, Family } from '../rules/interpret/evaluation';
import { Missing } from '../rules/interpret/missing';
import { expressionOf } from '../rules/language/condition';
import { type Expression, type Known, namesIn } from '../rules/language/expression';
import { oncePer } from '../rules/language/once-per';
import { definitionOf, type Program, type Rule } from '../rules/language/program';
import { inEachLanguage, type Localized } from '../text/language';

/** A figure without which a part's verdict is at best `incomplete`. */
export interface MissingFigure {
  /** As rules name it, such as `part.loadLength` or `part.points.torque`. */
  fact: string;
  /** False if only an application that states the shaft's strength needs it. */
  always: boolean;
  /** Of a shrink disc, if only some of its shafts lack it. */
  shafts?: number[];
}

/** A rule that the part does not meet, whatever its application. */
export interface Objection {
  rule: string;
  severity: Rule['severity'];
  message: Localized;
}

export interface PartNeeds {
  missing: MissingFigure[];
  objections: Objection[];
}

/** So light a load on so strong a hub that no rule is settled before it has asked for the part's figures. */
const BAREST: Inputs = { 'load.torque': 1e-3, 'hub.yieldStrength': 1e9 };
const WITH_SHAFT: Inputs = { ...BAREST, 'shaft.yieldStrength': 1e9 };

/**
 * What stands between a part, with what it borrows filled in, and a pass under plain torque. It is found by trying the
 * rulebook on the part. Bending, a keyway and the like may ask for more.
 */
export function partNeeds(part: Part, program: Program): PartNeeds {
  const { barest, withShaft } = trialsOf(program)[part.kind];
  const missing = new Map<string, MissingFigure>();
  let objections: Objection[] | undefined;
  for (const points of pointsAlike(part.points)) {
    const sample = points.length > 0 ? { ...part, points: points.slice(0, 1) } : part;
    const evaluation = withShaft.evaluate(sample);
    objections ??= withShaft.objections(evaluation);
    const facts = withShaft.missing(sample, evaluation);
    const always = facts.length > 0 ? barest.missing(sample) : [];
    for (const fact of facts) {
      const figure = missing.get(fact) ?? { fact, always: always.includes(fact) };
      const shafts = [...(figure.shafts ?? []), ...points.map(({ shaftDiameter }) => shaftDiameter)];
      if (shafts.length < (part.points?.length ?? 0)) figure.shafts = shafts.sort((one, other) => one - other);
      else delete figure.shafts;
      missing.set(fact, figure);
    }
  }
  return { missing: [...missing.values()], objections: objections ?? [] };
}

/** A shrink disc's shafts, grouped by which ratings they have. Any other part has one group, with none. */
function pointsAlike(points: readonly Point[] = []): Point[][] {
  if (points.length === 0) return [[]];
  const groups = new Map<string, Point[]>();
  for (const point of points) {
    const key = POINT_RATINGS.filter((field) => point[field] === undefined).join();
    groups.set(key, [...(groups.get(key) ?? []), point]);
  }
  return [...groups.values()];
}

const trialsOf = oncePer((program: Program) =>
  Object.fromEntries(
    KINDS.map((kind) => {
      const trial = (application: Inputs): Trial =>
        new Trial(program, kind, { ...application, connection: KIND_TRAITS[kind].connection });
      return [kind, { barest: trial(BAREST), withShaft: trial(WITH_SHAFT) }];
    }),
  ),
);

/** One application, tried on parts of one kind, each on its own shaft. */
class Trial {
  private readonly family = new Family(
    (name) => name === 'shaft.diameter' || (isPartFact(name) && name !== 'part.kind'),
  );
  /** Those that apply to some part of the kind. */
  private readonly rules: readonly Rule[];
  private readonly rulesOfPartAlone: readonly Rule[];

  constructor(
    private readonly program: Program,
    kind: Part['kind'],
    private readonly application: Inputs,
  ) {
    this.rules = program.rules.filter(({ when }) => {
      const given = factsOf(application, { kind });
      let readsPart = false;
      const evaluation = new Evaluation(program, (name) => {
        readsPart ||= this.family.differs(name);
        return given(name);
      });
      return evaluation.truth(when) !== false || readsPart;
    });
    this.rulesOfPartAlone = this.rules.filter(({ require }) => {
      const facts = factsIn(expressionOf(require), program);
      return facts.length > 0 && facts.every(isPartFact);
    });
  }

  /** A fact in `supposed` is taken as given, with any value of its type. */
  evaluate(part: Part, supposed: readonly string[] = []): Evaluation {
    const diameter = part.points?.[0]?.shaftDiameter ?? part.innerDiameter;
    const given = factsOf(this.application, part);
    const facts = (name: string): Known | undefined => {
      if (name === 'shaft.diameter') return diameter;
      if (!supposed.includes(name)) return given(name);
      const valueType = definitionOf(this.program, name).valueType;
      if (valueType.type === 'text') return valueType.options?.[0] ?? '';
      return valueType.type === 'list' ? [diameter] : valueType.type === 'boolean' || diameter;
    };
    return new Evaluation(this.program, facts, this.family);
  }

  /** One missing figure may hide the need for another, so those found are supposed until no more appear. */
  missing(part: Part, first = this.evaluate(part)): string[] {
    const found: string[] = [];
    let [evaluation, open] = [first, this.rules];
    for (;;) {
      const count = found.length;
      open = open.filter((rule) => {
        const needs = needsOf(evaluation, rule);
        for (const name of needs) if (isPartFact(name) && !found.includes(name)) found.push(name);
        return needs.length > 0;
      });
      if (found.length === count) return found;
      evaluation = this.evaluate(part, [...found]);
    }
  }

  objections(evaluation: Evaluation): Objection[] {
    return this.rulesOfPartAlone
      .filter(({ when, require }) => evaluation.truth(when) === true && evaluation.truth(require) === false)
      .map((rule) => ({
        rule: rule.id,
        severity: rule.severity,
        message: inEachLanguage((language) => complaintOf(evaluation, rule, { language })),
      }));
  }
}

const NOTHING: readonly string[] = [];

/** What a rule requires counts only once it is known to apply. */
function needsOf(evaluation: Evaluation, { when, require }: Rule): readonly string[] {
  const applies = evaluation.truth(when);
  const truth = applies === true ? evaluation.truth(require) : applies;
  return truth instanceof Missing ? truth.needs : NOTHING;
}

function factsIn(expression: Expression, program: Program, seen = new Set<string>()): string[] {
  return namesIn(expression).flatMap(({ name, isTable }) => {
    if (isTable || seen.has(name)) return [];
    seen.add(name);
    const definition = definitionOf(program, name);
    if (definition.role === 'formula') return factsIn(definition.expression, program, seen);
    return definition.role === 'fact' ? name : [];
  });
}
