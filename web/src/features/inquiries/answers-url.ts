import type { ListedRun } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import type { Language } from '../../../../src/text/language';
import { queryString } from '../../ui/client/api';
import { regionalSeparator } from '../../ui/client/csv-separator';

/** A delimited file goes back with its own separator. A workbook or pasted rows take that of the reader's region. */
export function answersUrl({ id, fileName }: ListedRun, extension: 'csv' | 'xlsx', language: Language): string {
  const isDelimited = /\.(?:csv|tsv|tab|txt)$/i.test(fileName);
  const separator = extension === 'csv' && !isDelimited ? regionalSeparator() : undefined;
  return `/api/v1/inquiries/${id}/answers.${extension}${queryString({ language, separator })}`;
}
