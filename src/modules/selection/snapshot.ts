import type { DataSource } from 'typeorm';
import type { Catalog } from '../../catalog/catalog';
import type { Rulebook } from '../../solver/rulebook';
import { catalogRevision, loadCatalog } from '../catalog/stored-catalog';
import { currentRulebookEdition, loadRulebook, type RulebookEdition } from '../rulebooks/stored-rulebook';

/** The catalogue and the rulebook as they stood at one moment. A request keeps the one that it began with. */
export interface Snapshot {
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
  return dataSource.transaction('REPEATABLE READ', async (manager) => {
    const revision = await catalogRevision(manager);
    const edition = await currentRulebookEdition(manager);
    const sameCatalog = previous?.catalogRevision === revision;
    const sameRulebook = previous?.rulebookEdition.id === edition.id;
    if (sameCatalog && sameRulebook) return previous;
    return Object.freeze({
      catalog: sameCatalog ? previous.catalog : await loadCatalog(manager, options),
      catalogRevision: revision,
      rulebook: sameRulebook ? previous.rulebook : await loadRulebook(manager, edition.id),
      rulebookEdition: edition,
    });
  });
}
