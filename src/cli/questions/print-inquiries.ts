import { extname } from 'node:path';
import type { OptionValues } from 'commander';
import { z } from 'zod';
import type { Context } from '../../solver/solver-context';
import { answerFrom, selectFor, USUAL_OFFERS } from '../../solver/inquiries/answer';
import { ANSWER_LABELS, type Answered } from '../../solver/inquiries/answer-columns';
import { answerFile, type FileFormat } from '../../solver/inquiries/answer-file';
import { isRead } from '../../solver/inquiries/answer-sheets';
import { dutiesOf } from '../../solver/inquiries/duty-words';
import type { Inquiry } from '../../solver/inquiries/inquiry-row';
import { type Inquiries, readInquiries } from '../../solver/inquiries/read-inquiries';
import { inquiryTerms } from '../../solver/inquiries/inquiry-terms';
import { parseRequest, readerShape } from '../../solver/application/request-schemas';
import { finish } from '../../slicing/interruptible-work';
import { asAsked } from '../../solver/questions/select';
import { fileError } from '../../tables/grid';
import { readGrids } from '../../tables/read-grids';
import type { Mapping, TableProblem } from '../../tables/table-reading';
import { InputError } from '../../input/input-error';
import { inEachLanguage, type Language } from '../../text/language';
import { didYouMean, knownAre, nearest, quoted } from '../../text/matching';
import { quantitySchema } from '../../input/input-schemas';
import { describeFailure } from '../terminal/failure';
import { nameOf } from '../terminal/files';
import { withFlags } from '../arguments/flags';
import { mappingOf, withMarkFlag } from '../arguments/mapping-options';
import type { TableAsked } from './question';
import { jsonText, print } from '../terminal/output';
import { isSameFile, replaceFile } from '../terminal/out-file';
import { Page } from '../terminal/terminal-page';
import { JUDGEMENTS, PART } from '../arguments/command-words';

/** Each part takes seven columns of the file. */
const MOST_OFFERS = 10;
const FORMATS = new Map<string, FileFormat>([
  ['.xlsx', 'xlsx'],
  ['.csv', 'csv'],
  ['.tsv', 'tab'],
]);
const settingsSchema = z.object({ ...readerShape, limit: quantitySchema('1', { min: 1, whole: true }) });

/** `hubfit select` on a spreadsheet with one application in each row. */
export async function answerInquiries({ file, bytes, given, options, context }: TableAsked): Promise<void> {
  const { style, limit } = parseRequest(settingsSchema, withFlags({}, given), context.language);
  const format = options.out === undefined ? undefined : await formatOf(options.out, file);
  const mapping = mappingOf(options);
  const { document } = context.rulebook;
  const read = readInquiries(
    await readGrids(bytes, nameOf(file), mapping),
    document.inputs,
    mapping,
    dutiesOf(document),
  );
  refuseUnsettled(read, mapping);

  const answered: (Inquiry & Answered)[] = [];
  const fileWarnings = read.warnings.map(({ field, code, message }) => ({
    field,
    code,
    message: message[style.language],
  }));
  // The list has no head, so each of its items carries them.
  const ofFile = fileWarnings.length > 0 && { fileWarnings };
  if (options.json) await print('[');
  for (const [index, inquiry] of read.inquiries.entries()) {
    const request = { ...(!options.json && { limit: USUAL_OFFERS }), ...inquiry.request };
    const problems = inquiry.problems.map((problem) => withMarkFlag(problem, read.columns));
    const found = finish(selectFor({ ...inquiry, problems }, withFlags(request, given), context));
    if (format || !options.json) {
      const answer = answerFrom(found, context, style, Math.min(limit ?? USUAL_OFFERS, MOST_OFFERS));
      answered.push({ ...inquiry, answer });
    }
    if (!options.json) continue;
    const { sheet, row, name, unused } = inquiry;
    const place = { sheet: read.sheets[sheet].name, row, name, unusedColumns: unused, ...ofFile };
    const reply = found instanceof InputError ? describeFailure(found, style.language) : finish(asAsked(found));
    await print(`${index > 0 ? ',' : ''}\n${jsonText({ ...place, ...reply })}`);
  }
  if (options.json) await print('\n]\n');
  if (format) await replaceFile(options.out, await answerFile(read.sheets, answered, format, style.language));
  if (options.json) return;

  const page = new Page(style);
  writeColumns(read, page, context);
  for (const { field, message } of fileWarnings)
    page.line(field ? `${field}: ${message}` : message, 'yellow', page.say({ en: 'Warning: ', es: 'Aviso: ' }));
  if (!format) writeRows(answered, read, page);
  writeTally(answered, page, options);
  await print(`${page.text()}\n`);
}

async function formatOf(out: string, file: string): Promise<FileFormat> {
  const format = FORMATS.get(extname(out).toLowerCase());
  if (format === undefined)
    throw fileError(
      '--out',
      'usage',
      'End the name in .xlsx, .csv or .tsv.',
      'Termine el nombre en .xlsx, .csv o .tsv.',
    );
  if (!(await isSameFile(file, out))) return format;
  throw fileError(
    '--out',
    'usage',
    'This is the file of inquiries itself. Choose another name.',
    'Es el propio archivo de consultas. Elija otro nombre.',
  );
}

function refuseUnsettled({ problems, columns }: Inquiries, mapping: Mapping): void {
  const keys = columns.map(({ key }) => key);
  const absent = Object.keys(mapping.columns ?? {})
    .filter((heading) => !keys.includes(heading))
    .map((heading) => {
      const hint = didYouMean(nearest(heading, keys), knownAre(keys));
      const message = {
        en: `The file has no column ${quoted(heading)}.${hint.en}`,
        es: `El archivo no tiene la columna ${quoted(heading)}.${hint.es}`,
      };
      return { field: '--column', code: 'unknown-column', message };
    });
  const withFlag = ({ column, message, ...problem }: TableProblem): TableProblem => {
    const field = columns.find(({ key }) => key === column)?.candidates?.[0];
    const flags = (language: Language): string => {
      const [choose, leave] = [field ?? { en: 'FIELD', es: 'CAMPO' }[language], '-'].map(
        (it) => `--column "${column}=${it}"`,
      );
      return { en: ` Add ${choose} or ${leave}.`, es: ` Añada ${choose} o ${leave}.` }[language];
    };
    return { ...problem, message: inEachLanguage((language) => message[language] + (column ? flags(language) : '')) };
  };
  if (absent.length + problems.length > 0) throw new InputError([...absent, ...problems.map(withFlag)]);
}

function writeColumns({ columns, sheets, warnings }: Inquiries, page: Page, { rulebook }: Context): void {
  const terms = new Map(inquiryTerms(rulebook.document.inputs).map((term) => [term.field, term]));
  const read = columns.flatMap(({ key, field, unit }) => {
    const term = field === null ? undefined : terms.get(field);
    if (!term) return [];
    const assumed =
      term.unit && term.unit !== '1' && page.say({ en: `${term.unit} assumed`, es: `se suponen ${term.unit}` });
    return `${key} → ${page.say(term.label)}${unit === undefined && assumed ? ` (${assumed})` : ''}`;
  });
  page.line(read.join('; '), undefined, page.say({ en: 'Read: ', es: 'Leído: ' }));
  const unused = columns.filter((column) => !isRead(column, warnings)).map(({ key }) => key);
  if (unused.length > 0)
    page.line(unused.join('; '), 'yellow', page.say({ en: 'Columns not used: ', es: 'Columnas no usadas: ' }));
  const unread = sheets
    .filter(({ headerRows, rows }) => headerRows.length === 0 && rows.length > 0)
    .map(({ name }) => name);
  if (unread.length > 0)
    page.line(unread.join('; '), 'yellow', page.say({ en: 'Sheets not used: ', es: 'Hojas no usadas: ' }));
}

function writeRows(answered: readonly (Inquiry & Answered)[], { sheets }: Inquiries, page: Page): void {
  const several = new Set(answered.map(({ sheet }) => sheet)).size > 1;
  page.gap();
  page.table(
    answered,
    [
      { title: { en: 'Sheet', es: 'Hoja' }, cell: ({ sheet }) => (several ? sheets[sheet].name : undefined) },
      { title: { en: 'Row', es: 'Fila' }, cell: ({ row }) => String(row), right: true },
      { title: { en: 'Inquiry', es: 'Consulta' }, cell: ({ name }) => name },
      {
        title: { en: 'Verdict', es: 'Dictamen' },
        cell: ({ answer: { verdict } }) =>
          verdict === 'error' || verdict === 'fail' ? ANSWER_LABELS[verdict] : JUDGEMENTS[verdict],
        tone: ({ answer: { verdict } }) => (verdict === 'error' ? 'red' : JUDGEMENTS[verdict].tone),
        whole: true,
      },
      { title: PART, cell: ({ answer }) => answer.offers[0]?.reference, tone: () => 'bold', whole: true },
      {
        title: { en: 'Least hub Ø', es: 'Ø mín. cubo' },
        cell: ({ answer }) => answer.offers[0]?.leastHub,
        right: true,
      },
    ],
    ({ answer: { reason, remedies, offers } }) => {
      const others = offers
        .slice(1)
        .map(({ reference, verdict }) => `${reference} (${page.say(JUDGEMENTS[verdict]).toLowerCase()})`);
      return [
        offers[0] ? `${offers[0].setting}. ${reason}` : reason,
        ...remedies,
        ...(others.length > 0 ? [`${page.say({ en: 'Also', es: 'También' })}: ${others.join(', ')}`] : []),
      ];
    },
  );
}

function writeTally(answered: readonly Answered[], page: Page, { out }: OptionValues): void {
  const counts = Object.entries(ANSWER_LABELS).flatMap(([verdict, label]) => {
    const count = answered.filter(({ answer }) => answer.verdict === verdict).length;
    return count > 0 ? `${page.say(label)}: ${count}` : [];
  });
  page.heading(`${counts.join('. ')}.`);
  page.line(
    out
      ? { en: `Written to ${out}.`, es: `Escrito en ${out}.` }
      : {
          en: "A verdict holds only if hub and shaft meet the part's requirements. --out FILE.xlsx lists them, and what was assumed.",
          es: 'El dictamen solo vale si el cubo y el eje cumplen los requisitos de la pieza. --out ARCHIVO.xlsx los da, con lo supuesto.',
        },
  );
}
