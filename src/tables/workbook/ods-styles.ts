import type { CellStyle } from './cell-style';
import { numberFormat } from './number-format';
import type { Font } from './rich-text';
import { attribute, type Attributes } from './xml-stream';

interface Style extends Font {
  parent?: string;
  dataStyle?: string;
  isHidden?: boolean;
}
/** A number format in Excel's notation, and the formats that take its place under a condition. */
interface DataStyle {
  kind: string;
  code: string;
  others: { condition: string; name: string }[];
}

const DATA_STYLE = /^(number|currency|percentage|date|time|boolean|text)-style$/;
const FIXED: Record<string, string | undefined> = { date: 'yyyy-mm-dd', time: 'h:mm', boolean: 'General' };
const MOST_ANCESTORS = 20;
const MOST_DIGITS = 30;

/** Gathers the styles of an OpenDocument spreadsheet from its elements. */
export class OdsStyles {
  private readonly styles = new Map<string, Style>();
  private readonly dataStyles = new Map<string, DataStyle>();
  private readonly cellStyles = new Map<string, CellStyle>();
  private style: Style | undefined;
  private data: DataStyle | undefined;
  private write: ((text: string) => void) | undefined;

  open(name: string, attributes: Attributes): void {
    const get = (key: string): string | undefined => attribute(attributes, key);
    const kind = DATA_STYLE.exec(name)?.[1];
    if (kind) this.dataStyles.set(get('name') ?? '', (this.data = { kind, code: '', others: [] }));
    else if (this.data) this.describeData(this.data, name, get);
    else if (name === 'style') {
      this.style = { parent: get('parent-style-name'), dataStyle: get('data-style-name') };
      this.styles.set(`${get('family')} ${get('name')}`, this.style);
    } else if (this.style) describeStyle(this.style, name, get);
  }

  text(text: string): void {
    this.write?.(text);
  }

  close(name: string): void {
    this.write = undefined;
    if (name === 'style') this.style = undefined;
    else if (DATA_STYLE.test(name)) this.data = undefined;
  }

  isHidden(family: 'table' | 'table-row' | 'table-column', name: string | undefined): boolean {
    return this.styles.get(`${family} ${name}`)?.isHidden === true;
  }

  font(name: string | undefined): Font {
    return this.inherited('text', name);
  }

  cellStyle(name = 'Default'): CellStyle {
    const known = this.cellStyles.get(name);
    if (known) return known;
    const { dataStyle = '', isRaised, isStruck } = this.inherited('table-cell', name);
    const style = { format: numberFormat(this.codeOf(dataStyle)), font: { isRaised, isStruck } };
    this.cellStyles.set(name, style);
    return style;
  }

  private inherited(family: string, name: string | undefined): Style {
    const found: Style = {};
    let style = this.styles.get(`${family} ${name}`);
    for (let depth = 0; style && depth < MOST_ANCESTORS; depth++) {
      found.dataStyle ??= style.dataStyle;
      found.isRaised ??= style.isRaised;
      found.isStruck ??= style.isStruck;
      style = this.styles.get(`${family} ${style.parent}`);
    }
    return found;
  }

  private codeOf(name: string): string {
    const own = this.dataStyles.get(name);
    if (own === undefined) return '';
    const section = (data: DataStyle | undefined): string => (data ? (FIXED[data.kind] ?? data.code) : 'General');
    const others = own.others.map(
      ({ condition, name: other }) => `[${condition}]${section(this.dataStyles.get(other))}`,
    );
    return [...others, section(own) || '""'].join(';');
  }

  private describeData(data: DataStyle, name: string, get: (key: string) => string | undefined): void {
    const zeros = (key: string): string => '0'.repeat(Math.min(MOST_DIGITS, Number(get(key)) || 0));
    const quoted = (text: string): string =>
      [...text].map((sign) => (sign === '%' && data.kind === 'percentage' ? sign : `\\${sign}`)).join('');
    if (name === 'text' || name === 'currency-symbol') this.write = (text) => (data.code += quoted(text));
    else if (name === 'text-content') data.code += '@';
    else if (name === 'scientific-number') data.code += '0.0E+0';
    else if (name === 'fraction') data.code += '# ??/??';
    else if (name === 'number') {
      const decimals = zeros(get('min-decimal-places') === undefined ? 'decimal-places' : 'min-decimal-places');
      const thousands = Math.round(Math.log10(Math.max(1, Number(get('display-factor')) || 1)) / 3);
      data.code += `${zeros('min-integer-digits').padStart(MOST_DIGITS, '#')}${decimals && '.'}${decimals}`;
      data.code += ','.repeat(Math.min(thousands, MOST_DIGITS));
    } else if (name === 'embedded-text') {
      // Its position counts the digits to its right, as far as the decimal point.
      const digits = new RegExp(
        `(?=(?:(?:\\\\.)*[#0]){${Math.min(MOST_DIGITS, Math.abs(Number(get('position'))) || 0)}}(?:\\.0*)?,*$)(?<=[#0])(?<!\\\\.)`,
      );
      this.write = (text) => (data.code = data.code.replace(digits, () => quoted(text)));
    } else if (name === 'map') {
      const condition = (get('condition') ?? '').replace(/value\(\)|\s/g, '').replace('!=', '<>');
      data.others.push({ condition, name: get('apply-style-name') ?? '' });
    }
  }
}

function describeStyle(style: Style, name: string, get: (key: string) => string | undefined): void {
  if (name === 'table-properties') style.isHidden = get('display') === 'false';
  else if (name === 'table-row-properties') style.isHidden = parseFloat(get('row-height') ?? '') === 0;
  else if (name === 'table-column-properties') style.isHidden = parseFloat(get('column-width') ?? '') === 0;
  else if (name === 'text-properties') {
    const [position, line] = [get('text-position'), get('text-line-through-style') ?? get('text-line-through-type')];
    if (position) style.isRaised = position.startsWith('super') || parseFloat(position) > 0;
    if (line) style.isStruck = line !== 'none';
  }
}
