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
import { explain, explainRejection } from '../search/explain-match';
import type { Considered, Inquiry } from '../search/search';
import { finish, mapSlowly, type Work } from '../interruptible-work';
import { summaryOf } from './select-summary';
import { partedCaveats, type SelectionBasis, selectionBasis } from './selection-basis';

/** Ranks every feasible part, each in its best configuration, and explains it in full. Bad input is an `InputError`. */
export function select(request: unknown, context: Context): SelectResult {
  return finish(selectWork(request, context));
}

export function* selectWork(request: unknown, context: Context): Work<SelectResult> {
  return yield* inFull(yield* selectionBasis(request, context));
}

/** The same, in the `detail` that the request asks for. */
export function* selectAsAsked(request: unknown, context: Context): Work<SelectResult | SelectSummary> {
  const basis = yield* selectionBasis(request, context);
  return basis.detail === 'summary' ? yield* summaryOf(basis) : yield* inFull(basis);
}

function* inFull(basis: SelectionBasis): Work<SelectResult> {
  const { inquiry, style, prices, matches, ranking } = basis;
  const passes: Passes = new Map();
  const caveats: Note[][] = [];
  const listed = yield* mapSlowly(basis.listed, (index): Omit<Candidate, 'ownCoverage'> => {
    const { configuration, evaluation, statuses, shaftDiameter } = explain(matches[index], inquiry);
    caveats.push(caveatsOf(evaluation, statuses, style));
    return {
      reference: configuration.part.reference,
      shaftDiameter,
      configuration: configurationJson(configuration),
      ...outcomeOf(evaluation, statuses, style, passes),
      part: configuration.part,
      rated: ranking.isRated(index),
      unbeaten: ranking.isUnbeaten(index),
      bestAt: ranking.bestAt(index),
      price: prices?.of(configuration.part.reference, matches[index].count) ?? null,
      score: ranking.score(index, evaluation, style),
    };
  });
  const { shared, own } = partedCaveats(caveats, basis);
  const { total, counts, rankBy, fixes, conflict, warnings, application } = basis.common;
  return {
    total,
    counts,
    rankBy,
    candidates: listed.map((candidate, place) => ({ ...candidate, ownCoverage: coverageOf(own[place]) })),
    rejected: yield* mapSlowly(basis.rejected, (failure) => rejection(failure, inquiry, style)),
    fixes,
    conflict,
    assumptions: assumptionsIn(shared),
    coverage: coverageOf(shared),
    loads: loadsOf(basis.withoutPart, style),
    warnings,
    application,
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
