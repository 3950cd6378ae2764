import type { EntityManager } from 'typeorm';
import type { Catalog } from '../../../catalog/catalog';
import type { Part } from '../../../catalog/part';
import { InputError, type InputIssue } from '../../../input/input-error';
import type { Localized } from '../../../text/language';
import { quoted } from '../../../text/matching';
import { unroundedInches } from '../../../units/inch-fractions';
import { Problem } from '../../platform/problem';
import { CustomAttributes } from './custom-attributes';
import { borrowingFaults, demoPartsIn } from './catalog-after-change';
import type { Snapshot } from '../../snapshot/snapshot';
import { PartEntity } from './part.entity';

/** The part as it may be stored, in place of `row` if there is one. Refuses what would spoil the catalogue. */
export async function admit(
  manager: EntityManager,
  snapshot: Snapshot,
  part: Part,
  row: PartEntity | undefined,
): Promise<Part> {
  const { reference } = part;
  const previous = row && snapshot.storedParts.get(row.reference);
  if (!row) await refuseNamesake(manager, snapshot.catalog, reference);
  else if (reference !== row.reference) {
    throw refused('reference', 'fixed', {
      en: 'Saved work knows a part by its reference, so it cannot change. Add a new part, and discontinue this one.',
      es: 'El trabajo guardado conoce cada pieza por su referencia, así que no puede cambiar. Añada otra pieza y descatalogue esta.',
    });
  }
  // Stored, they would stay behind when the lender's rating is lowered.
  if (part.borrowed && !previous?.borrowed) {
    throw refused('borrowed', 'not-stored', {
      en: 'Borrowed ratings follow their lender, and are not stored. Send the part as "stored" has it.',
      es: 'Los valores tomados de otra pieza la siguen y no se guardan. Envíe la pieza tal como figura en "stored".',
    });
  }
  // As in an import, a bore typed as 1.438 in is 1 7/16 in. One that is stored stays as it is.
  const innerDiameter =
    part.innerDiameter === previous?.innerDiameter ? part.innerDiameter : unroundedInches(part.innerDiameter);
  const fitted = withFittedAttributes(snapshot, { ...part, innerDiameter }, previous);
  const faults = borrowingFaults(
    snapshot.storedParts,
    await demoPartsIn(manager),
    new Map([[reference, fitted]]),
    snapshot.catalog.tolerance,
  );
  if (faults.size > 0) throw inPart([...faults.values()]);
  return fitted;
}

function withFittedAttributes({ rulebook }: Snapshot, part: Part, previous: Part | undefined): Part {
  const attributes = new CustomAttributes(rulebook);
  try {
    return attributes.fitted(part, previous);
  } catch (error) {
    throw error instanceof InputError ? inPart(error.issues) : error;
  }
}

/** One that is spaced otherwise is the same part to whoever types it, and to a part that borrows from it. */
async function refuseNamesake(manager: EntityManager, catalog: Catalog, reference: string): Promise<void> {
  const namesake = catalog.find(reference) ?? (await manager.findOneBy(PartEntity, { reference }));
  if (!namesake) return;
  const message = {
    en: `The catalogue already has ${quoted(namesake.reference)}. Edit that part, or give this one another reference.`,
    es: `El catálogo ya tiene ${quoted(namesake.reference)}. Edite esa pieza, o dé a esta otra referencia.`,
  };
  throw new Problem(409, 'duplicate-reference', message, { field: 'part.reference' });
}

/** Names the fields of a refusal as the request has them. */
function inPart(issues: readonly InputIssue[]): InputError {
  return new InputError(issues.map((issue) => ({ ...issue, field: `part.${issue.field}` })));
}

function refused(field: keyof Part, code: string, message: Localized): InputError {
  return new InputError([{ field: `part.${field}`, code, message }]);
}
