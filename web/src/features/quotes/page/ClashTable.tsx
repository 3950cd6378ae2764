import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { spelledDay } from '../../../../../src/catalog/prices/day';
import type { Customer } from '../../../../../src/modules/features/customers/customers.schemas';
import { writtenDigits } from '../../../../../src/units/quantity-format';
import { LANGUAGE_NAMES } from '../../../ui/customers/CustomerDialog';
import { api } from '../../../ui/client/api';
import { type ConflictRow, ConflictTable } from '../../../ui/components/ConflictTable';
import { useCustomerName } from '../../../ui/customers/customer-names';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { figureLabels } from '../lines/Figures';
import { fieldLabels } from '../quote-words';
import type { Editing } from '../editing/editor';
import type { Form, FormLine } from '../quote-form';
import { differingFields, type LineField } from '../editing/line-matching';
import { type Clash, lineOf } from '../editing/quote-merge';

/** Each clash, with both of its sides. */
export function ClashTable({ editing: { quote, saved, typed, clashes = [] } }: { editing: Editing }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const nameOf = useCustomerName();
  const mine = { ...saved, ...typed };
  const myCustomer = useQuery({
    queryKey: ['customers', mine.customerId],
    queryFn: ({ signal }) => api<Customer>('GET', `/customers/${mine.customerId}`, undefined, { signal }),
    enabled: Boolean(typed.customerId),
  }).data;

  const lineLabels: Partial<Record<LineField, string>> = {
    ...figureLabels(text),
    description: text('Description', 'Descripción'),
    unitCost: text('Unit cost', 'Coste unitario'),
    withoutScrews: text('Without screws', 'Sin tornillos'),
  };
  const figure = (value: string): string => (/^\d+\.\d+$/.test(value) ? writtenDigits(value, language) : value);
  const lineValue = (line: FormLine | undefined, name: LineField): string | undefined => {
    if (name === 'withoutScrews') return line?.withoutScrews ? text('Yes', 'Sí') : 'No';
    return name === 'description' ? line?.description : figure(line?.[name] ?? '');
  };
  const fieldValue = (form: Form, name: Exclude<keyof Form, 'lines'>): string | undefined => {
    if (name === 'customerId') return nameOf(form.customerId === saved.customerId ? quote.customer : myCustomer);
    if (name === 'language') return form.language ? LANGUAGE_NAMES[form.language] : undefined;
    if (name === 'validUntil') return form.validUntil ? spelledDay(form.validUntil, language) : undefined;
    return name === 'taxPercent' ? figure(form.taxPercent) : (form[name] ?? undefined);
  };
  const lineName = (key: number): string => {
    const line = lineOf(mine.lines, key);
    const priced = quote.lines[saved.lines.findIndex((each) => each.key === key)];
    const name = priced?.description ?? line?.reference ?? line?.description ?? '';
    const place = line && `${text('Line', 'Línea')} ${mine.lines.indexOf(line) + 1}`;
    return [place, name.split('\n')[0]].filter(Boolean).join(' · ');
  };
  const figuresOf = ({ lines }: Form, key: number): string => {
    const line = lineOf(lines, key);
    if (!line) return text('Removed', 'Quitada');
    const filled = differingFields(line, { key, quantity: '' });
    const given = (Object.keys(lineLabels) as LineField[]).filter((name) => filled.includes(name));
    return given.map((name) => `${lineLabels[name]}: ${lineValue(line, name)}`).join('\n');
  };

  const rowOf = (clash: Clash): ConflictRow => {
    const row = (label: string, valueIn: (form: Form) => string | undefined): ConflictRow => ({
      label,
      mine: valueIn(mine),
      theirs: valueIn(saved),
    });
    if (clash.kind === 'field') return row(fieldLabels(text)[clash.name], (form) => fieldValue(form, clash.name));
    if (clash.kind === 'order') {
      const label = text('Order of the lines', 'Orden de las líneas');
      return row(label, ({ lines }) => lines.map(({ key }) => lineName(key)).join('\n'));
    }
    if (clash.kind !== 'line-field') return row(lineName(clash.key), (form) => figuresOf(form, clash.key));
    const label = `${lineName(clash.key)}\n${lineLabels[clash.name]}`;
    return row(label, ({ lines }) => lineValue(lineOf(lines, clash.key), clash.name));
  };
  return <ConflictTable rows={clashes.map(rowOf)} />;
}
