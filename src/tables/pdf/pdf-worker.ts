import { parentPort, workerData } from 'node:worker_threads';
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { InputError } from '../../input/input-error';
import { MEGABYTE } from '../grid';
import { chosenPages } from './page-ranges';
import { type PageWords, wordsOf } from './page-words';
import type { PdfReply, PdfRequest } from '../pdf-grids';
import { tablesOfPages } from './pdf-tables';

function finish(reply: PdfReply): never {
  parentPort?.postMessage(reply);
  // Ends this thread alone. pdf.js would catch an error, and go on.
  process.exit();
}

/** A thread's limit is of its heap. pdf.js unpacks streams into byte arrays outside it, so those are watched here. */
function boundBuffers(most: number): void {
  // Without it pdf.js inflates by itself, into arrays that it asks for.
  Reflect.deleteProperty(globalThis, 'DecompressionStream');
  let unchecked = 0;
  globalThis.Uint8Array = new Proxy(Uint8Array, {
    construct(target, values: [number], made) {
      const length = typeof values[0] === 'number' ? values[0] : 0;
      if ((unchecked += length) > MEGABYTE) {
        unchecked = 0;
        if (process.memoryUsage().arrayBuffers + length > most) finish({ fault: 'memory' });
      }
      return Reflect.construct(target, values, made === globalThis.Uint8Array ? target : made) as object;
    },
  });
}

// pdf.js packs its fonts with this, which Node 20 lacks.
if (!('transferToFixedLength' in ArrayBuffer.prototype)) {
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

/** pdf.js gives what it could read of a damaged page, and tells of the rest only in a warning. */
let isDamaged = false;
console.log = console.warn = (warning: unknown): void => {
  isDamaged ||= /ignoring errors|ignoring XObject|Invalid stream/.test(String(warning));
};

async function read({ bytes, name, pages, limits }: PdfRequest): Promise<PdfReply> {
  const { OPS, AnnotationMode } = await getResolvedPDFJS();
  boundBuffers(limits.bufferMegabytes * MEGABYTE);
  const names = new Map(Object.entries(OPS).map(([operation, code]) => [code, operation]));
  const found: PageWords[] = [];
  let pageCount: number;
  let total = 0;
  try {
    // No script is run, no font or picture is loaded, and nothing is fetched.
    const document = await getDocumentProxy(bytes, {
      isEvalSupported: false,
      disableFontFace: true,
      useSystemFonts: false,
      useWorkerFetch: false,
      useWasm: false,
      maxImageSize: 0,
      verbosity: 1,
    });
    pageCount = document.numPages;
    for (const number of chosenPages(pages, pageCount, limits.pages)) {
      isDamaged = false;
      const page = await document.getPage(number);
      const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
      // The page's fonts arrive just after its operators.
      await new Promise((next) => setImmediate(next));
      const fonts = page.commonObjs;
      const text = wordsOf({
        operations: fnArray.map((code, index) => [names.get(code) ?? '', argsArray[index] ?? []]),
        view: page.getViewport({ scale: 1 }),
        unitOf: (font) => (fonts.has(font) && (fonts.get(font) as { fontMatrix?: number[] }).fontMatrix?.[0]) || 0.001,
      });
      total += text.words.length;
      if (text.words.length > limits.wordsInPage || total > limits.words) return { fault: 'words' };
      found.push({ page: number, ...text, isDamaged });
      page.cleanup();
    }
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues };
    return { fault: (error as Error).name === 'PasswordException' ? 'locked' : 'damaged' };
  }
  return total === 0
    ? { fault: found.some((page) => page.isDamaged) ? 'damaged' : 'scan' }
    : tablesOfPages(found, name, pageCount);
}

// pdf.js leaves promises rejected when a file is damaged, and reports the damage as well.
process.on('unhandledRejection', () => {});
read(workerData as PdfRequest).then(finish, (error: unknown) =>
  setImmediate(() => {
    throw error;
  }),
);
