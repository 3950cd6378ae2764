// The one place that decides who is told of a supplier's answer, and what. Any means of telling reads it.
import { figureKey, type WantedFigure } from '../../../catalog/wanted-figures';
import type { Verdict } from '../../../rules/interpret/status';
import { mapSlowly, type Work } from '../../../slicing/interruptible-work';
import type { Snapshot } from '../../snapshot/snapshot';
import { basicNeeds, type HeldPart, heldPart, stateOf, waitOf } from './question-standing';
import type { Ask } from './stored-asks';
import type { QuestionState } from './suppliers.schemas';

export interface News {
  ask: Ask;
  held: HeldPart;
  state: QuestionState;
  verdict: Verdict | null;
  wanted: WantedFigure[];
  /** The same for the same news, so that nobody is told it twice. */
  key: string;
}

/** What the askers have to be told, and have not dismissed. */
export function* newsFor(asks: readonly Ask[], snapshot: Snapshot): Work<News[]> {
  const news = yield* mapSlowly(asks, (ask) => {
    const held = ask.isOver ? undefined : heldPart(ask.reference, snapshot);
    return (held && newsOf(ask, held)) ?? [];
  });
  return news.flat().filter(({ ask, key }) => key !== ask.dismissedNews);
}

/** An inquiry that can be decided need not wait for the rest of its question, such as a shrink disc's other shafts. */
function newsOf(ask: Ask, held: HeldPart): News | undefined {
  const { verdict, wanted } = waitOf(ask, held);
  const state = stateOf(held, wanted);
  const stillWanted = new Set(wanted.map(figureKey));
  const hasGained = ask.lacked.some((key) => !stillWanted.has(key));
  const isDecided = verdict !== null && (verdict !== 'incomplete' || basicNeeds(held).length === 0);
  if (state === 'open' && !(hasGained && isDecided)) return undefined;
  const key = state === 'discontinued' ? state : (verdict ?? state);
  return { ask, held, state, verdict, wanted, key };
}
