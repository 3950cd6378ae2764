import { offerFingerprint } from './fingerprints';
import type { QuoteEntity } from './quote.entity';
import type { SignOff } from './quotes.schemas';
import { costRose, UNKNOWN_COST } from './costs';
import type { Draft } from './draft';

/**
 * A request stands until it is answered; an answer, only for what was shown. That is the quote's stored content: each
 * step of a sign-off stores it, and each change to the draft clears the sign-off. A cost may fall, but not rise.
 */
export function standingSignOff(quote: QuoteEntity, draft?: Draft): SignOff | null {
  const { signOff } = quote;
  if (!signOff) return null;
  const { state, by, at, reason } = signOff;
  if (!draft || isAsShown(quote, draft)) return { state, by, at, reason };
  return state === 'requested' ? { state, by, at, changedSince: true } : null;
}

function isAsShown(shown: QuoteEntity, { content, costs, minMargin }: Draft): boolean {
  return (
    offerFingerprint(shown.content) === offerFingerprint(content) &&
    !content.lines.some((line, index) =>
      costRose(line, shown.costs?.lines[index] ?? UNKNOWN_COST, costs.lines[index], minMargin),
    )
  );
}
