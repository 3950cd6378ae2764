import { ceiling, flooring } from '../../../rules/language/arithmetic';
import { type Inputs, numberIn } from '../../../rulebook/inputs';
import { materialsByStrength, type Member } from '../../application/material-strengths';
import { mayPropose } from '../material-suitability';
import { judge } from '../../judge';
import type { Inquiry } from '../../search/search';

// The inputs that a fix may change, and which way. Whether a change helps is the rulebook's to say. What describes
// the duty rather than the design (factors, speed, radial force, bending moment, cycles, a machine's tensions, mass and
// inertia, a keyway, the environment) is not here, and never changes.

/** A change of numbers in even steps, each further from the present. Step 0 is no change. */
export interface Slider {
  steps: number;
  values: Record<string, (step: number) => number>;
  /** Offered last, and only what cannot be helped. */
  lowersLoad?: boolean;
}

/** A choice among changes, the least first. A cost is the logarithm of the ratio of the change, or like it. */
export interface Switch {
  options: { changes: Inputs; cost: number }[];
  /** The option most likely to help, which is tried before a pair is searched in full. */
  boldest?: Inputs;
  /** Every option sets the same fields, and none changes which parts fit the shaft. */
  keepsParts?: boolean;
}

/** About the strongest steel that hubs and shafts are made of, in N/mm². */
const GREATEST_YIELD = 1200;
const COST_OF_A_WISH = 0.3;

export function sliderAt({ values }: Slider, step: number): Record<string, number> {
  return Object.fromEntries(Object.entries(values).map(([field, valueAt]) => [field, valueAt(step)]));
}

/** Steps fall on whole multiples of `unit`, which divides 1. */
export function slider(field: string, from: number, to: number, unit: number): Slider {
  const perOne = Math.round(1 / unit);
  const direction = Math.sign(to - from);
  const start = direction > 0 ? flooring(from * perOne) : ceiling(from * perOne);
  return {
    steps: flooring((to * perOne - start) * direction),
    values: { [field]: (step) => (step === 0 ? from : (start + direction * step) / perOne) },
  };
}

/** `reach` is the most millimetres by which a size may grow. */
export function designSliders({ application, context }: Inquiry, reach: number): Slider[] {
  const sliders: Slider[] = [];
  const add = (field: string, unit: number, to: (from: number) => number): void => {
    const from = numberIn(application, field);
    if (from !== undefined) sliders.push(slider(field, from, to(from), unit));
  };
  const further = (from: number): number => from + reach;
  const downTo = (least: number) => (from: number) => Math.min(from, least);
  // A hub must stay within the pulley or drum that it belongs to.
  const widestHub = judge({ application }, context.rulebook.program).value('hubMaxDiameter') ?? Infinity;
  add('hub.outerDiameter', 1, (from) => Math.max(from, Math.min(further(from), widestHub)));
  add('hub.outerDiameter', 1, downTo(1));
  add('hub.length', 1, further);
  add('hub.length', 1, downTo(1));
  for (const member of ['hub', 'shaft'])
    add(`${member}.yieldStrength`, 1, (from) => Math.max(GREATEST_YIELD, 2 * from));
  add('shaft.bore', 1, downTo(0));
  add('space.maxDiameter', 1, further);
  add('space.maxLength', 1, further);
  add('fit.contactLength', 1, further);
  add('fit.contactLength', 1, downTo(1));
  add('fit.clearance', 0.001, (from) => from + 1);
  add('fit.clearance', 0.001, downTo(0));
  add('fit.friction', 0.01, downTo(0.03));
  return sliders.filter(({ steps }) => steps > 0);
}

/** For a member whose material is named or wanted, when no material of the table will do. */
export function strengthSlider(member: Member): Slider {
  return slider(`${member}.yieldStrength`, 0, GREATEST_YIELD, 1);
}

const LOAD_UNITS = { 'load.torque': 1, 'load.power': 0.01, 'load.axialForce': 0.1 };

/** Each part of the load on its own, and then the whole of it where it has several. */
export function loadSliders(application: Inputs): Slider[] {
  // A drum's torque is its belt's. To lower the motor's would only silence a doubt about the tensions.
  const isDrum = application['machine.type'] === 'belt-drum';
  const parts = Object.entries(LOAD_UNITS).flatMap(([field, usual]) => {
    if (isDrum && field !== 'load.axialForce') return [];
    const from = numberIn(application, field);
    return from ? [{ field, from, unit: from < 20 * usual ? usual / 100 : usual }] : [];
  });
  const sliders = parts.map(({ field, from, unit }) =>
    slider(field, from, field === 'load.axialForce' && parts.length > 1 ? 0 : Math.min(unit, from), unit),
  );
  if (parts.length > 1) {
    const values = parts.map(({ field, from, unit }) => {
      const perOne = Math.round(1 / unit);
      return [
        field,
        (step: number) => (step === 0 ? from : Math.max(flooring((from * perOne * (1000 - step)) / 1000), 1) / perOne),
      ];
    });
    sliders.push({ steps: 999, values: Object.fromEntries(values) as Slider['values'] });
  }
  return sliders.filter(({ steps }) => steps > 0).map((lever) => ({ ...lever, lowersLoad: true }));
}

export function statesTemperature(application: Inputs): boolean {
  return ['min', 'max'].some((end) => application[`environment.${end}Temperature`] !== undefined);
}

/** The members whose material can be changed: it is named, or results wait for it or soon will. */
export function namedMembers(application: Inputs, needs: readonly string[]): Member[] {
  return (['hub', 'shaft'] as const).filter((member) => {
    const field = `${member}.material`;
    const wanted =
      needs.includes(field) ||
      (member === 'hub' ? (application.connection ?? 'hub-on-shaft') === 'hub-on-shaft' : !!application['shaft.bore']);
    // Beside a stated strength, a material's name matters only for how it expands.
    if (application[`${member}.yieldStrength`] !== undefined)
      return application[field] !== undefined && statesTemperature(application);
    return application[field] !== undefined || wanted;
  });
}

/** The stronger materials from the weakest, then the rest, which only a rule about names could prefer. */
export function materialSwitch(member: Member, { application, context }: Inquiry): Switch {
  const field = `${member}.material`;
  const materials = materialsByStrength(member, application, context.rulebook);
  const present = materials.find(({ name }) => name === application[field]);
  const others = materials.filter(
    (material) => material !== present && mayPropose(member, material.name, application, context.rulebook),
  );
  const base = (present ?? materials[0])?.strength ?? 0;
  const ordered = [
    ...others.filter(({ strength }) => strength >= base),
    ...others.filter(({ strength }) => strength < base).reverse(),
  ];
  const strongest = others.at(-1);
  const stated = `${member}.yieldStrength`;
  // A stated strength belongs to the material that is given up.
  const swap = (name: string): Inputs => ({
    [field]: name,
    ...(application[stated] !== undefined && { [stated]: undefined }),
  });
  return {
    options: ordered.map(({ name, strength }) => ({
      changes: swap(name),
      cost: Math.abs(Math.log(strength / base)) || 0,
    })),
    boldest: strongest && strongest.strength >= base ? swap(strongest.name) : {},
    keepsParts: true,
  };
}

export function wishSwitches(application: Inputs): Switch[] {
  const drops: Inputs[] = [];
  if (application['hub.bore'] !== undefined) drops.push({ 'hub.bore': undefined });
  for (const field of ['fit.selfCentring', 'hub.axiallyFixed']) if (application[field]) drops.push({ [field]: false });
  return drops.map((changes) => ({ options: [{ changes, cost: COST_OF_A_WISH }], keepsParts: true }));
}
