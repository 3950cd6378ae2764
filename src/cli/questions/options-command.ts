import { KIND_LABELS } from '../../catalog/part-fields';
import { VERDICTS, type Verdict } from '../../rules/interpret/status';
import { options, type OptionsResult } from '../../solver/questions/options';
import { formatNumber } from '../../units/quantity-format';
import { APPLICATION_FLAGS, FILTER_FLAGS, flagOfField } from '../arguments/flags';
import type { Question } from './question';
import type { Page, Words } from '../terminal/terminal-page';
import { JUDGEMENTS } from '../arguments/command-words';
import { shaftWords } from '../../catalog/size-words';
import { isInchSize } from '../../units/inch-fractions';

export const optionsQuestion: Question<OptionsResult> = {
  name: 'options',
  summary: { en: 'List the values that still have a solution.', es: 'Enumera los valores que aún tienen solución.' },
  examples: ['hubfit options --torque 1200 --hub-diameter 130', 'hubfit options --shaft 50 --maker Ringfeder'],
  flags: [...APPLICATION_FLAGS, ...FILTER_FLAGS],
  emptyRequest: {},
  answer: options,
  write(result, page) {
    page.line({
      en: 'The best verdict that each value allows, with the other inputs as given.',
      es: 'El mejor dictamen que permite cada valor, con los demás datos tal como se han indicado.',
    });
    // A metric size is always in millimetres, so that each can be typed back as it stands.
    const diameter = (value: number): string =>
      isInchSize(value) ? shaftWords(value, page.style) : formatNumber(value, 'exact', page.style.language);
    writeChoices({ en: 'Shaft diameters (mm)', es: 'Diámetros de eje (mm)' }, result.shaftDiameters, diameter, page);
    writeMaterials({ en: 'Hub materials', es: 'Materiales del cubo' }, result.hubMaterials, page);
    writeMaterials({ en: 'Shaft materials', es: 'Materiales del eje' }, result.shaftMaterials, page);
    writeChoices({ en: 'Kinds', es: 'Tipos' }, result.kinds, (kind) => KIND_LABELS[kind], page);
    writeChoices({ en: 'Makers', es: 'Fabricantes' }, result.makers, String, page);
    writeMissing(result, page);
  },
};

function writeChoices<Value>(
  title: Words,
  choices: readonly { value: Value; best: Verdict }[],
  show: (value: Value) => Words,
  page: Page,
): void {
  if (choices.length > 0) page.heading(title);
  const labels = VERDICTS.map((verdict) =>
    page.say(verdict === 'fail' ? { en: 'No solution', es: 'Sin solución' } : JUDGEMENTS[verdict]),
  );
  const width = Math.max(...labels.map(({ length }) => length));
  // In Spanish the comma belongs to the numbers.
  const separator = page.say({ en: ', ', es: '; ' });
  VERDICTS.forEach((verdict, index) => {
    const values = choices.filter(({ best }) => best === verdict).map(({ value }) => page.say(show(value)));
    if (values.length > 0)
      page.line(values.join(separator), JUDGEMENTS[verdict].tone, `  ${labels[index].padEnd(width)}  `);
  });
}

function writeMaterials(title: Words, materials: OptionsResult['hubMaterials'], page: Page): void {
  const unsuited = new Set(
    materials.filter(({ suitable, best }) => !suitable && best !== 'fail').map(({ value }) => value),
  );
  writeChoices(title, materials, (name) => (unsuited.has(name) ? `${name}*` : name), page);
  if (unsuited.size > 0)
    page.line(
      { en: 'Not advised for this use or this environment.', es: 'No se aconseja para este uso o este entorno.' },
      'dim',
      '  * ',
    );
}

function writeMissing({ missing, examined }: OptionsResult, page: Page): void {
  if (missing.length === 0) return;
  page.heading({
    en: `What to give next, from ${examined} results that need data`,
    es: `Qué indicar ahora, según ${examined} resultados a los que faltan datos`,
  });
  page.table(missing, [
    { title: { en: 'Input', es: 'Dato' }, cell: ({ label }) => label },
    { title: { en: 'Flag', es: 'Opción' }, cell: ({ field }) => flagOfField(field), whole: true },
    { title: { en: 'Settles', es: 'Resuelve' }, cell: ({ settles }) => String(settles), right: true },
    { title: { en: 'Needed by', es: 'Lo necesitan' }, cell: ({ neededBy }) => String(neededBy), right: true },
  ]);
}
