import type { Catalog } from '../../../catalog/catalog';
import type { Part } from '../../../catalog/part';
import { quoted } from '../../../text/matching';
import { canonicalJson } from '../../../text/canonical-json';
import { Problem } from '../../platform/problem';
import type { Snapshot } from '../../snapshot/snapshot';
import { type Calculation, type Design, partToday } from '../../../designs/calculation';

export function designToday(design: Design, snapshot: { catalog: Catalog }): Design {
  const { application, settings, partOrigin } = design;
  const part = partToday(design, snapshot);
  if (part) return { application, settings, partOrigin, part };
  const reference = quoted(design.part.reference);
  const message = {
    en: `${reference} is no longer in the catalogue. Choose another part.`,
    es: `${reference} ya no está en el catálogo. Elija otra pieza.`,
  };
  throw new Problem(422, 'part-gone', message, { field: 'configuration.part' });
}

/** What a calculation rests on. */
export type Grounds = Pick<Calculation, 'rulebookId' | 'part' | 'partOrigin'>;

/** Whether the rules or the part have changed since it was calculated. */
export function isOutdated(calculation: Grounds, snapshot: Snapshot): boolean {
  return (
    calculation.rulebookId !== snapshot.rulebookEdition.id ||
    technicalJson(partToday(calculation, snapshot)) !== technicalJson(calculation.part)
  );
}

/** Being discontinued, or given a code, changes nothing that was calculated. */
function technicalJson(part: Part | undefined): string {
  return canonicalJson(part && { ...part, discontinued: undefined, erpCode: undefined });
}
