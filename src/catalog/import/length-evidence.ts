import { Evaluation } from '../../rules/interpret/evaluation';
import { frameOf } from '../../rules/interpret/evaluation-steps';
import type { Program } from '../../rules/language/program';
import { readCell } from '../../tables/cells';
import type { Draft, UnitOf } from '../../tables/columns';
import type { Term } from '../../tables/table-reading';
import { sizeOf } from './column-figures';

/** The rulebook's cross-check of a rating: the friction that its maker must have assumed. */
export interface FrictionCheck {
  implied(torque: number, diameter: number, length: number, pressure: number): number;
  isPlausible(friction: number): boolean;
}

/** What a table's ratings say, if one of its lengths is taken for the loaded one. */
export interface Evidence {
  friction: number;
  isPlausible: boolean;
  /** How far the rows stray from that friction, as a share of it. A maker works out a whole series with one value. */
  spread: number;
}

const FEWEST_ROWS = 3;
/** Printed figures are rounded, so even the right length strays a little. */
const STEADY = 0.04;
const ROUNDING = 0.002;
const LENGTH: Term = { field: 'length', label: { en: '', es: '' }, unit: 'mm' };

export function frictionCheckOf(program: Program): FrictionCheck | undefined {
  const formula = program.definitions.get('catalogue.impliedFriction');
  const evaluation = new Evaluation(program, () => undefined);
  const [least, most] = ['catalogue.minFriction', 'catalogue.maxFriction'].map((name) =>
    program.definitions.has(name) ? evaluation.number(name) : undefined,
  );
  if (formula?.role !== 'formula' || formula.arguments.length !== 4 || !least || !most) return undefined;
  return {
    implied(...values) {
      const result = evaluation.evaluate(formula.expression, frameOf(formula, values));
      return typeof result === 'number' ? result : NaN;
    },
    isPlausible: (friction) => friction >= least && friction <= most,
  };
}

/** Empty when the table has too few torques and pressures to tell. */
export function evidenceFor(
  lengths: readonly Draft[],
  all: readonly Draft[],
  unitOf: UnitOf,
  check: FrictionCheck,
): Map<Draft, Evidence> {
  const figuresIn = (draft: Draft, term: Term): number[] => {
    const column = { key: '', field: null, how: 'chosen' as const, samples: [], unit: unitOf(draft, term) };
    return draft.cells.map((cell) => {
      // No length here is in thousands. Any other figure that reads two ways is no evidence.
      const reading = readCell(term.unit === 'mm' ? sizeOf(cell) : cell, term, column);
      return reading.ok ? Number(reading.value) : NaN;
    });
  };
  const [torques, bores, outsides, onShaft, onHub] = [
    'torque',
    'innerDiameter',
    'outerDiameter',
    'shaftPressure',
    'hubPressure',
  ].map((field) => {
    const draft = all.find(({ terms }) => terms.length === 1 && terms[0].field === field);
    return draft ? figuresIn(draft, draft.terms[0]) : [];
  });
  // The hub's pressure, referred to the bore, comes first: it is the hub that the loaded length sizes.
  const sides = [onHub.map((pressure, row) => (pressure * outsides[row]) / bores[row]), onShaft];

  const evidence = new Map<Draft, Evidence>();
  for (const draft of lengths) {
    const own = figuresIn(draft, LENGTH);
    const found = sides
      .map((pressures) =>
        pressures
          .map((pressure, row): Parameters<FrictionCheck['implied']> => [torques[row], bores[row], own[row], pressure])
          .filter((values) => values.every((value) => value > 0))
          .map((values) => check.implied(...values))
          .filter(Number.isFinite),
      )
      .filter((frictions) => frictions.length >= FEWEST_ROWS);
    if (found.length === 0) continue;
    const friction = middleOf(found[0]);
    evidence.set(draft, {
      friction,
      isPlausible: check.isPlausible(friction),
      spread: Math.min(...found.map(spreadOf)),
    });
  }
  return evidence;
}

/** The one length that gives a plausible, steady friction, if no other does nearly as well. */
export function borneOut(evidence: ReadonlyMap<Draft, Evidence>): Draft | undefined {
  const beats = (own: Evidence, other: Evidence): boolean =>
    other.isPlausible ? other.spread > 2 * own.spread + ROUNDING : own.spread <= 2 * other.spread + ROUNDING;
  return [...evidence].find(
    ([, own]) =>
      own.isPlausible && own.spread <= STEADY && [...evidence.values()].every((one) => one === own || beats(own, one)),
  )?.[0];
}

function middleOf(values: readonly number[], share = 0.5): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length * share)];
}

/** Of three rows in four, so that a misprint does not count. */
function spreadOf(frictions: readonly number[]): number {
  const middle = middleOf(frictions);
  const deviations = frictions.map((friction) => Math.abs(friction / middle - 1));
  return middleOf(deviations, 0.75);
}
