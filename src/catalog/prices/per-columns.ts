import type { Cell } from '../../tables/grid';
import type { PlacedTable } from '../../tables/read-tables';
import { cellProblem } from '../../tables/table-problems';
import type { Column, Row, TableProblem } from '../../tables/table-reading';
import { quoted } from '../../text/matching';
import type { PerQuestions, Statement } from './per-questions';
import { bareCount, PACK, persIn, persInRemark } from './per-words';
import { plainWords, readBreak, saysNothing } from './price-cells';
import { topicOf } from './price-conditions';
import { holdsAmounts, priceColumnOf } from './price-terms';

/** What a cell says; `unreadable` when it should say something and cannot. */
type Said = Statement[] | 'unreadable';

const WHOLE = /^(?:sets?|kits?|pairs?|pr|juegos?|jgos?|par(?:es)?|satz|paar|jeu|paire|pc|ud)\.?$/;
const A_PACK = new RegExp(`^(?:${PACK})\\.?$`);
const ROUND = /^10{0,3}$/;
const MOST_REMEMBERED = 2000;

/** What the headings over a column of prices or costs say. */
export function headingStatements({ grid, block, columns }: PlacedTable, index: number): Statement[] {
  const { key, field, how } = columns[index];
  const { per, minQuantity } = priceColumnOf(field) ?? {};
  if (per && how === 'chosen') return [{ count: per, isDoubtful: false, text: key, column: key }];
  const lines = block.header.map((row) => {
    // A group's heading spans the blank cells to its right.
    const at = row < block.main ? grid.rows[row].slice(0, index + 1).findLastIndex(Boolean) : index;
    return holdsAmounts(columns[at]?.field ?? null) ? `${grid.rows[row][at] ?? ''}` : '';
  });
  const stated = lines.filter(Boolean).flatMap((line) => {
    const { pers } = persIn(`price ${line}`);
    // In "ab 100 Stück" and "100 pcs" the number is the break itself.
    const own = pers.filter(({ count }) => count !== minQuantity || /\/|\b(?:p[eo]r|pro|je)\b/i.test(line));
    const isOverruled = how === 'chosen' && field === 'unitPrice';
    return own.map((one) => ({
      ...one,
      isDoubtful: one.isDoubtful || (isOverruled && one.count !== 1),
      text: line,
      column: key,
    }));
  });
  return per && stated.length === 0 ? [{ count: per, isDoubtful: false, text: key, column: key }] : stated;
}

/** Reads what each row's other cells say of its price: a column of units under any heading, or a remark. */
export class UnitColumns {
  private readonly readers: { index: number; read: (cell: string) => Said }[];

  constructor(
    private readonly table: PlacedTable,
    private readonly questions: PerQuestions,
  ) {
    const hasPer = table.columns.some(({ field }) => field === 'per');
    const readers = table.columns.flatMap((column, index) => {
      const read = this.readerOf(column, index, hasPer);
      return read ? [{ index, read: remembering(read) }] : [];
    });
    this.readers = readers.sort((one, other) => this.rank(one.index) - this.rank(other.index));
  }

  statementsIn(row: Row, faults: TableProblem[]): Statement[] {
    return this.readers.flatMap(({ index, read }) => {
      const [cell, { key, field, how }] = [`${row.cells[index] ?? ''}`, this.table.columns[index]];
      const said = cell === '' || saysNothing(cell) ? [] : read(cell);
      if (said === 'unreadable') {
        if (!faults.some(({ column }) => column === key))
          faults.push({ ...cellProblem(this.table, row, field ?? key, notAUnit(cell)), column: key });
        return [];
      }
      if (field !== null || how !== 'chosen') return said;
      for (const statement of said) if (statement.count !== 1) this.questions.leftOut(statement);
      return [];
    });
  }

  private rank(index: number): number {
    return this.table.columns[index].field === 'per' ? 0 : 1;
  }

  private readerOf(column: Column, index: number, hasPer: boolean): ((cell: string) => Said) | undefined {
    const { key, field, decimalMark } = column;
    const stating = (text: string, count: number | undefined, isDoubtful = false): Statement[] => [
      { count, isDoubtful, text, column: key },
    ];
    const asRemark = (text: string): Statement[] => persInRemark(text).map((per) => ({ ...per, text, column: key }));
    if (field === 'reference' || field === 'currency') return asRemark;
    if (field !== null && field !== 'per') return undefined;
    const topic = field === 'per' ? 'unit' : topicOf(column);
    if (topic === 'description') return asRemark;
    if (topic !== undefined && topic !== 'unit') return undefined;

    const cells = this.distinctCells(index);
    const counts = cells.map(bareCount);
    const hasMany = counts.some((count = 1) => count > 1);
    if (topic === undefined) {
      const areUnits =
        hasMany &&
        cells.every(
          (cell, at) =>
            cell.startsWith('#') || WHOLE.test(plainWords(cell)) || (/\D/.test(cell) ? counts[at] : ROUND.test(cell)),
        );
      return (cell) => {
        const remark = asRemark(cell);
        if (remark.length > 0) return remark;
        if (areUnits && cell.startsWith('#')) return 'unreadable';
        // Among other remarks, a letter or a number alone means nothing.
        const count = areUnits || /\p{L}{2}|[/‰]/u.test(cell) ? bareCount(cell) : undefined;
        return count !== undefined && count > 1 && (areUnits || ROUND.test(`${count}`))
          ? stating(cell, count, true)
          : [];
      };
    }

    const numbers = cells.filter((cell) => !cell.startsWith('#'));
    const mayBeCodes =
      numbers.every((cell) => /^0?[0-3]$/.test(cell)) &&
      numbers.some((cell) => Number(cell) !== 1 || this.isDatanorm());
    if (field === 'per' && mayBeCodes) {
      const areCodes = this.questions.areCodes(key);
      if (areCodes !== false)
        return (cell) => (cell.startsWith('#') ? 'unreadable' : stating(cell, areCodes ? 10 ** Number(cell) : 1));
    }
    // Beside a price unit of 100, "pcs" only says what is counted.
    const onlyNamesUnit = field !== 'per' && hasPer;
    return (cell) => {
      const words = plainWords(cell);
      if (WHOLE.test(words) && !(hasMany && !onlyNamesUnit)) return [];
      if (A_PACK.test(words)) return onlyNamesUnit ? [] : stating(cell, undefined, true);
      const typed = readBreak(cell, decimalMark);
      const count = WHOLE.test(words) ? 1 : (bareCount(cell) ?? (typeof typed === 'number' ? typed : undefined));
      // Where every unit is "pcs", the column does not say how many of them a price is for.
      if (count === 1 && !/\d/.test(cell) && (onlyNamesUnit || !hasMany))
        return onlyNamesUnit ? [] : [{ ...stating(cell, 1)[0], isOnlyUnit: true }];
      // M is a thousand beside C, and elsewhere perhaps a metre.
      if (count !== undefined) return stating(cell, count, cell === 'M' && !cells.includes('C'));
      const pers = persIn(`price ${cell}`).pers.map((per) => ({ ...per, text: cell, column: key }));
      if (pers.length > 0) return pers;
      return /[\d#]/.test(cell) || (field === 'per' && !/^(?:m|kg|l|mts?)\.?$/.test(words)) ? 'unreadable' : [];
    };
  }

  private distinctCells(index: number): string[] {
    const { grid, block } = this.table;
    const cells = new Set<Cell>();
    for (const row of block.data) if (cells.size < 100) cells.add(grid.rows[row][index] ?? '');
    return [...cells].map(String).filter((cell) => cell !== '' && !saysNothing(cell));
  }

  private isDatanorm(): boolean {
    const { columns, titles, name } = this.table;
    return /datanorm|preiskennz/i.test([name, ...titles, ...columns.map(({ key }) => key)].join());
  }
}

/** A column of units repeats a few cells many times. */
function remembering(read: (cell: string) => Said): (cell: string) => Said {
  const known = new Map<string, Said>();
  return (cell) => {
    const said = known.get(cell) ?? read(cell);
    if (known.size < MOST_REMEMBERED) known.set(cell, said);
    return said;
  };
}

function notAUnit(cell: string): Pick<TableProblem, 'code' | 'message'> {
  const message = {
    en: `${quoted(cell)} does not say how many units the price is for. Write a whole number, such as 1 or 100.`,
    es: `${quoted(cell)} no indica por cuántas unidades es el precio. Escriba un número entero, como 1 o 100.`,
  };
  return { code: 'not-a-count', message };
}
