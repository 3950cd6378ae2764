import { type Cell, checkGridSize, fileError, type Grid, textCell } from './grid';

const DEEPEST = 4;
const MOST_LISTS_AND_RECORDS = 2_000_000;

/** A list of records as a table. `{ "load": { "torque": 5 } }` has the column `load.torque`. */
export function jsonGrid(text: string, name: string): Grid {
  return recordsGrid(jsonRecords(text, name), name);
}

export function recordsGrid(records: readonly unknown[], name: string): Grid {
  const headings = new Map<string, number>();
  const rows = records.map((record) => {
    const row: Cell[] = [];
    for (const [heading, cell] of cellsOf(record, '', DEEPEST)) {
      if (!headings.has(heading)) headings.set(heading, headings.size);
      checkGridSize(name, records.length, headings.size);
      row[headings.get(heading) ?? 0] = cell;
    }
    return row;
  });
  const whole = rows.map((row) => Array.from({ length: headings.size }, (_, column) => row[column] ?? ''));
  // A list of lists is a table already, with its own headings.
  return { name, rows: records.every(Array.isArray) ? whole : [[...headings.keys()], ...whole] };
}

/** The list in a JSON text: the whole of it, or the first under a name, as in `{ "parts": […] }`. */
export function jsonRecords(text: string, name: string): unknown[] {
  checkBrackets(text, name);
  const value = parsed(text, name);
  const inner = typeof value === 'object' && value !== null ? Object.values(value) : [];
  const records: unknown = Array.isArray(value) ? value : inner.find(Array.isArray);
  if (!Array.isArray(records)) {
    throw fileError(
      name,
      'wrong-type',
      'A table in JSON is a list of records: [{ … }, { … }].',
      'Una tabla en JSON es una lista de registros: [{ … }, { … }].',
    );
  }
  checkGridSize(name, records.length, 1);
  return records;
}

function parsed(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && text.slice(0, Number(position)).split('\n').length;
    throw fileError(
      line ? `${name}, line ${line}` : name,
      'bad-json',
      'This is not valid JSON. Look for a missing or extra comma, bracket or quotation mark.',
      'No es JSON válido. Busque una coma, un corchete o unas comillas que falten o sobren.',
    );
  }
}

function* cellsOf(value: unknown, heading: string, depth: number): Generator<[string, Cell]> {
  if (typeof value === 'number') yield [heading, value];
  else if (typeof value !== 'object' || value === null) yield [heading, textCell(String(value ?? ''))];
  else if (depth === 0) yield [heading, '{…}'];
  else if (heading !== '' && Array.isArray(value) && value.every((item) => typeof item !== 'object')) {
    yield [heading, value.join(' ')];
  } else {
    for (const [key, item] of Object.entries(value))
      yield* cellsOf(item, heading ? `${heading}.${key}` : key, depth - 1);
  }
}

/** Nothing can stop `JSON.parse` halfway, so if it fills its thread's heap the whole process ends. */
function checkBrackets(text: string, name: string): void {
  const opening = /[[{]/g;
  for (let count = 1; opening.test(text); count++) {
    if (count <= MOST_LISTS_AND_RECORDS) continue;
    throw fileError(
      name,
      'too-large',
      `A JSON file may hold ${MOST_LISTS_AND_RECORDS} lists and records. Split it.`,
      `Un archivo JSON puede contener ${MOST_LISTS_AND_RECORDS} listas y registros. Divídalo.`,
    );
  }
}
