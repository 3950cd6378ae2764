import { flattened, nested } from '../../../../../src/rulebook/inputs';
import type { CheckResult } from '../../../../../src/solver/result-schemas';
import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import { type Answer, useAnswer } from '../inquiry/useAnswer';

/** A listed part in full. It is checked against the application that its card answers. */
export function useListedCheck(list: SelectSummary, place: number, watched = true): Answer<CheckResult> {
  const { configuration, shaftDiameter } = list.candidates[place];
  const application = nested({ ...flattened(list.application), 'shaft.diameter': shaftDiameter });
  return useAnswer<CheckResult>('/check', { application, configuration }, { watched });
}
