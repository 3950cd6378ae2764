// What a verdict covers, in the few words that stand beside it wherever it is shown.
import type { Language, Localized } from '../text/language';
import type { Coverage, Note, Outcome } from './result-schemas';

export const COVERAGE_LABELS: Record<keyof Coverage, Localized> = {
  assumed: { en: 'Assumed', es: 'Supuesto' },
  notChecked: { en: 'Not checked', es: 'Sin comprobar' },
};

export const NO_LOAD: Localized = { en: 'No such load was given', es: 'No se indicó esta carga' };

export function coverageOf(notes: readonly Note[]): Coverage {
  const phrases = (wanted: Note['topic']): string[] => notes.filter(({ topic }) => topic === wanted).map(phraseOf);
  return { assumed: phrases('assumption'), notChecked: phrases('not-checked') };
}

export function phraseOf({ title, message }: Note): string {
  return title ?? message.replace(/\.$/, '');
}

export function phrasesText(phrases: readonly string[]): string {
  return phrases.length > 0 ? `${phrases.join('; ')}.` : '';
}

/** A labelled line for each half that has anything to say. */
export function coverageRows(coverage: Coverage, language: Language): { label: string; text: string }[] {
  return (['assumed', 'notChecked'] as const)
    .filter((half) => coverage[half].length > 0)
    .map((half) => ({ label: COVERAGE_LABELS[half][language], text: phrasesText(coverage[half]) }));
}

/** How many checks hold. A rule that had no load to judge is no check. */
export function checksTally(findings: Outcome['findings'], language: Language): string {
  const made = findings.filter(({ idle }) => !idle);
  const [all, held] = [made.length, made.filter(({ status }) => status === 'pass').length];
  return held === all
    ? { en: `All ${all} checks hold.`, es: `Se cumplen las ${all} comprobaciones.` }[language]
    : { en: `${held} of ${all} checks hold.`, es: `Se cumplen ${held} de ${all} comprobaciones.` }[language];
}
