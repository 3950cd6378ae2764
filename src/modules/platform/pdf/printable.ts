import type { Content, Watermark } from 'pdfmake/interfaces';
import type { Language } from '../../../text/language';

/** A run of pages with the same header, footer and stamp: a report, or the quote that reports are appended to. */
export interface Chapter {
  content: Content[];
  header: Content;
  /** The document's first page then goes without the header. */
  hasLetterhead?: boolean;
  /** Stands beside the page number. */
  footer: Content;
  watermark?: Watermark;
  /** An SVG of a whole page, which follows the content at its true size, with no header. */
  sheet?: string;
}

/** A document whose chapters are plain data, with no functions in them, so that they can be sent to another thread. */
export interface Printable {
  title: string;
  language: Language;
  /** They are sent one by one, so a long document never holds up the thread that composes it. */
  chapters: Iterable<Chapter> | AsyncIterable<Chapter>;
}
