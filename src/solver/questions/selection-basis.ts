import { factsOf } from '../../rulebook/facts';
import { nested } from '../../rulebook/inputs';
import type { SizedPart } from '../../catalog/catalog';
import type { Prices } from '../../catalog/prices/price-book';
import { Evaluation } from '../../rules/interpret/evaluation';
import { explainedStatuses, PASS, REVIEW, UNKNOWN } from '../../rules/interpret/status';
import { didYouMean, knownAre, matchKey, nearest, quoted } from '../../text/matching';
import type { Style } from '../../units/quantity-format';
import { sizeReadings } from '../application/inch-sizes';
import { readApplication } from '../application/read-application';
import { DEFAULT_LIMIT, type Filter, parseRequest, selectRequestSchema } from '../application/request-schemas';
import type { Work } from '../../slicing/interruptible-work';
import { caveatsOf, readingNotes } from '../notes';
import type { Note, SelectResult } from '../result-schemas';
import type { Considered, Matches } from '../search/matches';
import { Ranking } from '../search/ranking';
import { inCatalogueOrder, type Inquiry, searchAll } from '../search/search';
import type { Context } from '../solver-context';
import { conflictOf } from './fixes/conflict';
import { fixesFor } from './fixes/fixes';

/** What a selection finds, before any part is explained. A full answer and a summary are both told from it. */
export interface SelectionBasis {
  detail: 'full' | 'summary';
  inquiry: Inquiry;
  style: Style;
  prices?: Prices;
  matches: Matches;
  ranking: Ranking;
  /** The indexes of the matches to list, in order. */
  listed: number[];
  /** The failures to list, in order. */
  rejected: Considered[];
  withoutPart: Evaluation;
  /** The sizes that were not taken as typed. */
  readings: Note[];
  common: Pick<SelectResult, 'total' | 'counts' | 'rankBy' | 'fixes' | 'conflict' | 'warnings' | 'application'>;
}

export function* selectionBasis(request: unknown, context: Context): Work<SelectionBasis> {
  const parsed = parseRequest(selectRequestSchema, request, context.language);
  const { style, filter, rankBy = 'balanced', limit = DEFAULT_LIMIT, detail = 'full' } = parsed;
  const application = readApplication(parsed.application, context.rulebook, { load: true }, context);

  const inquiry = { application, filter, context };
  const { matches, failures } = yield* searchAll(inquiry);
  const counts = [PASS, REVIEW, UNKNOWN].map((verdict) => matches.countOf(verdict));

  const prices = context.prices?.(parsed.currency);
  const ranking = yield* Ranking.of(matches, limit, context, prices);
  const open = application['shaft.diameter'] === undefined;
  const goal = counts[REVIEW] > 0 ? PASS : REVIEW;
  const conflict = counts[PASS] > 0 ? null : yield* conflictOf(inquiry, goal, matches, failures, style);

  return {
    detail,
    inquiry,
    style,
    prices,
    matches,
    ranking,
    listed: yield* ranking.first(rankBy),
    rejected: yield* failures.first(limit, open ? thickestFirst : inCatalogueOrder),
    withoutPart: new Evaluation(context.rulebook.program, factsOf(application, {})),
    readings: readingNotes(sizeReadings(parsed.application, application, style), style),
    common: {
      total: matches.length,
      counts: { pass: counts[PASS], review: counts[REVIEW], incomplete: counts[UNKNOWN], rejected: failures.length },
      rankBy,
      fixes: conflict ? yield* fixesFor(inquiry, goal, conflict.needs, style) : [],
      conflict,
      warnings: filterWarnings(filter, context, style),
      application: nested(application),
    },
  };
}

/** Splits the caveats of each listed part into those that hold for them all, and each one's own. */
export function splitCaveats(
  caveats: readonly Note[][],
  { withoutPart, readings, style }: SelectionBasis,
): { shared: Note[]; own: Note[][] } {
  const shared = (caveats[0] ?? caveatsOf(withoutPart, explainedStatuses(withoutPart), style)).filter((note) =>
    caveats.every((ofPart) => isAmong(ofPart, note)),
  );
  return {
    shared: [...readings, ...shared],
    own: caveats.map((ofPart) => ofPart.filter((note) => !isAmong(shared, note))),
  };
}

function isAmong(notes: readonly Note[], { message }: Note): boolean {
  return notes.some((note) => note.message === message);
}

/** With the shaft open, the thickest parts that fail are the near misses. */
function thickestFirst(a: SizedPart, b: SizedPart): number {
  return b.shaftDiameter - a.shaftDiameter || inCatalogueOrder(a, b);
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
        return `filter.${field}: ${quoted(name)} ${absent}.${didYouMean(nearest(name, catalog[field]), knownAre(catalog[field]))[language]}`;
      });
  });
}
