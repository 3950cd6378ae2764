import { useEffect } from 'react';
import type { SelectSummary } from '../../../../../src/solver/summary-schemas';
import { api } from '../../../ui/client/api';
import type { Answer } from '../inquiry/useAnswer';

/** An answer that stands for so long is being read, and is not a number half typed. */
const READING_MS = 4000;

/** Tells the server which unrated parts an inquiry met, apart from the selection, which writes nothing. */
export function useMeetings({ result, current }: Answer<SelectSummary>): void {
  const references = result?.candidates.flatMap(({ rated, reference }) => (rated ? [] : reference)) ?? [];
  const meeting = current && references.length > 0 && JSON.stringify({ application: result?.application, references });
  useEffect(() => {
    if (!meeting) return;
    // A count that is lost is not worth an interruption.
    const note = (): void => void api('POST', '/rating-gaps/meetings', JSON.parse(meeting)).catch(() => undefined);
    const timer = setTimeout(note, READING_MS);
    return () => clearTimeout(timer);
  }, [meeting]);
}
