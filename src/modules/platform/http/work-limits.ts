import type { WorkLimit } from './work-queue';

/** How much of each kind of expensive work one server takes on. */
export const WORK_LIMITS = {
  /** Each is held whole in memory. */
  uploads: { atOnce: 4, forEachUser: 3, pending: 20, retryAfter: 5, of: { en: 'uploads', es: 'subidas de archivos' } },
  exports: { atOnce: 4, pending: 20, retryAfter: 5, of: { en: 'exports', es: 'exportaciones' } },
  /** A workbook is built whole in memory, and this one may hold every part. */
  catalogueWorkbooks: {
    atOnce: 1,
    pending: 4,
    retryAfter: 30,
    of: { en: 'catalogue workbooks', es: 'libros del catálogo' },
  },
  /** Each holds a connection throughout, and together they could take them all. */
  verifications: { atOnce: 1, pending: 20, retryAfter: 60, of: { en: 'verifications', es: 'verificaciones' } },
  /** Each makes one file at a time, for as long as its reader stays. */
  archives: { atOnce: 2, forEachUser: 1, pending: 6, retryAfter: 30, of: { en: 'ZIP archives', es: 'paquetes ZIP' } },
  /** Each holds the results of its search for as long as its reader stays, and a share of the thread. */
  longSelections: {
    atOnce: 2,
    pending: 20,
    retryAfter: 30,
    of: { en: 'long lists of candidates', es: 'listas largas de candidatas' },
  },
  // Each of the following has as many threads as run at once.
  /** They are jobs, which wait and are never refused. */
  lightPreviews: {
    atOnce: 3,
    forEachUser: 2,
    pending: Infinity,
    retryAfter: 5,
    of: { en: 'previews', es: 'vistas previas' },
  },
  inquiryFiles: {
    atOnce: 3,
    forEachUser: 2,
    pending: 16,
    retryAfter: 5,
    of: { en: 'files of inquiries', es: 'archivos de consultas' },
  },
  ruleTables: {
    atOnce: 2,
    forEachUser: 1,
    pending: 16,
    retryAfter: 5,
    of: { en: 'tables of rules', es: 'tablas de reglas' },
  },
  cadFiles: {
    atOnce: 2,
    forEachUser: 1,
    pending: 16,
    retryAfter: 5,
    of: { en: 'drawings and models', es: 'planos y modelos' },
  },
  documents: { atOnce: 1, pending: 16, retryAfter: 5, of: { en: 'documents', es: 'documentos' } },
  longDocuments: { atOnce: 1, pending: 4, retryAfter: 30, of: { en: 'long documents', es: 'documentos largos' } },
} satisfies Record<string, WorkLimit>;

/** A transfer that stands still for so long is cut, since it holds a place that others wait for. */
export const LONGEST_STALL_MS = 30_000;
