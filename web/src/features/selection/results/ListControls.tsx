import { Group, MultiSelect, Select, SimpleGrid } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { useText } from '../../../ui/client/preferences';
import { useWorkbench } from '../inquiry/workbench-context';
import { capitalised } from '../../../ui/words/field-words';
import { NoSolutionMark, useMarks } from '../form/NoSolutionMark';

export function ListControls({ priced }: { priced: boolean }): ReactElement {
  const { inquiry, change, vocabulary } = useWorkbench();
  const say = useText();
  const [open, setOpen] = useState<string>();
  const makers = useMarks('makers', open === 'maker');
  const kinds = useMarks('kinds', open === 'kind');
  const rankBy = inquiry.get('rankBy') ?? 'balanced';
  const orders = [
    { value: 'balanced', label: say('Best overall', 'Equilibrio') },
    { value: 'size', label: say('Smallest part', 'Más pequeña') },
    { value: 'margin', label: say('Most margin', 'Mayor margen') },
    { value: 'assembly', label: say('Easiest to fit', 'Fácil montaje') },
    ...(priced || rankBy === 'price' ? [{ value: 'price', label: say('Cheapest', 'Más barata') }] : []),
  ];
  const filters = [
    {
      name: 'maker',
      label: say('Makers', 'Fabricantes'),
      data: vocabulary.makers.map((maker) => ({ value: maker, label: maker })),
      marks: makers,
    },
    {
      name: 'series',
      label: say('Series', 'Series'),
      data: vocabulary.series.map((series) => ({ value: series, label: series })),
      marks: undefined,
    },
    {
      name: 'kind',
      label: say('Kinds', 'Tipos'),
      data: vocabulary.kinds.map(({ value, label }) => ({ value, label: capitalised(label) })),
      marks: kinds,
    },
  ];
  return (
    <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs" verticalSpacing={4}>
      <Select
        size="xs"
        label={say('Rank by', 'Ordenar por')}
        data={orders}
        allowDeselect={false}
        value={rankBy}
        onChange={(order) => change({ rankBy: order })}
      />
      {filters.map(({ name, label, data, marks }) => (
        <MultiSelect
          key={name}
          size="xs"
          label={label}
          placeholder={inquiry.has(name) ? undefined : say('All', 'Todos')}
          data={data}
          hidePickedOptions
          onDropdownOpen={() => setOpen(name)}
          onDropdownClose={() => setOpen((was) => (was === name ? undefined : was))}
          comboboxProps={{ width: 280, position: 'bottom-end' }}
          value={inquiry.getAll(name)}
          onChange={(values) => change({ [name]: values })}
          renderOption={({ option }) => (
            <Group justify="space-between" wrap="nowrap" w="100%">
              {option.label}
              <NoSolutionMark among={marks} value={option.value} />
            </Group>
          )}
        />
      ))}
    </SimpleGrid>
  );
}
