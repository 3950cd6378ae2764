import { complaintOf, type Passes } from '../../rules/explain/finding';
import type { Style } from '../../units/quantity-format';
import { configurationJson } from '../application/read-configuration';
import type { Context } from '../solver-context';
import { loadsOf } from '../worked-loads';
import { assumptionsIn, caveatsOf } from '../notes';
import { outcomeOf } from '../outcome';
import { coverageOf } from '../verdict-coverage';
import type { Candidate, Note, Rejected, SelectResult } from '../result-schemas';
import type { SelectSummary } from '../summary-schemas';
import { explain, type Explained, explainRejection } from '../search/explain-match';
import type { Considered } from '../search/matches';
import type { Inquiry } from '../search/search';
import { finish, mapSlowly, type Work } from '../../slicing/interruptible-work';
import { summaryOf } from './select-summary';
import { splitCaveats, type SelectionBasis, selectionBasis } from './selection-basis';
import { type Deferred, deferEach } from '../../slicing/deferred';

/** Ranks every feasible part, each in its best configuration, and explains it in full, whatever `detail` says. */
export function select(request: unknown, context: Context): SelectResult {
  return finish(selectWork(request, context));
}

export function* selectWork(request: unknown, context: Context): Work<SelectResult> {
  return yield* inFull(yield* selectionBasis(request, context));
}

/** The same, in the `detail` that the request asks for. */
export function* selectAsAsked(request: unknown, context: Context): Work<SelectResult | SelectSummary> {
  return yield* asAsked(yield* selectionBasis(request, context));
}

export function* asAsked(basis: SelectionBasis): Work<SelectResult | SelectSummary> {
  return basis.detail === 'summary' ? yield* summaryOf(basis) : yield* inFull(basis);
}

function* inFull(basis: SelectionBasis): Work<SelectResult> {
  const { inquiry, style, matches } = basis;
  const passes: Passes = new Map();
  const caveats: Note[][] = [];
  const listed = yield* mapSlowly(basis.listed, (index) => {
    const explained = explain(matches.at(index), inquiry);
    caveats.push(caveatsOf(explained.evaluation, explained.statuses, style));
    return candidateOf(index, explained, basis, passes);
  });
  const { shared, own } = splitCaveats(caveats, basis);
  const candidates = listed.map((candidate, place) => ({ ...candidate, ownCoverage: coverageOf(own[place]) }));
  const rejected = yield* mapSlowly(basis.rejected, (failure) => rejection(failure, inquiry, style));
  return answerOf(basis, shared, candidates, rejected);
}

/**
 * The same JSON, for lists too long to hold. What a candidate says depends on the caveats of all, so each is evaluated
 * here for those, and again when it is written. A disagreement of the evaluators on one thus shows before any is sent.
 */
export function* inFullDeferred(basis: SelectionBasis): Work<FullAnswer<Deferred<Candidate>, Deferred<Rejected>>> {
  const { inquiry, style, matches } = basis;
  const passes: Passes = new Map();
  const caveats = yield* mapSlowly(basis.listed, (index) => {
    const { evaluation, statuses } = explain(matches.at(index), inquiry);
    return caveatsOf(evaluation, statuses, style);
  });
  const { shared, own } = splitCaveats(caveats, basis);
  const candidates = deferEach(basis.listed, (index, place) => ({
    ...candidateOf(index, explain(matches.at(index), inquiry), basis, passes),
    ownCoverage: coverageOf(own[place]),
  }));
  const rejected = deferEach(basis.rejected, (failure) => rejection(failure, inquiry, style));
  return answerOf(basis, shared, candidates, rejected);
}

type FullAnswer<Listed, Failed> = Omit<SelectResult, 'candidates' | 'rejected'> & {
  candidates: Listed[];
  rejected: Failed[];
};

function answerOf<Listed, Failed>(
  basis: SelectionBasis,
  shared: Note[],
  candidates: Listed[],
  rejected: Failed[],
): FullAnswer<Listed, Failed> {
  const { total, counts, rankBy, fixes, conflict, warnings, application } = basis.common;
  return {
    total,
    counts,
    rankBy,
    candidates,
    rejected,
    fixes,
    conflict,
    assumptions: assumptionsIn(shared),
    coverage: coverageOf(shared),
    loads: loadsOf(basis.withoutPart, basis.style),
    warnings,
    application,
  };
}

function candidateOf(
  index: number,
  { configuration, evaluation, statuses, shaftDiameter }: Explained,
  { style, prices, matches, ranking }: SelectionBasis,
  passes: Passes,
): Omit<Candidate, 'ownCoverage'> {
  return {
    reference: configuration.part.reference,
    shaftDiameter,
    configuration: configurationJson(configuration),
    ...outcomeOf(evaluation, statuses, style, passes),
    part: configuration.part,
    rated: ranking.isRated(index),
    unbeaten: ranking.isUnbeaten(index),
    bestAt: ranking.bestAt(index),
    price: prices?.of(configuration.part.reference, matches.counts[index]) ?? null,
    score: ranking.score(index, evaluation, style),
  };
}

function rejection(failure: Considered, inquiry: Inquiry, style: Style): Rejected {
  const { sized } = failure;
  const { configuration, evaluation, failing, shaftDiameter } = explainRejection(failure, inquiry);
  return {
    reference: sized.part.reference,
    maker: sized.part.maker,
    shaftDiameter,
    configuration: configurationJson(configuration),
    rules: failing.map(({ id }) => id),
    messages: failing.map((rule) => complaintOf(evaluation, rule, style)),
  };
}
