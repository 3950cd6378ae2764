import type { Content, Watermark } from 'pdfmake/interfaces';
import type { Language } from '../../../text/language';

/** A run of pages with the same header, footer and stamp: a report, or the quote that reports are appended to. */
export interface Chapter {
  content: Content[];
  header: Content;
  /** Stands beside the page number. */
  footer: Content;
  watermark?: Watermark;
}

/** A document as plain data, with no functions in it, so that it can be sent to another thread. */
export interface Printable {
  title: string;
  language: Language;
  chapters: Chapter[];
}
