import { Evaluation } from '../../../rules/interpret/evaluation';
import { onceForLikeFacts } from '../../search/once-for-like-facts';
import { declaredValue } from '../../../rulebook/contract';
import { factsOf } from '../../../rulebook/facts';
import { PASS } from '../../../rules/interpret/status';
import { atMost } from '../../../rules/language/arithmetic';
import { isRatedByPoints } from '../../../catalog/kinds';
import { type Inputs, numberIn } from '../../../rulebook/inputs';
import { changed, type Inquiry, isSolvable, plansFor, poolsFor } from '../../search/search';
import { judge } from '../../judge';
import { type Work } from '../../../slicing/interruptible-work';
import type { Switch } from './levers';

/** Another shaft, of which the measurement of the present one says nothing. */
export function otherShaft(application: Inputs, diameter: number | undefined): Inputs {
  const isMeasured = application['shaft.measuredDiameter'] !== undefined;
  return { 'shaft.diameter': diameter, ...(isMeasured && { 'shaft.measuredDiameter': undefined }) };
}

/** A diameter that no part is made for, as the measurement of a size within whose tolerance class it lies. */
export function asMeasuredShaft(inquiry: Inquiry): Inputs | undefined {
  const { application, context } = inquiry;
  const typed = numberIn(application, 'shaft.diameter');
  if (typed === undefined || poolsFor(inquiry).length > 0) return undefined;
  const measured = numberIn(application, 'shaft.measuredDiameter') ?? typed;
  const sizes = diametersOf(inquiry);
  return [sizes.find((size) => size > typed), sizes.findLast((size) => size < typed)]
    .filter((size) => size !== undefined)
    .map((size) => ({ 'shaft.diameter': size, 'shaft.measuredDiameter': measured }))
    .find((changes) => {
      const nominal = changed(inquiry, changes);
      const size = changes['shaft.diameter'];
      const admits = onceForLikeFacts((facts) => {
        const evaluation = new Evaluation(context.rulebook.program, facts);
        const lower = declaredValue(evaluation, 'shaftLowerDeviation');
        const upper = declaredValue(evaluation, 'shaftUpperDeviation');
        if (lower === undefined || upper === undefined) return false;
        return [typed, measured].every((each) => atMost(size + lower, each) && atMost(each, size + upper));
      });
      return poolsFor(nominal).some(({ parts }) =>
        parts.some(({ part }) => admits(factsOf(nominal.application, part)).passed),
      );
    });
}

/** The other shaft diameters on each side that some part is made for, the nearest first. */
export function diameterSwitches(inquiry: Inquiry, goal: number): Switch[] {
  const { application } = inquiry;
  const [given, min, max] = ['diameter', 'minDiameter', 'maxDiameter'].map((name) =>
    numberIn(application, `shaft.${name}`),
  );
  const bore = numberIn(application, 'shaft.bore') ?? 0;
  const diameters = diametersOf(inquiry).filter((diameter) => diameter > bore);
  const { diameterTolerance } = inquiry.context.rulebook;
  const side = (field: string, from: number | undefined, direction: number, end?: number): Switch => {
    const beyond = diameters.filter(
      (diameter) =>
        from !== undefined &&
        (diameter - from) * direction > diameterTolerance &&
        (diameter - (end ?? diameter)) * direction <= 0,
    );
    const options = beyond.map((diameter) => ({
      changes: field === 'shaft.diameter' ? otherShaft(application, diameter) : { [field]: diameter },
      cost: 2 * Math.abs(Math.log(diameter / (from ?? 1))),
    }));
    return { options: direction > 0 ? options : options.reverse() };
  };
  const sides =
    given === undefined
      ? [side('shaft.maxDiameter', max, 1), side('shaft.minDiameter', min, -1)]
      : [
          side('shaft.diameter', given, 1, max),
          ...(mayThin(inquiry, goal) ? [side('shaft.diameter', given, -1, min)] : []),
        ];
  return sides.filter(({ options }) => options.length > 0).sort((a, b) => a.options[0].cost - b.options[0].cost);
}

/**
 * However far a shaft is overloaded in bending, it only goes to review, so a thinner one must pass outright. A size that no
 * part is made for has to change in any case.
 */
function mayThin(inquiry: Inquiry, goal: number): boolean {
  const { application, context } = inquiry;
  const isBent = (judge({ application }, context.rulebook.program).value('shaftBendingMoment') ?? 0) > 0;
  return goal === PASS || !isBent || poolsFor(inquiry).length === 0;
}

const WIDEST_FILLED_GAP = 50;

/** A shrink disc also serves between its points, so there every whole millimetre counts. */
function diametersOf({ application, filter, context }: Inquiry): number[] {
  const open = {
    ...application,
    'shaft.diameter': undefined,
    'shaft.minDiameter': undefined,
    'shaft.maxDiameter': undefined,
  };
  const diameters = new Set<number>();
  for (const { kind } of plansFor({ application: open, filter, context })) {
    context.catalog.diameters(kind).forEach((diameter, index, all) => {
      diameters.add(diameter);
      if (!isRatedByPoints(kind) || !(all[index + 1] - diameter <= WIDEST_FILLED_GAP)) return;
      for (let whole = Math.ceil(diameter); whole < all[index + 1]; whole++) diameters.add(whole);
    });
  }
  return [...diameters].sort((a, b) => a - b);
}

/** The first of a side's options at which some part reaches the goal. */
export function* nearestSolvable(
  inquiry: Inquiry,
  { options }: Switch,
  goal: number,
): Work<Switch['options'][number] | undefined> {
  for (const option of options) {
    const { changes } = option;
    const [[field, diameter]] = Object.entries(changes) as [string, number][];
    const at = field === 'shaft.diameter' ? changes : { 'shaft.minDiameter': diameter, 'shaft.maxDiameter': diameter };
    if (yield* isSolvable(changed(inquiry, at), goal)) return option;
  }
  return undefined;
}
