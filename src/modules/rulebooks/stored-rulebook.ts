import type { EntityManager } from 'typeorm';
import { compileRulebook, type Rulebook } from '../../solver/rulebook';
import { RulebookEntity } from './rulebook.entity';

export type RulebookEdition = Pick<RulebookEntity, 'id' | 'number' | 'contentHash'>;

export async function currentRulebookEdition(manager: EntityManager): Promise<RulebookEdition> {
  const { id, number, contentHash } = await manager.findOneOrFail(RulebookEntity, {
    select: { id: true, number: true, contentHash: true },
    where: { status: 'published' },
    order: { number: 'DESC' },
  });
  return { id, number, contentHash };
}

export async function loadRulebook(manager: EntityManager, id: string): Promise<Rulebook> {
  const { document } = await manager.findOneByOrFail(RulebookEntity, { id });
  return compileRulebook(document);
}

export async function storeFirstRulebook(manager: EntityManager, document: object): Promise<void> {
  await manager.insert(RulebookEntity, { status: 'published', number: 1, document });
}
