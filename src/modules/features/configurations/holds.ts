import type { EntityManager } from 'typeorm';
import type { Hold } from './configurations.schemas';
import { isAlike, isIdentical } from '../../../designs/design-likeness';
import { type Kindred, kindredOf, type Refusals } from './kindred-revisions';

type Refusal = Kindred['refusals'][number] & { of: Kindred };

/** The engineer's no that stands against each of these revisions, by id. */
export async function holdsOn(
  manager: EntityManager,
  ids: readonly string[],
  known?: Refusals,
): Promise<Map<string, Hold>> {
  return holdsAmong(await kindredOf(manager, ids, known));
}

/**
 * The latest engineer's no that stands against each revision, by id. A no reaches:
 * - every revision of the refused design, whenever it was saved and even if it was approved earlier;
 * - the edits and copies of a revision that it reaches, and that revision's design when it is saved afresh, unless an
 *   engineer has signed them.
 *
 * It stops at a design that an engineer has approved since. `kindred` comes the oldest first.
 */
function holdsAmong(kindred: readonly Kindred[]): Map<string, Hold> {
  const byId = new Map(kindred.map((revision) => [revision.id, revision]));
  const refusals = kindred.flatMap((of) => of.refusals.map((refusal): Refusal => ({ ...refusal, of })));
  const approved = kindred.filter(({ approval }) => approval !== null);
  const isAnswered = ({ order }: Refusal, design: Kindred): boolean =>
    approved.some((signed) => (signed.approval as number) > order && isIdentical(signed, design));
  const open = refusals.filter((refusal) => !isAnswered(refusal, refusal.of));

  const reached = new Map<Kindred, Refusal[]>();
  const carriers: Kindred[] = [];
  const reaching = (revision: Kindred): Refusal[] => {
    const known = reached.get(revision);
    if (known) return known;
    const found = open.filter(({ of }) => isAlike(of, revision));
    const parent = byId.get(revision.parentId ?? '');
    const isNewDesign = !parent || !isIdentical(parent, revision);
    if (revision.approval === null) {
      if (parent) found.push(...reaching(parent));
      if (isNewDesign) found.push(...carriers.filter((earlier) => isAlike(earlier, revision)).flatMap(reaching));
    }
    const standing = [...new Set(found)].filter((refusal) => !isAnswered(refusal, revision));
    reached.set(revision, standing);
    if (standing.length > 0) carriers.push(revision);
    return standing;
  };

  const holds = new Map<string, Hold>();
  for (const revision of kindred) {
    const standing = reaching(revision).toSorted((one, other) => one.order - other.order);
    // A yes to another revision does not undo what this one's own record says.
    const isRefused = revision.status === 'rejected' || revision.status === 'revoked';
    const last = (isRefused ? revision.refusals : standing).at(-1);
    if (last) holds.set(revision.id, last.hold);
  }
  return holds;
}
