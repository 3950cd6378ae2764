import { formatMoney } from '../../money/money-format';
import type { Verdict } from '../../rules/interpret/status';
import { InputError, type InputIssue } from '../../input/input-error';
import type { Language } from '../../text/language';
import { type Style } from '../../units/quantity-format';
import type { Context } from '../solver-context';
import { customFacts } from '../../rulebook/added-inputs';
import { flattened, type Inputs } from '../../rulebook/inputs';
import { inLabels, placeInWords } from '../../rulebook/plain-words';
import type { Candidate, ConfigurationJson, Coverage, SelectResult } from '../result-schemas';
import { selectWork } from '../questions/select';
import { applicationInWords, tighteningText } from '../application/application-words';
import type { Work } from '../interruptible-work';
import type { Inquiry } from './inquiry-row';
import { shaftWords } from '../../catalog/size-words';

export const USUAL_OFFERS = 3;
const MOST_FIXES = 3;

export interface Offer {
  reference: string;
  maker?: string;
  verdict: Verdict;
  shaftDiameter: number;
  configuration: ConfigurationJson;
  wrenchSetting?: number;
  /** The configuration in words. */
  setting: string;
  leastHub?: string;
  price?: string;
  /** What its verdict rests on. */
  requirements: string[];
  /** What holds for this part, beyond the answer's `coverage`. */
  ownCoverage?: Coverage;
}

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
): Work<SelectResult | InputError> {
  if (problems.length > 0)
    return new InputError(problems.map((problem) => ({ ...problem, field: problem.column ?? '' })));
  try {
    return yield* selectWork(request, context);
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

export function answerFrom(
  found: SelectResult | InputError,
  { rulebook }: Context,
  style: Style,
  offers = USUAL_OFFERS,
): Answer {
  if (found instanceof InputError)
    return errorAnswer(inLabels(found.summary(style.language), style.language).replaceAll('\n', ' '));
  const { candidates, application, assumptions, coverage } = found;
  const given = flattened(application);
  return {
    verdict: candidates[0]?.verdict ?? 'fail',
    reason: [...found.warnings, ...reasonsIn(found, style.language)].join(' '),
    remedies: found.fixes.slice(0, MOST_FIXES).map(({ message }) => message),
    offers: candidates.slice(0, offers).map((candidate) => offerOf(candidate, given, style)),
    assumptions,
    coverage,
    understood: applicationInWords(application, { style, customFields: customFacts(rulebook.document.inputs) }),
    application: given,
  };
}

export function errorAnswer(reason: string): Answer {
  return { verdict: 'error', reason, remedies: [], offers: [], assumptions: [], understood: '', application: {} };
}

function reasonsIn({ candidates: [best], rejected, conflict, counts }: SelectResult, language: Language): string[] {
  const failed = rejected.slice(0, 1).map(({ reference, messages }) => `${reference}: ${messages.join(' ')}`);
  const obstacle = conflict ? [conflict.message] : [];
  if (conflict?.hiddenByFilter) {
    obstacle.push(
      { en: 'A part outside the filter would do better.', es: 'Una pieza fuera del filtro iría mejor.' }[language],
    );
  }
  if (!best) return [...obstacle, ...failed];
  if (best.verdict === 'pass') {
    const used = best.shown.governingUtilisation;
    const sentence = {
      en: `Every check holds${used ? `, at ${used} utilisation` : ''}. Parts that pass: ${counts.pass}.`,
      es: `Cumple todas las comprobaciones${used ? `, con una utilización del ${used}` : ''}. Piezas que cumplen: ${counts.pass}.`,
    };
    return [sentence[language]];
  }
  if (best.rated) return best.findings.filter(({ status }) => status !== 'pass').map(({ message }) => message);
  const unrated = {
    en: `${best.reference} fits, but has no rating, so it is not proven to hold: ask its supplier.`,
    es: `${best.reference} encaja, pero no tiene par nominal y no está comprobada: consulte al proveedor.`,
  };
  return [...(conflict?.rules.length ? obstacle : []), unrated[language]];
}

function offerOf(candidate: Candidate, application: Inputs, style: Style): Offer {
  const { reference, part, verdict, shaftDiameter, configuration, shown, price, requirements } = candidate;
  const { language } = style;
  const { count, installation } = configuration;
  const tightening = tighteningText(candidate, style);
  const shaft = shaftWords(shaftDiameter, style, part);
  const phrases = [
    application['shaft.diameter'] === undefined && { en: `shaft ${shaft}`, es: `eje de ${shaft}` },
    count === 1 ? { en: '1 unit', es: '1 unidad' } : { en: `${count} units`, es: `${count} unidades` },
    installation !== undefined && { en: `installation ${installation}`, es: `montaje ${installation}` },
    tightening !== undefined && { en: `tightening ${tightening}`, es: `apriete ${tightening}` },
    !candidate.rated &&
      shown.requiredRating !== undefined && {
        en: `rating to ask for ≥ ${shown.requiredRating}`,
        es: `par nominal a pedir ≥ ${shown.requiredRating}`,
      },
  ];
  return {
    reference,
    maker: part.maker,
    verdict,
    shaftDiameter,
    configuration,
    wrenchSetting: candidate.wrenchSetting,
    setting: phrases.flatMap((phrase) => (phrase ? phrase[language] : [])).join(', '),
    leastHub: shown.hubMinDiameter,
    price: price ? formatMoney(price.total, price.currency, language) : undefined,
    requirements: requirements.map(({ message }) => message),
    ownCoverage: candidate.ownCoverage,
  };
}
