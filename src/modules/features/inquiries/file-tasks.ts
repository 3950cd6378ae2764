import type { CustomInput } from '../../../rulebook/added-inputs';
import type { Answered } from '../../../solver/inquiries/answer-columns';
import { answerFile, type FileFormat } from '../../../solver/inquiries/answer-file';
import { type Inquiries, readInquiries } from '../../../solver/inquiries/read-inquiries';
import { fileError } from '../../../tables/grid';
import { readGrids } from '../../../tables/read-grids';
import type { Mapping } from '../../../tables/table-reading';
import type { InputError } from '../../../input/input-error';
import type { Language } from '../../../text/language';
import { INQUIRY_LIMITS } from './inquiry-limits';

/** What a person checks before the start. */
export interface StoredReading extends Pick<Inquiries, 'sheetNames' | 'columns' | 'problems'> {
  unusedSheets: string[];
}

export interface ReadFile {
  reading: StoredReading;
  total: number;
  sheets: string;
  inquiries: string;
}

function tooLarge(name: string): InputError {
  const { rows, cells } = INQUIRY_LIMITS;
  return fileError(
    name,
    'too-large',
    `A file may hold ${rows} inquiries and ${cells} cells. Split it, or delete the sheets that are not needed.`,
    `Un archivo puede tener ${rows} consultas y ${cells} celdas. Divídalo, o elimine las hojas que no hagan falta.`,
  );
}

/** What is bulky goes to and from Postgres as JSON text, so that the server's own thread never parses it. */
export const tasks = {
  async read(task: {
    bytes: Uint8Array;
    name: string;
    mapping: Mapping;
    inputs: readonly CustomInput[];
  }): Promise<ReadFile> {
    const { name, mapping } = task;
    const grids = await readGrids(Buffer.from(task.bytes), name, mapping);
    const cells = grids.flatMap(({ rows }) => rows).reduce((sum, row) => sum + Math.max(1, row.length), 0);
    if (cells > INQUIRY_LIMITS.cells) throw tooLarge(name);
    const { sheetNames, columns, problems, sheets, inquiries } = readInquiries(grids, task.inputs, mapping);
    if (inquiries.length > INQUIRY_LIMITS.rows) throw tooLarge(name);

    const ofCells = inquiries.flatMap((inquiry) => inquiry.problems).filter(({ column }) => column !== undefined);
    const firstOfEach = new Map(ofCells.reverse().map((problem) => [problem.column, problem]));
    const reading: StoredReading = {
      sheetNames,
      columns,
      problems: [...problems, ...firstOfEach.values()],
      unusedSheets: sheets.flatMap(
        (sheet) => (sheet.headerRows.length === 0 && sheet.rows.length > 0 && sheet.name) || [],
      ),
    };
    return { reading, total: inquiries.length, sheets: JSON.stringify(sheets), inquiries: JSON.stringify(inquiries) };
  },

  write(task: { sheets: string; rows: string[]; format: FileFormat; language: Language }): Promise<Uint8Array> {
    const answered = task.rows.map((text): Answered => {
      const { inquiry, answers } = JSON.parse(text);
      return { ...inquiry, answer: answers[task.language] };
    });
    return answerFile(JSON.parse(task.sheets), answered, task.format, task.language);
  },
};
