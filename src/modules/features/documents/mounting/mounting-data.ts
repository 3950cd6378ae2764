import type { FileIdentity } from '../../../../drawing/file-identity';
import type { Program } from '../../../../rules/language/program';
import type { LimitsResult } from '../../../../solver/questions/load-limits';
import type { CheckResult } from '../../../../solver/result-schemas';
import type { Style } from '../../../../units/quantity-format';

/** All that a mounting record says. Its texts are already in the reader's language and units. */
export interface MountingData {
  result: CheckResult;
  identity: FileIdentity;
  /** Of the rulebook that gave the result, as is the window. */
  program: Program;
  window: LimitsResult['window'];
  style: Style;
}
