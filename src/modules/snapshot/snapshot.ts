import type { DataSource, EntityManager } from 'typeorm';
import { Catalog } from '../../catalog/catalog';
import type { Rulebook } from '../../rulebook/rulebook';
import { catalogRevision, loadParts, type StoredParts } from './stored-catalog';
import { currentRulebookEdition, loadRulebook, type RulebookEdition } from './stored-rulebook';
import { inSlices } from '../platform/threads/time-slices';

/** The catalogue and the rulebook as they stood at one moment. A request keeps the one that it began with. */
export interface Snapshot {
  readonly storedParts: StoredParts;
  readonly catalog: Catalog;
  readonly catalogRevision: number;
  readonly rulebook: Rulebook;
  readonly rulebookEdition: RulebookEdition;
}

/** Reads only what has changed since `previous`, and returns `previous` itself when nothing has. */
export function readSnapshot(
  dataSource: DataSource,
  options: { demo: boolean },
  previous?: Snapshot,
): Promise<Snapshot> {
  return dataSource.transaction('REPEATABLE READ', (manager) => snapshotIn(manager, options, previous));
}

/** The same, within a transaction that is repeatable-read or has locked the catalogue. */
export async function snapshotIn(
  manager: EntityManager,
  options: { demo: boolean },
  previous?: Snapshot,
): Promise<Snapshot> {
  const revision = await catalogRevision(manager);
  const edition = await currentRulebookEdition(manager);
  const sameCatalog = previous?.catalogRevision === revision;
  const sameRulebook = previous?.rulebookEdition.id === edition.id;
  if (sameCatalog && sameRulebook) return previous;
  // The revision goes back when a backup is restored.
  const known =
    previous && previous.catalogRevision < revision
      ? { parts: previous.storedParts, revision: previous.catalogRevision }
      : undefined;
  const storedParts = sameCatalog ? previous.storedParts : await loadParts(manager, options, known);
  const rulebook = sameRulebook ? previous.rulebook : await loadRulebook(manager, edition.id);
  const tolerance = rulebook.diameterTolerance;
  return Object.freeze({
    storedParts,
    catalog:
      sameCatalog && previous.catalog.tolerance === tolerance
        ? previous.catalog
        : await inSlices(Catalog.of([...storedParts.values()], tolerance, { admitted: true })),
    catalogRevision: revision,
    rulebook,
    rulebookEdition: edition,
  });
}
