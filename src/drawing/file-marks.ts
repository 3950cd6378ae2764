import type { CheckResult } from '../solver/result-schemas';
import type { Language, Localized } from '../text/language';
import type { FileIdentity, FileMark, MarkCode } from './file-identity';

const WORDING: Record<MarkCode, { word: Localized; explanation: Localized }> = {
  'not-reproduced': {
    word: { en: 'Not reproduced', es: 'No reproducible' },
    explanation: {
      en: 'The stored result no longer follows from the stored inputs. These pages show a new calculation; do not rely on either.',
      es: 'El resultado guardado ya no se deduce de los datos guardados. Estas páginas muestran un cálculo nuevo; no se fíe de ninguno.',
    },
  },
  'signature-invalid': {
    word: { en: 'Signature invalid', es: 'Firma no válida' },
    explanation: {
      en: 'The record does not match a signature. It does not count as approved.',
      es: 'El registro no coincide con una firma. No cuenta como aprobado.',
    },
  },
  revoked: {
    word: { en: 'Revoked', es: 'Revocado' },
    explanation: { en: 'The approval was revoked.', es: 'La aprobación fue revocada.' },
  },
  rejected: {
    word: { en: 'Rejected', es: 'Rechazado' },
    explanation: { en: 'An engineer rejected this revision.', es: 'Un ingeniero rechazó esta revisión.' },
  },
  'in-doubt': {
    word: { en: 'In doubt', es: 'En duda' },
    explanation: {
      en: 'The rules or the part have changed, and this calculation no longer stands. Do not rely on it.',
      es: 'Las reglas o la pieza han cambiado, y este cálculo ya no se sostiene. No se base en él.',
    },
  },
  failing: {
    word: { en: 'Failing', es: 'No cumple' },
    explanation: {
      en: 'A check fails. Not for manufacture.',
      es: 'Alguna comprobación falla. No apto para fabricar.',
    },
  },
  incomplete: {
    word: { en: 'Incomplete', es: 'Incompleto' },
    explanation: {
      en: 'A value is missing, so not every check could be made.',
      es: 'Falta un dato, por lo que no se han podido hacer todas las comprobaciones.',
    },
  },
  superseded: {
    word: { en: 'Superseded', es: 'Sustituido' },
    explanation: { en: 'There is a later revision.', es: 'Existe una revisión posterior.' },
  },
  'not-saved': {
    word: { en: 'Not saved', es: 'Sin guardar' },
    explanation: {
      en: 'It comes from no saved configuration, so it has no revision.',
      es: 'No procede de una configuración guardada, por lo que no tiene revisión.',
    },
  },
  unsigned: {
    word: { en: 'Unsigned', es: 'Sin firmar' },
    explanation: {
      en: 'No engineer has approved this revision.',
      es: 'Ningún ingeniero ha aprobado esta revisión.',
    },
  },
  demo: {
    word: { en: 'Demo', es: 'Demo' },
    explanation: {
      en: 'Made in a demonstration, whose ratings may be invented. Not for manufacture.',
      es: 'Hecho en una demostración, cuyos valores pueden ser inventados. No apto para fabricar.',
    },
  },
};

const GRAVEST_FIRST = Object.keys(WORDING) as MarkCode[];

export function markWord(code: MarkCode, language: Language): string {
  return WORDING[code].word[language];
}

/** The marks that a result earns by itself, with those that `applies` adds, the gravest first. */
export function marksOf(
  { verdict, part }: Pick<CheckResult, 'verdict' | 'part'>,
  applies: Partial<Record<MarkCode, boolean>>,
  language: Language,
): FileMark[] {
  const own: typeof applies = {
    failing: verdict === 'fail',
    incomplete: verdict === 'incomplete',
    demo: part.basis === 'illustrative' || part.maker === 'Demo',
  };
  return GRAVEST_FIRST.filter((code) => own[code] || applies[code]).map((code) => ({
    code,
    word: markWord(code, language).toUpperCase(),
    explanation: WORDING[code].explanation[language],
  }));
}

/** Of a check that is in no saved configuration. */
export function unsavedIdentity(
  result: CheckResult,
  { demo, ...origin }: Pick<FileIdentity, 'company' | 'date' | 'author'> & { demo: boolean },
  language: Language,
): FileIdentity {
  const marks = marksOf(result, { 'not-saved': true, unsigned: true, demo }, language);
  return { ...origin, name: result.part.reference, id: null, revision: null, customer: null, signed: null, marks };
}
