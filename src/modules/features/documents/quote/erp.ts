import { z } from 'zod';
import { phrasesText } from '../../../../solver/verdict-coverage';
import type { Order } from '../../quotes/order.schemas';
import type { Quote } from '../../quotes/quotes.schemas';

const amount = z.string().describe('Exact decimal text.');
const day = z.string().describe('yyyy-mm-dd, in the time zone of the company.');
const text = z.string();
const orderedQuantity = z.number().nullable().describe('Null until the quote is accepted; 0 if it was not ordered.');

const headerSchema = z.object({
  id: text,
  number: text.nullable().describe('Null until it is first issued.'),
  revision: z.number().describe('Goes up when the quote is revised under the same number.'),
  status: text,
  demo: z.boolean().describe('Made on a demo server, and not for real use.'),
  title: text.describe("The project, or the customer's own reference."),
  date: day,
  validUntil: day,
  language: text,
  currency: text.describe('An ISO 4217 code.'),
  net: amount,
  taxPercent: amount,
  tax: amount,
  total: amount,
  sellerName: text,
  sellerTaxId: text,
  preparedBy: text.describe("The seller's name."),
  preparedByEmail: text,
  customerId: text.nullable(),
  customerName: text,
  customerTaxId: text,
  customerContact: text,
  customerEmail: text,
  customerPhone: text,
  customerAddress: text,
  notes: text,
  terms: text,
  orderNumber: text.nullable().describe("The customer's own, given when the quote is accepted."),
  deliveryDate: day.nullable(),
  orderNet: amount.nullable().describe('Of what was ordered, as exact decimal text; null until the quote is accepted.'),
  orderTax: amount.nullable(),
  orderTotal: amount.nullable(),
  customerErpCode: text.nullable().describe("The customer's code in the ERP."),
});

const lineSchema = z.object({
  line: z.number().describe('Its position, from 1.'),
  type: text.describe('configuration, part or free.'),
  description: text,
  reference: text.nullable().describe('Of its part; null for a free line.'),
  quantity: z.number(),
  unitPrice: amount.nullable().describe('Before the discount, as exact decimal text; null if it has no price.'),
  typedPrice: z.boolean().describe('The price was typed, and not taken from a list.'),
  discountPercent: amount,
  net: amount.nullable().describe('After the discount and before tax, as exact decimal text.'),
  leadTimeDays: z.number().nullable(),
  configurationId: text.nullable(),
  configurationRevision: z.number().nullable(),
  mark: text.nullable().describe('rejected, revoked or in-doubt, when its calculation must not be relied on today.'),
  discontinued: z.boolean().describe('Its part is discontinued today.'),
  assumed: text.nullable().describe('What its calculation assumed.'),
  notChecked: text.nullable().describe('What its calculation left unchecked.'),
  orderedQuantity,
  orderedNet: amount.nullable().describe('Of the ordered quantity, as exact decimal text; null if none was ordered.'),
  erpCode: text.nullable().describe('Of its part.'),
});

const partSchema = z.object({
  line: z.number().describe('The position of the line that it belongs to.'),
  role: text.describe('part or screws.'),
  reference: text,
  maker: text.nullable(),
  kind: text.nullable(),
  quantityPerUnit: z.number().describe('In one unit of the line.'),
  quantity: z.number().describe('For the whole line.'),
  orderedQuantity,
  erpCode: text.nullable(),
});

/** Other programs depend on this. Fields may be added at the end; any other change takes a new `formatVersion`. */
export const erpQuoteSchema = z.object({
  format: z.literal('hubfit-quote'),
  formatVersion: z.literal(1),
  header: headerSchema,
  lines: z.array(lineSchema),
  parts: z.array(partSchema).describe('What each line is made of: its part and any screws.'),
});

export type ErpQuote = z.output<typeof erpQuoteSchema>;

export function erpQuoteOf(quote: Quote): ErpQuote {
  const { company, customer, preparedBy, lines, order } = quote;
  const ordered = (position: number): Order['lines'][number] | undefined =>
    order?.lines.find(({ line }) => line === position);
  return erpQuoteSchema.parse({
    format: 'hubfit-quote',
    formatVersion: 1,
    // Parsing keeps only the fields of the format, in its order.
    header: {
      ...quote,
      deliveryDate: order?.deliveryDate ?? null,
      orderNet: order?.net ?? null,
      orderTax: order?.tax ?? null,
      orderTotal: order?.total ?? null,
      sellerName: company.name,
      sellerTaxId: company.taxId,
      preparedBy: preparedBy.name,
      preparedByEmail: preparedBy.email,
      customerId: customer?.id ?? null,
      customerName: customer?.name ?? '',
      customerTaxId: customer?.taxId ?? '',
      customerContact: customer?.contact ?? '',
      customerEmail: customer?.email ?? '',
      customerPhone: customer?.phone ?? '',
      customerAddress: customer?.address ?? '',
      customerErpCode: customer?.erpCode ?? null,
    },
    lines: lines.map((line) => ({
      ...line,
      line: line.position,
      reference: line.items.at(0)?.reference ?? null,
      erpCode: line.items.at(0)?.erpCode ?? null,
      configurationRevision: line.revision,
      orderedQuantity: order && (ordered(line.position)?.quantity ?? 0),
      orderedNet: ordered(line.position)?.net ?? null,
      mark: line.standing.mark,
      discontinued: line.standing.discontinued,
      assumed: line.coverage ? phrasesText(line.coverage.assumed) : null,
      notChecked: line.coverage ? phrasesText(line.coverage.notChecked) : null,
    })),
    parts: lines.flatMap(({ position, quantity, items }) =>
      items.map((item) => ({
        ...item,
        line: position,
        orderedQuantity: order && item.quantity * (ordered(position)?.quantity ?? 0),
        erpCode: item.erpCode ?? null,
        quantityPerUnit: item.quantity,
        quantity: item.quantity * quantity,
      })),
    ),
  } satisfies ErpQuote);
}
