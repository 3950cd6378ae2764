import type { Localized } from '../../../../text/language';

const DRAWING = { en: 'drawing', es: 'plano' };

/** The files of one connection, by the last word of their routes. `word` begins the name that each is saved under. */
export const WORKSHOP_FILES = {
  'drawing.pdf': { word: DRAWING, type: 'application/pdf', what: 'workshop drawing as PDF' },
  'drawing.dxf': { word: DRAWING, type: 'image/vnd.dxf', what: 'workshop drawing as DXF' },
  'drawing.svg': { word: DRAWING, type: 'image/svg+xml', what: 'workshop drawing as SVG' },
  'model.step': { word: { en: 'model', es: 'modelo' }, type: 'model/step', what: 'STEP model' },
  'mounting.pdf': { word: { en: 'mounting', es: 'montaje' }, type: 'application/pdf', what: 'mounting record' },
} satisfies Record<string, { word: Localized; type: string; what: string }>;

export type WorkshopFile = keyof typeof WORKSHOP_FILES;

export const REPORT_WORD: Localized = { en: 'report', es: 'informe' };

/** A file that is ready to be sent, zipped or attached. */
export interface MadeFile {
  name: string;
  type: string;
  bytes: Uint8Array;
}
