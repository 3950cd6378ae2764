import type { Coverage } from '../../../../../src/solver/result-schemas';
import type { Remark, SelectSummary } from '../../../../../src/solver/summary-schemas';
import type { Text } from '../../../ui/client/preferences';

export interface Reason {
  rule: string;
  status: 'review' | 'unknown';
  /** A summary leaves it out where its figures differ from part to part. */
  message?: string;
  /** What stands in for a missing message. */
  heading: string;
}

interface CandidateRemarks {
  /** Why it is no plain pass, the worst first. */
  reasons: Reason[];
  /** The requirements that one figure states. Fits and finishes are much the same for every part, and have none. */
  conditions: string[];
  coverage: Coverage;
}

/** A summary says each thing once, for all the parts that it holds for. These are the things said of one. */
export function remarksOn({ remarks }: SelectSummary, place: number, say: Text): CandidateRemarks {
  const about = (wanted: Remark['topic']): Remark[] =>
    remarks.filter(({ topic, candidates }) => topic === wanted && (candidates?.includes(place) ?? true));
  const titles = (topic: Remark['topic']): string[] => about(topic).map(({ title }) => title);
  const reasons = (status: Reason['status'], meaning: string): Reason[] =>
    about(status).map(({ id, message, title }) => ({ rule: id, status, message, heading: `${title}: ${meaning}.` }));
  return {
    reasons: [
      ...reasons('unknown', say('cannot be checked', 'no se puede comprobar')),
      ...reasons('review', say('for an engineer to review', 'debe revisarlo un ingeniero')),
    ],
    conditions: about('requirement').flatMap(({ title, figure: common, figures, candidates }) => {
      const figure = common ?? figures?.[candidates?.indexOf(place) ?? place];
      return figure ? `${title}: ${figure.replaceAll(' ', '\u00a0')}` : [];
    }),
    coverage: { assumed: titles('assumption'), notChecked: titles('not-checked') },
  };
}
