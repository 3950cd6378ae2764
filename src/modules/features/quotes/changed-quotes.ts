import { In, type SelectQueryBuilder } from 'typeorm';
import { DEFAULT_PAGE_SIZE, type Page, paged, type Paging } from '../../platform/database/paging';
import { momentText } from './quote-feed';
import { QuoteEntity } from './quote.entity';

export interface FeedPage<Item> extends Page<Item> {
  nextChangedSince?: string;
  hasMore?: boolean;
}

/** Those of the query's quotes that are stamped after `since` and up to `until`, the oldest change first. */
export async function changedQuotes(
  query: SelectQueryBuilder<QuoteEntity>,
  { since, until }: Record<'since' | 'until', string>,
  { page = 1, pageSize = DEFAULT_PAGE_SIZE }: Paging,
): Promise<FeedPage<QuoteEntity>> {
  query.innerJoin('quote_feed', 'f', 'f.quote_id = q.id AND f.stamp > :since AND f.stamp <= :until', { since, until });
  const counting = query.clone().select('count(*)', 'total');
  query.select('q.id', 'id').addSelect(momentText('f.stamp'), 'moment').orderBy('f.stamp');
  const stamps = await paged(
    { page, pageSize },
    (limit, offset) =>
      query
        .offset(offset)
        .limit(limit + 1)
        .getRawMany<{ id: string; moment: string }>(),
    async () => Number((await counting.getRawOne<{ total: string }>())?.total),
  );
  const hasMore = stamps.items.length > pageSize;
  const ids = stamps.items.slice(0, pageSize).map(({ id }) => id);
  const quotes = await query.connection.manager.find(QuoteEntity, {
    where: { id: In(ids) },
    relations: { owner: true },
  });
  const reached = hasMore ? stamps.items[pageSize - 1].moment : until;
  return {
    ...stamps,
    items: quotes.toSorted((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id)),
    hasMore,
    // Numbered pages shift as quotes change, so a later one vouches for nothing.
    nextChangedSince: page === 1 ? reached : since,
  };
}
