import type { Review } from '../../../../src/modules/features/approvals/approvals.schemas';
import type { Revision } from '../../../../src/modules/features/configurations/configurations.schemas';
import type { Text } from '../../ui/client/preferences';

/** Where a revision stands, and what this reader can do about it. */
export function nextStep(
  revision: Revision,
  review: Review,
  isEngineer: boolean,
  text: Text,
): [headline: string, advice: string] {
  const { status, superseded, result } = revision;
  const standing = review.today;
  if (status === 'approved' && standing.mark) {
    return [
      standing.hold
        ? text('Approved, but refused since', 'Aprobada, pero denegada después')
        : text('Approved, but now in doubt', 'Aprobada, pero ahora en duda'),
      superseded
        ? text('Do not build to this revision.', 'No fabrique según esta revisión.')
        : text(
            'Do not build to this revision. Calculate it again, and submit the new one.',
            'No fabrique según esta revisión. Vuelva a calcularla y envíe la nueva.',
          ),
    ];
  }
  if (status === 'approved') {
    return [
      text('Approved', 'Aprobada'),
      superseded
        ? text(
            'The approval covers this revision only, not the later ones.',
            'La aprobación solo cubre esta revisión, no las posteriores.',
          )
        : text(
            'The report carries the signature. A technical change makes a new draft, which needs its own approval.',
            'El informe lleva la firma. Un cambio técnico crea un borrador nuevo, que necesita su propia aprobación.',
          ),
    ];
  }
  if (status === 'revoked') {
    return [
      text('The approval was revoked', 'La aprobación se ha revocado'),
      superseded
        ? text('Do not build to this revision.', 'No fabrique según esta revisión.')
        : text(
            'Do not build to this revision. Edit it or calculate it again to start a new one.',
            'No fabrique según esta revisión. Edítela o vuelva a calcularla para empezar otra.',
          ),
    ];
  }
  if (status === 'rejected') {
    return [
      text('Rejected by an engineer', 'Rechazada por un ingeniero'),
      text(
        'Change the design or answer the objection, then submit it again.',
        'Cambie el diseño o responda a la objeción y envíela de nuevo.',
      ),
    ];
  }
  if (status === 'draft') {
    return [
      standing.hold
        ? text('A draft that needs an approval', 'Borrador que necesita aprobación')
        : text('A draft, not yet reviewed', 'Borrador, aún sin revisar'),
      text(
        'An engineer must sign it before anyone relies on it.',
        'Un ingeniero debe firmarla antes de que nadie se base en ella.',
      ),
    ];
  }
  if (!isEngineer || review.obstacles.some(({ code }) => code === 'own-work')) {
    return [
      text('Waiting for an engineer', 'A la espera de un ingeniero'),
      text(
        'It is in the queue. A technical change takes it out again.',
        'Está en la cola. Un cambio técnico la saca de ella.',
      ),
    ];
  }
  const waivers = result.findings.filter((finding) => finding.status === 'review').length;
  const advice = [text('Read the calculation below before you decide.', 'Lea el cálculo antes de decidir.')];
  if (waivers === 1) advice.push(text('One finding needs your waiver.', 'Una comprobación necesita su dispensa.'));
  if (waivers > 1)
    advice.push(text(`${waivers} findings need your waiver.`, `${waivers} comprobaciones necesitan su dispensa.`));
  return [text('Waiting for your review', 'Pendiente de su decisión'), advice.join(' ')];
}
