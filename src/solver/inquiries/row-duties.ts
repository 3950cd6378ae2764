import { isBlank } from '../../tables/cells';
import type { Cell } from '../../tables/grid';
import { columnProblem, tableProblem } from '../../tables/table-problems';
import type { Row, Table, TableProblem } from '../../tables/table-reading';
import { inEachLanguage, type Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import { type Duty, dutyReader } from './duty-words';
import { namesDuty } from './doubtful-columns';

const FIELD = 'load.serviceFactor';
const A_NUMBER = { field: FIELD, label: { en: '', es: '' }, unit: '1' } as const;

export interface DutiesRead {
  /** The columns that hold duties and nothing else, so that nothing in them is passed over. */
  columns: Set<number>;
  /** By row, the columns that gave it its factor. */
  used: Map<Row, number[]>;
  warnings: TableProblem[];
}

/** Gives each row that states its duty in words, and has no service factor, that duty's factor or else an error. */
export function readDuties(table: Table, rows: readonly Row[], duties: readonly Duty[]): DutiesRead {
  const dutyIn = dutyReader(duties);
  const read: DutiesRead = { columns: new Set(), used: new Map(), warnings: [] };
  const open = new Set(rows.filter(({ values }) => !(FIELD in values)));
  table.columns.forEach(({ key, field, how }, index) => {
    const isOwn = field === FIELD;
    if (!isOwn && how !== 'ignored') return;
    const filled = rows.filter(({ cells }) => !isBlank(cells[index] ?? '', A_NUMBER));
    const found = filled.map(({ cells }) => (typeof cells[index] === 'string' ? dutyIn(cells[index]) : undefined));
    const count = found.filter((duty) => duty !== undefined).length;
    if (count === 0) return;
    const isWordy = filled.some(({ cells }) => /[\d,;.]/.test(String(cells[index])));
    const holdsDuties = namesDuty(key) || (!isWordy && count * 2 > filled.length);
    if (holdsDuties && found.some((duty) => typeof duty === 'number')) read.columns.add(index);

    const factors = new Map<string, number>();
    filled.forEach((row, at) => {
      const cell = row.cells[index];
      // "1,200 (smooth)" has a figure of its own, and keeps the error that it has.
      if (!open.has(row) || (isOwn && /\d/.test(String(cell)))) return;
      // So does "#N/A", and whatever else is wrong with a factor that names no duty.
      if (isOwn && found[at] === undefined && row.problems?.some(({ column }) => column === key)) return;
      const duty = found[at] ?? (isOwn || holdsDuties ? 'unclear' : undefined);
      if (duty === undefined) return;
      row.problems = row.problems?.filter(({ column }) => column !== key);
      if (duty === 'unclear') {
        const issue = { code: 'unclear-duty', message: unclearDuty(cell, duties) };
        (row.problems ??= []).push(columnProblem(table, row.number, key, issue));
        return;
      }
      row.values[FIELD] = Math.max(duty, Number(row.values[FIELD] ?? 0));
      read.used.set(row, [...(read.used.get(row) ?? []), index]);
      factors.set(String(cell), duty);
    });
    if (factors.size > 0)
      read.warnings.push(tableProblem(table, key, { code: 'duty-read', message: dutiesRead(factors) }, 'warning'));
  });
  return read;
}

function unclearDuty(cell: Cell, duties: readonly Duty[]): Localized {
  const guide = inEachLanguage((language) => {
    const each = duties.map((duty) => `${duty.value.toLocaleString(language)}: ${duty[language].split(':')[0]}`);
    return each.length > 0 ? ` (${each.join('; ').toLowerCase()})` : '';
  });
  const shown = quoted(String(cell));
  return {
    en: `${shown} speaks of the duty, but does not settle the service factor. Give this row one${guide.en}, or leave this column out.`,
    es: `${shown} habla del servicio, pero no determina el factor de servicio. Indique uno en esta fila${guide.es} u omita esta columna.`,
  };
}

function dutiesRead(factors: ReadonlyMap<string, number>): Localized {
  const { en, es } = inEachLanguage((language) =>
    [...factors]
      .slice(0, 6)
      .map(([words, factor]) => `${quoted(words)} → ${factor.toLocaleString(language)}`)
      .join('; '),
  );
  return {
    en: `Rows with no service factor take that of their duty, from the rulebook's table: ${en}.`,
    es: `Las filas sin factor de servicio toman el de su servicio, según la tabla de las reglas: ${es}.`,
  };
}
