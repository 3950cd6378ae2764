import { type CellStyle, showCell } from './cell-style';
import { GENERAL, isoDay, numberFormat } from './number-format';
import { countOf, RecordedSheet } from './recorded-sheet';
import type { Font, Run } from './rich-text';
import { NO_VALUE, type OfferSheet } from './sheet-listener';
import { attribute, type Attributes, isTrue, streamXml, type XmlListener } from './xml-stream';

/** The named formats that add something to a number. */
const NAMED: Record<string, string | undefined> = {
  Percent: '0%',
  Scientific: '0.0E+0',
  Currency: '$0.00',
  'Euro Currency': '€0.00',
};
const NAME = /^(?:General \w+|Fixed|Standard|\w+ (?:Date|Time)|\w+\/\w{2,})$/;

/** Reads Excel's "XML Spreadsheet 2003", which many programs save under the name .xls. */
export function readXml2003(xml: string, offer: OfferSheet): void {
  streamXml(xml, new Xml2003Reader(offer));
}

class Xml2003Reader implements XmlListener {
  private readonly styles = new Map<string | undefined, CellStyle>();
  private style: CellStyle = { format: GENERAL };
  private sheet = new RecordedSheet('');
  private columnStyles: { first: number; last: number; id?: string }[] = [];
  private rowStyle: string | undefined;
  private row = -1;
  private nextRow = 0;
  private nextColumn = 0;
  private cell: Attributes = {};
  private data: { type?: string; runs: Run[] } | undefined;
  /** The elements that are open. */
  private readonly path: string[] = [];

  constructor(private readonly offer: OfferSheet) {}

  open(name: string, attributes: Attributes): void {
    const get = (key: string): string | undefined => attribute(attributes, key);
    const placed = (next: number): number => (get('Index') ? countOf(get('Index')) - 1 : next);
    const isHidden = (size: string): boolean => isTrue(get('Hidden')) || parseFloat(get(size) ?? '') === 0;
    const count = 1 + Number(get('Span') ?? 0);
    if (name === 'Style')
      this.styles.set(get('ID'), (this.style = { format: GENERAL, ...this.styles.get(get('Parent') ?? '') }));
    else if (name === 'NumberFormat') {
      const code = get('Format') ?? '';
      this.style.format = numberFormat(NAME.test(code) ? '' : Object.hasOwn(NAMED, code) ? `${NAMED[code]}` : code);
    } else if (name === 'Font' && this.path.at(-1) === 'Style')
      this.style.font = { isStruck: isTrue(get('StrikeThrough')) };
    else if (name === 'Worksheet')
      [this.sheet, this.columnStyles, this.nextRow] = [new RecordedSheet(get('Name') ?? ''), [], 0];
    else if (name === 'Column') {
      const first = placed((this.columnStyles.at(-1)?.last ?? -1) + 1);
      this.columnStyles.push({ first, last: first + count - 1, id: get('StyleID') });
      if (isHidden('Width')) this.sheet.hide('hideColumns', first, count);
    } else if (name === 'Row') {
      this.row = placed(this.nextRow);
      [this.nextRow, this.nextColumn, this.rowStyle] = [this.row + count, 0, get('StyleID')];
      if (isHidden('Height')) this.sheet.hide('hideRows', this.row, count);
    } else if (name === 'Cell')
      [this.cell, this.data, this.nextColumn] = [attributes, undefined, placed(this.nextColumn)];
    else if (name === 'Data' && this.path.at(-1) === 'Cell') this.data = { type: get('Type'), runs: [] };
    this.path.push(name);
  }

  text(text: string): void {
    const { path } = this;
    if (path.at(-1) === 'Visible') this.sheet.isHidden = text.includes('Hidden');
    if (!path.includes('Data') || path.includes('Comment')) return;
    const font: Font = { isRaised: path.includes('Sup'), isStruck: path.includes('S') || undefined };
    this.data?.runs.push({ text, ...font });
  }

  close(name: string): void {
    this.path.pop();
    if (name === 'Worksheet') this.sheet.offerTo(this.offer);
    else if (name === 'Cell') this.closeCell();
  }

  private closeCell(): void {
    const { row, nextColumn: column, data, cell } = this;
    const [down, across] = ['MergeDown', 'MergeAcross'].map((key) => 1 + Number(attribute(cell, key) ?? 0));
    this.sheet.span(row, column, down, across);
    this.nextColumn += across;
    const ofColumn = this.columnStyles.find(({ first, last }) => first <= column && column <= last);
    const style = this.styles.get(attribute(cell, 'StyleID') ?? this.rowStyle ?? ofColumn?.id ?? 'Default');
    const text = (data?.runs ?? [])
      .map((run) => run.text)
      .join('')
      .trim();
    this.sheet.add((sheet) => {
      if (text === '' || !data) {
        if (attribute(cell, 'Formula') && data?.type !== 'String') sheet.cell(row, column, NO_VALUE);
      } else if (data.type === 'DateTime') sheet.cell(row, column, isoDay(text));
      else if (data.type === 'Boolean') sheet.cell(row, column, String(isTrue(text)));
      else
        showCell(
          sheet,
          row,
          column,
          data.type === 'Number' && isFinite(Number(text)) ? Number(text) : data.runs,
          style,
        );
    });
  }
}
