import type { Command, OptionValues } from 'commander';
import { withEdits } from '../../rulebook/authoring/rulebook-edits';
import type { RulebookDocument } from '../../rulebook/rulebook';
import { shippedRulebook } from '../../rulebook/shipped-rulebook';
import { tableImport } from '../../rulebook/spreadsheet/table-import';
import { LARGEST_TABLE_FILE, readTableSheet } from '../../rulebook/spreadsheet/table-sheet';
import { tableWorkbook } from '../../rulebook/spreadsheet/table-workbook';
import type { TableEntry } from '../../rules/language/rule-document';
import { fileError } from '../../tables/grid';
import type { Language } from '../../text/language';
import { didYouMean, knownAre, nearest } from '../../text/matching';
import { loadContext } from '../arguments/command-context';
import { nameOf, readBytes } from '../terminal/files';
import { jsonOption, withExamples } from '../terminal/help';
import { writeNewFile } from '../terminal/new-file';
import { jsonText, print } from '../terminal/output';
import { Page } from '../terminal/terminal-page';

export function addRuleTableCommands(rules: Command, language: Language): void {
  const say = (en: string, es: string): string => ({ en, es })[language];
  const command = (name: string, example: string): Command =>
    withExamples(rules.command(name), [`hubfit rules ${name} materials materials.xlsx${example}`], language)
      .argument('<TABLE>', say("the table's name", 'el nombre de la tabla'))
      .option(
        '--rulebook <FILE>',
        say('use this rulebook, not the shipped one', 'usa este reglamento en vez del incluido'),
      );
  command('export-table', '')
    .description(say('Write one table as a workbook.', 'Escribe una tabla en un libro de Excel.'))
    .argument('<FILE>', say('a new XLSX file', 'un archivo XLSX nuevo'))
    .action(async (name: string, file: string, options: OptionValues) =>
      writeNewFile(file, await tableWorkbook((await tableOf(name, options, language)).table, language)),
    );
  command('import-table', ' --output rulebook.json')
    .description(
      say('Show what a spreadsheet changes in a table.', 'Muestra qué cambia una hoja de cálculo en una tabla.'),
    )
    .argument('<FILE>', say('a workbook or CSV', 'un libro o un CSV'))
    .option(
      '--output <FILE>',
      say('write the changed rulebook to a new file', 'escribe el reglamento modificado en un archivo nuevo'),
    )
    .option(
      '--whole-file',
      say('accept a file that was not exported from this table', 'acepta un archivo que no se exportó de esta tabla'),
    )
    .addOption(jsonOption(language))
    .action((name: string, file: string, options: OptionValues) => importTable(name, file, options, language));
}

async function tableOf(
  name: string,
  options: OptionValues,
  language: Language,
): Promise<{ document: RulebookDocument; table: TableEntry }> {
  const document =
    options.rulebook === undefined ? shippedRulebook() : (await loadContext(options, language)).rulebook.document;
  const table = document.tables.find((one) => one.name === name);
  if (table) return { document, table };
  const names = document.tables.map((one) => one.name);
  const hint = didYouMean(nearest(name, names), knownAre(names));
  throw fileError(name, 'unknown-name', `There is no such table.${hint.en}`, `No existe esa tabla.${hint.es}`);
}

async function importTable(name: string, file: string, options: OptionValues, language: Language): Promise<void> {
  const { document, table } = await tableOf(name, options, language);
  const sheet = await readTableSheet(await readBytes(file, LARGEST_TABLE_FILE), nameOf(file), table, document.tables);
  const keep = options.wholeFile ? 'whole-file' : undefined;
  const { rows, changes, question, ...outcome } = tableImport({
    document,
    table,
    sheet,
    keep,
    style: { language, system: 'metric' },
  });
  if (options.output !== undefined) {
    if (question) throw fileError('--whole-file', 'conflict', question.en, question.es);
    await writeNewFile(
      options.output,
      `${jsonText(rows ? withEdits(document, { tables: { [name]: { rows } } }) : document)}\n`,
    );
  }
  const warnings = [...(question ? [question] : []), ...outcome.warnings].map((warning) => warning[language]);
  if (options.json) return print(`${jsonText({ changes, warnings })}\n`);
  const page = new Page({ language });
  page.heading({ en: `Changes: ${changes.length}`, es: `Cambios: ${changes.length}` });
  page.table(changes, [
    { title: { en: 'What', es: 'Qué' }, cell: ({ label }) => label },
    { title: { en: 'Before', es: 'Antes' }, cell: ({ before }) => before ?? undefined },
    { title: { en: 'After', es: 'Después' }, cell: ({ after }) => after ?? undefined },
  ]);
  page.list({ en: 'Warnings', es: 'Avisos' }, warnings);
  return print(`${page.text()}\n`);
}
