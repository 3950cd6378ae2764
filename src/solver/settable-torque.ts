// The search's torque is unrounded, but a wrench is set to a figure on its scale. A setting has no safe side (less may
// slip, more may burst the hub), so each figure is put to the rules before anyone is told it.
import type { Evaluation } from '../rules/interpret/evaluation';
import { declaredValue } from '../rulebook/contract';
import { definitionOf } from '../rules/language/program';
import { hasStatuses, type Statuses } from '../rules/interpret/status';
import { type Figure, figuresAround, MOST_EXTRA_DECIMALS, type Style } from '../units/quantity-format';

const SETTING_VALUES = ['wrenchTorque', 'tighteningRatio', 'preloadRatio', 'preload'] as const;
export type SettingName = (typeof SETTING_VALUES)[number];
export type SettingFigures = Partial<Record<SettingName, Figure>>;

const DUST = 1e-9;

/** The divisions of a wrench's scale, in N·m or lbf·ft alike. */
export function wrenchStep(torque: number): number {
  if (torque < 25) return 0.1;
  if (torque < 50) return 0.5;
  return torque < 250 ? 1 : 5;
}

/** The tightening as people are told it: figures in the reader's units at which every rule finds what it found. */
export function settingFigures(
  evaluation: Evaluation,
  statuses: Statuses,
  style: Style,
  names: readonly SettingName[] = SETTING_VALUES,
): SettingFigures {
  const figures: SettingFigures = {};
  for (const name of names) {
    const value = declaredValue(evaluation, name);
    if (value !== undefined) figures[name] = figureFor(name, value, evaluation, statuses, style);
  }
  return figures;
}

export function shownUnitOf({ program }: Evaluation, name: SettingName): string {
  const { percent, unit = '1' } = definitionOf(program, name);
  return percent ? '%' : unit;
}

function figureFor(name: SettingName, value: number, present: Evaluation, statuses: Statuses, style: Style): Figure {
  const unit = shownUnitOf(present, name);
  const usual = figuresAround(value, unit, style);
  const own = declaredValue(present, 'ownScrews') === true;
  if (usual.length === 1 || controlOf(present).value === undefined) return usual[0];
  const at = (figure: Figure): Evaluation => tightenedBy(figure.value / value, present);
  const findsTheSame = (tried: Evaluation): boolean => hasStatuses(tried, statuses);

  if (name === 'wrenchTorque') {
    // A maker's own figure is converted as closely as it can be.
    const scale = own ? usual : figuresAround(value, unit, style, { step: wrenchStep });
    let asking: Figure | undefined;
    for (const figure of scale) {
      const tried = at(figure);
      if (!(own || staysInTable(tried, present)) || !findsTheSame(tried)) continue;
      if (!asksMore(tried, present)) return figure;
      asking ??= figure;
    }
    if (asking) return asking;
  }
  for (let extraDecimals = 0; extraDecimals <= MOST_EXTRA_DECIMALS; extraDecimals++) {
    const found = figuresAround(value, unit, style, { extraDecimals }).find((figure) => findsTheSame(at(figure)));
    if (found) return found;
  }
  return figuresAround(value, unit, style, { extraDecimals: MOST_EXTRA_DECIMALS })[0];
}

/** The evaluation to word the requirements from: that of the customer's screws as they are set, if it asks for more. */
export function moreDemanding(present: Evaluation, { wrenchTorque }: SettingFigures): Evaluation {
  const { fact, value } = controlOf(present);
  if (fact !== 'screws.torque' || !value || !wrenchTorque || wrenchTorque.value <= value) return present;
  const set = tightenedBy(wrenchTorque.value / value, present);
  return asksMore(set, present) ? set : present;
}

/** A warning when the rules leave so little room that no figure on a wrench's scale will do. */
export function tooFineToSet(wrenchSetting: number | undefined, style: Style): string[] {
  if (wrenchSetting === undefined || figuresAround(wrenchSetting, 'N·m', style).length === 1) return [];
  const warning = {
    en: 'No wrench can be set as finely as this joint needs, and a rounder figure changes a check. Give it more room: another unit, a larger part or a stronger hub.',
    es: 'Ninguna llave se ajusta con la finura que pide esta unión, y una cifra más redonda cambia alguna comprobación. Dele más margen: otra unidad, una pieza mayor o un cubo más resistente.',
  };
  return [warning[style.language]];
}

/** The fact that sets the tightening. It has no value while the customer's screws are not named. */
function controlOf(present: Evaluation): { fact: string; value: number | undefined } {
  return declaredValue(present, 'ownScrews') === true
    ? { fact: 'tightening', value: present.number('tightening') }
    : { fact: 'screws.torque', value: declaredValue(present, 'wrenchTorque') };
}

function tightenedBy(factor: number, present: Evaluation): Evaluation {
  const { fact, value = NaN } = controlOf(present);
  return present.with(fact, value * factor);
}

function staysInTable(tried: Evaluation, present: Evaluation): boolean {
  const [after = 1, before = 1] = [tried, present].map((evaluation) => declaredValue(evaluation, 'tighteningRatio'));
  return after <= Math.max(before, 1) + DUST;
}

function asksMore(tried: Evaluation, present: Evaluation): boolean {
  const growth = (name: string | undefined): number => {
    const [after, before] = name ? [tried.number(name), present.number(name)] : [];
    return after === undefined || before === undefined ? 0 : (after - before) / (Math.abs(before) || 1);
  };
  return present.program.requirements.some(
    ({ when, min, max }) => present.truth(when) === true && (growth(min) > DUST || growth(max) < -DUST),
  );
}
