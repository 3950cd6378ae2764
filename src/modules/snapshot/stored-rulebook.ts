import type { EntityManager } from 'typeorm';
import type { Rulebook } from '../../rulebook/rulebook';
import { type RulebookDocument, rulebookDocumentSchema } from '../../rulebook/rulebook-document';
import { parseInput } from '../../input/input-schemas';
import { type LifeCycle, statusAfter } from '../platform/life-cycles/life-cycle';
import { checkVersion, notFound } from '../platform/problem';
import { compiled } from './compiled-rulebooks';
import { RulebookEntity } from './rulebook.entity';
import { inSlices } from '../platform/threads/time-slices';
import { inOneStep } from '../../slicing/interruptible-work';

export type RulebookEdition = Pick<RulebookEntity, 'id' | 'number' | 'contentHash'> &
  Partial<Pick<RulebookEntity, 'withoutSecondPerson'>>;

const RULEBOOK = { en: 'rulebook', es: 'ese reglamento' };
const LATEST = { where: { status: 'published' }, order: { number: 'DESC' } } as const;

const DRAFTING: LifeCycle<RulebookEntity['status'], 'edited' | 'published' | 'discarded'> = {
  names: {
    draft: { en: 'a draft', es: 'borrador' },
    published: { en: 'published', es: 'publicado' },
    discarded: { en: 'discarded', es: 'descartado' },
  },
  moves: {
    edited: { from: ['draft'], to: 'draft' },
    published: { from: ['draft'], to: 'published' },
    discarded: { from: ['draft'], to: 'discarded' },
  },
};

export function editionOf({ id, number, contentHash, withoutSecondPerson }: RulebookEntity): RulebookEdition {
  return { id, number, contentHash, withoutSecondPerson };
}

export async function currentRulebookEdition(manager: EntityManager): Promise<RulebookEdition> {
  const select = { id: true, number: true, contentHash: true, withoutSecondPerson: true };
  return editionOf(await manager.findOneOrFail(RulebookEntity, { select, ...LATEST }));
}

export function currentRulebook(manager: EntityManager): Promise<RulebookEntity> {
  return manager.findOneOrFail(RulebookEntity, LATEST);
}

export async function findRulebook(manager: EntityManager, id: string): Promise<RulebookEntity> {
  const rulebook = await manager.findOneBy(RulebookEntity, { id });
  if (!rulebook) throw notFound(RULEBOOK);
  return rulebook;
}

/** Locks a draft at the version that its caller saw, for a move that only a draft can make. */
export async function lockDraft(
  manager: EntityManager,
  id: string,
  version: number,
  move: keyof typeof DRAFTING.moves,
): Promise<RulebookEntity> {
  const draft = await manager.findOne(RulebookEntity, { where: { id }, lock: { mode: 'for_no_key_update' } });
  if (!draft) throw notFound(RULEBOOK);
  statusAfter(DRAFTING, move, draft.status);
  checkVersion(draft, version);
  return draft;
}

/** With the defaults of sections that were added after it was stored. */
export function documentIn({ document }: { document: object }): Promise<RulebookDocument> {
  return inSlices(inOneStep(() => parseInput(rulebookDocumentSchema, document)));
}

export async function loadRulebook(manager: EntityManager, id: string): Promise<Rulebook> {
  return compiled((await findRulebook(manager, id)).document);
}
