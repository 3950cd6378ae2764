import { shortened } from '../pdf/blocks';
import { runningHead, watermarkOf } from '../pdf/furniture';
import type { Chapter } from '../pdf/printable';
import { approvalSections } from './approval';
import { calculationSections } from './calculation';
import { inputsSection } from './inputs';
import { partSection } from './part';
import { type ReportData, sayingFor } from './report-data';
import { adviceSection, sourcesSection } from './sourced';
import { reservationsOf } from './standing';
import { summary } from './summary';
import { workshopSections } from './workshop';

/** The calculation report of one revision. It calculates nothing: every figure is read from the result. */
export function reportChapter(data: ReportData): Chapter {
  const say = sayingFor(data);
  const stamps = reservationsOf(data);
  return {
    header: runningHead(say('Calculation report', 'Informe de cálculo'), stamps),
    watermark: watermarkOf(stamps),
    footer: [
      `${shortened(data.name, 48)} · ${say('revision', 'revisión')} ${data.revision.revision}`,
      `${say('Audit checkpoint', 'Punto de control')} ${data.checkpoint}`,
    ],
    content: [
      ...summary(data),
      ...inputsSection(data),
      ...adviceSection(data, 'assumption'),
      ...partSection(data),
      ...calculationSections(data),
      ...workshopSections(data),
      ...adviceSection(data, 'design'),
      ...adviceSection(data, 'mounting'),
      ...adviceSection(data, 'not-checked'),
      ...sourcesSection(data),
      ...approvalSections(data),
    ],
  };
}
