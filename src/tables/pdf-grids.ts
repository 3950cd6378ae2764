import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError, type InputIssue } from '../input/input-error';
import type { Grid } from './grid';
import { PDF_LIMITS, type PdfFault, type PdfLimits, pdfRefusal } from './pdf-limits';

export interface PdfRequest {
  bytes: Uint8Array;
  name: string;
  pages: string;
  limits: PdfLimits;
}
export type PdfReply = { grids: Grid[] } | { fault: PdfFault } | { issues: readonly InputIssue[] };

/** The thread runs from the build, also where this is TypeScript under jest, or part of the bundle in dist/cli. */
const FOLDER =
  basename(__dirname) === 'cli' || __filename.endsWith('.ts') ? join(__dirname, '../../dist/src/tables') : __dirname;

/** A file is read again after each answer about its columns. */
let latest: { key: string; grids: Grid[] } | undefined;

/** A grid for each table of a PDF. It is read in a thread of its own, whoever asks, so that its limits always hold. */
export async function pdfGrids(bytes: Buffer, name: string, pages = '', limits = PDF_LIMITS): Promise<Grid[]> {
  const key = createHash('sha256')
    .update(bytes)
    .update(JSON.stringify([name, pages, limits]))
    .digest('hex');
  if (latest?.key === key) return structuredClone(latest.grids);
  const reply = await inThread({ bytes: new Uint8Array(bytes), name, pages, limits }, limits);
  if ('issues' in reply) throw new InputError(reply.issues);
  if ('fault' in reply) throw pdfRefusal(name, reply.fault, limits);
  if (reply.grids.length === 0) throw pdfRefusal(name, 'no-table', limits);
  latest = { key, grids: structuredClone(reply.grids) };
  return reply.grids;
}

async function inThread(request: PdfRequest, { heapMegabytes, seconds }: PdfLimits): Promise<PdfReply> {
  const worker = new Worker(join(FOLDER, 'pdf/pdf-worker.js'), {
    workerData: request,
    transferList: [request.bytes.buffer as ArrayBuffer],
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
    // What pdf.js prints must not get into a command's answer.
    stdout: true,
  });
  worker.stdout.resume();
  let deadline: NodeJS.Timeout | undefined;
  try {
    return await new Promise<PdfReply>((resolve, reject) => {
      // eslint-disable-next-line no-restricted-globals -- it only stops the thread; no result depends on the clock
      deadline = setTimeout(() => resolve({ fault: 'time' }), seconds * 1000);
      worker.on('message', resolve);
      worker.on('error', (error: NodeJS.ErrnoException) =>
        error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? resolve({ fault: 'memory' }) : reject(error),
      );
      // pdf.js was left waiting for a part that the file does not have.
      worker.on('exit', () => resolve({ fault: 'damaged' }));
    });
  } finally {
    clearTimeout(deadline);
    await worker.terminate();
  }
}
