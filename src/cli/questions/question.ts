import { existsSync } from 'node:fs';
import type { Command, OptionValues } from 'commander';
import { z } from 'zod';
import { fileError } from '../../tables/grid';
import type { Context } from '../../solver/solver-context';
import { customFacts } from '../../rulebook/added-inputs';
import { localeIn, parseRequest, readerShape } from '../../solver/application/request-schemas';
import { type Language, languageOf, type Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import { loadContext, withContextOptions } from '../arguments/command-context';
import { describeFailure, type Failure, failureLines, isInternal, reportFailure } from '../terminal/failure';
import {
  addFlags,
  type Flag,
  flagAtFault,
  type GivenFlag,
  givenFlags,
  UNITS_FLAG,
  withFlags,
} from '../arguments/flags';
import { jsonOption, withExamples } from '../terminal/help';
import { withMappingOptions } from '../arguments/mapping-options';
import { isTable, jsonIn, readRequestFile } from '../arguments/request-file';
import { jsonText, print } from '../terminal/output';
import { Page } from '../terminal/terminal-page';

/** A command that puts a request to the solver. Files, arrays, `--json`, catalogues and errors come with it. */
export interface Question<Result> {
  name: string;
  summary: Localized;
  /** The first is also shown by `hubfit --help`. */
  examples: string[];
  /** A field that is typed as the first argument, before the file. */
  subject?: { name: string; path: string; description: Localized };
  flags: readonly Flag[];
  /** The request that flags are added to when there is no file. */
  emptyRequest: object;
  /** Switches that change only the text, such as `trace`. */
  views?: Record<string, Localized>;
  answer(request: unknown, context: Context): Result | Promise<Result>;
  /** For `--json`, where a request may ask for another form than the one that `write` needs. */
  answerInJson?(request: unknown, context: Context): unknown;
  write(result: Result, page: Page, asked: { context: Context; options: OptionValues }): void;
  /** For a file that is a spreadsheet, and not JSON. */
  answerTable?(asked: TableAsked): Promise<void>;
}

export interface TableAsked {
  file: string;
  bytes: Buffer;
  given: GivenFlag[];
  options: OptionValues;
  context: Context;
}

type Reply = { output: string } | { failure: Failure };

export const A_REQUEST = { en: 'a request in JSON', es: 'una solicitud en JSON' };
const TABLE_OPTIONS = ['column', 'sheet', 'encoding', 'out'];
const TABLE_HELP = {
  file: {
    en: '. Or a CSV, XLSX, ODS or XLS file with one application a row',
    es: '. O un archivo CSV, XLSX, ODS o XLS con una aplicación por fila',
  },
  out: {
    en: 'write the spreadsheet, with its answers, to this .xlsx, .csv or .tsv',
    es: 'escribe la hoja, con sus respuestas, en este .xlsx, .csv o .tsv',
  },
};
export const LOCALE_FLAG = { names: ['locale'], path: 'locale' };
const readerSchema = z.object(readerShape);

export function addQuestionCommand(program: Command, question: Question<unknown>, language: Language): void {
  const file = {
    en: 'a JSON request or an array of them; - is standard input. Flags override its fields',
    es: 'una solicitud JSON o una lista de ellas; - es la entrada estándar. Las opciones prevalecen',
  };
  const { subject } = question;
  const command = program.command(question.name).description(question.summary[language]);
  if (subject) command.argument(`[${subject.name}]`, subject.description[language]);
  command.argument('[FILE]', file[language] + (question.answerTable ? TABLE_HELP.file[language] : ''));
  if (question.answerTable) withMappingOptions(command, language).option('--out <FILE>', TABLE_HELP.out[language]);
  addFlags(command, [...question.flags, UNITS_FLAG], language);
  for (const [name, description] of Object.entries(question.views ?? {}))
    command.option(`--${name}`, description[language]);
  withContextOptions(withExamples(command, question.examples, language), language)
    .addOption(jsonOption(language))
    .action(() => run(question, command.args, command.optsWithGlobals(), language));
}

async function run(
  question: Question<unknown>,
  words: readonly string[],
  options: OptionValues,
  language: Language,
): Promise<void> {
  const { file, typed } = readArguments(question, words);
  const input = file === undefined ? undefined : { file, bytes: await readRequestFile(file) };
  const given = [...typed, ...givenFlags([...question.flags, UNITS_FLAG, LOCALE_FLAG], options)];
  if (input && question.answerTable && isTable(input.bytes, input.file))
    return question.answerTable({ ...input, given, options, context: await loadContext(options, language) });
  refuseTableOptions(options);
  const content = input ? jsonIn(input.bytes, input.file, A_REQUEST) : question.emptyRequest;
  const context = await loadContext(options, language);

  const replyTo = async (written: unknown): Promise<Reply> => {
    const request = withFlags(written, given);
    try {
      if (options.json) return { output: jsonText(await (question.answerInJson ?? question.answer)(request, context)) };
      const result = await question.answer(request, context);
      const page = new Page(
        parseRequest(readerSchema, request, language).style,
        customFacts(context.rulebook.document.inputs),
      );
      question.write(result, page, { context, options });
      return { output: page.text() };
    } catch (error) {
      const spoken = languageOf(localeIn(request) ?? language);
      return { failure: describeFailure(error, spoken, (issue) => flagAtFault(issue, question.flags, given)) };
    }
  };

  if (Array.isArray(content)) return printEach(content, replyTo, Boolean(options.json), language);
  const reply = await replyTo(content);
  return 'failure' in reply ? reportFailure(reply.failure, options.json) : print(`${reply.output}\n`);
}

function refuseTableOptions(options: OptionValues): void {
  const name = TABLE_OPTIONS.find((option) => options[option] !== undefined);
  if (name === undefined) return;
  throw fileError(
    `--${name}`,
    'usage',
    'This is for a spreadsheet of inquiries. Name a CSV file or a workbook, or drop the flag.',
    'Es para una hoja de consultas. Indique un archivo CSV o un libro, o quite la opción.',
  );
}

const looksLikeFile = (word: string): boolean => /^-$|\.json$/i.test(word);

/** A lone argument is the subject, unless it is plainly a file, whose requests then hold their own. */
function readArguments(
  { subject }: Question<unknown>,
  [first, second]: readonly string[],
): { file?: string; typed: GivenFlag[] } {
  if (!subject || first === undefined || (second === undefined && looksLikeFile(first)))
    return { file: first, typed: [] };
  if (second !== undefined && !looksLikeFile(second) && !existsSync(second)) {
    const whole = quoted(`${first} ${second}`);
    throw fileError(
      subject.name,
      'usage',
      `Put quotation marks round a reference with spaces: ${whole}.`,
      `Ponga entre comillas una referencia con espacios: ${whole}.`,
    );
  }
  return { file: second, typed: [{ flag: subject.name, path: subject.path, value: first }] };
}

/** Each reply is printed as it is made, so a long batch is never held in memory. */
async function printEach(
  requests: unknown[],
  replyTo: (request: unknown) => Promise<Reply>,
  json: boolean,
  language: Language,
): Promise<void> {
  if (json) await print('[');
  for (const [index, request] of requests.entries()) {
    const reply = await replyTo(request);
    if ('failure' in reply && isInternal(reply.failure)) process.exitCode = 1;
    if (json) {
      await print(`${index > 0 ? ',' : ''}\n${'failure' in reply ? jsonText(reply.failure) : reply.output}`);
      continue;
    }
    const page = new Page({ language });
    const place = [index + 1, requests.length];
    page.heading({ en: `══ Request ${place.join(' of ')} ══`, es: `══ Solicitud ${place.join(' de ')} ══` });
    if ('failure' in reply) page.list({ en: 'Not answered', es: 'Sin respuesta' }, failureLines(reply.failure));
    await print(`${index > 0 ? '\n' : ''}${page.text()}\n${'output' in reply ? `${reply.output}\n` : ''}`);
  }
  if (json) await print('\n]\n');
}
