import { z } from 'zod';
import { Evaluation } from '../../rules/interpret/evaluation';
import { declaredValue, type NumberName } from '../../rulebook/contract';
import { titleOf } from '../../rules/explain/finding';
import { definitionOf } from '../../rules/language/program';
import { explainedStatuses, PASS, REVIEW, type Statuses, verdictOf } from '../../rules/interpret/status';
import type { Localized } from '../../text/language';
import { formatQuantity, type Style } from '../../units/quantity-format';
import { readCheckRequest } from './check';
import type { Configuration } from '../application/read-configuration';
import type { Context } from '../solver-context';
import { factsOf } from '../../rulebook/facts';
import { type Inputs, numberIn } from '../../rulebook/inputs';
import { caveatsOf } from '../notes';
import { statedRequirements } from '../outcome';
import { coverageSchema, verdictSchema } from '../result-schemas';
import { coverageOf } from '../verdict-coverage';
import { type Plan, RATIO } from '../../rulebook/search-plans';
import { configurationAt } from '../search/search';
import { settingFigures, shownUnitOf } from '../settable-torque';
import { shownEnds } from './shown-ends';
import { type Edge, Sweep } from './limit-sweep';

const limitSchema = z
  .object({
    value: z.number().describe('In `unit`, at full precision.'),
    unit: z.string(),
    shown: z.string().describe('As text, rounded to the safe side.'),
    rule: z.string().meta({ description: 'The rule that sets the limit.' }),
    title: z.string().describe('Of that rule.'),
    inAll: z
      .object({ value: z.number(), shown: z.string() })
      .optional()
      .meta({ description: "The joint's whole load of this kind at the limit, where the machine adds to the input." }),
  })
  .nullable()
  .meta({ description: 'Null when no rule sets it, no value holds, or a value that it needs is missing.' });

const settingSchema = z.object({
  ratio: z.number().meta({ description: "The share of the table's tightening torque, or of the required preload." }),
  wrenchTorque: z.number().nullable().describe('Of each screw, in N·m.'),
  preload: z.number().nullable().describe('Of all the screws together, in kN.'),
  shown: z.object({ ratio: z.string(), wrenchTorque: z.string().nullable(), preload: z.string().nullable() }),
  rule: z.string().nullable().describe('The rule that sets this end, if one does.'),
});

const windowSchema = z.object({ min: settingSchema, max: settingSchema }).nullable();

export const limitsResultSchema = z.object({
  verdict: verdictSchema,
  assumptions: z.array(z.string()).meta({ description: 'The sizes that were not taken as typed.' }),
  coverage: coverageSchema,
  maxTorque: limitSchema,
  maxPower: limitSchema,
  maxAxialForce: limitSchema,
  maxRadialForce: limitSchema,
  maxBendingMoment: limitSchema,
  maxTightTension: limitSchema.meta({ description: "Of a drum's belt, with the slack side as given; else null." }),
  minHubDiameter: limitSchema,
  minHubLength: limitSchema,
  maxShaftBore: limitSchema,
  window: z.object({
    of: z.enum(['tightening', 'preload']).describe('What the ratios are shares of.'),
    pass: windowSchema.meta({ description: 'Where every rule that depends on it passes.' }),
    review: windowSchema.meta({ description: 'Where none of them fails.' }),
    caution: z.string().nullable().describe('Says so if more is required of the hub or shaft above the setting.'),
  }),
  curves: z.object({
    load: z
      .array(z.object({ axialForce: z.number(), torque: z.number() }))
      .meta({ description: 'The greatest load.torque at each axial force.' }),
    workingPoint: z
      .object({ axialForce: z.number(), torque: z.number() })
      .describe('The loads as given, to mark on the load curve.'),
    hub: z
      .array(z.object({ outerDiameter: z.number(), margin: z.number() }))
      .meta({ description: 'Yield strength over stress, less 1.' }),
  }),
});

export type LimitsResult = z.output<typeof limitsResultSchema>;
type Limit = LimitsResult['maxTorque'];
type Setting = z.output<typeof settingSchema>;

/** For each load that can be given, the value that has the machine's share too. */
const WHOLE_LOADS: Partial<Record<string, NumberName>> = {
  'load.torque': 'nominalTorque',
  'load.axialForce': 'axialForce',
  'load.radialForce': 'radialForce',
  'load.bendingMoment': 'bendingMoment',
};

const FURTHEST = 1e9;
/** A sweep gives its edges to seven digits. */
export const EDGE_DUST = 1e-6;
/** A least size is found by iteration, and a window's end is not quite the setting that it stands for. */
const GROWTH_DUST = 1e-4;
const CURVE_STEPS = 32;
const STRONGER_ABOVE: Localized = {
  en: 'Above the setting, a hub or shaft made to its minimum may not hold.',
  es: 'Por encima del ajuste, un cubo o un eje hechos al mínimo pueden no resistir.',
};

/** How far each input of a configuration can go, the others staying as they are. The request is that of `check`. */
export function limits(request: unknown, context: Context): LimitsResult {
  const { application, configuration, style, readings } = readCheckRequest(request, context);
  return { ...new Reverse(application, configuration, context, style).result(), assumptions: readings };
}

/** The tightening at which a configuration holds, for one that has already been read. */
export function tighteningWindow(
  application: Inputs,
  configuration: Configuration,
  context: Context,
  style: Style,
): LimitsResult['window'] {
  return new Reverse(application, configuration, context, style).window();
}

class Reverse {
  private readonly inputs: Inputs;
  private readonly present: Evaluation;
  private readonly statuses: Statuses;

  constructor(
    private readonly application: Inputs,
    private readonly configuration: Configuration,
    private readonly context: Context,
    private readonly style: Style,
  ) {
    this.inputs = { ...application, ...configuration.settings };
    this.present = this.evaluate({});
    this.statuses = explainedStatuses(this.present);
  }

  result(): Omit<LimitsResult, 'assumptions'> {
    const diameter = this.inputs['shaft.diameter'] as number;
    const torque = this.runningTorque({});
    const slackTension = numberIn(this.inputs, 'machine.slackTension');
    const hasSpeed = this.inputs['load.speed'] !== undefined;
    return {
      verdict: verdictOf(this.statuses),
      coverage: coverageOf(caveatsOf(this.present, this.statuses, this.style)),
      maxTorque: this.limit('load.torque', 'greatest', 0, FURTHEST, { 'load.power': undefined, 'load.torque': torque }),
      maxPower: hasSpeed ? this.limit('load.power', 'greatest', 0, FURTHEST, { 'load.torque': undefined }) : null,
      maxAxialForce: this.limit('load.axialForce', 'greatest', 0, FURTHEST),
      maxRadialForce: this.limit('load.radialForce', 'greatest', 0, FURTHEST),
      maxBendingMoment: this.limit('load.bendingMoment', 'greatest', 0, FURTHEST),
      maxTightTension:
        slackTension === undefined ? null : this.limit('machine.tightTension', 'greatest', slackTension, FURTHEST),
      minHubDiameter: this.leastHubDiameter(diameter),
      minHubLength: this.limit('hub.length', 'least', 0.001, FURTHEST),
      maxShaftBore: this.limit('shaft.bore', 'greatest', 0, diameter * (1 - 1e-9)),
      window: this.window(),
      curves: {
        load: this.loadCurve(),
        workingPoint: { axialForce: numberIn(this.inputs, 'load.axialForce') ?? 0, torque },
        hub: this.hubCurve(),
      },
    };
  }

  private leastHubDiameter(shaft: number): Limit {
    const needed = declaredValue(this.present, 'hubMinDiameter');
    if (declaredValue(this.present, 'insideHub') !== true || needed === undefined) return null;
    // A fast hub has a greatest diameter too, and the sweep could step over the narrow window between the two.
    const start = { 'hub.outerDiameter': this.inputs['hub.outerDiameter'] ?? needed };
    return this.limit('hub.outerDiameter', 'least', shaft, FURTHEST, start);
  }

  private evaluate(changes: Inputs): Evaluation {
    return new Evaluation(
      this.context.rulebook.program,
      factsOf({ ...this.inputs, ...changes }, this.configuration.part),
    );
  }

  /** The torque that `load.torque` stands in for: without what it takes to start the machine. */
  private runningTorque(changes: Inputs): number {
    const running = this.evaluate({ ...changes, 'machine.inertia': undefined, 'machine.startTime': undefined });
    return declaredValue(running, 'nominalTorque') ?? 0;
  }

  private sweep(field: string, changes: Inputs): Sweep {
    return new Sweep(
      this.context.rulebook.graph,
      factsOf({ ...this.inputs, ...changes }, this.configuration.part),
      field,
    );
  }

  /** A rule that asks for review now may go on doing so; no other may stop passing. */
  private limit(field: string, end: 'least' | 'greatest', low: number, high: number, changes: Inputs = {}): Limit {
    const { program } = this.context.rulebook;
    const present = numberIn({ ...this.inputs, ...changes }, field) ?? low;
    const window = this.sweep(field, changes).window(low, high, present, (rule) =>
      this.statuses[rule] === 'review' ? REVIEW : PASS,
    );
    const edge = window?.[end === 'least' ? 0 : 1];
    if (edge?.rule === undefined || edge.unknown) return null;
    const { unit = '1' } = definitionOf(program, field);
    const value = edge.value < high * 1e-15 ? 0 : edge.value;
    const rule = program.rules[edge.rule];
    const shown = formatQuantity(value, unit, end === 'least' ? 'up' : 'down', this.style);
    const limit = { value, unit, shown, rule: rule.id, title: titleOf(rule, this.style.language) };
    const wholeLoad = WHOLE_LOADS[field];
    const whole = wholeLoad && declaredValue(this.evaluate({ ...changes, [field]: value }), wholeLoad);
    if (whole === undefined || whole <= value) return limit;
    return { ...limit, inAll: { value: whole, shown: formatQuantity(whole, unit, 'down', this.style) } };
  }

  window(): LimitsResult['window'] {
    const { part, settings } = this.configuration;
    const { rulebook } = this.context;
    const own = declaredValue(this.present, 'ownScrews') === true;
    let sweep = this.sweep('tightening', {});
    let settingsAt = (tightening: number): Inputs => ({ tightening });
    let present = numberIn(settings, 'tightening') ?? 1;
    if (settings['screws.count'] !== undefined) {
      sweep = this.sweep('screws.torque', {});
      settingsAt = (torque) => ({ 'screws.torque': torque });
      present = declaredValue(this.present, 'wrenchTorque') ?? 1;
    } else if (!own) {
      // With no screws named, each preload is tried with the screws that the search would name for it.
      const plan = rulebook.plans.find(({ kind }) => kind === part.kind) as Plan;
      sweep = new Sweep(plan.graph, factsOf(this.inputs, part), RATIO);
      settingsAt = (ratio) =>
        configurationAt(plan, this.application, part, settings.count as number, ratio, this.context).settings;
    }
    const figures = settingFigures(this.present, this.statuses, this.style);
    let isCautioned = false;
    const [pass, review] = [PASS, REVIEW].map((allowed) => {
      const edges = sweep.window(present / 100, present * 100, present, () => allowed);
      if (!edges) return null;
      const [min, max] = edges.map((edge) => this.setting(settingsAt(edge.value), edge));
      isCautioned ||= this.requiresMore(settingsAt(edges[1].value));
      const holds = edges[0].value <= present * (1 + EDGE_DUST) && present <= edges[1].value * (1 + EDGE_DUST);
      for (const key of ['ratio', 'wrenchTorque', 'preload'] as const) {
        const name = key !== 'ratio' ? key : own ? 'tighteningRatio' : 'preloadRatio';
        const [low, high] = [min[key], max[key]];
        if (low === null || high === null) continue;
        const unit = shownUnitOf(this.present, name);
        [min.shown[key], max.shown[key]] = shownEnds(low, high, unit, this.style, holds ? figures[name] : undefined);
      }
      return { min, max };
    });
    const caution = isCautioned ? STRONGER_ABOVE[this.style.language] : null;
    return { of: own ? 'tightening' : 'preload', pass, review, caution };
  }

  /** No rule holds a size or strength that is still to be designed, so a window cannot keep to its least value. */
  private requiresMore(changes: Inputs): boolean {
    const changed = this.evaluate(changes);
    return statedRequirements(this.present).some(({ field, min }) => {
      if (min === undefined || !/^(hub|shaft)\./.test(field) || this.inputs[field] !== undefined) return false;
      const least = this.present.number(min) ?? 0;
      return (changed.number(min) ?? Infinity) - least > Math.abs(least) * GROWTH_DUST;
    });
  }

  /** One end of a window, not yet in words. */
  private setting(changes: Inputs, { rule }: Edge): Setting {
    const evaluation = this.evaluate(changes);
    const ratioName = declaredValue(evaluation, 'ownScrews') === true ? 'tighteningRatio' : 'preloadRatio';
    return {
      ratio: declaredValue(evaluation, ratioName) ?? 1,
      // Screws that change along the window have no one wrench setting.
      wrenchTorque: 'screws.count' in changes ? null : (declaredValue(evaluation, 'wrenchTorque') ?? null),
      preload: declaredValue(evaluation, 'preload') ?? null,
      shown: { ratio: '', wrenchTorque: null, preload: null },
      rule: rule === undefined ? null : this.context.rulebook.program.rules[rule].id,
    };
  }

  /** The edge of the loads at which nothing fails. Points are spaced by angle, as the curve is near an ellipse. */
  private loadCurve(): LimitsResult['curves']['load'] {
    const greatest = (field: string, changes: Inputs): number | undefined => {
      const edge = this.sweep(field, { 'load.power': undefined, ...changes }).window(0, FURTHEST, 0, () => REVIEW)?.[1];
      return edge?.rule === undefined || edge.unknown ? undefined : edge.value;
    };
    const furthest = greatest('load.axialForce', { 'load.torque': 0 });
    if (furthest === undefined) return [];
    // A drum's belt gives a torque whatever the motor's.
    const least = this.runningTorque({ 'load.torque': undefined, 'load.power': undefined });
    return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
      const axialForce = furthest * Math.sin((step * Math.PI) / 2 / CURVE_STEPS);
      return {
        axialForce,
        torque: step === CURVE_STEPS ? least : (greatest('load.torque', { 'load.axialForce': axialForce }) ?? least),
      };
    });
  }

  private hubCurve(): LimitsResult['curves']['hub'] {
    const bore = this.configuration.part.outerDiameter;
    if (bore === undefined) return [];
    const least = declaredValue(this.present, 'hubMinDiameter') ?? 2 * bore;
    const widest = Math.max(bore + 2.5 * (least - bore), 1.15 * (numberIn(this.inputs, 'hub.outerDiameter') ?? 0));
    const diameters = Array.from(
      { length: CURVE_STEPS },
      (_, step) => bore + ((widest - bore) * (step + 1)) / CURVE_STEPS,
    );
    return [...new Set([...diameters, least])]
      .sort((a, b) => a - b)
      .flatMap((outerDiameter) => {
        const margin = declaredValue(this.evaluate({ 'hub.outerDiameter': outerDiameter }), 'hubMargin');
        return margin === undefined ? [] : { outerDiameter, margin };
      });
  }
}
