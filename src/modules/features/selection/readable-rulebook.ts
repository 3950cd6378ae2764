import type { EntityManager } from 'typeorm';
import type { Rulebook } from '../../../rulebook/rulebook';
import { DRAFT_READERS } from '../../platform/caller/roles';
import type { User } from '../../platform/caller/user.schemas';
import { Problem } from '../../platform/problem';
import { RulebookEntity } from '../../snapshot/rulebook.entity';
import { loadRulebook } from '../../snapshot/stored-rulebook';

/** Anyone may name a published version, since saved work rests on it. One never published is for those who read drafts. */
export async function readableRulebook(manager: EntityManager, { roles }: User, id: string): Promise<Rulebook> {
  const readsDrafts = DRAFT_READERS.some((role) => roles.includes(role));
  if (readsDrafts || (await manager.existsBy(RulebookEntity, { id, status: 'published' })))
    return loadRulebook(manager, id);
  throw new Problem(
    403,
    'role-needed',
    {
      en: 'No published rulebook has this id, and a draft needs the role engineer or admin.',
      es: 'Ningún reglamento publicado tiene este id, y para un borrador hace falta el rol engineer o admin.',
    },
    { field: 'rulebook' },
  );
}
