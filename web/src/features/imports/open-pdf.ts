import { getDocument, GlobalWorkerOptions, type PDFDocumentLoadingTask } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerSrc = workerUrl;

/** An A3 picture at 600 dpi. A larger one is left blank. */
const MOST_IMAGE_PIXELS = 70_000_000;

/**
 * Loaded on demand, as pdf.js is large. It is given bytes and no address, so it fetches nothing; a PDF's scripts need
 * its sandbox, which is not bundled. The content security policy allows neither eval nor WebAssembly.
 */
export function openPdf(data: ArrayBuffer): PDFDocumentLoadingTask {
  return getDocument({ data, isEvalSupported: false, useWasm: false, maxImageSize: MOST_IMAGE_PIXELS, verbosity: 0 });
}
