import { z } from 'zod';
import { quantitySchema } from '../../../../input/input-schemas';
import { readerQueryShape } from '../../../platform/http/parameters';

export const boxSchema = z
  .array(z.number())
  .describe('Left, top, width and height in points, from the top left corner of the page.');

export const pdfOutlineSchema = z.object({
  pageCount: z.number().nullable().describe('None until a table has been read.'),
  pages: z
    .array(
      z.object({
        page: z.number(),
        tables: z.array(z.object({ series: z.string().nullable(), rows: z.number() })),
        read: z.boolean().describe('False once the mapping leaves it out.'),
        errors: z.number(),
        warnings: z.number(),
      }),
    )
    .describe('The pages that have been found to hold tables.'),
});

const printedRowSchema = z.object({
  row: z.number(),
  box: boxSchema,
  cells: z.array(z.string()).describe('One for each column.'),
  reference: z.string().nullable().describe('Of the part that it makes. None if it is left out.'),
  problems: z.array(
    z.object({ severity: z.enum(['error', 'warning']), column: z.string().optional(), message: z.string() }),
  ),
});

export const pdfPageSchema = z.object({
  page: z.number(),
  tables: z.array(
    z.object({
      series: z.string().nullable(),
      columns: z
        .array(z.object({ key: z.string(), field: z.string().nullable(), unit: z.string().optional() }))
        .describe("In the page's own order."),
      rows: z.array(printedRowSchema),
    }),
  ),
});

export const pdfPageQuerySchema = z.strictObject({
  page: quantitySchema('1', { min: 1, max: 1e6, whole: true }).describe("The PDF's page, from 1."),
  ...readerQueryShape,
});

export type PdfOutline = z.output<typeof pdfOutlineSchema>;
export type PdfPage = z.output<typeof pdfPageSchema>;
export type PdfPageQuery = z.output<typeof pdfPageQuerySchema>;
export type PageTable = PdfPage['tables'][number];
export type PageRow = z.output<typeof printedRowSchema>;
