import { shaftsInWords } from '../catalog/import/change-remarks';
import { fieldsInWords } from '../catalog/import/change-warnings';
import type { Remark } from '../catalog/import/import-summary';
import type { Part } from '../catalog/part';
import { PART_FIELDS } from '../catalog/part-fields';
import { labelOf } from '../rules/explain/message';
import type { Program } from '../rules/language/program';
import { inEachLanguage, listed, type Localized } from '../text/language';
import { type MissingFigure, partNeeds } from './part-needs';

/** What a part still needs, in words. One with no ratings at all is no surprise, and so is not warned of. */
export function* needRemarks(part: Part, program: Program): Generator<Remark> {
  const { missing, objections } = partNeeds(part, program);
  if (missing.length > 0) {
    yield {
      code: 'cannot-pass',
      tone: 'incomplete',
      details: missing.map(({ fact, always, shafts }) => `${fact} ${always} ${shafts}`).join(),
      words: () => lackInWords(missing, program),
      warns: part.basis !== undefined,
    };
  }
  const { borrowed } = part;
  for (const { severity, message } of objections) {
    const isReview = severity === 'review';
    const words = (): Localized => {
      const lead = isReview
        ? { en: "It will need an engineer's review.", es: 'Necesitará la revisión de un ingeniero.' }
        : { en: 'It will always fail.', es: 'Nunca cumplirá.' };
      const mend = borrowed && {
        en: ` It borrows its ${fieldsInWords(borrowed).en}.`,
        es: ` Toma de otra pieza: ${fieldsInWords(borrowed).es}.`,
      };
      return inEachLanguage((language) => `${lead[language]} ${message[language]}${mend?.[language] ?? ''}`);
    };
    const code = isReview ? 'needs-review' : 'always-fails';
    yield {
      code,
      tone: isReview ? 'review' : 'incomplete',
      details: `${message.en} ${borrowed}`,
      words,
      warns: !isReview,
    };
  }
}

function lackInWords(missing: readonly MissingFigure[], program: Program): Localized {
  const [always, forShaft] = [true, false].map((wanted) => {
    const figures = missing.filter((figure) => figure.always === wanted);
    return inEachLanguage((language) => {
      const names = figures.map(({ fact, shafts }) => {
        const label = PART_FIELDS.find(({ name }) => `part.${name}` === fact)?.label[language];
        const on = shafts ? ` (${shaftsInWords(shafts)[language]})` : '';
        return (label ?? labelOf(program, fact, language)) + on;
      });
      return listed(names, language);
    });
  });
  const sentences = [
    always.en && {
      en: `It cannot pass without the ${always.en}.`,
      es: `No puede cumplir sin estos datos: ${always.es}.`,
    },
    forShaft.en && {
      en: `Where the shaft's material is stated, it ${always.en ? 'also needs' : 'cannot pass without'} the ${forShaft.en}.`,
      es: `Si se indica el material del eje, ${always.en ? 'también necesita' : 'no puede cumplir sin estos datos'}: ${forShaft.es}.`,
    },
  ];
  return inEachLanguage((language) => sentences.flatMap((one) => (one ? one[language] : [])).join(' '));
}
