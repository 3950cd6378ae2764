import { BLANK_ROW, type Cell, FILE_LIMITS, type Grid, isNumeric, textCell } from './grid';
import { type Range, type Seen, type SheetListener, TooLarge } from './workbook/sheet-listener';

/** LibreOffice's largest sheets end here, and Excel's well before. */
const LAST_ROW = 2 ** 24;

type Span = readonly [first: number, last: number];

/** Makes a grid of a sheet's cells, at a cost in proportion to those that are filled. */
export class SheetCells implements SheetListener {
  private readonly rows = new Map<number, Cell[]>();
  /** By column, and then by row, the cells to the right of the widest table. */
  private readonly far = new Map<number, Map<number, Cell>>();
  private readonly hiddenRows: Span[] = [];
  private readonly hiddenColumns: Span[] = [];
  private readonly merged: Range[] = [];
  private readonly formatted = new Set<string>();
  private readonly places = new Map<number, Map<number, number>>();
  private readonly struck = new Set<number>();
  private filled = 0;

  /** The sheets of a workbook share an allowance. */
  constructor(private readonly allowance: { cells: number }) {}

  cell(row: number, column: number, seen: Seen, isStruck = false): void {
    if (typeof seen === 'object' && 'places' in seen) {
      this.cell(row, column, seen.value, isStruck);
      this.places.set(column, (this.places.get(column) ?? new Map<number, number>()).set(row, seen.places));
      return;
    }
    const cell = typeof seen === 'number' ? seen : textCell(typeof seen === 'string' ? seen : seen.text);
    if (cell === '') return;
    if (!(row >= 0 && row < LAST_ROW && column >= 0 && Number.isInteger(row + column)))
      throw new Error('No such cell.');
    if (typeof seen === 'object') this.formatted.add(String(cell));
    if (isStruck) this.struck.add(row);
    this.filled++;
    const cells = this.rowAt(row);
    if (column < FILE_LIMITS.columns) return this.put(cells, column, cell);
    this.spend(1);
    this.far.set(column, (this.far.get(column) ?? new Map<number, Cell>()).set(row, cell));
    if (this.far.size > FILE_LIMITS.columns) throw new TooLarge('cells');
  }

  hideRows(first: number, last: number): void {
    this.hiddenRows.push([first, last]);
  }

  hideColumns(first: number, last: number): void {
    this.hiddenColumns.push([first, last]);
  }

  merge(range: Range): void {
    this.merged.push(range);
  }

  grid(name: string, sheet?: string): Grid {
    const numbers = [...this.rows.keys()].sort((one, other) => one - other);
    const rows = new Array<Cell[]>((numbers.at(-1) ?? -1) + 1).fill(BLANK_ROW);
    for (const [number, cells] of this.rows) rows[number] = cells;
    this.spend(rows.length - numbers.length);
    this.fillMerged(rows);
    const columns = this.placeColumns();
    const hiddenColumns = within(columns, this.hiddenColumns)
      .map((column) => columns.indexOf(column))
      .filter((index) => numbers.some((row) => (rows[row][index] ?? '') !== ''));

    const hiddenRows = new Map(within(numbers, this.hiddenRows).map((row) => [row, rows[row]]));
    const isSeen = (cell: Cell, column: number): boolean => cell !== '' && !hiddenColumns.includes(column);
    // A sheet that is mostly filled is made rectangular, as its author sees it.
    const width = columns.length * numbers.length <= 4 * this.filled + FILE_LIMITS.columns ** 2 ? columns.length : 0;
    for (const row of numbers) {
      // Working in a hidden column often runs on below the table. Words there may be a note.
      const isWorking = !rows[row].some(isSeen) && rows[row].every((cell) => !/\p{L}{2}.* /u.test(String(cell)));
      if (hiddenRows.has(row) || isWorking) rows[row] = BLANK_ROW;
      else while (rows[row].length < width) rows[row].push('');
    }
    const struckRows = [...this.struck].filter((row) => rows[row] !== BLANK_ROW);
    const places = new Map([...this.places].map(([column, byRow]) => [columns.indexOf(column), byRow]));
    return {
      name,
      rows,
      ...(sheet !== undefined && { sheet }),
      ...(hiddenRows.size > 0 && { hiddenRows }),
      ...(hiddenColumns.length > 0 && { hiddenColumns }),
      ...(this.formatted.size > 0 && { formatted: this.formatted }),
      ...(places.size > 0 && { places }),
      ...(struckRows.length > 0 && { struckRows }),
    };
  }

  private rowAt(row: number): Cell[] {
    let cells = this.rows.get(row);
    if (!cells) this.rows.set(row, (cells = []));
    if (this.rows.size > FILE_LIMITS.rows) throw new TooLarge('cells');
    return cells;
  }

  private put(cells: Cell[], column: number, cell: Cell): void {
    this.spend(Math.max(1, column + 1 - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  }

  private spend(cells: number): void {
    if ((this.allowance.cells -= cells) < 0) throw new TooLarge('cells');
  }

  /** A merged value stands on each of its rows. Words merged across columns are a title, and stay in the first. */
  private fillMerged(rows: readonly Cell[][]): void {
    const width = this.width();
    for (const { top, left, bottom, right } of this.merged) {
      const value = rows[top]?.[left] ?? '';
      const byRow = this.places.get(left);
      const places = byRow?.get(top);
      const isFigure =
        typeof value === 'number' || (this.formatted.has(value) && isNumeric(value) && !/\d-/.test(value));
      for (let row = Math.max(0, top); row <= bottom && row < rows.length; row++) {
        this.spend(1);
        if (rows[row] === BLANK_ROW) continue;
        if (places !== undefined) byRow?.set(row, places);
        for (let column = Math.max(0, left); column <= right && column < width; column++)
          this.put(rows[row], column, isFigure || column === left ? value : '');
      }
    }
  }

  private width(): number {
    let width = 0;
    for (const cells of this.rows.values()) width = Math.max(width, cells.length);
    return width;
  }

  /** Brings in the far cells by closing up the empty columns. Gives the sheet's column for each of the grid's. */
  private placeColumns(): number[] {
    const near = Array.from({ length: this.width() }, (_, column) => column);
    if (this.far.size === 0) return near;
    const used = new Set<number>();
    for (const cells of this.rows.values()) cells.forEach((cell, column) => cell !== '' && used.add(column));
    const columns = [...used, ...this.far.keys()].sort((one, other) => one - other);
    if (columns.length > FILE_LIMITS.columns) throw new TooLarge('cells');
    if (used.size < near.length) {
      for (const cells of this.rows.values())
        cells.splice(0, Infinity, ...cells.filter((_, column) => used.has(column)));
    }
    for (const [column, cells] of this.far) {
      const index = columns.indexOf(column);
      for (const [row, cell] of cells) this.put(this.rowAt(row), index, cell);
    }
    return columns;
  }
}

/** Those of some rising numbers that lie in any of the spans. */
function within(numbers: readonly number[], spans: readonly Span[]): number[] {
  const sorted = spans.toSorted(([one], [other]) => one - other);
  let at = 0;
  return numbers.filter((number) => {
    while (at < sorted.length && !(sorted[at][1] >= number)) at++;
    return at < sorted.length && sorted[at][0] <= number;
  });
}
