import fc from 'fast-check';
import { daysAfter } from '../../src/catalog/prices/day';
import { startTeam } from '../harness/team';
import { priceImports } from '../support/price-imports';
import { made } from '../support/scenes';

const QUANTITIES = [1, 10, 50];
const DAYS = [0, 1, 5, 6, 20, 21];
const dates = fc.record({
  from: fc.constantFrom(null, null, -30, 0, 5),
  until: fc.constantFrom(null, null, 5, 20),
});
const prices = fc.uniqueArray(
  fc.record({
    part: fc.constantFrom('A', 'B'),
    minQuantity: fc.constantFrom(1, ...QUANTITIES),
    amount: fc.option(fc.integer({ min: 10, max: 40 }), { freq: 8 }),
    dates: fc.oneof({ weight: 2, arbitrary: fc.constant({ from: null, until: null }) }, dates),
  }),
  { minLength: 1, maxLength: 4, size: 'max', selector: ({ part, minQuantity }) => part + minQuantity },
);
const scenes = fc.record({
  lists: fc.array(fc.record({ dates, prices }), { minLength: 1, maxLength: 3 }),
  into: fc.nat(2),
  title: dates,
  file: prices,
  set: fc.record({
    datesApplyTo: fc.constantFrom('prices', 'prices', 'list'),
    otherBreaks: fc.constantFrom('keep', 'replace'),
  }),
});

test('what a preview says holds before and after is what the price book gives around a commit and a revert', async () => {
  const team = await startTeam();
  const steps = priceImports(team);
  const { today } = await steps.get('/company');
  const day = (offset: number | null) => (offset === null ? null : daysAfter(today, offset));
  const validity = ({ from, until }) => ({ validFrom: day(from), validUntil: day(until) });

  for (const [round, { lists, into, title, file, set }] of fc.sample(scenes, { seed: 16, numRuns: 14 }).entries()) {
    const named = (part: string) => `${part} ${round}`;
    const ids: string[] = [];
    for (const [index, list] of lists.entries()) {
      const entries = list.prices.map(({ part, minQuantity, amount, dates }) => ({
        reference: named(part),
        minQuantity,
        unitPrice: amount && String(amount),
        ...validity(dates),
      }));
      ids.push((await steps.addList({ name: `List ${round}.${index}`, ...validity(list.dates) }, entries)).id);
    }
    const uploaded = await steps.preview(ids[into] ? { listId: ids[into] } : { supplier: `New ${round}` }, [
      'Reference,From quantity,Price EUR,Valid from,Valid until',
      ...file.map(({ part, minQuantity, amount, dates }) =>
        [named(part), minQuantity, amount ?? 'on request', day(dates.from), day(dates.until)].join(),
      ),
    ]);
    const view = await steps.remap(uploaded, {
      ...set,
      validFrom: day(title.from) ?? '',
      validUntil: day(title.until) ?? '',
    });
    const { items: rows } = await steps.get(`/imports/${view.id}/rows`);
    expect(rows.length).toBeGreaterThanOrEqual(file.length);

    // Each row answers for its own break and those above it, up to the file's next, from the day that it starts.
    const claims = rows.flatMap(({ reference, record, outlook }) => {
      const breaks = rows.filter((other) => other.reference === reference).map((other) => other.record.minQuantity);
      const end = Math.min(...breaks.filter((quantity) => quantity > record.minQuantity));
      return DAYS.map(day).flatMap((on) =>
        QUANTITIES.filter((quantity) => quantity < end).flatMap((quantity) => {
          const period = outlook.periods.findLast(({ from }) => from <= on!);
          const step = period?.steps.findLast((one) => one.quantity <= quantity);
          return step ? { ...step, at: [reference, on, quantity] } : [];
        }),
      );
    });
    expect(claims.length).toBeGreaterThan(0);
    const holds = async (said: typeof claims, side: string) => {
      const found = await Promise.all(
        said.map(({ at: [reference, on, quantity] }) => steps.priceOf(reference, on, quantity)),
      );
      expect(
        found.map((price, index) => [said[index].at, price && [price.unitPrice, price.minQuantity, price.list.name]]),
      ).toEqual(
        said.map(({ at, [side]: held }) => [
          at,
          held?.unitPrice ? [held.unitPrice, held.minQuantity, held.list] : null,
        ]),
      );
    };
    await holds(claims, 'before');
    const committed = await steps.commit(view);
    await holds(claims, 'after');

    const reversal = (await steps.get(`/imports/${view.id}/revert-impact`)).prices.rows.flatMap(
      ({ reference, outlook }) =>
        outlook.periods.flatMap((period) =>
          period.steps.map((step) => ({ ...step, at: [reference, period.from, step.quantity] })),
        ),
    );
    await holds(reversal, 'before');
    await made(steps.move(committed, 'revert'));
    await holds(reversal, 'after');
    await holds(claims, 'before');
  }
}, 120_000);
