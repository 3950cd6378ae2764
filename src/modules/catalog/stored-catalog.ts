import type { EntityManager } from 'typeorm';
import { Catalog } from '../../catalog/catalog';
import { type Part, partSchema } from '../../catalog/part';
import { parseInput } from '../../units/schema';
import { PartEntity } from './part.entity';

/** Goes up with every statement that changes the parts. */
export async function catalogRevision(manager: EntityManager): Promise<number> {
  const [{ revision }] = await manager.query<{ revision: number }[]>('SELECT revision FROM catalog_revision');
  return revision;
}

/** Records are checked again on the way in, since SQL can put anything there. */
export async function loadCatalog(manager: EntityManager, { demo }: { demo: boolean }): Promise<Catalog> {
  const rows = await manager.find(PartEntity, {
    select: { reference: true, record: true },
    where: demo ? {} : { demo: false },
    order: { reference: 'ASC' },
  });
  return new Catalog(
    rows.map(({ reference, record }) => parseInput(partSchema, record, { at: `parts[${reference}]` })),
  );
}

export async function addMissingParts(
  manager: EntityManager,
  parts: readonly Part[],
  { demo }: { demo: boolean },
): Promise<void> {
  await manager.query(
    `INSERT INTO parts (record, demo) SELECT value, $2 FROM jsonb_array_elements($1) ON CONFLICT (reference) DO NOTHING`,
    [JSON.stringify(parts), demo],
  );
}
