import { currencyOfFile, pricesInCurrency } from '../../../../catalog/prices/file-currency';
import { isKnown } from '../../../../catalog/prices/known-references';
import { priceKey, validityFault } from '../../../../catalog/prices/price';
import type { Offer } from '../../../../catalog/prices/price-book';
import { comparePrices, placeOf } from '../../../../catalog/prices/price-comparison';
import { fileProblem, readPriceFile } from '../../../../catalog/prices/price-file';
import { readGrids } from '../../../../tables/read-grids';
import { cellProblem } from '../../../../tables/table-problems';
import type { Mapping, TableProblem } from '../../../../tables/table-reading';
import { listed } from '../../../../text/language';
import { quoted } from '../../../../text/matching';
import { readCompany } from '../../company/stored-company';
import type { UploadedFile } from '../../../platform/http/upload';
import type { ReadingContext, StagedRow, SubjectReading } from '../staging/import-subject';
import { entriesOf, hasRetiredList, retiredEntriesOf } from '../../../snapshot/stored-prices';
import { placeCosts } from './cost-placement';
import { listNotices } from './list-notices';
import { doubtsOf } from './outlook-doubts';
import { booksAround } from './price-books';
import { contestsOf, outlookOf } from './price-outlook';
import { boundsWithin, firstDayOf, placePrices } from './price-placement';
import type { ListedPrice, PriceImportDetails } from './price-proposal';
import { rowNotices } from './row-notices';
import { targetList } from './target-list';
import { withInchReferences } from '../../../../catalog/prices/inch-references';

/** The first of each is the default. */
const CHOICES = { datesApplyTo: ['prices', 'list'], otherBreaks: ['keep', 'replace'] };
const UNDATED = { validFrom: null, validUntil: null };
const COSTS_ALONE = {
  code: 'costs-need-list',
  message: {
    en: 'This file has costs and no prices. Give the name of the list whose prices they are for, or say which column holds the prices.',
    es: 'Este archivo trae costes y ningún precio. Indique el nombre de la tarifa a cuyos precios corresponden, o qué columna contiene los precios.',
  },
};

export async function previewPrices(
  file: UploadedFile,
  mapping: Mapping,
  context: ReadingContext,
): Promise<SubjectReading<ListedPrice>> {
  const { manager } = context;
  const { prices, validity, ...reading } = readPriceFile(await readGrids(file.bytes, file.name, mapping), mapping);
  const { problems } = reading;
  const refused = (...faults: TableProblem[]): SubjectReading<ListedPrice> => ({
    ...reading,
    problems: [...problems, ...faults],
    rows: [],
  });
  const typed = (field: string): string | undefined => mapping.set?.[field]?.trim();
  const wrongChoices = unknownChoices(typed);
  if (prices.length === 0 || wrongChoices.length > 0) return refused(...wrongChoices);

  const naming = { typed: typed('listName'), fileName: file.name, validFrom: validity.validFrom };
  const target = await targetList(naming, context);
  if ('code' in target) return refused(target);
  const { name, stored } = target;
  if (!stored && prices.every(({ costAlone }) => costAlone)) return refused(fileProblem('listName', COSTS_ALONE));
  const currency = currencyOfFile(prices, typed('currency'), stored?.currency);
  if (typeof currency !== 'string') return refused(currency);
  if (stored && stored.currency !== currency) return refused(otherCurrency(name, stored.currency, currency));

  const { validFrom, validUntil } = stored ?? UNDATED;
  const listBefore = { name, currency, validFrom, validUntil, supplierDiscount: stored?.supplierDiscount ?? undefined };
  const datesList = !stored || typed('datesApplyTo') === 'list';
  const list = datesList ? { ...listBefore, ...validity } : listBefore;
  const bounds = datesList ? UNDATED : boundsWithin(list, validity);
  const reversed = validityFault(list) ?? validityFault(bounds);
  if (reversed) return refused(fileProblem('validUntil', reversed));

  const company = await readCompany(manager);
  const { today } = company;
  const catalog = await context.listing();
  const entries = stored ? await entriesOf(manager, stored.id) : [];
  const replacesBreaks = typed('otherBreaks') === 'replace';
  const firstDay = firstDayOf(list, today);
  const named = await withInchReferences(prices, catalog, async () => (await context.snapshot()).catalog, problems);
  const given = pricesInCurrency(named, currency, problems);
  const [costs, sold] = [given.filter(({ costAlone }) => costAlone), given.filter(({ costAlone }) => !costAlone)];
  const priced = stored ? placePrices(sold, { bounds, stored: entries, firstDay, replacesBreaks }) : sold;
  const placed = priced.concat(placeCosts(costs, { priced, stored: entries, today }, problems));
  const compared = comparePrices(placed, { list, catalog, today, stored: entries }, problems);
  const rows = compared.map(({ row, before, after }): StagedRow<ListedPrice> => ({
    row,
    reference: after.reference,
    before: before && { list: listBefore, ...before },
    after: { list, ...after },
  }));

  const existing = stored && { id: stored.id, validFrom, validUntil };
  const references = rows.map(({ reference }) => reference);
  const books = await booksAround({ rows, details: { list, existing } }, references, context);
  const contests = contestsOf(
    rows.map(({ after }) => after),
    books,
    today,
  );
  const places = new Set(compared.map(({ source, after }) => placeOf({ key: source.key, ...after })));
  const isFromFile = (offer: Offer): boolean => offer.list.id === books.listId && places.has(placeOf(offer.entry));
  const doubts = compared.flatMap(({ source: { table, row, field }, before, after: { reference } }, index) => {
    rows[index].outlook = outlookOf(contests[index]);
    const found = [...doubtsOf(contests[index], before, isFromFile)];
    for (const doubt of found) problems.push({ ...cellProblem(table, row, field, doubt, 'warning'), reference });
    return found;
  });

  const unknownReferences = [...new Set(references.map(priceKey))].filter((key) => !isKnown(catalog, key)).length;
  const retired = stored ? await retiredEntriesOf(manager, stored.id) : [];
  const ofList = [
    ...listNotices({
      list,
      existing: stored,
      stated: validity,
      bounds,
      others: entries.filter((entry) => !places.has(placeOf(entry))).length,
      hasRetiredNamesake: await hasRetiredList(manager, name),
      company,
    }),
  ];
  const ofRows = rowNotices({
    list: { ...list, id: books.listId, ordinal: stored?.ordinal ?? Infinity },
    contests,
    doubts,
    firstDay: firstDayOf(bounds, firstDay),
    unknownReferences,
    problems,
    restored: retired.filter((entry) => places.has(placeOf(entry))).length,
    replacesBreaks,
  });
  for (const notice of ofList) {
    const field = notice.code === 'demo-list' ? 'listName' : 'validUntil';
    if (notice.severity === 'warning') problems.push(fileProblem(field, notice, 'warning'));
  }
  const details: PriceImportDetails = { list, existing, notices: [...ofList, ...ofRows], unknownReferences };
  return { ...reading, rows, details };
}

function unknownChoices(typed: (field: string) => string | undefined): TableProblem[] {
  return Object.entries(CHOICES).flatMap(([field, choices]) => {
    if (choices.includes(typed(field) || choices[0])) return [];
    const message = { en: `Give ${listed(choices, 'en', 'or')}.`, es: `Indique ${listed(choices, 'es', 'or')}.` };
    return fileProblem(field, { code: 'unknown-choice', message });
  });
}

function otherCurrency(name: string, ofList: string, ofFile: string): TableProblem {
  const message = {
    en: `The list ${quoted(name)} is in ${ofList}, and this file in ${ofFile}. Give the list another name.`,
    es: `La tarifa ${quoted(name)} está en ${ofList}, y este archivo en ${ofFile}. Dé otro nombre a la tarifa.`,
  };
  return fileProblem('listName', { code: 'other-currency', message });
}
