import { StreamableFile } from '@nestjs/common';

export const PDF_TYPE = 'application/pdf';

const LONGEST_WORD_RUN = 60;

/** A PDF to show in the browser. Its name keeps only plain letters and digits, which no header or disk misreads. */
export function pdfFile(bytes: Buffer, nameParts: readonly string[]): StreamableFile {
  const name = nameParts.map(plainWords).filter(Boolean).join('-');
  return new StreamableFile(bytes, { type: PDF_TYPE, disposition: `inline; filename="${name}.pdf"` });
}

function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9]+/g, '-')
    .slice(0, LONGEST_WORD_RUN)
    .replace(/^-|-$/g, '');
}
