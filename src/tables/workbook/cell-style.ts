import { GENERAL, type NumberFormat } from './number-format';
import { type Font, joinRuns, type Run } from './rich-text';
import type { SheetListener } from './sheet-listener';

export interface CellStyle {
  format: NumberFormat;
  /** For whatever a run of text does not say itself. */
  font?: Font;
}

export const PLAIN: CellStyle = { format: GENERAL };

/** Tells a sheet how a value looks in a style. */
export function showCell(
  sheet: SheetListener,
  row: number,
  column: number,
  value: number | string | readonly Run[],
  { format, font }: CellStyle = PLAIN,
): void {
  if (typeof value === 'number' && !Number.isFinite(value)) return sheet.cell(row, column, '#NUM!');
  if (typeof value !== 'object') return sheet.cell(row, column, format(value), font?.isStruck);
  const { text, isStruck } = joinRuns(
    value.map((run) => ({
      text: run.text,
      isRaised: run.isRaised ?? font?.isRaised,
      isStruck: run.isStruck ?? font?.isStruck,
    })),
  );
  sheet.cell(row, column, format(text), isStruck);
}
