import { type ComboboxItem, Group, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { matchKey } from '../../../../../src/text/matching';
import { SearchSelect } from '../../../ui/components/SearchSelect';
import { useText } from '../../../ui/client/preferences';
import { inputId } from '../inquiry/inquiry';
import { useWorkbench } from '../inquiry/workbench-context';
import { NoSolutionMark, useMarks } from './NoSolutionMark';

const searchKey = (text: string): string => matchKey(text).normalize('NFD').replace(/\p{M}/gu, '');

export function MaterialSelect(props: { name: string; label: string; description?: string }): ReactElement {
  const { name, label, description } = props;
  const { inquiry, change, vocabulary, errors } = useWorkbench();
  const say = useText();
  const { materials } = vocabulary;
  const given = inquiry.get(name) || null;
  const known = materials.find((material) =>
    [material.name, ...material.aliases].some((spelling) => matchKey(spelling) === matchKey(given ?? '')),
  );
  const items = materials.map((material) => ({
    value: material.name,
    label: [material.name, material.description].filter(Boolean).join(' · '),
  }));
  const aliasesOf = (value: string): string[] => materials.find((material) => material.name === value)?.aliases ?? [];
  const [focused, setFocused] = useState(false);
  const marks = useMarks(name === 'hub.material' ? 'hubMaterials' : 'shaftMaterials', focused);
  const matching = (search: string): ComboboxItem[] =>
    items.filter((item) => {
      const words = searchKey([item.label, ...aliasesOf(item.value)].join('|'));
      return search.split(/\s+/).every((word) => words.includes(searchKey(word)));
    });

  return (
    <SearchSelect
      takesAnyText
      isFilter
      id={inputId(name)}
      label={label}
      description={description}
      error={errors[name]}
      placeholder={say('Cast iron, steel, C45E…', 'Fundición, acero, C45E…')}
      nothingFoundMessage={say(
        'Not listed. Give its yield strength under “More details”.',
        'No figura. Indique su límite elástico en «Más datos».',
      )}
      onFocus={(event) => event.currentTarget.select()}
      // Not onBlur, with which the SearchSelect reads what was typed.
      onFocusCapture={() => setFocused(true)}
      onBlurCapture={() => setFocused(false)}
      clearable
      allowDeselect={false}
      selectFirstOptionOnChange
      maxDropdownHeight={340}
      comboboxProps={{ width: 340, position: 'bottom-start', shadow: 'md' }}
      data={given && !known ? [...items, { value: given, label: given }] : items}
      filter={({ search }) => matching(search)}
      value={known?.name ?? given}
      onChange={(value) => change({ [name]: value })}
      renderOption={({ option }) => (
        <Group justify="space-between" wrap="nowrap" gap="xs" w="100%">
          <div>
            {option.label}
            <Text size="xs" c="inherit" opacity={0.8}>
              {aliasesOf(option.value).join(', ')}
            </Text>
          </div>
          <NoSolutionMark among={marks} value={option.value} />
        </Group>
      )}
    />
  );
}
