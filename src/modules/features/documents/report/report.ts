import { shortened } from '../../../platform/pdf/pdf-blocks';
import { runningHead, watermarkOf } from '../../../platform/pdf/furniture';
import type { Chapter } from '../../../platform/pdf/printable';
import { approvalSections } from './approval-sections';
import { calculationSections, loadsSection } from './calculation-sections';
import { drawingPage } from './drawing-page';
import { inputsSection } from './inputs-section';
import { partSection } from './part-section';
import { type ReportData, sayingFor } from './report-data';
import { adviceSection, sourcesSection } from './sourced';
import { reservationsOf } from './report-reservations';
import { summary } from './summary-section';
import { workshopSections } from './workshop-sections';

/** The calculation report of one revision. It calculates nothing: every figure is read from the result. */
export function reportChapter(data: ReportData): Chapter {
  const say = sayingFor(data);
  const stamps = reservationsOf(data);
  const drawing = drawingPage(data);
  return {
    sheet: drawing.sheet,
    header: runningHead(say('Calculation report', 'Informe de cálculo'), stamps),
    watermark: watermarkOf(stamps),
    footer: [
      `${shortened(data.name, 48)} · ${say('revision', 'revisión')} ${data.revision.revision}`,
      `${say('Audit checkpoint', 'Punto de control')} ${data.checkpoint}`,
    ],
    content: [
      ...summary(data),
      ...inputsSection(data),
      ...loadsSection(data),
      ...adviceSection(data, 'assumption'),
      ...adviceSection(data, 'not-checked'),
      ...partSection(data),
      ...calculationSections(data),
      ...workshopSections(data),
      ...drawing.content,
      ...adviceSection(data, 'design'),
      ...adviceSection(data, 'mounting'),
      ...sourcesSection(data),
      ...approvalSections(data),
    ],
  };
}
