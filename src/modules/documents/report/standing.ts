import { shownTime, type Tone, TONES } from '../pdf/blocks';
import type { Stamp } from '../pdf/furniture';
import { type ReportData, sayingFor } from './report-data';

export interface Reservation extends Stamp {
  explanation: string;
}

/** Each reason why this report is not a standing approval, the gravest first. */
export function reservationsOf(data: ReportData): Reservation[] {
  const say = sayingFor(data);
  const { status, signature, superseded, reproduced } = data.revision;
  const reservations: Reservation[] = [];
  const add = (tone: Tone, word: string, explanation: string): number => reservations.push({ tone, word, explanation });

  if (!reproduced) {
    add(
      TONES.fail,
      say('NOT REPRODUCED', 'NO REPRODUCIBLE'),
      say(
        'The stored result no longer follows from the stored inputs. These pages show a new calculation; do not rely on either.',
        'El resultado guardado ya no se deduce de los datos guardados. Estas páginas muestran un cálculo nuevo; no se fíe de ninguno.',
      ),
    );
  }
  if (signature ? !signature.valid : status === 'approved') {
    add(
      TONES.fail,
      say('SIGNATURE INVALID', 'FIRMA NO VÁLIDA'),
      say(
        'The record does not match a signature. It does not count as approved.',
        'El registro no coincide con una firma. No cuenta como aprobado.',
      ),
    );
  }
  if (status === 'revoked' || signature?.revoked) {
    const when = signature?.revoked ? ` (${shownTime(signature.revoked.at, data.style.language)})` : '';
    add(
      TONES.fail,
      say('REVOKED', 'REVOCADO'),
      say(`The approval was revoked${when}.`, `La aprobación fue revocada${when}.`),
    );
  }
  if (status === 'rejected') {
    add(
      TONES.fail,
      say('REJECTED', 'RECHAZADO'),
      say('An engineer rejected this revision.', 'Un ingeniero rechazó esta revisión.'),
    );
  }
  if (superseded) {
    add(
      TONES.review,
      say('SUPERSEDED', 'SUSTITUIDO'),
      say('There is a later revision.', 'Existe una revisión posterior.'),
    );
  }
  if (status === 'draft' || status === 'submitted') {
    add(
      TONES.incomplete,
      say('UNSIGNED', 'SIN FIRMAR'),
      say('No engineer has approved this revision.', 'Ningún ingeniero ha aprobado esta revisión.'),
    );
  }
  if (data.demo || signature?.demo) {
    add(
      TONES.review,
      'DEMO',
      say(
        'Made in a demonstration, whose ratings may be invented. Not for manufacture.',
        'Hecho en una demostración, cuyos valores pueden ser inventados. No apto para fabricar.',
      ),
    );
  }
  return reservations;
}

/** Signed, unaltered and not revoked. */
export function isApproved({ revision: { status, signature, reproduced } }: ReportData): boolean {
  return status === 'approved' && reproduced && signature !== null && signature.valid && !signature.revoked;
}
