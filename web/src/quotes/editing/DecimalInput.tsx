import { TextInput, type TextInputProps } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { decimalMarkOf, LONGEST_NUMBER_TEXT, parseDecimal } from '../../../../src/units/number';
import { usePreferences } from '../../shell/preferences';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  /** Decimal text with a dot, in any language; or what was typed, when that is no number. */
  value: string;
  onChange(value: string): void;
}

/** A number typed in the reader's language. Once it is left, it shows how it was read. */
export function DecimalInput({ value, onChange, ...input }: Props): ReactElement {
  const mark = decimalMarkOf(usePreferences().language) ?? '.';
  const [typing, setTyping] = useState<string>();
  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      maxLength={LONGEST_NUMBER_TEXT}
      {...input}
      value={typing ?? value.replace(/^(\d+)\.(\d+)$/, `$1${mark}$2`)}
      onFocus={(event) => event.currentTarget.select()}
      onBlur={() => setTyping(undefined)}
      onChange={({ target }) => {
        const reading = parseDecimal(target.value.replace(/%\s*$/, ''), mark);
        setTyping(target.value);
        onChange(reading.ok ? reading.value : target.value.trim());
      }}
    />
  );
}
