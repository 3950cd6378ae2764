import type { EntityManager } from 'typeorm';
import type { Language } from '../../../text/language';
import { DEFAULT_PAGE_SIZE, type Page } from '../../platform/database/paging';
import type { Entry, EntryQuery } from './audit.schemas';
import { mentionsIn } from './mentions';
import { withoutSeal } from './sealed-records';
import { LINK_COLUMNS, type StoredLink, whereOf } from './stored-links';
import type { State } from './wording/entry-reading';
import { worded } from './wording/entry-sentence';
import { inSlices } from '../../platform/threads/time-slices';

/** Newest first. */
export async function listEntries(
  manager: EntityManager,
  { page = 1, pageSize = DEFAULT_PAGE_SIZE, ...filter }: EntryQuery,
  language: Language,
): Promise<Page<Entry>> {
  const { where, values } = whereOf(filter);
  const matching = `FROM audit_entries WHERE ${where}`;
  const [{ total }] = await manager.query<{ total: string }[]>(`SELECT count(*) AS total ${matching}`, values);
  // Earlier pages are skipped on an index, without reading their rows.
  const links = await manager.query<StoredLink[]>(
    `SELECT ${LINK_COLUMNS} FROM audit_entries WHERE sequence = ANY(ARRAY(
       SELECT sequence ${matching} ORDER BY sequence DESC LIMIT $${values.length + 1} OFFSET $${values.length + 2}))
     ORDER BY sequence DESC`,
    [...values, pageSize, (page - 1) * pageSize],
  );
  const items = (await readEntries(manager, links, language)).map(({ rest, ...entry }) => entry);
  return { items, total: Number(total), page, pageSize };
}

/** Each as it was recorded, and in the reader's words. */
export async function readEntries(
  manager: EntityManager,
  links: StoredLink[],
  language: Language,
): Promise<(Entry & { rest: string })[]> {
  const mentions = await mentionsIn(manager, links, language);
  const entries: (Entry & { rest: string })[] = [];
  for (const link of links) {
    const { sequence, at, actorId, actorName, action, subjectId, hash } = link;
    const actor = { id: actorId, name: actorName };
    const [before, after] = [link.before, withoutSeal(link.after)].map(
      (text) => JSON.parse(text ?? 'null') as State | null,
    );
    const words = await inSlices(
      worded(
        { action, actor },
        {
          language,
          before: before ?? {},
          after: after ?? {},
          subject: mentions.nameOf(subjectId),
          nameOf: mentions.nameOf,
          currency: mentions.currencyAt(link),
          rulebook: await mentions.rulebookOf(link),
        },
      ),
    );
    const subject = subjectId === null ? null : mentions.subject(subjectId);
    entries.push({
      id: sequence,
      sequence: Number(sequence),
      at,
      actor,
      action,
      subject,
      before,
      after,
      hash,
      ...words,
    });
  }
  return entries;
}
