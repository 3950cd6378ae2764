import { groupBy } from '../../../../catalog/grouping';
import { commonValidity, type Day, spelledDay } from '../../../../catalog/prices/day';
import { type ListTerms, LONGEST_NAME } from '../../../../catalog/prices/price';
import type { Offer } from '../../../../catalog/prices/price-book';
import { unitCostOf } from '../../../../catalog/prices/unit-cost';
import type { TableProblem } from '../../../../tables/table-reading';
import { quoted } from '../../../../text/matching';
import type { Doubt } from './outlook-doubts';
import type { Contest } from './price-outlook';
import type { PriceNotice } from './price-proposal';

export interface RowFacts {
  list: ListTerms & { id: string; ordinal: number };
  contests: readonly Contest[];
  doubts: readonly Doubt[];
  problems: readonly TableProblem[];
  /** The day on which the file takes effect. */
  firstDay: Day;
  unknownReferences: number;
  /** How many retired prices come back into use. */
  restored: number;
  replacesBreaks: boolean;
}

/** What a commit does to many rows, said once, with the mend where one setting gives it. */
export function* rowNotices(facts: RowFacts): Generator<PriceNotice> {
  const { list, contests, doubts } = facts;
  const counted = (code: string, count: number, en: string, es: string, more?: Partial<PriceNotice>): PriceNotice[] =>
    count > 0 ? [{ code, severity: 'note', message: { en: `${en}: ${count}.`, es: `${es}: ${count}.` }, ...more }] : [];
  const rivalsOf = (...codes: Doubt['code'][]): Offer[] =>
    doubts.flatMap(({ code, rival }) => (codes.includes(code) && rival) || []);

  const outranking = rivalsOf('never-used', 'used-later').filter((rival) => rival.list.id !== list.id);
  const names = [...new Set(outranking.map((rival) => quoted(rival.list.name)))].slice(0, 3).join(', ');
  yield* counted(
    'outranked',
    outranking.length,
    `Prices that will not be used, because a more recent one in ${names} wins`,
    `Precios que no se usarán, porque prevalece otro más reciente de ${names}`,
    { severity: 'warning', mend: laterStart(outranking, facts) },
  );

  const breaks = rivalsOf('price-stays').filter((rival) => rival.list.id === list.id);
  const label = { en: "Use the file's prices there too", es: 'Usar también ahí los precios del archivo' };
  yield* counted(
    'breaks-stay',
    breaks.length,
    'Greater quantity breaks that the file lacks, and that keep their old price',
    'Tramos de más cantidad que el archivo no trae, y que conservan su precio anterior',
    { severity: 'warning', ...(!facts.replacesBreaks && { mend: { label, set: { otherBreaks: 'replace' } } }) },
  );

  // Given a start, a price that ends stands beside the ordinary one.
  const hasUndated = contests.some(({ price }) => price.validFrom === null);
  yield* counted(
    'prices-end',
    doubts.filter(({ code }) => code === 'price-ends').length,
    'Prices that will end and leave none, where one would have gone on',
    'Precios que terminarán sin dejar ninguno, cuando otro habría seguido',
    { severity: 'warning', ...(hasUndated && { mend: laterStart([], facts) }) },
  );

  const won = contests.flatMap(({ periods }) => periods[0].steps.slice(0, 1)).filter(({ wins }) => wins);
  yield* counted(
    'prices-withdrawn',
    won.filter(({ before, after }) => before?.entry.unitPrice && !after?.entry.unitPrice).length,
    'Prices that give way to "on request"',
    'Precios que pasan a ser "a consultar"',
  );
  const warned = (code: string): number => facts.problems.filter((problem) => problem.code === code).length;
  const hasCost = (offer?: Offer): boolean => Boolean(offer && unitCostOf(offer.entry, offer.list));
  yield* counted(
    'costs-stay',
    warned('cost-stays'),
    'Prices that change and keep their old cost, as the file gives none',
    'Precios que cambian y conservan su coste anterior, pues el archivo no trae otro',
    { severity: 'warning' },
  );
  yield* counted(
    'costs-lost',
    won.filter(({ before, after }) => hasCost(before) && after?.entry.unitPrice && !hasCost(after)).length,
    'Prices with no cost that take the place of one with a cost',
    'Precios sin coste que sustituyen a uno que lo tiene',
    { severity: 'warning' },
  );
  yield* counted('costs-above', warned('cost-above-price'), 'Costs above their price', 'Costes que superan su precio', {
    severity: 'warning',
  });
  const overtaken = won.flatMap(({ before }) => (before && before.list.id !== list.id ? before.list.name : []));
  for (const [name, { length }] of groupBy(overtaken, (each) => each)) {
    yield* counted(
      'takes-over',
      length,
      `Prices that take the place of those in ${quoted(name)}`,
      `Precios que sustituyen a los de ${quoted(name)}`,
    );
  }
  yield* counted(
    'prices-restored',
    facts.restored,
    "Retired prices that come back into use, with the file's values",
    'Precios retirados que vuelven a usarse, con los valores del archivo',
  );
  yield* counted(
    'unknown-references',
    facts.unknownReferences,
    'References that match no part, whose prices are kept all the same',
    'Referencias que no son de ninguna pieza, cuyos precios se guardan igualmente',
  );
}

/** A list added later wins a tie, so against one that starts on the same day only a new list will do. */
function laterStart(rivals: readonly Offer[], { list, firstDay }: RowFacts): PriceNotice['mend'] {
  const ties = rivals.some(
    (rival) => commonValidity(rival.entry, rival.list).validFrom === firstDay && rival.list.ordinal > list.ordinal,
  );
  const [en, es] = [spelledDay(firstDay, 'en'), spelledDay(firstDay, 'es')];
  const set = { validFrom: firstDay, listName: list.name, datesApplyTo: 'prices' };
  if (!ties) return { label: { en: `Start them on ${en}`, es: `Aplicarlos desde el ${es}` }, set };
  const listName = `${list.name.slice(0, LONGEST_NAME - firstDay.length - 3)} (${firstDay})`;
  return {
    label: { en: `Start a new list on ${en}`, es: `Empezar una tarifa nueva el ${es}` },
    set: { ...set, listName, currency: list.currency },
  };
}
