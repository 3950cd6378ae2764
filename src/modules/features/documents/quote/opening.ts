import type { Content } from 'pdfmake/interfaces';
import { spelledDay } from '../../../../catalog/prices/day';
import { aside, caption, compacted, panel, picture, rule, strong } from '../../../platform/pdf/pdf-blocks';
import { COLOURS, GUTTER, TEXT_WIDTH } from '../../../platform/pdf/page-size';
import { sayingFor } from '../report/report-data';
import type { Reservation } from '../report/report-reservations';
import { QUOTE_WORD, type QuoteData } from './quote-data';

const LOGO_BOX: [number, number] = [190, 66];
const LEFT_COLUMN = 262;
const RIGHT_COLUMN = TEXT_WIDTH - LEFT_COLUMN - 2 * GUTTER;
const LABEL_COLUMN = 74;
/** The first page has no running head, so the letterhead rises into its place. */
const RISE = 28;

/** Who offers, to whom, and until when. */
export function opening(data: QuoteData, reservations: readonly Reservation[]): Content[] {
  const { language, number, title } = data.quote;
  return [
    ...letterhead(data),
    {
      text: [strong(QUOTE_WORD[language]), { text: `  ${number ?? ''}`, color: COLOURS.petrol }],
      fontSize: 21,
      lineHeight: 1,
    },
    ...(title ? [{ text: compacted(title, 3), fontSize: 11, color: COLOURS.faint, marginTop: 4 }] : []),
    { ...sideBySide(addressee(data), particulars(data)), marginTop: 16, marginBottom: 16 },
    ...reservations.map(({ tone, word, explanation }) =>
      panel(tone, [{ text: [{ ...strong(`${word}. `), color: tone.colour }, explanation] }]),
    ),
  ];
}

function sideBySide(left: Content[], right: Content[]): Extract<Content, { columns: unknown }> {
  return {
    columns: [
      { width: LEFT_COLUMN, stack: left },
      { width: RIGHT_COLUMN, stack: right },
    ],
    columnGap: 2 * GUTTER,
  };
}

function letterhead(data: QuoteData): Content[] {
  const { logo, quote } = data;
  const { name, address, taxId, email, phone, website } = quote.company;
  const details = [compacted(address, 6), taxLine(taxId, data), phone, email, website].filter(Boolean);
  if (!logo && !name && details.length === 0) return [];
  const left: Content = logo
    ? picture(logo, LOGO_BOX)
    : { ...strong(name), fontSize: name.length > 50 ? 12 : 17, lineHeight: 1.02, color: COLOURS.petrol };
  const right = {
    stack: [...(logo && name ? [{ ...strong(name), fontSize: 9.5 }] : []), ...details.map(aside)],
    alignment: 'right' as const,
  };
  return [
    { ...sideBySide([left], [right]), marginTop: -RISE },
    { ...rule(TEXT_WIDTH, COLOURS.brass, 1.2), marginTop: 11, marginBottom: 20 },
  ];
}

function addressee(data: QuoteData): Content[] {
  const say = sayingFor(data);
  const { customer } = data.quote;
  const head = { ...caption(say('Customer', 'Cliente')), marginTop: 1.8, marginBottom: 3 };
  if (!customer) return [head, '—'];
  const { name, contact, address, taxId, erpCode, email, phone } = customer;
  return [
    head,
    { ...strong(name), fontSize: 11, marginBottom: 2 },
    ...[contact && `${say('Attn.', 'A la atención de')} ${contact}`, compacted(address, 6)].filter(Boolean),
    ...[
      taxLine(taxId, data),
      erpCode ? `${say('Customer code', 'Código de cliente')} ${erpCode}` : '',
      [email, phone].filter(Boolean).join('  ·  '),
    ]
      .filter(Boolean)
      .map(aside),
  ];
}

function taxLine(taxId: string, data: QuoteData): string {
  return taxId && `${sayingFor(data)('Tax ID', 'NIF')} ${taxId}`;
}

function particulars(data: QuoteData): Content[] {
  const say = sayingFor(data);
  const { language, revision, date, validUntil, currency, preparedBy } = data.quote;
  const rows: [string, Content][] = [
    [say('Date', 'Fecha'), spelledDay(date, language)],
    [say('Valid until', 'Válida hasta'), strong(spelledDay(validUntil, language))],
    [say('Revision', 'Revisión'), String(revision)],
    [say('Currency', 'Moneda'), currency],
    [say('Prepared by', 'Preparada por'), [preparedBy.name, aside(preparedBy.email)]],
  ];
  return rows.map(([label, value]) => ({
    columns: [
      { ...caption(label), width: LABEL_COLUMN, marginTop: 1.8 },
      { width: RIGHT_COLUMN - LABEL_COLUMN, stack: [value] },
    ],
    columnGap: 0,
    marginBottom: 2.5,
  }));
}
