import type { CustomInput } from '../../../rulebook/added-inputs';
import type { Answered } from '../../../solver/inquiries/answer-columns';
import { answerFile, type FileFormat } from '../../../solver/inquiries/answer-file';
import type { Duty } from '../../../solver/inquiries/duty-words';
import { type Inquiries, readInquiries } from '../../../solver/inquiries/read-inquiries';
import { fileError, type Grid } from '../../../tables/grid';
import { readGrids } from '../../../tables/read-grids';
import { shownColumns } from '../../../tables/shown-columns';
import type { Mapping, TableProblem } from '../../../tables/table-reading';
import type { InputError } from '../../../input/input-error';
import type { Language } from '../../../text/language';
import { INQUIRY_LIMITS } from './inquiry-limits';

/** What a person checks before the start. */
export interface StoredReading extends Pick<Inquiries, 'sheetNames' | 'columns' | 'problems'> {
  unusedSheets: string[];
  /** Runs of release 0.1.0 have none. */
  warnings?: TableProblem[];
}

export interface ReadFile {
  reading: StoredReading;
  total: number;
  sheets: string;
  inquiries: string;
}

const MOST_PROBLEMS = 1000;
const MOST_WARNINGS = 100;

function tooLarge(name: string): InputError {
  const { rows, cells } = INQUIRY_LIMITS;
  return fileError(
    name,
    'too-large',
    `A file may hold ${rows} inquiries and ${cells} cells. Split it, or delete the sheets that are not needed.`,
    `Un archivo puede tener ${rows} consultas y ${cells} celdas. Divídalo, o elimine las hojas que no hagan falta.`,
  );
}

function tooMuchText(name: string): InputError {
  return fileError(
    name,
    'too-large',
    'The cells of this file hold too much text. Split it, or delete the long texts that are not needed.',
    'Las celdas de este archivo contienen demasiado texto. Divídalo, o elimine los textos largos que no hagan falta.',
  );
}

function checkCells(name: string, grids: readonly Grid[]): void {
  let [cells, characters] = [0, 0];
  for (const { rows } of grids) {
    for (const row of rows) {
      for (const cell of row) {
        if (cell !== '') cells++;
        if (typeof cell === 'string') characters += cell.length;
      }
    }
  }
  if (cells > INQUIRY_LIMITS.cells) throw tooLarge(name);
  if (characters > INQUIRY_LIMITS.characters) throw tooMuchText(name);
}

/** A list as JSON, given up as soon as it is too long to hand to the server's own thread. */
function storedText(name: string, items: readonly object[]): string {
  let characters = 0;
  const texts = items.map((item) => {
    const text = JSON.stringify(item);
    if ((characters += text.length) > INQUIRY_LIMITS.characters) throw tooMuchText(name);
    return text;
  });
  return `[${texts.join(',')}]`;
}

/** What is bulky goes to and from Postgres as JSON text, so that the server's own thread never parses it. */
export const tasks = {
  async read(task: {
    bytes: Uint8Array;
    name: string;
    mapping: Mapping;
    inputs: readonly CustomInput[];
    duties: readonly Duty[];
  }): Promise<ReadFile> {
    const { name, mapping } = task;
    const grids = await readGrids(Buffer.from(task.bytes), name, mapping);
    checkCells(name, grids);
    const { sheetNames, columns, problems, warnings, sheets, inquiries } = readInquiries(
      grids,
      task.inputs,
      mapping,
      task.duties,
    );
    if (inquiries.length > INQUIRY_LIMITS.rows) throw tooLarge(name);

    const ofCells = inquiries.flatMap((inquiry) => inquiry.problems).filter(({ column }) => column !== undefined);
    const firstOfEach = new Map(
      ofCells.reverse().map((problem) => [`${problem.column} ${problem.code === 'ambiguous-number'}`, problem]),
    );
    const reading: StoredReading = {
      sheetNames,
      columns: shownColumns(name, columns),
      problems: [...problems, ...firstOfEach.values()].slice(0, MOST_PROBLEMS),
      warnings: [...warnings.slice(0, -1).slice(0, MOST_WARNINGS - 1), ...warnings.slice(-1)],
      unusedSheets: sheets.flatMap(
        (sheet) => (sheet.headerRows.length === 0 && sheet.rows.length > 0 && sheet.name) || [],
      ),
    };
    return {
      reading,
      total: inquiries.length,
      sheets: storedText(name, sheets),
      inquiries: storedText(name, inquiries),
    };
  },

  write(task: { sheets: string; rows: string[]; format: FileFormat; language: Language }): Promise<Uint8Array> {
    const answered = task.rows.map((text): Answered => {
      const { inquiry, answers } = JSON.parse(text);
      return { ...inquiry, answer: answers[task.language] };
    });
    return answerFile(JSON.parse(task.sheets), answered, task.format, task.language);
  },
};
