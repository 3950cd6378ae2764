import { type Donors, resolveBorrowing } from '../catalog/borrowing';
import { borrowerRemark, changeRemarks, isChanged } from '../catalog/import/change-remarks';
import { ImportSummary, type Remark, type SummaryLine } from '../catalog/import/import-summary';
import type { ReadPart } from '../catalog/import/part-table';
import type { StoredParts } from '../catalog/import/stored-parts';
import { LONGEST_BORROWING, type Part } from '../catalog/part';
import { InputError } from '../input/input-error';
import type { Rulebook } from '../rulebook/rulebook';
import type { TableProblem } from '../tables/table-reading';
import { matchKey } from '../text/matching';
import { needRemarks } from './need-remarks';

const MATCHED: Remark = {
  code: 'matched-by-size',
  tone: 'neutral',
  words: () => ({
    en: 'The row was matched to a part of the catalogue by its series and size.',
    es: 'La fila se ha asignado a una pieza del catálogo por su serie y su tamaño.',
  }),
};

/** What storing these parts would do, to them and to those that borrow from them, and what each would still lack. */
export function importConsequences(
  parts: readonly ReadPart[],
  stored: StoredParts,
  { program, diameterTolerance: tolerance }: Rulebook,
): { summary: SummaryLine[]; warnings: TableProblem[] } {
  const summary = new ImportSummary();
  const changes = new Map<string, ReadPart>();
  for (const read of parts)
    if (!read.before || isChanged(read.before, read.part)) changes.set(read.part.reference, read);
  const today: Donors = { tolerance, find: (name) => stored.find(name), suggest: () => undefined };
  const afterwards: Donors = { ...today, find: finderAfter(changes, stored) };

  for (const read of parts) {
    const { part, before, written } = read;
    const resolved = withBorrowed(part, afterwards);
    const isAltered = changes.has(part.reference);
    if (written !== undefined) summary.add(MATCHED, read);
    if (before && isAltered) {
      const was = { own: before, resolved: withBorrowed(before, today) };
      for (const remark of changeRemarks(was, { own: part, resolved })) summary.add(remark, read);
    }
    for (const remark of needRemarks(resolved, program))
      summary.add(isAltered ? remark : { ...remark, warns: false }, read);
  }
  for (const part of stored.all?.() ?? []) {
    const lender = changes.has(part.reference) ? undefined : changedLender(part, changes, afterwards);
    const remark = lender && borrowerRemark(withBorrowed(part, today), withBorrowed(part, afterwards));
    if (remark) summary.add(remark, lender, part.reference);
  }
  return { summary: summary.lines(), warnings: summary.warnings };
}

function finderAfter(changes: ReadonlyMap<string, ReadPart>, stored: StoredParts): Donors['find'] {
  let byKey: Map<string, Part> | undefined;
  return (name) => {
    const found = changes.get(name)?.part ?? stored.find(name);
    if (found) return changes.get(found.reference)?.part ?? found;
    byKey ??= new Map(Array.from(changes, ([reference, { part }]) => [matchKey(reference), part]));
    return byKey.get(matchKey(name));
  };
}

/** A lender that is missing or unlike is refused elsewhere, and lends nothing here. */
function withBorrowed(part: Part, donors: Donors): Part {
  try {
    return resolveBorrowing(part, donors);
  } catch (error) {
    if (error instanceof InputError) return part;
    throw error;
  }
}

function changedLender(part: Part, changes: ReadonlyMap<string, ReadPart>, donors: Donors): ReadPart | undefined {
  let lender: Part | undefined = part;
  for (let step = 0; lender?.ratedAs !== undefined && step < LONGEST_BORROWING; step++) {
    lender = donors.find(lender.ratedAs);
    if (lender && changes.has(lender.reference)) return changes.get(lender.reference);
  }
  return undefined;
}
