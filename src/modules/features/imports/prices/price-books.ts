import { type BookEntry, type BookList, PriceBook } from '../../../../catalog/prices/price-book';
import { priceKey } from '../../../../catalog/prices/price';
import { PriceListEntity } from '../../../snapshot/price.entity';
import { ENTRY_COLUMNS } from '../../../snapshot/stored-prices';
import type { Proposal, ReadingContext } from '../staging/import-subject';
import { haveSameDates, type ListedPrice, type PriceImportDetails } from './price-proposal';

export interface Books {
  present: PriceBook;
  coming: PriceBook;
  /** Of the list that the file goes into. */
  listId: string;
}

const UNMADE_LIST = 'unmade';

/** The prices of some references as they are, and as a commit or a revert would leave them. */
export async function booksAround(
  { rows, details, reverts }: Proposal<ListedPrice>,
  references: readonly string[],
  { manager, demo }: ReadingContext,
): Promise<Books> {
  const { list, existing } = details as PriceImportDetails;
  const listId = existing?.id ?? reverts ?? UNMADE_LIST;
  const lists: BookList[] = await manager.findBy(PriceListEntity, { retired: false, ...(!demo && { demo: false }) });
  const redates = existing && !haveSameDates(existing, list);
  const { validFrom, validUntil } = reverts && existing ? existing : list;
  const comingLists = lists.map((one) => (one.id === listId && redates ? { ...one, validFrom, validUntil } : one));
  if (!existing && !reverts) comingLists.push({ ...list, id: listId, ordinal: Infinity });

  const keys = new Set(references.map(priceKey));
  const changes = rows.flatMap(({ reference, before, after }) => {
    const key = priceKey(reference);
    const retired = reverts !== undefined && !before;
    return keys.has(key) ? { listId, key, retired, ...(reverts ? (before ?? after) : after) } : [];
  });
  const entries = await manager.query<BookEntry[]>(
    `SELECT list_id AS "listId", ${ENTRY_COLUMNS} FROM prices WHERE list_id = ANY($1) AND key = ANY($2) AND NOT retired`,
    [lists.map(({ id }) => id), [...keys]],
  );
  return {
    listId,
    present: new PriceBook().setLists(lists).put(entries),
    coming: new PriceBook().setLists(comingLists).put(entries).put(changes),
  };
}
