import { groupBy } from '../../../../catalog/grouping';
import type { Part } from '../../../../catalog/part';
import type { InputIssue } from '../../../../input/input-error';
import type { Localized } from '../../../../text/language';
import { quoted } from '../../../../text/matching';
import { MOST_ISSUES } from '../../../../input/input-issues';
import { applyPartChanges } from '../../catalog/part-changes';
import { vouchForParts } from '../../../snapshot/stored-catalog';
import { Problem } from '../../../platform/problem';
import type { ChangeContext } from '../staging/import-subject';
import { borrowingFaults, demoPartsIn } from '../../catalog/catalog-after-change';

export async function checkPartsRevert(context: ChangeContext<Part>): Promise<void> {
  const { manager, snapshot, importId } = context;
  const since = await manager.query<{ reference: string; total: number }[]>(
    `SELECT reference, count(*) OVER ()::integer AS total FROM import_rows i
     WHERE import_id = $1 AND change <> 'unchanged'
       AND after IS DISTINCT FROM (SELECT record FROM parts WHERE parts.reference = i.reference)
     ORDER BY ordinal LIMIT ${MOST_ISSUES}`,
    [importId],
  );
  if (since.length > 0) {
    const message = {
      en: `Nothing was reverted, because some of its parts have been changed since (${since[0].total}). Undo those changes first, or correct the parts with another import.`,
      es: `No se ha revertido nada, porque algunas de sus piezas han cambiado desde entonces (${since[0].total}). Deshaga antes esos cambios, o corrija las piezas con otra importación.`,
    };
    throw refusal('changed-since', message, since.map(changedSince));
  }

  const faults = borrowingFaults(
    snapshot.storedParts,
    await demoPartsIn(manager),
    await partsBefore(context),
    snapshot.catalog.tolerance,
  );
  if (faults.size > 0) {
    const message = {
      en: 'Nothing was reverted, because other parts now take their ratings from what it brought. First revert the import of those equivalents, or change their ratedAs.',
      es: 'No se ha revertido nada, porque otras piezas toman ahora sus valores de lo que aportó. Revierta antes la importación de esas equivalentes, o cambie su ratedAs.',
    };
    const borrowers = groupBy(snapshot.storedParts.values(), ({ ratedAs }) => ratedAs);
    const issues = [...faults]
      .slice(0, MOST_ISSUES)
      .map(([lender, fault]) => stillLending(lender, fault, borrowers.get(lender)));
    throw refusal('still-lending', message, issues);
  }
}

/** Puts changed parts back and removes new ones. A saved configuration has its own copy of its part, and keeps it. */
export async function revertParts(context: ChangeContext<Part>): Promise<void> {
  const { manager } = context;
  await vouchForParts(manager);
  await applyPartChanges(
    manager,
    Array.from(await partsBefore(context), ([reference, part]) => ({ reference, part })),
    context,
  );
}

async function partsBefore({ changes }: ChangeContext<Part>): Promise<Map<string, Part | null>> {
  const parts = new Map<string, Part | null>();
  for await (const rows of changes()) for (const row of rows) parts.set(row.reference, row.before ?? null);
  return parts;
}

function refusal(code: string, message: Localized, others: InputIssue[]): Problem {
  return new Problem(409, code, message, { others });
}

function changedSince({ reference }: { reference: string }): InputIssue {
  const message = {
    en: `${quoted(reference)} has been changed since this import.`,
    es: `${quoted(reference)} ha cambiado desde esta importación.`,
  };
  return { field: reference, code: 'changed-since', message };
}

function stillLending(lender: string, fault: InputIssue, [borrower]: readonly Part[] = []): InputIssue {
  const message =
    borrower && fault.code === 'unknown-reference'
      ? {
          en: `${quoted(borrower.reference)} takes its ratings from ${quoted(lender)}.`,
          es: `${quoted(borrower.reference)} toma sus valores de ${quoted(lender)}.`,
        }
      : { en: `After the revert: ${fault.message.en}`, es: `Tras revertir: ${fault.message.es}` };
  return { field: lender, code: 'still-lending', message };
}
