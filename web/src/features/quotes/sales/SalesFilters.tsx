import { Group, NativeSelect, TextInput } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { useSearchParams } from 'react-router';
import { monthsUpTo, type Period } from '../../../../../src/modules/features/quotes/sales/sales-period';
import type { SalesReport } from '../../../../../src/modules/features/quotes/sales/sales.schemas';
import { useText } from '../../../ui/client/preferences';
import { useSalesFormat } from './sales-format';

/** The period and the currency, kept in the URL under the names that the API gives them. */
export function SalesFilters({ report }: { report: SalesReport }): ReactElement {
  const text = useText();
  const format = useSalesFormat(report.currency);
  const [parameters, setParameters] = useSearchParams();
  const change = (changes: object): void => setParameters({ ...Object.fromEntries(parameters), ...changes });
  const { today, currencies, currency } = report;
  const period = { from: parameters.get('from') || report.from, to: parameters.get('to') || report.to };
  const year = Number(today.slice(0, 4));
  const presets: [string, Period][] = [
    [text('Last 12 months', 'Últimos 12 meses'), monthsUpTo(today, 12)],
    [text('Last 3 months', 'Últimos 3 meses'), monthsUpTo(today, 3)],
    [text('This month', 'Este mes'), monthsUpTo(today, 1)],
    [text('This year', 'Este año'), { from: `${year}-01-01`, to: `${year}-12-31` }],
    [text('Last year', 'El año pasado'), { from: `${year - 1}-01-01`, to: `${year - 1}-12-31` }],
    [text('All time', 'Desde el principio'), { from: '2000-01-01', to: today }],
  ];
  const preset = presets.findIndex(([, { from, to }]) => from === period.from && to === period.to);
  const offered = currencies.some((one) => one.currency === currency)
    ? currencies
    : [{ currency, count: 0 }, ...currencies];
  return (
    <Group gap="sm" align="flex-end">
      <NativeSelect
        label={text('Period', 'Periodo')}
        value={String(preset)}
        data={[
          ...presets.map(([label], index) => ({ value: String(index), label })),
          { value: '-1', label: text('Other dates', 'Otras fechas'), disabled: true },
        ]}
        onChange={({ target }) => change(presets[Number(target.value)][1])}
      />
      {(['from', 'to'] as const).map((end) => (
        <DayInput
          key={end}
          label={format.word(end)}
          day={period[end]}
          onChange={(day) => change({ ...period, [end]: day })}
        />
      ))}
      <NativeSelect
        label={format.word('currency')}
        value={currency}
        data={offered.map((one) => ({ value: one.currency, label: `${one.currency} (${format.count(one.count)})` }))}
        onChange={({ target }) => change({ currency: target.value })}
      />
    </Group>
  );
}

/** A year passes through 0002, 0020 and 0202 as it is typed, so only a likely day is passed on. */
function DayInput({ label, day, onChange }: { label: string; day: string; onChange(day: string): void }): ReactElement {
  const [typed, setTyped] = useState<string>();
  return (
    <TextInput
      type="date"
      label={label}
      value={typed ?? day}
      onBlur={() => setTyped(undefined)}
      onChange={({ target: { value } }) => {
        setTyped(value);
        if (/^20\d\d-/.test(value)) onChange(value);
      }}
    />
  );
}
