// The package's library: see docs/library.md. Every name here is promised to later versions.
export { createSolver, readParts, shippedParts } from './library/solver';
export { InputError } from './input/input-error';

export type { Part } from './catalog/part';
export type { MachineType } from './rulebook/machine-types';
export type {
  Application,
  CheckRequest,
  OptionsRequest,
  ReplacementsRequest,
  SelectRequest,
  SummaryRequest,
  WhyNotRequest,
} from './library/request-types';
export type { Solver, SolverSettings } from './library/solver';
export type { OptionsResult } from './solver/questions/options';
export type { ReplacementsResult } from './solver/questions/replacements';
export type { Candidate, CheckResult, LimitsResult, SelectResult, WhyNotResult } from './library/result-types';
export type { ListedCandidate, Remark, SelectSummary } from './solver/summary-schemas';
export type { InputIssue } from './input/input-error';
