import type { Command } from 'commander';
import { type Part, partSchema } from '../catalog/part';
import { KIND_LABELS } from '../catalog/part-fields';
import { InputError } from '../text/input-error';
import type { Language } from '../text/language';
import { formatQuantity } from '../units/format';
import { decimalMarkOf } from '../units/number';
import { parseInput } from '../units/schema';
import { readPartsFile } from './files';
import { splitSetting } from './flags';
import { jsonOption, withExamples } from './help';
import { jsonText, print } from './terminal/output';
import { Page } from './terminal/page';
import { MAKER, PART, partSize, SIZE } from './wording';

export function addCatalogCommand(program: Command, language: Language): void {
  const summary = {
    en: 'Show the parts that Hubfit reads in a file.',
    es: 'Muestra las piezas que Hubfit lee en un archivo.',
  };
  const set = {
    en: 'give every part this value; may be repeated',
    es: 'da este valor a todas las piezas; se puede repetir',
  };
  const command = program
    .command('catalog')
    .description({ en: 'Work with catalogue files.', es: 'Trabaja con archivos de catálogo.' }[language])
    .helpCommand(false)
    .command('read');
  withExamples(command, ['hubfit catalog read parts.csv --set maker=Acme --json'], language)
    .description(summary[language])
    .argument('<FILE>', 'JSON, CSV, XLSX')
    .option('--set <FIELD=VALUE>', set[language], (typed, earlier: string[] = []) => [...earlier, typed])
    .addOption(jsonOption(language))
    .action(async (file: string) => {
      const { set = [], locale, json } = command.optsWithGlobals<{ set?: string[]; locale?: string; json?: boolean }>();
      const parts = withSettings(await readPartsFile(file, locale), set, locale);
      await print(`${json ? jsonText({ parts, warnings: [] }) : partsText(parts, language)}\n`);
    });
}

function withSettings(parts: Part[], settings: string[], locale: string | undefined): Part[] {
  if (settings.length === 0) return parts;
  const values = Object.fromEntries(settings.map((setting) => splitSetting(setting, 'maker=Acme')));
  try {
    return parts.map((part) => parseInput(partSchema, { ...part, ...values }, { decimalMark: decimalMarkOf(locale) }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.issues.map((issue) => ({ ...issue, field: `--set ${issue.field}` })));
  }
}

function partsText(parts: Part[], language: Language): string {
  const page = new Page({ language });
  page.heading({ en: `Parts read: ${parts.length}`, es: `Piezas leídas: ${parts.length}` });
  page.table(parts, [
    { title: PART, cell: (part) => part.reference, whole: true },
    { title: MAKER, cell: (part) => part.maker },
    { title: { en: 'Kind', es: 'Tipo' }, cell: (part) => KIND_LABELS[part.kind] },
    { title: SIZE, cell: (part) => partSize(part, page.style), whole: true },
    {
      title: { en: 'Rated torque', es: 'Par nominal' },
      cell: (part) =>
        [part, ...(part.points ?? [])]
          .flatMap(({ torque }) => (torque === undefined ? [] : formatQuantity(torque, 'N·m', 'exact', page.style)))
          .join(' / '),
      right: true,
    },
    { title: { en: 'Rated as', es: 'Valores de' }, cell: (part) => part.ratedAs },
  ]);
  return page.text();
}
