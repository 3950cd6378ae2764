import type { EntityManager } from 'typeorm';
import { commonValidity, spelledValidity, type Validity } from '../../../../catalog/prices/day';
import { type PriceEntry, priceKey } from '../../../../catalog/prices/price';
import { placeOf } from '../../../../catalog/prices/price-comparison';
import { OFFERED_TERMS } from '../../../../catalog/prices/price-terms';
import { leadTimeInWords, PRICE_LABELS, unitPriceInWords } from '../../../../catalog/prices/price-words';
import { unitCostOf } from '../../../../catalog/prices/unit-cost';
import { formatMoney } from '../../../../money/money-format';
import { quoted } from '../../../../text/matching';
import { differences } from '../../../platform/audit/trail';
import { Problem } from '../../../platform/problem';
import type { ChangeContext, ImportSubject } from '../staging/import-subject';
import { foreseePrices, previewHolds } from './price-impact';
import { previewPrices } from './price-preview';
import type { ListedPrice, PriceImportDetails } from './price-proposal';
import { readCompany } from '../../company/stored-company';
import { PriceEntity, PriceListEntity } from '../../../snapshot/price.entity';
import {
  entriesOf,
  insertList,
  lockPrices,
  priceMark,
  putEntries,
  type StoredEntry,
  storedList,
} from '../../../snapshot/stored-prices';

export const priceSubject: ImportSubject<ListedPrice> = {
  terms: () => OFFERED_TERMS,
  remembered: ['currency', 'per', 'dateOrder'],
  async state(manager) {
    const { today, currency } = await readCompany(manager);
    return [(await priceMark(manager)).revision, today, currency].join(' ');
  },
  stillHolds: previewHolds,
  lock: lockPrices,
  read: previewPrices,
  foresee: foreseePrices,

  fields({ list, ...price }, { language }) {
    const cost = unitCostOf(price, list);
    const texts = {
      minQuantity: String(price.minQuantity),
      unitPrice: unitPriceInWords(price.unitPrice, list.currency, language),
      cost: cost ? formatMoney(cost, list.currency, language) : '',
      leadTimeDays: price.leadTimeDays === null ? '' : leadTimeInWords(price.leadTimeDays, language),
      stock: String(price.stock ?? ''),
      validity: spelledValidity(commonValidity(price, list), language),
      list: list.name,
    };
    return (Object.keys(texts) as (keyof typeof texts)[])
      .filter((field) => texts[field] !== '')
      .map((field) => ({ field, label: PRICE_LABELS[field][language], text: texts[field] }));
  },

  async apply(context) {
    const { manager, changes } = context;
    const { id, list, existing } = targetOf(context);
    if (existing) await redate(manager, await storedList(manager, id), list);
    else await insertList(manager, { ...list, id });
    for await (const rows of changes())
      await putEntries(
        manager,
        id,
        rows.map(({ after }) => storable(after)),
      );
  },

  async checkRevert(context) {
    const { manager, changes } = context;
    const { id, list, existing } = targetOf(context);
    for await (const rows of changes()) {
      const made = rows.map(({ after }) => storable(after));
      const entries = await entriesOf(
        manager,
        id,
        made.map(({ key }) => key),
      );
      const current = new Map(entries.map((entry) => [placeOf(entry), entry]));
      const changed = made.find(({ retired, ...entry }) => {
        const stored = current.get(placeOf(entry));
        return !stored || differences(stored, entry);
      });
      if (changed) throw changedSince(changed.reference);
    }
    if (!existing || !differences(datesOf(existing), datesOf(list))) return;
    const stored = await storedList(manager, id);
    if (differences(datesOf(stored), datesOf(list))) throw changedSince(stored.name);
  },

  async revert(context) {
    const { manager, changes } = context;
    const { id, list, existing } = targetOf(context);
    for await (const rows of changes()) {
      await putEntries(
        manager,
        id,
        rows.map(({ before, after }) => (before ? storable(before) : { ...storable(after), retired: true })),
      );
    }
    const stored = await storedList(manager, id);
    if (!existing && !(await manager.existsBy(PriceEntity, { listId: id, retired: false })))
      await manager.update(PriceListEntity, id, { retired: true, version: stored.version + 1 });
    if (existing && differences(datesOf(existing), datesOf(list))) await redate(manager, stored, existing);
  },
};

/** A list that an import makes takes the import's id, by which a revert finds it. */
function targetOf({ details, importId }: ChangeContext<ListedPrice>): PriceImportDetails & { id: string } {
  const { list, existing } = details as PriceImportDetails;
  return { list, existing, id: existing?.id ?? importId };
}

function storable({ list, ...entry }: PriceEntry & { list: unknown }): StoredEntry {
  return { key: priceKey(entry.reference), retired: false, cost: null, ...entry };
}

function datesOf({ validFrom, validUntil }: Validity): Validity {
  return { validFrom, validUntil };
}

async function redate(manager: EntityManager, stored: PriceListEntity, validity: Validity): Promise<void> {
  const change = differences(datesOf(stored), datesOf(validity));
  if (change) await manager.update(PriceListEntity, stored.id, { ...change.after, version: stored.version + 1 });
}

function changedSince(name: string): Problem {
  return new Problem(409, 'changed-since', {
    en: `${quoted(name)} has been changed since this import. Undo that change first, or retire the list.`,
    es: `${quoted(name)} ha cambiado desde esta importación. Deshaga antes ese cambio, o retire la tarifa.`,
  });
}
