import { NativeSelect, Text, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { usePreferences } from '../../shell/preferences';
import { type Entry, typedEntry } from './part-form';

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
  const { language } = usePreferences();
  const value = entry?.shown ?? '';
  const change = ({ target }: { target: { value: string } }): void =>
    onChange(typedEntry(target.value, unit, language));
  if (options) {
    const unlisted = value === '' || options.some((option) => option.value === value) ? [] : [{ value, label: value }];
    const data = [{ value: '', label: '—' }, ...options, ...unlisted];
    return <NativeSelect {...input} data={data} value={value} onChange={change} />;
  }
  const named = unit !== undefined && unit !== '1';
  return (
    <TextInput
      {...input}
      autoComplete="off"
      value={value}
      onChange={change}
      rightSectionWidth={named ? 52 : undefined}
      rightSectionPointerEvents="none"
      rightSection={
        named && (
          <Text size="xs" c="dimmed">
            {unit}
          </Text>
        )
      }
    />
  );
}
