// How a question stands is derived from the catalogue, so whatever rates a part settles it, and a revert reopens it.
import type { Part } from '../../../catalog/part';
import { borrowedFigures, distinctFigures, figuresFor, type WantedFigure } from '../../../catalog/wanted-figures';
import type { Verdict } from '../../../rules/interpret/status';
import { oncePer } from '../../../rules/language/once-per';
import type { Program } from '../../../rules/language/program';
import { mapSlowly, type Work } from '../../../slicing/interruptible-work';
import { judge } from '../../../solver/judge';
import { partNeeds } from '../../../solver/part-needs';
import type { Snapshot } from '../../snapshot/snapshot';
import type { Ask } from './stored-asks';
import type { QuestionState } from './suppliers.schemas';

/** A part with what it borrows filled in, as it is stored, and the rules that it is held to. */
export interface HeldPart {
  part: Part;
  stored: Part;
  program: Program;
}

export interface Question {
  reference: string;
  held: HeldPart;
  state: QuestionState;
  wanted: WantedFigure[];
  sentAt: Date | null;
  asks: Ask[];
}

type Wish = Pick<Ask, 'application' | 'settings' | 'wantsOwn'>;

export function heldPart(reference: string, { catalog, storedParts, rulebook }: Snapshot): HeldPart | undefined {
  const stored = storedParts.get(reference);
  const part = stored && catalog.find(reference);
  return part && { part, stored, program: rulebook.program };
}

const needsUnder = oncePer((program: Program) =>
  oncePer((part: Part) =>
    figuresFor(
      part,
      partNeeds(part, program).missing.map(({ fact }) => fact),
    ),
  ),
);

/** What the part needs for any pass at all. */
export function basicNeeds({ part, program }: HeldPart): WantedFigure[] {
  return needsUnder(program)(part);
}

/** An inquiry may need more than the part's basic figures, as for bending. */
export function waitOf(wish: Wish, held: HeldPart): { verdict: Verdict | null; wanted: WantedFigure[] } {
  const { application, settings, wantsOwn } = wish;
  const { part, stored, program } = held;
  const judged = application && judge({ application, settings: settings ?? undefined, part }, program);
  const findings = judged?.verdict === 'incomplete' ? judged.findings({ language: 'en' }) : [];
  const facts = findings.flatMap(({ needs }) => needs);
  const wanted = [...basicNeeds(held), ...figuresFor(part, facts), ...(wantsOwn ? borrowedFigures(part, stored) : [])];
  return { verdict: judged?.verdict ?? null, wanted: distinctFigures(wanted) };
}

export function stateOf({ part }: HeldPart, wanted: readonly WantedFigure[]): QuestionState {
  if (part.discontinued) return 'discontinued';
  if (wanted.length > 0) return 'open';
  return part.borrowed ? 'borrowed' : 'answered';
}

/** `asks` are all those for the part, and at least one. */
export function questionOf(asks: Ask[], held: HeldPart): Question {
  const waits = asks.filter(({ dismissedNews }) => dismissedNews === null).flatMap((ask) => waitOf(ask, held).wanted);
  const wanted = distinctFigures([...basicNeeds(held), ...waits]);
  const [{ reference, sentAt }] = asks;
  return { reference, held, state: stateOf(held, wanted), wanted, sentAt, asks };
}

/** One whose part has left the catalogue is none, until the part is back. */
export function* questionsOf(asks: readonly Ask[], snapshot: Snapshot): Work<Question[]> {
  const byPart = new Map<string, Ask[]>();
  for (const ask of asks) if (!byPart.get(ask.reference)?.push(ask)) byPart.set(ask.reference, [ask]);
  const questions = yield* mapSlowly([...byPart], ([reference, its]) => {
    const held = heldPart(reference, snapshot);
    return held ? [questionOf(its, held)] : [];
  });
  return questions.flat();
}
