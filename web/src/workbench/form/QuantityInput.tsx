import { Text, TextInput } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { useReader } from '../../shell/preferences';
import { impliedUnit, isBare, keptText, shownText } from '../inquiry/quantity-text';
import { useWorkbench } from '../inquiry/workbench-context';
import { inputId } from './terms';

interface Props {
  name: string;
  label: string;
  unit?: string;
  description?: string;
  /** What the solver uses while this is blank, as kept text. */
  fallback?: string;
}

export function QuantityInput({ name, label, unit = '1', description, fallback = '' }: Props): ReactElement {
  const { inquiry, change, errors } = useWorkbench();
  const reader = useReader();
  const kept = inquiry.get(name) ?? '';
  // Text is left exactly as typed until the focus leaves, or something else changes the value.
  const [typed, setTyped] = useState<string | null>(null);
  const text = typed !== null && keptText(typed, unit, reader) === kept ? typed : shownText(kept, unit, reader);
  const implied = impliedUnit(unit, reader);
  const showsUnit = implied !== '' && isBare(text);
  return (
    <TextInput
      id={inputId(name)}
      label={label}
      description={description}
      error={errors[name]}
      placeholder={shownText(fallback, unit, reader)}
      autoComplete="off"
      spellCheck={false}
      value={text}
      onChange={({ currentTarget: { value } }) => {
        setTyped(value);
        change({ [name]: keptText(value, unit, reader) }, 'replace');
      }}
      onBlur={() => setTyped(null)}
      rightSectionWidth={showsUnit ? 24 + 8 * implied.length : 12}
      rightSectionPointerEvents="none"
      rightSection={
        <Text span size="sm" c="dimmed">
          {showsUnit && implied}
        </Text>
      }
    />
  );
}
