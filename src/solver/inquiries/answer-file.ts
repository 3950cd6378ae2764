import { CSV_DIALECTS, type CsvDialect, type SeparatorName } from '../../tables/csv-dialect';
import type { Cell } from '../../tables/grid';
import { csvLines, xlsxBytes } from '../../tables/write-table';
import type { Language } from '../../text/language';
import { type Answered, withAnswers } from './answer-columns';
import type { SentSheet } from './answer-sheets';

/** `csv` is separated as the sender's file was. A separator's name is CSV too. */
export type FileFormat = 'xlsx' | 'csv' | SeparatorName;

/** A workbook keeps every visible sheet; CSV has those with inquiries, one under another. */
export async function answerFile(
  sheets: readonly SentSheet[],
  answered: readonly Answered[],
  format: FileFormat,
  language: Language,
): Promise<Buffer> {
  if (format === 'xlsx') {
    return xlsxBytes(
      withAnswers(sheets, answered, language).map(({ name, rows }) =>
        name === undefined
          ? {
              name: { en: 'Inquiries', es: 'Consultas' }[language],
              rows: rows.map((cells) => cells.map(wholeAsNumber)),
            }
          : { name, rows },
      ),
    );
  }
  const dialect = format === 'csv' ? sendersDialect(sheets[0]) : CSV_DIALECTS[format];
  const hasCommas = dialect.decimalMark === ',';
  const rows = withAnswers(hasCommas ? sheets.map(withDecimalCommas) : sheets, answered, language, hasCommas)
    .filter(({ headerRows }) => headerRows.length > 0)
    .flatMap((sheet) => sheet.rows);
  return Buffer.from([...csvLines(rows, dialect)].join(''));
}

function withDecimalCommas(sheet: SentSheet): SentSheet {
  if (!sheet.figures) return sheet;
  const swapped = new Map<Cell, Cell>(sheet.figures.map((text) => [text, text.replace(/(?<=\d)\.(?=\d)/, ',')]));
  return { ...sheet, rows: sheet.rows.map((cells) => cells.map((cell) => swapped.get(cell) ?? cell)) };
}

function sendersDialect({ delimiter = ',', decimalMark }: SentSheet): CsvDialect {
  if (delimiter === ',') return CSV_DIALECTS.comma;
  return { delimiter, decimalMark: decimalMark ?? (delimiter === ';' ? ',' : '.') };
}

/** "march.ods" is answered by "march-answers.xlsx", and so is that file when it is sent again. */
export function answerFileName(sent: string, format: FileFormat, language: Language): string {
  const stem = sent.replace(/\.\w+$/, '').replace(/-(?:answers|respuestas)$/, '');
  const isTabbed = format === 'tab' || (format === 'csv' && /\.(?:tsv|tab)$/i.test(sent));
  const extension = format === 'xlsx' ? 'xlsx' : isTabbed ? 'tsv' : 'csv';
  return `${stem}-${{ en: 'answers', es: 'respuestas' }[language]}.${extension}`;
}

/** A text file has no types. Only a whole number is sure to mean the same in every country. */
function wholeAsNumber(cell: Cell): Cell {
  return /^(?:0|-?[1-9]\d{0,9})$/.test(String(cell)) ? Number(cell) : cell;
}
