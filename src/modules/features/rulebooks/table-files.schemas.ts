import { z } from 'zod';
import { choiceSchema } from '../../../input/input-schemas';
import { KEEPS } from '../../../rulebook/spreadsheet/table-import';
import { readerQueryShape, versionSchema } from '../../platform/http/parameters';
import { uploadQueryShape } from '../../platform/http/upload';
import { detailsSchema } from './rulebooks.schemas';

export const tablePreviewQuerySchema = z.strictObject({
  ...uploadQueryShape,
  keep: choiceSchema(KEEPS).describe(
    'What stands where both the file and the table changed a cell since the export. `whole-file` merges nothing.',
  ),
  ...readerQueryShape,
});
export const tableImportQuerySchema = tablePreviewQuerySchema.extend({ version: versionSchema });

export const tablePreviewSchema = z.object({
  target: z
    .object({ id: z.string(), version: z.number(), startsDraft: z.boolean() })
    .describe('Where to import it: the draft itself, or else the version in force, from which a draft is started.'),
  changes: detailsSchema,
  basis: z
    .enum(['same', 'merged', 'unknown'])
    .describe('The file was exported from the table as it is, from a state that it can be merged with, or neither.'),
  changedSince: detailsSchema.describe('From the table that was exported to the table as it is.'),
  clashes: detailsSchema.describe("`before` is the table's side, and `after` the file's."),
  question: z.string().optional().describe('Why the import needs `keep`.'),
  warnings: z.array(z.string()),
});

export type TablePreviewQuery = z.output<typeof tablePreviewQuerySchema>;
export type TableImportQuery = z.output<typeof tableImportQuerySchema>;
export type TablePreview = z.output<typeof tablePreviewSchema>;
