import type { Command, OptionValues } from 'commander';
import { Catalog } from '../../catalog/catalog';
import type { SummaryLine } from '../../catalog/import/import-summary';
import { isLackOfBasis } from '../../catalog/import/part-problems';
import { type PartsReading, readPartTable } from '../../catalog/import/part-table';
import { MATCH_REFUSALS } from '../../catalog/import/size-matching';
import { type StoredParts, storedPartsOf } from '../../catalog/import/stored-parts';
import type { Part } from '../../catalog/part';
import { KIND_LABELS } from '../../catalog/part-fields';
import { compileRulebook } from '../../rulebook/rulebook';
import { importConsequences } from '../../solver/import-consequences';
import { FILE_LIMITS } from '../../tables/grid';
import { pageRanges } from '../../tables/pdf/page-ranges';
import { PDF_LIMITS } from '../../tables/pdf-limits';
import { refuseErrors } from '../../tables/table-problems';
import type { TableProblem } from '../../tables/table-reading';
import { inEachLanguage, type Language, type Localized } from '../../text/language';
import { formatQuantity, printedRounding } from '../../units/quantity-format';
import { nameOf, readBytes } from '../terminal/files';
import { splitSetting } from '../arguments/flags';
import { jsonOption, withExamples } from '../terminal/help';
import { mappingOf, withMappingOptions, withMarkFlag } from '../arguments/mapping-options';
import { shippedData } from '../arguments/shipped-data';
import { jsonText, print } from '../terminal/output';
import { Page } from '../terminal/terminal-page';
import { MAKER, PART, partSize, SIZE } from '../arguments/command-words';

const NO_BASIS: Localized = {
  en: 'These ratings have no basis, and an import needs one. Add --set basis=published if this is the maker’s own catalogue, or else equivalent or illustrative.',
  es: 'Estos valores no tienen base, y una importación la necesita. Añada --set basis=published si es el catálogo del propio fabricante; si no, equivalent o illustrative.',
};

export function addCatalogCommand(program: Command, language: Language): void {
  const summary = {
    en: 'Show the parts that Hubfit reads in a file.',
    es: 'Muestra las piezas que Hubfit lee en un archivo.',
  };
  const set = {
    en: 'give every part this value; may be repeated',
    es: 'da este valor a todas las piezas; se puede repetir',
  };
  const skip = {
    en: 'leave out the rows with an error, and list them among the warnings',
    es: 'omite las filas con errores y las enumera entre los avisos',
  };
  const pagesHelp = {
    en: `read only these pages of a PDF, as in 7-8,10 (${PDF_LIMITS.pages} at most)`,
    es: `lee solo estas páginas de un PDF, como en 7-8,10 (${PDF_LIMITS.pages} como máximo)`,
  };
  const command = program
    .command('catalog')
    .description({ en: 'Work with catalogue files.', es: 'Trabaja con archivos de catálogo.' }[language])
    .helpCommand(false)
    .command('read');
  const examples = [
    'hubfit catalog read parts.csv --json',
    'hubfit catalog read catalogue.pdf --pages 7-8 --set maker=Acme --set basis=published',
    'hubfit catalog read table.xlsx --set maker=Acme --set kind=locking-assembly --column L=loadLength',
  ];
  withMappingOptions(withExamples(command, examples, language), language)
    .description(summary[language])
    .argument('<FILE>', 'CSV, TSV, XLSX, ODS, XLS, JSON, TXT, PDF')
    .option('--pages <PAGES>', pagesHelp[language])
    .option('--set <FIELD=VALUE>', set[language], (typed, earlier: string[] = []) => [...earlier, typed])
    .option('--skip-bad-rows', skip[language])
    .addOption(jsonOption(language))
    .action(async (file: string) => {
      const options = command.optsWithGlobals();
      const { parts: read, problems, columns, pages, summary: lines } = await reading(file, options);
      const canSkip = read.length > 0 && problems.every(({ severity, row }) => severity === 'warning' || row);
      if (!(canSkip && options.skipBadRows))
        refuse(
          problems.map((problem) => withMarkFlag(problem, columns)),
          canSkip,
        );
      const parts = read.map(({ part }) => part);
      const warnings = problems.map((problem) => ({ ...problem, message: problem.message[language] }));
      const answer = {
        parts,
        warnings,
        columns,
        ...(pages && { pages }),
        summary: lines.map((line) => ({ ...line, message: line.message[language] })),
      };
      await print(`${options.json ? jsonText(answer) : partsText(parts, { problems, pages }, lines, language)}\n`);
    });
}

function refuse(problems: readonly TableProblem[], canSkip: boolean): void {
  const hint = { en: ' --skip-bad-rows reads the other rows.', es: ' Con --skip-bad-rows se leen las demás filas.' };
  const first = problems.find(({ severity }) => severity === 'error');
  const hinted = (one: TableProblem): TableProblem => ({
    ...one,
    message: inEachLanguage((language) => one.message[language] + hint[language]),
  });
  refuseErrors(problems.map((one) => (canSkip && one === first ? hinted(one) : one)));
}

/** As an import into the shipped catalogue. A file that clashes with that, but can stand alone, is read by itself. */
async function reading(file: string, options: OptionValues): Promise<PartsReading & { summary: SummaryLine[] }> {
  const set = Object.fromEntries((options.set ?? []).map((setting: string) => splitSetting(setting, 'maker=Acme')));
  const bytes = await readBytes(file, FILE_LIMITS.bytes);
  const shipped = shippedData();
  const rulebook = compileRulebook(shipped.rules());
  const starter = shipped.starter();
  const stored = storedPartsOf(
    new Catalog(starter, rulebook.diameterTolerance),
    new Map(starter.map((part) => [part.reference, part])),
  );
  const read = (values: Record<string, string>, among?: StoredParts): Promise<PartsReading> => {
    const mapping = { ...mappingOf(options), pages: options.pages, set: values };
    return readPartTable(bytes, nameOf(file), mapping, among, rulebook.program);
  };
  const asGiven = await read(set, stored);
  // A printed page never states a basis, and nothing is stored here, so one stands in while the parts are checked.
  const lacksBasis = asGiven.pages !== undefined && asGiven.problems.some(isLackOfBasis);
  const values = lacksBasis ? { ...set, basis: 'published' } : set;
  const completing = lacksBasis ? await read(values, stored) : asGiven;
  const chosen = (await standingAlone(completing, () => read(values))) ?? completing;
  const { summary, warnings } = importConsequences(chosen.parts, stored, rulebook);
  const problems = chosen.problems.concat(warnings).sort((one, other) => (one.row ?? 0) - (other.row ?? 0));
  const whole = { ...chosen, problems, summary };
  return lacksBasis ? { ...whole, ...withoutBasis(whole, nameOf(file)) } : whole;
}

function withoutBasis({ parts, problems }: PartsReading, file: string): Pick<PartsReading, 'parts' | 'problems'> {
  return {
    parts: parts.map((read) => ({ ...read, part: { ...read.part, basis: undefined } })),
    problems: [
      { field: file, code: 'no-basis', message: NO_BASIS, severity: 'warning' },
      ...problems.filter(({ code }) => code !== 'basis-kept'),
    ],
  };
}

async function standingAlone(
  { parts, problems }: PartsReading,
  read: () => Promise<PartsReading>,
): Promise<PartsReading | undefined> {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const isBySize = errors.some(({ code }) => MATCH_REFUSALS.includes(code)) || parts.some(({ written }) => written);
  if (errors.length === 0 || isBySize) return undefined;
  const alone = await read();
  const isWhole = !alone.problems.some(({ code, row }) => code === 'missing-column' || (code === 'missing' && row));
  const hasBores = alone.columns.some(({ field }) => field === 'innerDiameter');
  return isWhole || (parts.length === 0 && hasBores) ? alone : undefined;
}

function summaryText(page: Page, summary: readonly SummaryLine[]): void {
  if (summary.length > 0) page.heading({ en: 'Once imported', es: 'Una vez importado' });
  for (const { message, count, parts } of summary) {
    const names = parts.map(({ reference, row, written }) =>
      written === undefined ? reference : `${page.say({ en: 'row', es: 'fila' })} ${row}, ${written} → ${reference}`,
    );
    if (count > parts.length) names.push('…');
    page.line(`${page.say(message)} (${count})`, undefined, '  • ');
    page.line(names.join('; '), undefined, '    ');
  }
}

function partsText(
  parts: Part[],
  { problems: warnings, pages }: Pick<PartsReading, 'problems' | 'pages'>,
  summary: SummaryLine[],
  language: Language,
): string {
  const page = new Page({ language });
  page.heading({ en: `Parts read: ${parts.length}`, es: `Piezas leídas: ${parts.length}` });
  if (pages) {
    const read = pageRanges(pages.read);
    page.line(
      page.say({ en: `Pages read: ${read} (of ${pages.count})`, es: `Páginas leídas: ${read} (de ${pages.count})` }),
    );
  }
  page.table(parts, [
    { title: PART, cell: (part) => part.reference, whole: true },
    { title: MAKER, cell: (part) => part.maker },
    { title: { en: 'Kind', es: 'Tipo' }, cell: (part) => KIND_LABELS[part.kind] },
    { title: SIZE, cell: (part) => partSize(part, page.style), whole: true },
    {
      title: { en: 'Rated torque', es: 'Par nominal' },
      cell: (part) =>
        [part, ...(part.points ?? [])]
          .flatMap(({ torque }) =>
            torque === undefined
              ? []
              : formatQuantity(torque, 'N·m', printedRounding(torque, 'down', page.style), page.style),
          )
          .join(' / '),
      right: true,
    },
    { title: { en: 'Rated as', es: 'Valores de' }, cell: (part) => part.ratedAs },
  ]);
  summaryText(page, summary);
  if (warnings.length > 0) {
    page.heading({ en: `Warnings: ${warnings.length}`, es: `Avisos: ${warnings.length}` });
    page.table(warnings, [
      { title: { en: 'Page', es: 'Página' }, cell: ({ place }) => place?.page.toString(), right: true },
      { title: { en: 'Row', es: 'Fila' }, cell: ({ row }) => row?.toString(), right: true },
      { title: { en: 'Column', es: 'Columna' }, cell: ({ column }) => column, whole: true },
      { title: PART, cell: ({ reference }) => reference, whole: true },
      { title: { en: 'Warning', es: 'Aviso' }, cell: ({ message }) => message },
    ]);
  }
  return page.text();
}
