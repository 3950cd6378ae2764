import type { SizedPart } from '../catalog/catalog';
import { Evaluation } from '../rules/evaluation';
import { findingsOf } from '../rules/finding';
import { explainedStatuses, FAIL, PASS, REVIEW, type Statuses, UNKNOWN, verdictOf, VERDICTS } from '../rules/status';
import { didYouMean, matchKey, nearest, quoted } from '../text/matching';
import type { Style } from '../units/format';
import { readApplication } from './application';
import { type Configuration, configurationJson } from './configuration';
import type { Context } from './context';
import { factsOf } from './facts';
import { type Inputs, nested } from './inputs';
import { assumptionsIn, notesOf, outcomeOf } from './outcome';
import { Ranking } from './ranking';
import { DEFAULT_LIMIT, type Filter, parseRequest, selectRequestSchema } from './requests';
import type { Candidate, Rejected, SelectResult } from './results';
import { firstFew } from './search/first-few';
import type { PartSearch } from './search/part-search';
import { applicationAt, configurationAt, type Match, poolsFor, searchFor } from './search/search';

/** Ranks every feasible part, each in its best configuration. Bad input is an `InputError`. */
export function select(request: unknown, context: Context): SelectResult {
  const parsed = parseRequest(selectRequestSchema, request, context.language);
  const { style, filter, rankBy = 'balanced', limit = DEFAULT_LIMIT } = parsed;
  const application = readApplication(parsed.application, context.rulebook, { load: true });

  const matches: Match[] = [];
  const failures: { search: PartSearch; sized: SizedPart }[] = [];
  const counts = [0, 0, 0];
  for (const { plan, parts } of poolsFor(application, filter, context)) {
    const search = searchFor(plan, application, context);
    for (const sized of parts) {
      const verdict = search.best(sized);
      if (verdict === FAIL) failures.push({ search, sized });
      else {
        matches.push({ search, sized, verdict, count: search.count, ratio: search.ratio });
        counts[verdict]++;
      }
    }
  }

  const ranking = new Ranking(matches, context);
  const candidates = ranking.first(limit, rankBy).map((index): Candidate => {
    const { configuration, evaluation, statuses, shaftDiameter } = explain(matches[index], application, context);
    return {
      reference: configuration.part.reference,
      shaftDiameter,
      configuration: configurationJson(configuration),
      ...outcomeOf(evaluation, statuses, style),
      part: configuration.part,
      rated: ranking.isRated(index),
      price: ranking.price(index),
      score: ranking.score(index, evaluation, style),
    };
  });
  const rejected = firstFew(
    failures,
    limit,
    ({ sized: a }, { sized: b }) => a.ordinal - b.ordinal || a.shaftDiameter - b.shaftDiameter,
  );

  return {
    total: matches.length,
    counts: { pass: counts[PASS], review: counts[REVIEW], incomplete: counts[UNKNOWN], rejected: failures.length },
    rankBy,
    candidates,
    rejected: rejected.map(({ search, sized }) => rejection(search, sized, application, context, style)),
    fixes: [],
    assumptions: assumptionsIn(notesOf(new Evaluation(context.rulebook.program, factsOf(application, {})), style)),
    warnings: filterWarnings(filter, context, style),
    application: nested(application),
  };
}

interface Explained {
  configuration: Configuration;
  evaluation: Evaluation;
  statuses: Statuses;
  shaftDiameter: number;
}

/** Works a match out again in full, as `check` would. */
function explain({ search, sized, count, ratio, verdict }: Match, given: Inputs, context: Context): Explained {
  const application = applicationAt(given, sized);
  const configuration = configurationAt(search.machine.plan, application, sized.part, count, ratio, context);
  const evaluation = new Evaluation(
    context.rulebook.program,
    factsOf({ ...application, ...configuration.settings }, sized.part),
  );
  const statuses = explainedStatuses(evaluation);
  if (verdictOf(statuses) !== VERDICTS[verdict]) throw new Error(`The evaluators disagree on ${sized.part.reference}`);
  return { configuration, evaluation, statuses, shaftDiameter: application['shaft.diameter'] as number };
}

function rejection(
  search: PartSearch,
  sized: SizedPart,
  application: Inputs,
  context: Context,
  style: Style,
): Rejected {
  search.leastFailing(sized);
  const match = { search, sized, verdict: FAIL, count: search.count, ratio: search.ratio };
  const { configuration, evaluation, statuses, shaftDiameter } = explain(match, application, context);
  const failing = findingsOf(
    evaluation,
    statuses.map((status) => (status === 'fail' ? status : undefined)),
    style,
  );
  return {
    reference: sized.part.reference,
    maker: sized.part.maker,
    shaftDiameter,
    configuration: configurationJson(configuration),
    rules: failing.map(({ rule }) => rule),
    messages: failing.map(({ message }) => message),
  };
}

/** A maker or series that the catalogue lacks is no error, as a program's list may be wider than one catalogue. */
function filterWarnings(filter: Filter, { catalog }: Context, { language }: Style): string[] {
  return (['makers', 'series'] as const).flatMap((field) => {
    const typed = filter?.[field] ?? [];
    const known = new Set(typed.length > 0 ? catalog[field].map(matchKey) : []);
    return typed
      .filter((name) => !known.has(matchKey(name)))
      .map((name) => {
        const absent = { en: 'is not in the catalogue', es: 'no está en el catálogo' }[language];
        return `filter.${field}: ${quoted(name)} ${absent}.${didYouMean(nearest(name, catalog[field]))[language]}`;
      });
  });
}
