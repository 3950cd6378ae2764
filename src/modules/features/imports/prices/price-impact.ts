import { isKnown } from '../../../../catalog/prices/known-references';
import { priceKey } from '../../../../catalog/prices/price';
import { canonicalJson } from '../../../../text/canonical-json';
import type { Localized } from '../../../../text/language';
import { quoted } from '../../../../text/matching';
import { PriceEntity } from '../../../snapshot/price.entity';
import { storedList } from '../../../snapshot/stored-prices';
import { readCompany } from '../../company/stored-company';
import { priceEffects } from '../../quotes/impact-of-prices';
import { affectedQuotes, type Effects } from '../../quotes/quote-impact';
import type { AffectedQuote } from '../../quotes/quote-impact.schemas';
import type { ChangeContext, Foresight, Proposal, ReadingContext, StagedRow } from '../staging/import-subject';
import type { PriceReversal } from '../staging/price-outlook.schemas';
import { redating } from './list-notices';
import { booksAround } from './price-books';
import { contestsOf, outlookOf } from './price-outlook';
import { haveSameDates, type ListedPrice, type PriceImportDetails } from './price-proposal';

const MOST_REVERSED_ROWS = 100;

/** What committing or reverting a file of prices would do to drafts, and a revert to the prices that hold. */
export async function foreseePrices(proposal: Proposal<ListedPrice>, context: ReadingContext): Promise<Foresight> {
  if (!proposal.details) return { configurations: [], effects: { revisions: [] } };
  const effects = await effectsOnDrafts(async () => proposal, context);
  return { configurations: [], effects, prices: proposal.reverts ? await reversalOf(proposal, context) : undefined };
}

/** Whether the same references match no part, and the same lines of drafts would change, as the preview says. */
export async function previewHolds(change: ChangeContext<ListedPrice>, context: ReadingContext): Promise<boolean> {
  const { manager, importId, details, snapshot } = change;
  if (!details) return true;
  const staged = await manager.query<{ reference: string }[]>(
    'SELECT DISTINCT reference FROM import_rows WHERE import_id = $1',
    [importId],
  );
  const keys = new Set(staged.map(({ reference }) => priceKey(reference)));
  const unknown = [...keys].filter((key) => !isKnown(snapshot.catalog, key));
  if (unknown.length !== (details as PriceImportDetails).unknownReferences) return false;

  const load = async (): Promise<Proposal<ListedPrice>> => {
    const rows: StagedRow<ListedPrice>[] = [];
    for await (const batch of change.changes()) rows.push(...batch);
    return { rows, details };
  };
  const { quotes } = await affectedQuotes(manager, await effectsOnDrafts(load, context));
  const shown = await manager.query<{ effect: AffectedQuote }[]>(
    'SELECT effect FROM import_quotes WHERE import_id = $1',
    [importId],
  );
  return linesOf(quotes) === linesOf(shown.map(({ effect }) => effect));
}

function linesOf(quotes: AffectedQuote[]): string {
  return canonicalJson(Object.fromEntries(quotes.map(({ quoteId, lines }) => [quoteId, lines])));
}

/** The proposal is loaded only if there is a draft, and only the prices that drafts use are read. */
async function effectsOnDrafts(load: () => Promise<Proposal<ListedPrice>>, context: ReadingContext): Promise<Effects> {
  const { today } = await readCompany(context.manager);
  let proposal: Proposal<ListedPrice> | undefined;
  return priceEffects(context, async (references) => {
    const { present, coming } = await booksAround((proposal ??= await load()), references, context);
    return [(currency) => present.on(today, currency), (currency) => coming.on(today, currency)];
  });
}

async function reversalOf(proposal: Proposal<ListedPrice>, context: ReadingContext): Promise<PriceReversal> {
  const { manager } = context;
  const { rows } = proposal;
  const { list, existing } = proposal.details as PriceImportDetails;
  const shown = rows.slice(0, MOST_REVERSED_ROWS);
  const references = shown.map(({ reference }) => reference);
  const books = await booksAround(proposal, references, context);
  const stored = await storedList(manager, books.listId);
  const prices = shown.map(({ before, after }) => ({ ...(before ?? after), list: stored }));
  const contests = contestsOf(prices, books, (await readCompany(manager)).today);

  const others = (await manager.countBy(PriceEntity, { listId: stored.id, retired: false })) - rows.length;
  const name = quoted(stored.name);
  const notes: Localized[] = [];
  if (existing && !haveSameDates(existing, list)) notes.push(redating(list, existing, others));
  if (!existing && others === 0) notes.push({ en: `The list ${name} is retired.`, es: `Se retira la tarifa ${name}.` });
  if (!existing && others > 0) {
    notes.push({
      en: `The list ${name} stays, with the prices added to it since: ${others}.`,
      es: `La tarifa ${name} se mantiene, con los precios añadidos después: ${others}.`,
    });
  }
  return {
    currency: stored.currency,
    notes,
    rows: contests.map((contest) => ({ reference: contest.price.reference, outlook: outlookOf(contest) })),
    total: rows.length,
  };
}
