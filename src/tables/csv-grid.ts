import { CsvError, type Options, parse } from 'csv-parse/sync';
import { unguarded } from './formula-guard';
import { checkGridSize, FILE_LIMITS, fileError, type Grid, isNumeric, textCell } from './grid';
import { withStrayQuotesEscaped } from './stray-quotes';

/** The comma comes last: it loses a tie, since it also stands in numbers and sentences. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 400;
const SAMPLE_CHARACTERS = 64_000;
const MOST_SHARED = 4000;
const ROWS_TO_WIDTH = 30;
const LONGEST_ROW = 100_000;
const DIALECT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  // An inch mark is a quote in the middle of a cell.
  relax_quotes: true,
  ltrim: true,
  max_record_size: LONGEST_ROW,
  // One cell past the limit is enough to refuse the row.
  ignore_last_delimiters: FILE_LIMITS.columns + 1,
};

/** Splits delimited text into cells, finding its separator. */
export function csvGrid(text: string, name: string): Grid {
  // Excel's own hint; the line does not count as a row there either.
  const hint = /^"?sep=(.)"?(?:\r\n?|\n)/i.exec(text);
  // DOS programs end a file with Ctrl-Z.
  const body = text.slice(hint?.[0].length, text.endsWith('\x1a') ? -1 : undefined).replace(/(?<![\r\n])[\r\n]+$/, '');
  // Counting lines refuses a file that is far too long without parsing it.
  checkGridSize(name, body.split(/\r\n?|\n/, FILE_LIMITS.rows + 1).length, 1);
  const delimiter = hint?.[1] ?? separatorOf(body);
  const escaped = withStrayQuotesEscaped(body, delimiter);
  let lead = 0;
  try {
    // The library builds an error, slowly, for each row that is not as wide as the first, which may be a title.
    const usual = parse(escaped, { ...DIALECT, delimiter, to: ROWS_TO_WIDTH }).at(-1)?.length ?? 1;
    lead = 1;
    const led = `${delimiter.repeat(usual - 1)}\n${escaped}`;
    const rows = withoutStacks(() => parse(led, { ...DIALECT, delimiter, on_record: cleaner() })).slice(lead);
    checkGridSize(
      name,
      rows.length,
      rows.reduce((widest, row) => Math.max(widest, row.length), 0),
    );
    return { name, rows, text: body, delimiter };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1 - lead;
    throw fileError(
      name,
      'bad-csv',
      `Row ${row} cannot be read: a quotation mark is left open, or the row is over ${LONGEST_ROW} characters. Mend it, or save the file again as CSV.`,
      `No se puede leer la fila ${row}: hay comillas sin cerrar, o la fila supera los ${LONGEST_ROW} caracteres. Corríjala o guarde de nuevo el archivo como CSV.`,
    );
  }
}

/** The parser throws away the errors of uneven rows, and their stack traces are most of their cost. */
function withoutStacks<Result>(work: () => Result): Result {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Most cells repeat others, so each is cleaned once and then shared. */
function cleaner(): (row: string[]) => string[] {
  const known: Map<string, string>[] = [];
  return (row) =>
    row.map((text, column) => {
      const cells = (known[column] ??= new Map());
      const cell = cells.get(text) ?? cellOf(text);
      if (cells.size < MOST_SHARED) cells.set(text, cell);
      return cell;
    });
}

/** Some programs write ="0025" to keep a spreadsheet from taking text for a number. */
function cellOf(text: string): string {
  const cell = unguarded(textCell(text));
  return cell.startsWith('="') && !text.startsWith("'") ? cell.replace(/^="([^"]*)"$/, '$1') : cell;
}

/** The separator under which the most lines look like rows beneath a line of headings. */
function separatorOf(text: string): string {
  const unquoted = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/(?<=^|[\t;|, ])"(?![\t;|,])[^"]*(?:""[^"]*)*"/gm, (cell) => (isNumeric(cell.slice(1)) ? '0' : 'a'));
  const lines = unquoted.split(/[\r\n]+/, SAMPLE_LINES);
  const scores = SEPARATORS.map((separator) => scoreOf(lines.map((line) => line.split(separator))));
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

function scoreOf(rows: readonly string[][]): number {
  let [score, width] = [0, 0];
  for (const cells of rows) {
    if (cells.length < 2) continue;
    const hasNumbers = cells.some((cell) => isNumeric(cell.trim()));
    if (cells.length === width) score += hasNumbers ? 100 : 20;
    else if (hasNumbers && width > 0) score += 20;
    else score += 1;
    if (!hasNumbers || width === 0) width = cells.length;
  }
  return score;
}
