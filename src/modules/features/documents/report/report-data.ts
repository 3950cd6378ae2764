import type { Program } from '../../../../rules/language/program';
import type { LimitsResult } from '../../../../solver/questions/load-limits';
import type { Style } from '../../../../units/quantity-format';
import type { LiveStanding, Revision } from '../../configurations/configurations.schemas';

/** All that a report says. Its texts are already in the reader's language and units. */
export interface ReportData {
  id: string;
  name: string;
  customer: string | null;
  company: { name: string; timeZone: string };
  revision: Revision;
  standing: LiveStanding;
  /** Of the revision's own rulebook, as is the window. */
  program: Program;
  window: LimitsResult['window'];
  checkpoint: string;
  printedAt: string;
  /** The server is a demo. */
  demo: boolean;
  style: Style;
}

export type Say = (en: string, es: string) => string;

/** Picks the reader's language from a text that is given in both. */
export function sayingFor({ style }: { style: Style }): Say {
  return (en, es) => ({ en, es })[style.language];
}
