import { extname } from 'node:path';
import type { Command, OptionValues } from 'commander';
import { dayAt } from '../../catalog/prices/day';
import { marksLine } from '../../drawing/file-identity';
import { unsavedIdentity } from '../../drawing/file-marks';
import type { CadFile } from '../../modules/features/documents/files/cad-text';
import { localeIn } from '../../solver/application/request-schemas';
import { checkConfiguration, readCheckRequest, withReadings } from '../../solver/questions/check';
import type { Context } from '../../solver/solver-context';
import { fileError } from '../../tables/grid';
import { type Language, languageOf } from '../../text/language';
import { loadContext, withContextOptions } from '../arguments/command-context';
import { addFlags, flagAtFault, givenFlags, UNITS_FLAG, withFlags } from '../arguments/flags';
import { readJsonFile } from '../arguments/request-file';
import { checkQuestion } from '../questions/check-command';
import { A_REQUEST, LOCALE_FLAG } from '../questions/question';
import { describeFailure, reportFailure } from '../terminal/failure';
import { nameOf } from '../terminal/files';
import { jsonOption, withExamples } from '../terminal/help';
import { isSameFile, replaceFile } from '../terminal/out-file';
import { jsonText, print } from '../terminal/output';
import { printable } from '../terminal/text';

const FORMATS = new Map<string, CadFile>([
  ['.dxf', 'drawing.dxf'],
  ['.svg', 'drawing.svg'],
  ['.step', 'model.step'],
  ['.stp', 'model.step'],
]);

const HELP = {
  summary: {
    en: 'Write the workshop drawing or the 3D model of one configuration.',
    es: 'Escribe el plano de taller o el modelo 3D de una configuración.',
  },
  file: {
    en: 'a JSON request, as for check; - is standard input. Flags override its fields',
    es: 'una solicitud JSON, como para check; - es la entrada estándar. Las opciones prevalecen',
  },
  out: {
    en: 'the file to write: .dxf or .svg for the drawing, .step or .stp for the model',
    es: 'el archivo que se escribe: .dxf o .svg para el plano, .step o .stp para el modelo',
  },
};
const EXAMPLES = [
  'hubfit drawing request.json --out pulley.dxf',
  'hubfit drawing --part "RfN 7012 50x80" --shaft 50 --torque 1200 --hub-material Ck45 --out pulley.step',
];

export function addDrawingCommand(program: Command, language: Language): void {
  const command = program
    .command('drawing')
    .description(HELP.summary[language])
    .argument('[FILE]', HELP.file[language])
    .option('--out <FILE>', HELP.out[language]);
  addFlags(command, [...checkQuestion.flags, UNITS_FLAG], language);
  withContextOptions(withExamples(command, EXAMPLES, language), language)
    .addOption(jsonOption(language))
    .action((file?: string) => run(file, command.optsWithGlobals(), language));
}

async function run(file: string | undefined, options: OptionValues, language: Language): Promise<void> {
  const format = await formatOf(options.out, file);
  const given = givenFlags([...checkQuestion.flags, UNITS_FLAG, LOCALE_FLAG], options);
  const request = withFlags(file === undefined ? checkQuestion.emptyRequest : await oneRequestIn(file), given);
  const context = await loadContext(options, language);
  try {
    await write(format, request, context, options);
  } catch (error) {
    const spoken = languageOf(localeIn(request) ?? language);
    const failure = describeFailure(error, spoken, (issue) => flagAtFault(issue, checkQuestion.flags, given));
    await reportFailure(failure, options.json);
  }
}

async function write(format: CadFile, request: unknown, context: Context, { out, json }: OptionValues): Promise<void> {
  const { application, configuration, style, readings } = readCheckRequest(request, context);
  const checked = await checkConfiguration(application, configuration, context.rulebook, style);
  const result = withReadings(checked, readings, style);
  const date = dayAt(new Date(), Intl.DateTimeFormat().resolvedOptions().timeZone);
  const identity = unsavedIdentity(result, { company: null, author: null, date, demo: false }, style.language);
  const { cadText } = await import('../../modules/features/documents/files/cad-text.js');
  await replaceFile(out, await cadText(format, { result, program: context.rulebook.program, identity, style }));

  const marks = marksLine(identity);
  const told = { en: `Written to ${out}, marked ${marks}.`, es: `Escrito en ${out}, con las marcas ${marks}.` };
  const summary = { file: out, verdict: result.verdict, marks: identity.marks.map(({ code }) => code) };
  await print(`${json ? jsonText(summary) : printable(told[style.language])}\n`);
}

async function formatOf(out: string | undefined, file: string | undefined): Promise<CadFile> {
  const format = FORMATS.get(extname(out ?? '').toLowerCase());
  if (out === undefined || format === undefined) {
    throw fileError(
      '--out',
      'usage',
      'Name the file to write, ending in .dxf, .svg, .step or .stp.',
      'Indique el archivo que se escribirá, terminado en .dxf, .svg, .step o .stp.',
    );
  }
  if (file === undefined || !(await isSameFile(file, out))) return format;
  throw fileError(
    '--out',
    'usage',
    'This is the file of the request itself. Choose another name.',
    'Es el propio archivo de la solicitud. Elija otro nombre.',
  );
}

async function oneRequestIn(file: string): Promise<unknown> {
  const content = await readJsonFile(file, A_REQUEST);
  if (!Array.isArray(content)) return content;
  if (content.length === 1) return content[0];
  throw fileError(
    nameOf(file),
    'usage',
    `This is a list of ${content.length} requests, and a file shows one connection. Give one request.`,
    `Es una lista de ${content.length} solicitudes, y un archivo muestra una sola unión. Indique una solicitud.`,
  );
}
