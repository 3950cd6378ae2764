import type { Content, ContentText } from 'pdfmake/interfaces';
import type { Kind } from '../../../../catalog/part';
import { KIND_LABELS } from '../../../../catalog/part-fields';
import { type Amount, compareAmounts } from '../../../../money/amount';
import { formatMoney } from '../../../../money/money-format';
import { writtenDigits } from '../../../../units/quantity-format';
import type { QuoteItem, QuoteLine, StandingLine } from '../../quotes/quotes.schemas';
import { aside, caption, compacted, rule, strong, TONES } from '../../../platform/pdf/pdf-blocks';
import { COLOURS, GUTTER, TEXT_WIDTH } from '../../../platform/pdf/page-size';
import { sayingFor } from '../report/report-data';
import type { QuoteData } from './quote-data';

interface LineColumn {
  head: string;
  /** The one column with no width takes the rest. */
  width?: number;
  alignment?: 'right';
  cell(line: StandingLine): Content;
}

const FONT_SIZE = 8.5;
/** Of a bold digit, as a share of the font's size. */
const DIGIT_WIDTH = 0.63;
const LONGEST_AT_FULL_SIZE = 250;
/** The least and the greatest width of a column of figures. */
const COUNT_WIDTHS = [24, 40];
const MONEY_WIDTHS = [46, 84];
const TOTALS_WIDTH = 236;
const TOTAL_LABEL_WIDTH = 96;

/** The totals share the last line's row, which is never split, so they cannot stand alone on a page. */
export function linesTable(data: QuoteData): Content {
  const columns = columnsOf(data);
  const rest = columns.reduce((left, { width = 0 }) => left - width, TEXT_WIDTH - GUTTER * (columns.length - 1));
  const row = (cellOf: (column: LineColumn) => Content): Content => ({
    columns: columns.map((column) => ({
      width: column.width ?? rest,
      alignment: column.alignment,
      stack: [cellOf(column)],
    })),
    columnGap: GUTTER,
  });
  const rows = data.quote.lines.map((line) => row((column) => column.cell(line)));
  const body = [
    row(({ head }) => caption(head)),
    ...rows.slice(0, -1),
    { stack: [...rows.slice(-1), ...closing(data)] },
  ];
  return {
    table: {
      widths: [TEXT_WIDTH],
      body: body.map((cell) => [cell]),
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
    },
    layout: 'section',
    margin: [0, 6, 0, 18],
  };
}

function columnsOf(data: QuoteData): LineColumn[] {
  const say = sayingFor(data);
  const { lines, language } = data.quote;
  const figures = (
    head: string,
    [least, most]: number[],
    textOf: (line: QuoteLine) => string,
    bold = false,
  ): LineColumn => {
    const needed = Math.max(least, ...lines.map((line) => textOf(line).length * DIGIT_WIDTH * FONT_SIZE));
    const width = Math.min(most, needed);
    return { head, width, alignment: 'right', cell: (line) => ({ ...fitted(textOf(line), width), bold }) };
  };
  const discounted = ({ discountPercent }: QuoteLine): boolean => compareAmounts(discountPercent, 0) > 0;
  const discount = figures(say('Disc.', 'Dto.'), COUNT_WIDTHS, (line) =>
    discounted(line) ? percent(line.discountPercent, data) : '',
  );
  return [
    { head: say('No.', 'N.º'), width: 16, cell: ({ position }) => ({ text: String(position), color: COLOURS.faint }) },
    { head: say('Description', 'Descripción'), cell: (line) => description(line, data) },
    { head: say('Lead time', 'Plazo'), width: 48, cell: (line) => leadTime(line, data) },
    figures(say('Qty', 'Cant.'), COUNT_WIDTHS, ({ quantity }) => writtenDigits(String(quantity), language)),
    figures(say('Unit price', 'Precio ud.'), MONEY_WIDTHS, ({ unitPrice }) => money(unitPrice, data)),
    ...(lines.some(discounted) ? [discount] : []),
    figures(say('Net', 'Importe'), MONEY_WIDTHS, ({ net }) => money(net, data), true),
  ];
}

/** A figure is never broken: one too long for its place is set smaller. */
function fitted(text: string, width: number, fontSize = FONT_SIZE): ContentText {
  return { text, noWrap: true, fontSize: Math.min(fontSize, width / (text.length * DIGIT_WIDTH)) };
}

function money(amount: Amount | null, { quote }: QuoteData): string {
  return amount === null ? '—' : formatMoney(amount, quote.currency, quote.language);
}

function percent(amount: Amount, { quote }: QuoteData): string {
  return `${writtenDigits(amount, quote.language)}\u00a0%`;
}

function description(line: StandingLine, data: QuoteData): Content {
  const text = compacted(line.description, 8);
  const [first, ...more] = text.split('\n');
  // A connection's is among its requirements.
  const isDiscontinued = line.type === 'part' && line.standing.discontinued;
  const notice = sayingFor(data)('This part is discontinued.', 'Esta pieza está descatalogada.');
  return [
    // A row must fit on one page.
    ...(text.length > LONGEST_AT_FULL_SIZE ? [{ text, fontSize: 7.4 }] : [strong(first), ...more]),
    ...line.items.map((item) => ({ ...aside(itemText(item, line, data)), marginTop: 0.8 })),
    ...(isDiscontinued ? [{ ...aside(notice), color: TONES.review.colour }] : []),
  ];
}

function itemText(
  { role, reference, maker, kind, quantity, series, size, erpCode }: QuoteItem,
  line: QuoteLine,
  data: QuoteData,
): string {
  const say = sayingFor(data);
  if (role === 'screws') return `${quantity} × ${say('screw', 'tornillo')} ${reference}`;
  const isSaid = [reference, `${reference} (${size})`].some((name) => ` ${line.description}`.endsWith(` ${name}`));
  const named = line.type === 'configuration' ? `${quantity} × ${reference}` : !isSaid && reference;
  const what = [
    named,
    size && !line.description.includes(size) && size,
    KIND_LABELS[kind as Kind]?.[data.style.language],
    [maker, series && !line.description.includes(series) && series].filter(Boolean).join(' '),
    erpCode && `${say('code', 'código')} ${erpCode}`,
  ]
    .filter(Boolean)
    .join(', ');
  return line.type === 'part'
    ? [what, say('not checked for any application', 'sin comprobar para ninguna aplicación')].filter(Boolean).join('; ')
    : what;
}

function leadTime({ leadTimeDays: days, type }: QuoteLine, data: QuoteData): Content {
  const say = sayingFor(data);
  if (days === null) return type === 'free' ? '' : { ...aside(say('To confirm', 'A confirmar')), marginTop: 1 };
  if (days === 0) return say('Immediate', 'Inmediato');
  return days === 1 ? say('1 day', '1 día') : say(`${days} days`, `${days} días`);
}

function closing(data: QuoteData): Content[] {
  const say = sayingFor(data);
  const { net, tax, total, taxPercent } = data.quote;
  const figureWidth = TOTALS_WIDTH - TOTAL_LABEL_WIDTH;
  const sum = (label: string, amount: Amount, fontSize = 9): Content => ({
    columns: [
      { width: TOTAL_LABEL_WIDTH, text: label, fontSize },
      { width: figureWidth, stack: [fitted(money(amount, data), figureWidth, fontSize)], alignment: 'right' },
    ],
    columnGap: 0,
    marginTop: 4,
  });
  const totals = [
    sum(say('Net total', 'Base imponible'), net),
    sum(`${say('Tax', 'Impuesto')} ${percent(taxPercent, data)}`, tax),
    { ...rule(TOTALS_WIDTH, COLOURS.line, 0.4), marginTop: 4, marginBottom: 2 },
    { stack: [sum('Total', total, 13)], bold: true, color: COLOURS.petrol },
  ];
  return [
    { ...rule(TEXT_WIDTH, COLOURS.petrol, 0.9), marginTop: 5, marginBottom: 4 },
    {
      columns: [
        {
          width: TEXT_WIDTH - TOTALS_WIDTH - 3 * GUTTER,
          stack: remarks(data).map((text) => ({ ...aside(text), marginTop: 4 })),
        },
        { width: TOTALS_WIDTH, stack: totals },
      ],
      columnGap: 3 * GUTTER,
    },
  ];
}

function remarks(data: QuoteData): string[] {
  const say = sayingFor(data);
  const { lines } = data.quote;
  const unpriced = lines.some(({ net }) => net === null);
  return [
    unpriced &&
      say(
        'The totals leave out the lines that have no price yet.',
        'Los totales no incluyen las líneas que aún no tienen precio.',
      ),
    data.connections.length > 0 &&
      say(
        "A connection's unit price covers the parts listed under it.",
        'El precio unitario de una unión incluye las piezas indicadas en su línea.',
      ),
    lines.some(({ type }) => type !== 'free') &&
      say(
        'Ratings are to be confirmed with the maker before manufacture.',
        'Los valores nominales deben confirmarse con el fabricante antes de fabricar.',
      ),
    data.withReports && say('The calculation reports are appended.', 'Se adjuntan los informes de cálculo.'),
  ].filter((remark) => remark !== false);
}
