import { dividedBy } from '../../../../money/amount';
import { moneyCell } from '../../../../tables/money-cell';
import { type Sheet, type SheetCell, xlsxBytes } from '../../../../tables/write-table';
import type { Language } from '../../../../text/language';
import { SALES_DEFINITIONS, SALES_WORDS } from './sales-words';
import type { SalesFigures, SalesReport } from './sales.schemas';

type Word = keyof typeof SALES_WORDS;

const MEASURES = ['quoted', 'won', 'lost', 'expired', 'open'] as const;

/** A sheet for each table of the page, in the report's one currency. */
export function salesWorkbook(report: SalesReport, language: Language): Promise<Buffer> {
  const { currency, total, reviews } = report;
  const word = (name: Word): string => SALES_WORDS[name][language];
  const money = (amount: string): SheetCell => moneyCell(amount, currency);
  const headings = [
    ...MEASURES.flatMap((measure) => [
      `${word(measure)} (${currency})`,
      `${word(measure)} (${word('quotes').toLowerCase()})`,
    ]),
    word('byCount'),
    word('byValue'),
  ];
  const cellsOf = (figures: SalesFigures): SheetCell[] => [
    ...MEASURES.flatMap((measure) => [money(figures[measure].value), figures[measure].count]),
    ...[figures.hitRate.byCount, figures.hitRate.byValue].map((percent) =>
      percent === null ? '' : { value: Number(dividedBy(percent, 100)), format: '0.0%' },
    ),
  ];
  const breakdown = (name: Word, heading: Word, rows: (SalesFigures & { name: string })[]): Sheet => ({
    name: word(name),
    rows: [[word(heading), ...headings], ...rows.map((row) => [row.name, ...cellsOf(row)])],
  });
  return xlsxBytes([
    {
      name: { en: 'Summary', es: 'Resumen' }[language],
      rows: [
        [word('title'), ''],
        ...(['from', 'to', 'currency'] as const).map((name) => [word(name), report[name]]),
        ...cellsOf(total).map((cell, index) => [headings[index], cell]),
      ],
    },
    breakdown(
      'months',
      'month',
      report.months.map((row) => ({ ...row, name: row.month })),
    ),
    breakdown('sellers', 'seller', report.sellers),
    breakdown('makers', 'maker', report.makers),
    {
      name: word('reasons'),
      rows: [
        [word('reason'), word('quotes'), `${word('value')} (${currency})`],
        ...[...report.lostReasons, { reason: word('lapsed'), ...total.expired }].map(({ reason, count, value }) => [
          reason,
          count,
          money(value),
        ]),
      ],
    },
    {
      name: word('reviews'),
      rows: [
        [word('reviews'), ''],
        [word('decided'), reviews.decided],
        [`${word('median')} (h)`, reviews.medianHours ?? ''],
        [`${word('ninetieth')} (h)`, reviews.ninetiethPercentileHours ?? ''],
        [word('waiting'), reviews.waiting],
        [`${word('longest')} (h)`, reviews.longestWaitingHours ?? ''],
      ],
    },
    {
      name: { en: 'Definitions', es: 'Definiciones' }[language],
      rows: [[word('title')], ...Object.values(SALES_DEFINITIONS).map((definition) => [definition[language]])],
    },
  ]);
}
