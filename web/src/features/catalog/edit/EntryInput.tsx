import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { QuantityField } from '../../../ui/components/QuantityField';
import { sentText } from '../../../ui/client/typed-text';
import type { Entry } from './part-form';

export interface EntryInputProps {
  label?: string;
  'aria-label'?: string;
  description?: string;
  withAsterisk?: boolean;
  readOnly?: boolean;
  error?: string;
  /** Of a quantity; `1` for a plain number. */
  unit?: string;
  options?: { value: string; label: string }[];
  entry: Entry | undefined;
  onChange(entry: Entry): void;
}

export function EntryInput({ unit, options, entry, onChange, ...input }: EntryInputProps): ReactElement {
  const value = entry?.shown ?? '';
  const change = ({ target }: { target: { value: string } }): void =>
    onChange({ shown: target.value, sent: target.value });
  if (options) {
    const unlisted = value === '' || options.some((option) => option.value === value) ? [] : [{ value, label: value }];
    const data = [{ value: '', label: '—' }, ...options, ...unlisted];
    return <NativeSelect {...input} data={data} value={value} onChange={change} />;
  }
  if (unit === undefined) return <TextInput {...input} autoComplete="off" value={value} onChange={change} />;
  return (
    <QuantityField
      {...input}
      unit={unit === '%' ? '1' : unit}
      units="metric"
      value={value}
      onChange={(kept) => onChange({ shown: kept, sent: sentText(kept) })}
    />
  );
}
