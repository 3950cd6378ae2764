import { atMost } from '../rules/language/arithmetic';
import { judge } from '../solver/judge';
import type { Verdict } from '../rules/interpret/status';
import type { Context } from '../solver/solver-context';
import type { Requirement } from '../solver/result-schemas';
import type { Style } from '../units/quantity-format';
import { type Calculation, partToday } from './calculation';
import { pathsThatDiffer, type RecordedResult } from './recorded-result';

export interface Standing {
  /** Null when the part has left the catalogue. */
  verdict: Verdict | null;
  inDoubt: boolean;
  reasons: string[];
}

const PART_GONE = { en: 'The part is no longer in the catalogue.', es: 'La pieza ya no está en el catálogo.' };
const STRICTER = { en: 'It now asks for more:', es: 'Ahora se exige más:' };

/** Whether what was calculated then would still stand under today's rules and catalogue. */
export function standingOf(then: Calculation, today: Context, style: Style): Standing {
  const part = partToday(then, today);
  if (!part) return { verdict: null, inDoubt: true, reasons: [PART_GONE[style.language]] };
  const judgement = judge({ ...then, part }, today.rulebook.program);
  const { verdict, unread } = judgement;
  const [findings, requirements] = [judgement.findings(style), judgement.requirements(style)];
  // A waiver was given for the figures of the time: the same rule with other figures is a new question.
  const isWaived = ({ rule, actual, limit }: (typeof findings)[number]): boolean =>
    then.result.findings.some(
      (old) =>
        old.rule === rule &&
        old.status === 'review' &&
        pathsThatDiffer([old.actual, old.limit], [actual, limit]).length === 0,
    );
  const stricter = requirements.filter((requirement) => isStricter(requirement, then.result));
  const reasons = [
    ...unread.map(({ message }) => message[style.language]),
    ...findings
      .filter((finding) => finding.status !== 'pass' && !(finding.status === 'review' && isWaived(finding)))
      .map(({ message }) => message),
    ...(stricter.length > 0 ? [[STRICTER[style.language], ...stricter.map(({ message }) => message)].join(' ')] : []),
  ];
  return { verdict, inDoubt: reasons.length > 0, reasons };
}

/** The customer built to the requirement as it was printed. */
function isStricter({ id, min, max }: Requirement, { requirements }: RecordedResult): boolean {
  const old = requirements.find((requirement) => requirement.id === id);
  return (
    (min !== undefined && !atMost(min, old?.min ?? 0)) ||
    (max !== undefined && (old?.max === undefined || !atMost(old.max, max)))
  );
}
