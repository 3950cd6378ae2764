// The package's library: see docs/library.md. Every name here is promised to later versions.
export { createSolver, readParts, shippedParts } from './library/solver';
export { InputError } from './text/input-error';

export type { Part } from './catalog/part';
export type {
  Application,
  CheckRequest,
  OptionsRequest,
  ReplacementsRequest,
  SelectRequest,
  WhyNotRequest,
} from './library/requests';
export type { Solver, SolverSettings } from './library/solver';
export type { OptionsResult } from './solver/options';
export type { ReplacementsResult } from './solver/replacements';
export type { Candidate, CheckResult, SelectResult } from './solver/results';
export type { LimitsResult } from './solver/reverse/limits';
export type { WhyNotResult } from './solver/why-not';
export type { InputIssue } from './text/input-error';
