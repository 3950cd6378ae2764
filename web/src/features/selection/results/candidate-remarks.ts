import type { Coverage } from '../../../../../src/solver/result-schemas';
import type { Remark, SelectSummary } from '../../../../../src/solver/summary-schemas';
import type { Text } from '../../../ui/client/preferences';

interface CandidateRemarks {
  /** Why it is no plain pass, the worst first. */
  reasons: string[];
  /** The requirements that one figure states. Fits and finishes are much the same for every part, and have none. */
  conditions: string[];
  coverage: Coverage;
}

/** A summary says each thing once, for all the parts that it holds for. These are the things said of one. */
export function remarksOn({ remarks }: SelectSummary, place: number, say: Text): CandidateRemarks {
  const about = (wanted: Remark['topic']): Remark[] =>
    remarks.filter(({ topic, candidates }) => topic === wanted && (candidates?.includes(place) ?? true));
  const titles = (topic: Remark['topic']): string[] => about(topic).map(({ title }) => title);
  // A finding whose figures differ from part to part has only its title here, and its words in the part's details.
  const reasons = (topic: Remark['topic'], status: string): string[] =>
    about(topic).map(({ message, title }) => message ?? `${title}: ${status}.`);
  return {
    reasons: [
      ...reasons('unknown', say('cannot be checked', 'no se puede comprobar')),
      ...reasons('review', say('for an engineer to review', 'debe revisarlo un ingeniero')),
    ],
    conditions: about('requirement').flatMap(({ title, figure: common, figures, candidates }) => {
      const figure = common ?? figures?.[candidates?.indexOf(place) ?? place];
      return figure ? `${title}: ${figure}` : [];
    }),
    coverage: { assumed: titles('assumption'), notChecked: titles('not-checked') },
  };
}
