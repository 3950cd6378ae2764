import type { InputError } from '../input/input-error';
import { fileError } from './grid';

/** Of one reading. The file itself may be as large as any other (`FILE_LIMITS.bytes`). */
export const PDF_LIMITS = {
  pages: 300,
  wordsInPage: 20_000,
  words: 500_000,
  heapMegabytes: 512,
  /** The file and its unpacked streams, which lie outside the heap. */
  bufferMegabytes: 384,
  seconds: 50,
};
export type PdfLimits = typeof PDF_LIMITS;

export type PdfFault = 'locked' | 'damaged' | 'memory' | 'time' | 'words' | 'scan' | 'no-table';

const FEWER = ['Choose fewer pages.', 'Elija menos páginas.'];

export function pdfRefusal(name: string, fault: PdfFault, limits: PdfLimits): InputError {
  const memory = limits.heapMegabytes + limits.bufferMegabytes;
  const refusals: Record<PdfFault, [code: string, en: string, es: string]> = {
    locked: [
      'locked-pdf',
      'This PDF is locked with a password. Open it and save a copy with no password.',
      'Este PDF está protegido con contraseña. Ábralo y guarde una copia sin contraseña.',
    ],
    damaged: [
      'damaged-pdf',
      'This PDF is damaged or incomplete. Download it again, or open it and save a copy.',
      'Este PDF está dañado o incompleto. Descárguelo de nuevo, o ábralo y guarde una copia.',
    ],
    memory: [
      'too-large',
      `Reading this PDF takes too much memory (it may take ${memory} MB). ${FEWER[0]}`,
      `Leer este PDF requiere demasiada memoria (puede ocupar ${memory} MB). ${FEWER[1]}`,
    ],
    time: [
      'too-large',
      `Reading this PDF takes more than ${limits.seconds} s. ${FEWER[0]}`,
      `Leer este PDF lleva más de ${limits.seconds} s. ${FEWER[1]}`,
    ],
    words: [
      'too-large',
      `A PDF may have ${limits.wordsInPage} words on a page, and ${limits.words} on all the pages read. ${FEWER[0]}`,
      `Un PDF puede tener ${limits.wordsInPage} palabras en una página, y ${limits.words} en todas las que se leen. ${FEWER[1]}`,
    ],
    scan: [
      'scanned-pdf',
      'These pages of the PDF have no text: they are a scan or a picture. Ask the maker for the original PDF, or for the table as XLSX or CSV.',
      'Estas páginas del PDF no tienen texto: son un escaneo o una imagen. Pida al fabricante el PDF original, o la tabla como XLSX o CSV.',
    ],
    'no-table': [
      'no-table',
      'No table of figures with headings was found on these pages of the PDF. Choose pages that include the headings. If the table is a picture, ask for it as XLSX or CSV.',
      'No se ha encontrado ninguna tabla de cifras con encabezados en estas páginas del PDF. Elija páginas que incluyan los encabezados. Si la tabla es una imagen, pídala como XLSX o CSV.',
    ],
  };
  return fileError(name, ...refusals[fault]);
}
