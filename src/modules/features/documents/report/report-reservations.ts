import type { FileMark, MarkCode } from '../../../../drawing/file-identity';
import { marksOf, markWord } from '../../../../drawing/file-marks';
import type { Hold } from '../../configurations/configurations.schemas';
import { shownTime, type Tone, TONES } from '../../../platform/pdf/pdf-blocks';
import type { Stamp } from '../../../platform/pdf/furniture';
import { type ReportData, sayingFor } from './report-data';

export interface Reservation extends Stamp {
  explanation: string;
}

const TONE_OF: Partial<Record<MarkCode, Tone>> = {
  incomplete: TONES.incomplete,
  superseded: TONES.review,
  'not-saved': TONES.incomplete,
  unsigned: TONES.incomplete,
  demo: TONES.review,
};

export function reservationFor(mark: FileMark): Reservation {
  return { word: mark.word, explanation: mark.explanation, tone: TONE_OF[mark.code] ?? TONES.fail };
}

export function reservationsOf(data: ReportData): Reservation[] {
  return revisionMarks(data).map(reservationFor);
}

/** Each reason why this revision is not a standing approval, the gravest first. All its files carry them. */
export function revisionMarks(data: ReportData): FileMark[] {
  const { status, signature, superseded, reproduced, result } = data.revision;
  const { mark, hold } = data.standing;
  const applies = {
    'not-reproduced': !reproduced,
    'signature-invalid': signature ? !signature.valid : status === 'approved',
    revoked: mark === 'revoked' || status === 'revoked',
    rejected: mark === 'rejected' || status === 'rejected',
    'in-doubt': mark === 'in-doubt',
    superseded,
    unsigned: status === 'draft' || status === 'submitted',
    demo: data.demo || signature?.demo,
  };
  return marksOf(result, applies, data.style.language).map((each) =>
    each.code === hold?.kind ? { ...each, explanation: explained(hold, data) } : each,
  );
}

/** The word that takes the place of a verdict which must not be relied on. */
export function markOf({ standing, style }: ReportData): string | undefined {
  return standing.mark ? markWord(standing.mark, style.language) : undefined;
}

/** A customer reads this, so it names no other configuration, which may be another customer's. */
function explained({ kind, at, configuration, revision }: Hold, data: ReportData): string {
  const say = sayingFor(data);
  const when = shownTime(at, data.style.language);
  if (configuration.id !== data.id || revision !== data.revision.revision) {
    return say(
      `An engineer refused this design, or one that it derives from (${when}), and none has approved it since.`,
      `Un ingeniero denegó este diseño, u otro del que deriva (${when}), y ninguno lo ha aprobado después.`,
    );
  }
  return kind === 'revoked'
    ? say(`The approval was revoked (${when}).`, `La aprobación fue revocada (${when}).`)
    : say(`An engineer rejected this revision (${when}).`, `Un ingeniero rechazó esta revisión (${when}).`);
}

/** Signed, unaltered, and standing today. */
export function isApproved({ revision: { status, signature, reproduced }, standing }: ReportData): boolean {
  return status === 'approved' && reproduced && signature !== null && signature.valid && standing.mark === null;
}
