import { Button, Drawer, Group, Paper, Select, TextInput } from '@mantine/core';
import { IconSearch, IconSearchOff } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ComponentProps, ReactElement } from 'react';
import type { ListedPart } from '../../../src/modules/catalog/catalog.schemas';
import type { Page as PageOf } from '../../../src/modules/database/paging';
import { useVocabulary } from '../result/useVocabulary';
import { api, queryString } from '../shell/api';
import { EmptyState } from '../shell/components/EmptyState';
import { ErrorState } from '../shell/components/ErrorState';
import { LoadingState } from '../shell/components/LoadingState';
import { Page } from '../shell/components/Page';
import { Pager } from '../shell/components/Pager';
import { usePreferences, useText } from '../shell/preferences';
import { PartDetails } from './PartDetails';
import { PartsTable } from './PartsTable';
import { useAddress, useTypedText } from './useAddress';

const QUERY = ['q', 'maker', 'series', 'kind', 'rated', 'page'];

export default function CataloguePage(): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const [address, change] = useAddress();
  const [typed, type] = useTypedText(address.get('q') ?? '', (q) => change({ q, page: null }, true));
  const vocabulary = useVocabulary().data;
  const query = queryString(Object.fromEntries(QUERY.map((name) => [name, address.get(name)])));
  const { data, error, isPlaceholderData, refetch } = useQuery({
    queryKey: ['parts', query, language],
    queryFn: ({ signal }) => api<PageOf<ListedPart>>('GET', `/parts${query}`, undefined, { signal }),
    placeholderData: keepPreviousData,
  });
  const opened = data?.items.find(({ part }) => part.reference === address.get('part'));

  const filter = (
    name: string,
    label: string,
    options: ComponentProps<typeof Select<string>>['data'],
  ): ReactElement => (
    <Select
      label={label}
      placeholder={text('Any', 'Cualquiera')}
      data={options}
      value={address.get(name)}
      onChange={(value) => change({ [name]: value, page: null })}
      searchable={name === 'maker' || name === 'series'}
      clearable
      clearButtonProps={{ 'aria-label': text(`Clear: ${label}`, `Quitar: ${label}`) }}
      flex="1 1 150px"
    />
  );
  const showAll = query !== '' && (
    <Button variant="default" onClick={() => change(Object.fromEntries(QUERY.map((name) => [name, null])))}>
      {text('Show all parts', 'Ver todas las piezas')}
    </Button>
  );
  return (
    <Page
      title={text('Catalogue', 'Catálogo')}
      subtitle={text(
        'Every part that Hubfit can choose from, and where its ratings come from.',
        'Todas las piezas entre las que elige Hubfit, y de dónde salen sus valores.',
      )}
      maxWidth={1240}
    >
      <Group gap="sm" align="flex-end" role="search">
        <TextInput
          type="search"
          label={text('Search', 'Buscar')}
          placeholder={text('Reference, maker or size, such as 50x80', 'Referencia, fabricante o medida, como 50x80')}
          leftSection={<IconSearch size={16} aria-hidden />}
          maxLength={120}
          value={typed}
          onChange={(event) => type(event.currentTarget.value)}
          flex="2 1 340px"
        />
        {filter('maker', text('Maker', 'Fabricante'), vocabulary?.makers)}
        {filter('series', text('Series', 'Serie'), vocabulary?.series)}
        {filter('kind', text('Kind', 'Tipo'), vocabulary?.kinds)}
        {filter('rated', text('Rated torque', 'Par nominal'), [
          { value: 'true', label: text('Known', 'Conocido') },
          { value: 'false', label: text('Needed', 'Falta') },
        ])}
      </Group>
      <Paper withBorder aria-busy={isPlaceholderData}>
        {error ? (
          <ErrorState error={error} onRetry={refetch} />
        ) : !data ? (
          <LoadingState rows={8} />
        ) : data.items.length === 0 ? (
          <EmptyState
            icon={IconSearchOff}
            title={text('No part matches', 'Ninguna pieza coincide')}
            description={text(
              'Try fewer words, or take a filter off.',
              'Pruebe con menos palabras o quite algún filtro.',
            )}
            action={showAll}
          />
        ) : (
          <PartsTable
            parts={data.items.map(({ part }) => part)}
            onOpen={({ reference }) => change({ part: reference })}
          />
        )}
      </Paper>
      {error && showAll && <Group justify="center">{showAll}</Group>}
      {data && !error && (
        <Pager
          page={data.page}
          pageSize={data.pageSize}
          total={data.total}
          onChange={(page) => change({ page: String(page) })}
        />
      )}
      <Drawer
        opened={opened !== undefined}
        onClose={() => change({ part: null })}
        position="right"
        size={560}
        padding="lg"
        title={opened?.part.reference}
        styles={{ title: { fontSize: 'var(--mantine-font-size-xl)', fontWeight: 600, overflowWrap: 'anywhere' } }}
        closeButtonProps={{ 'aria-label': text('Close', 'Cerrar') }}
      >
        {opened && <PartDetails {...opened} />}
      </Drawer>
    </Page>
  );
}
