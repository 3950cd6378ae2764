import type { WorkshopDrawing } from '../../../../drawing/workshop/entities';
import { workshopDrawing } from '../../../../drawing/workshop/workshop-drawing';
import { workshopSvg } from '../../../../drawing/workshop/workshop-svg';
import { InputError } from '../../../../input/input-error';
import { prose } from '../../../platform/pdf/pdf-blocks';
import type { Chapter } from '../../../platform/pdf/printable';
import { type ReportData, sayingFor } from './report-data';
import { identityOf } from './report-identity';

/** The report's workshop drawing, or else a section that says why it has none. */
export function drawingPage(data: ReportData): Pick<Chapter, 'content' | 'sheet'> {
  const { revision, program, style } = data;
  try {
    const drawing = workshopDrawing({ result: revision.result, program, identity: identityOf(data), style });
    return { content: [], sheet: workshopSvg(drawing) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reasons = error.worded(style.language).map(({ message }) => message);
    return { content: prose(sayingFor(data)('No workshop drawing', 'Sin plano de taller'), reasons.join('\n')) };
  }
}

/** A document that is the drawing alone. */
export function drawingChapter(drawing: WorkshopDrawing): Chapter {
  return { content: [], header: [], footer: [], sheet: workshopSvg(drawing) };
}
