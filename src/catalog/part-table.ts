import { InputError, type InputIssue } from '../text/input-error';
import type { DecimalMark } from '../units/number';
import { parseInput } from '../units/schema';
import { MOST_ISSUES } from '../units/schema-issues';
import { csvGrid } from '../tables/csv-grid';
import { checkGridSize, FILE_LIMITS, fileError, MEGABYTE } from '../tables/grid';
import { partsOfGrids } from './grid-parts';
import { type Part, partSchema } from './part';
import { decodeText } from '../tables/text-file';
import { xlsxGrids } from '../tables/xlsx-grid';

export interface ReadOptions {
  /** Settles a number such as "1,200" when the rest of its column does not. */
  decimalMark?: DecimalMark;
}

const ZIP_SIGNATURE = '504b0304';

/** The parts in a JSON array, a CSV file or an XLSX workbook, told apart by content. Nothing is borrowed yet. */
export async function readParts(bytes: Buffer, fileName: string, options: ReadOptions = {}): Promise<Part[]> {
  if (bytes.length > FILE_LIMITS.bytes) {
    const most = FILE_LIMITS.bytes / MEGABYTE;
    throw fileError(
      fileName,
      'too-large',
      `The file is over ${most} MB. Split it.`,
      `El archivo supera los ${most} MB. Divídalo.`,
    );
  }
  const parts = await partsOf(bytes, fileName, options.decimalMark);
  if (parts.length > 0) return parts;
  throw fileError(
    fileName,
    'no-parts',
    'The file holds no parts. Add at least one.',
    'El archivo no contiene piezas. Añada al menos una.',
  );
}

async function partsOf(bytes: Buffer, fileName: string, decimalMark?: DecimalMark): Promise<Part[]> {
  if (bytes.toString('hex', 0, 4) === ZIP_SIGNATURE) {
    return partsOfGrids(await xlsxGrids(bytes, fileName), fileName, decimalMark);
  }
  const text = decodeText(bytes, fileName);
  if (text.includes('\0')) {
    throw fileError(
      fileName,
      'unknown-format',
      'This is not JSON, CSV or XLSX. Save it as one of them, without a password.',
      'No es JSON, CSV ni XLSX. Guárdelo en uno de esos formatos, sin contraseña.',
    );
  }
  if (text.trim() === '') return [];
  const isJson = /\.json$/i.test(fileName) || /^\s*(?:\{|\[\s*[{\]])/.test(text);
  return isJson
    ? partsOfJson(text, fileName, decimalMark)
    : partsOfGrids([csvGrid(text, fileName)], fileName, decimalMark);
}

function partsOfJson(text: string, fileName: string, decimalMark?: DecimalMark): Part[] {
  const parts: Part[] = [];
  const issues: InputIssue[] = [];
  for (const [index, record] of jsonArray(text, fileName).entries()) {
    try {
      parts.push(parseInput(partSchema, record, { decimalMark }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const place = `${fileName}, part ${index + 1}`;
      issues.push(
        ...error.issues.map((issue) => ({ ...issue, field: issue.field ? `${place}, ${issue.field}` : place })),
      );
      if (issues.length >= MOST_ISSUES) break;
    }
  }
  if (issues.length > 0) throw new InputError(issues.slice(0, MOST_ISSUES));
  return parts;
}

function jsonArray(text: string, fileName: string): unknown[] {
  let records: unknown;
  try {
    records = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && text.slice(0, Number(position)).split('\n').length;
    throw fileError(
      line ? `${fileName}, line ${line}` : fileName,
      'bad-json',
      'This is not valid JSON. Look for a missing or extra comma, bracket or quotation mark.',
      'No es JSON válido. Busque una coma, un corchete o unas comillas que falten o sobren.',
    );
  }
  if (!Array.isArray(records)) {
    throw fileError(
      fileName,
      'wrong-type',
      'A catalogue in JSON is a list of parts: [{ … }, { … }].',
      'Un catálogo en JSON es una lista de piezas: [{ … }, { … }].',
    );
  }
  checkGridSize(fileName, records.length, 1);
  return records;
}
