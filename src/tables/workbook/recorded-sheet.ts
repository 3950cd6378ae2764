import type { OfferSheet, Range, SheetListener } from './sheet-listener';

type Step = (sheet: SheetListener) => void;

/** A sheet in the midst of one long document, kept until its end shows whether it is wanted. */
export class RecordedSheet {
  private readonly steps: Step[] = [];
  isHidden = false;

  constructor(private readonly name: string) {}

  add(step: Step): void {
    this.steps.push(step);
  }

  span(top: number, left: number, rows: number, columns: number): void {
    const range: Range = { top, left, bottom: top + rows - 1, right: left + columns - 1 };
    if (rows > 1 || columns > 1) this.add((sheet) => sheet.merge(range));
  }

  hide(what: 'hideRows' | 'hideColumns', first: number, count: number): void {
    this.add((sheet) => sheet[what](first, first + count - 1));
  }

  offerTo(offer: OfferSheet): void {
    offer(this.name, this.isHidden, (sheet) => this.steps.forEach((step) => step(sheet)));
  }
}

/** A count of rows or columns in an attribute: one at least. */
export const countOf = (written: string | undefined): number => Math.max(1, parseInt(written ?? '', 10) || 1);
