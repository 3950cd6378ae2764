import { complaintOf, objectionOf } from '../../rules/explain/finding';
import { type Verdict, verdictOf } from '../../rules/interpret/status';
import { InputError, type InputIssue } from '../../input/input-error';
import { type Style } from '../../units/quantity-format';
import type { Context } from '../solver-context';
import { customFacts } from '../../rulebook/added-inputs';
import { flattened, type Inputs } from '../../rulebook/inputs';
import { inLabels, placeInWords } from '../../rulebook/plain-words';
import type { Coverage } from '../result-schemas';
import { splitCaveats, type SelectionBasis, selectionBasis } from '../questions/selection-basis';
import { applicationInWords } from '../application/application-words';
import type { Work } from '../../slicing/interruptible-work';
import { assumptionsIn, caveatsOf } from '../notes';
import { shownValue } from '../outcome';
import { explain, explainRejection } from '../search/explain-match';
import { coverageOf } from '../verdict-coverage';
import type { Inquiry } from './inquiry-row';
import { type Offer, type Offered, offerOf } from './offer';

export const USUAL_OFFERS = 3;
const MOST_FIXES = 3;

/** What is written beside a row, in one language. */
export interface Answer {
  /** That of the best part; `fail` when no part serves. */
  verdict: Verdict | 'error';
  reason: string;
  /** Each on its own would give a better verdict. */
  remedies: string[];
  offers: Offer[];
  assumptions: string[];
  /** Absent from an error, and from an answer that an earlier release stored. */
  coverage?: Coverage;
  /** The application as it was read, in words and by field. */
  understood: string;
  application: Inputs;
}

/** The selection for a row, or why there is none. `request` is the row's own, with whatever its caller adds. */
export function* selectFor(
  { problems, headings }: Inquiry,
  request: unknown,
  context: Context,
): Work<SelectionBasis | InputError> {
  if (problems.length > 0)
    return new InputError(problems.map((problem) => ({ ...problem, field: problem.column ?? '' })));
  try {
    return yield* selectionBasis(request, context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const atHeading = (issue: InputIssue): InputIssue => {
      const field = issue.field.replace(/^application\.|(?:\.\d+|\[\d+\])$/g, '');
      return {
        ...issue,
        field: Object.hasOwn(headings, field)
          ? headings[field]
          : field === 'load'
            ? ''
            : placeInWords(issue.field, context.language ?? 'en'),
      };
    };
    return new InputError(error.issues.map(atHeading));
  }
}

/** Like a summary, it words no check that holds. Unlike one, it keeps every requirement of its few offers in full. */
export function answerFrom(
  found: SelectionBasis | InputError,
  { rulebook }: Context,
  style: Style,
  mostOffers = USUAL_OFFERS,
): Answer {
  if (found instanceof InputError)
    return errorAnswer(inLabels(found.summary(style.language), style.language).replaceAll('\n', ' '));
  const { inquiry, matches, ranking, common } = found;
  const listed = found.listed.map((index) => ({
    ...explain(matches.at(index), inquiry),
    rated: ranking.isRated(index),
  }));
  const { shared, own } = splitCaveats(
    listed.map(({ evaluation, statuses }) => caveatsOf(evaluation, statuses, found.style)),
    found,
  );
  const offers = listed
    .slice(0, mostOffers)
    .map((offered, place) => ({ ...offerOf(offered, found), ownCoverage: coverageOf(own[place]) }));
  return {
    verdict: offers.at(0)?.verdict ?? 'fail',
    reason: [...common.warnings, ...reasonsFor(listed.at(0), found)].join(' '),
    remedies: common.fixes.slice(0, MOST_FIXES).map(({ message }) => message),
    offers,
    assumptions: assumptionsIn(shared),
    coverage: coverageOf(shared),
    understood: applicationInWords(common.application, { style, customFields: customFacts(rulebook.document.inputs) }),
    application: flattened(common.application),
  };
}

export function errorAnswer(reason: string): Answer {
  return { verdict: 'error', reason, remedies: [], offers: [], assumptions: [], understood: '', application: {} };
}

function reasonsFor(best: Offered | undefined, basis: SelectionBasis): string[] {
  const { style } = basis;
  const { language } = style;
  const { conflict, counts } = basis.common;
  const obstacle = conflict ? [conflict.message] : [];
  if (conflict?.hiddenByFilter) {
    obstacle.push(
      { en: 'A part outside the filter would do better.', es: 'Una pieza fuera del filtro iría mejor.' }[language],
    );
  }
  if (!best) return [...obstacle, ...firstRejection(basis)];
  const { evaluation, statuses } = best;
  if (verdictOf(statuses) === 'pass') {
    const used = shownValue(evaluation, 'governingUtilisation', style);
    const sentence = {
      en: `Every check holds${used ? `, at ${used} utilisation` : ''}. Parts that pass: ${counts.pass}.`,
      es: `Cumple todas las comprobaciones${used ? `, con una utilización del ${used}` : ''}. Piezas que cumplen: ${counts.pass}.`,
    };
    return [sentence[language]];
  }
  if (best.rated) {
    return evaluation.program.rules.flatMap((rule, place) => {
      const status = statuses[place];
      return status && status !== 'pass' ? objectionOf(evaluation, rule, status, style) : [];
    });
  }
  const { reference } = best.configuration.part;
  const unrated = {
    en: `${reference} fits, but has no rating, so it is not proven to hold: ask its supplier.`,
    es: `${reference} encaja, pero no tiene par nominal y no está comprobada: consulte al proveedor.`,
  };
  return [...(conflict?.rules.length ? obstacle : []), unrated[language]];
}

function firstRejection({ rejected, inquiry, style }: SelectionBasis): string[] {
  return rejected.slice(0, 1).map((failure) => {
    const { evaluation, failing } = explainRejection(failure, inquiry);
    return `${failure.sized.part.reference}: ${failing.map((rule) => complaintOf(evaluation, rule, style)).join(' ')}`;
  });
}
