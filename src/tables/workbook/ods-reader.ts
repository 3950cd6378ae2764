import { showCell } from './cell-style';
import { isoDay } from './number-format';
import { OdsStyles } from './ods-styles';
import { countOf, RecordedSheet } from './recorded-sheet';
import type { Font, Run } from './rich-text';
import { NO_VALUE, type OfferSheet, type Seen } from './sheet-listener';
import { type Attributes, streamXml, type XmlListener } from './xml-stream';

/** Comments and drawings stand inside cells, and are no part of them. */
const ASIDES = new Set(['annotation', 'shapes', 'frame', 'custom-shape', 'g', 'tracked-changes', 'dde-links']);
const NUMBERS = new Set(['float', 'currency', 'percentage']);
const MOST_COLUMNS = 16_384;

/** Reads an OpenDocument spreadsheet from its XML: the styles first, or all in one flat file. */
export function readOds(documents: readonly (Buffer | string | undefined)[], offer: OfferSheet): void {
  const reader = new OdsReader(offer);
  for (const xml of documents) streamXml(xml, reader);
}

class OdsReader implements XmlListener {
  private readonly styles = new OdsStyles();
  private sheet: RecordedSheet | undefined;
  private asideDepth = 0;
  private columnStyles: { last: number; style?: string }[] = [];
  private row = { index: 0, count: 0, style: undefined as string | undefined };
  private column = 0;
  private cell: Attributes | undefined;
  private runs: Run[] = [];
  /** Of the paragraph and the spans that are open. */
  private readonly fonts: Font[] = [];

  constructor(private readonly offer: OfferSheet) {}

  open(name: string, attributes: Attributes): void {
    if (this.asideDepth > 0 || ASIDES.has(name)) this.asideDepth++;
    else if (this.cell) this.openText(name, attributes);
    else if (name === 'table') this.openSheet(attributes);
    else if (!this.sheet) this.styles.open(name, attributes);
    else if (name === 'table-cell' || name === 'covered-table-cell') [this.cell, this.runs] = [attributes, []];
    else if (name === 'table-row') this.openRow(this.sheet, attributes);
    else if (name === 'table-column') this.openColumn(this.sheet, attributes);
  }

  text(text: string): void {
    if (this.asideDepth > 0) return;
    if (!this.sheet) this.styles.text(text);
    else if (this.fonts.length > 0) this.runs.push({ text, ...this.fonts.at(-1) });
  }

  close(name: string): void {
    if (this.asideDepth > 0) this.asideDepth--;
    else if (!this.sheet) this.styles.close(name);
    else if (name === 'p' || name === 'span') this.fonts.pop();
    else if (this.cell && name.endsWith('table-cell')) this.closeCell(this.sheet, this.cell);
    else if (name === 'table' && !this.cell) {
      this.sheet.offerTo(this.offer);
      this.sheet = undefined;
    }
  }

  private openSheet(attributes: Attributes): void {
    this.sheet = new RecordedSheet(attributes['table:name'] ?? '');
    this.sheet.isHidden = this.styles.isHidden('table', attributes['table:style-name']);
    this.columnStyles = [];
    this.row = { index: 0, count: 0, style: undefined };
  }

  private isHidden(family: 'table-row' | 'table-column', attributes: Attributes): boolean {
    const visibility = attributes['table:visibility'] ?? 'visible';
    return visibility !== 'visible' || this.styles.isHidden(family, attributes['table:style-name']);
  }

  private openColumn(sheet: RecordedSheet, attributes: Attributes): void {
    const first = (this.columnStyles.at(-1)?.last ?? -1) + 1;
    const count = countOf(attributes['table:number-columns-repeated']);
    if (first >= MOST_COLUMNS) return;
    this.columnStyles.push({ last: first + count - 1, style: attributes['table:default-cell-style-name'] });
    if (this.isHidden('table-column', attributes)) sheet.hide('hideColumns', first, count);
  }

  private openRow(sheet: RecordedSheet, attributes: Attributes): void {
    const [index, count] = [this.row.index + this.row.count, countOf(attributes['table:number-rows-repeated'])];
    this.row = { index, count, style: attributes['table:default-cell-style-name'] };
    this.column = 0;
    if (this.isHidden('table-row', attributes)) sheet.hide('hideRows', index, count);
  }

  private openText(name: string, attributes: Attributes): void {
    if (name === 'span') {
      const { isRaised, isStruck } = this.styles.font(attributes['text:style-name']);
      const outer = this.fonts.at(-1);
      this.fonts.push({ isRaised: isRaised ?? outer?.isRaised, isStruck: isStruck ?? outer?.isStruck });
    } else if (name === 'p') this.fonts.push({});
    if (['p', 's', 'tab', 'line-break'].includes(name)) this.runs.push({ text: this.runs.length > 0 ? ' ' : '' });
  }

  private closeCell(recorded: RecordedSheet, cell: Attributes): void {
    const { row, column: left, columnStyles, styles } = this;
    const width = countOf(cell['table:number-columns-repeated']);
    const spanned = (what: string): number => countOf(cell[`table:number-${what}-spanned`]);
    recorded.span(row.index, left, spanned('rows'), spanned('columns'));
    this.column += width;
    this.cell = undefined;
    const value = valueOf(cell, this.runs);
    if (value === undefined) return;
    const own = cell['table:style-name'] ?? row.style;
    recorded.add((sheet) => {
      for (let column = left; column < left + width; column++) {
        const style = styles.cellStyle(own ?? columnStyles.find(({ last }) => last >= column)?.style);
        for (let index = row.index; index < row.index + row.count; index++) {
          if (typeof value === 'object' && 'seen' in value) sheet.cell(index, column, value.seen);
          else showCell(sheet, index, column, value, style);
        }
      }
    });
  }
}

/** `seen` is what no number format changes. */
type Value = number | string | Run[] | { seen: Seen };

function valueOf(cell: Attributes, runs: Run[]): Value | undefined {
  const type = cell['office:value-type'] ?? '';
  const text = runs.map((run) => run.text).join('');
  if (cell['calcext:value-type'] === 'error') return { seen: text || '#VALUE!' };
  // Some programs store 0 for an error, and only its text tells.
  if (cell['table:formula'] && /^(?:#\D|Err:)/.test(text)) return { seen: text };
  if (NUMBERS.has(type) && cell['office:value']) return Number(cell['office:value']);
  if (type === 'date' && cell['office:date-value']) return { seen: isoDay(cell['office:date-value']) };
  if (type === 'boolean' && cell['office:boolean-value']) return { seen: cell['office:boolean-value'] };
  // Beside a stored string, the text already has its format.
  if (cell['office:string-value']) return cell['office:string-value'];
  if (text.trim() !== '') return runs.every((run) => !('isRaised' in run)) ? text : runs;
  const isCalculated = runs.length > 0 || cell['office:string-value'] !== undefined;
  return cell['table:formula'] && !isCalculated ? { seen: NO_VALUE } : undefined;
}
