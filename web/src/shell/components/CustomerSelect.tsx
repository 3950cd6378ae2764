import { Loader, Select, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Customer } from '../../../../src/modules/customers/customers.schemas';
import { api, queryString } from '../api';
import { useText } from '../preferences';

export interface CustomerSelectProps extends Omit<SelectProps, 'value' | 'onChange' | 'data'> {
  /** A customer's id. */
  value: string | null;
  onChange(id: string | null): void;
  /** Offers to make a customer of a name that is not found. True by default. */
  creatable?: boolean;
}

const CREATE = 'create';

export function CustomerSelect({
  value,
  onChange,
  creatable = true,
  error,
  ...rest
}: CustomerSelectProps): ReactElement {
  const text = useText();
  const queryClient = useQueryClient();
  const [search, setSearch] = useState('');

  const chosen = useQuery({
    queryKey: ['customers', value],
    queryFn: ({ signal }) =>
      api<Customer>('GET', `/customers/${encodeURIComponent(value ?? '')}`, undefined, { signal }),
    enabled: value !== null,
  }).data;
  const typed = search === chosen?.name ? '' : search.trim();
  const [q] = useDebouncedValue(typed, 150);
  const found = useQuery({
    queryKey: ['customers', 'choices', q],
    queryFn: ({ signal }) =>
      api<{ items: Customer[] }>('GET', `/customers${queryString({ q, pageSize: 20 })}`, undefined, { signal }),
    placeholderData: keepPreviousData,
  });

  const choose = (customer: Customer | undefined) => {
    if (customer) queryClient.setQueryData(['customers', customer.id], customer);
    onChange(customer?.id ?? null);
  };
  const create = useMutation({
    mutationFn: (name: string) => api<Customer>('POST', '/customers', { name }),
    onSuccess(customer) {
      choose(customer);
      void queryClient.invalidateQueries({ queryKey: ['customers'] });
    },
  });

  const matches = found.data?.items ?? [];
  const unlisted = chosen && !matches.some(({ id }) => id === chosen.id) ? chosen : undefined;
  const options = [...(unlisted ? [unlisted] : []), ...matches].map(({ id, name }) => ({ value: id, label: name }));
  // Only once the search has answered, so that haste does not make a second customer of the same name.
  const answered = q === typed && found.isSuccess && !found.isPlaceholderData;
  const isNew =
    typed !== '' && !options.some(({ label }) => label.localeCompare(typed, undefined, { sensitivity: 'base' }) === 0);
  if (creatable && answered && isNew) options.push({ value: CREATE, label: search });

  return (
    <Select
      label={text('Customer', 'Cliente')}
      placeholder={creatable ? text('Search, or type a new name', 'Busque o escriba un nombre nuevo') : undefined}
      searchable
      clearable
      allowDeselect={false}
      clearButtonProps={{ 'aria-label': text('No customer', 'Sin cliente'), 'aria-hidden': false, tabIndex: 0 }}
      // Or Enter would send the form around it, without the customer whose name is being typed.
      onKeyDown={(event) => event.key === 'Enter' && typed !== '' && event.preventDefault()}
      nothingFoundMessage={
        answered ? text('No customer found', 'No se encontró ningún cliente') : text('Searching…', 'Buscando…')
      }
      data={options}
      // The server has done the searching.
      filter={({ options: all }) =>
        all.filter((option) => typed === '' || !('value' in option) || option.value !== unlisted?.id)
      }
      renderOption={({ option }) =>
        option.value === CREATE ? <b>{text(`Create “${typed}”`, `Crear «${typed}»`)}</b> : option.label
      }
      value={value}
      searchValue={search}
      onSearchChange={setSearch}
      onChange={(id) => {
        create.reset();
        if (id === CREATE) create.mutate(typed);
        else choose([...matches, chosen].find((customer) => customer?.id === id));
      }}
      rightSection={create.isPending ? <Loader size="xs" /> : undefined}
      error={error ?? create.error?.message ?? found.error?.message}
      {...rest}
    />
  );
}
