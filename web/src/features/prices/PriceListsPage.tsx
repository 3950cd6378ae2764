import { Button, Paper, Text } from '@mantine/core';
import { IconPlus, IconTag } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import { spelledValidity } from '../../../../src/catalog/prices/day';
import { PRICE_LABELS } from '../../../../src/catalog/prices/price-words';
import type { Company } from '../../../../src/modules/features/company/company.schemas';
import type { PriceList } from '../../../../src/modules/features/prices/prices.schemas';
import { EmptyState } from '../../ui/components/EmptyState';
import { Page } from '../../ui/components/Page';
import { Cell, RecordTable } from '../../ui/components/RecordTable';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useFilters, useList, useRecord } from '../../ui/client/records';
import { useSession } from '../../ui/client/session';
import { ListDialog } from './price-dialogs';
import { FilterBar, ImportButton, ListStatus, RecordMenu } from './list-parts';

export default function PriceListsPage(): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const navigate = useNavigate();
  const isAdmin = useSession().hasRole('admin');
  const filters = useFilters('q', 'retired');
  const lists = useList<PriceList>('/price-lists', filters.values);
  const company = useRecord<Company>('/company').data;
  const [open, setOpen] = useState<string>();
  const edited = lists.data?.items.find(({ id }) => id === open);
  const close = (): void => setOpen(undefined);
  return (
    <Page
      title={text('Prices', 'Precios')}
      subtitle={text(
        'Where several lists price a part, the price that started last holds, and then that of the newest list.',
        'Si varias tarifas dan precio a una pieza, vale el que empezó más tarde y, a igualdad, el de la más reciente.',
      )}
      maxWidth={1280}
      actions={
        isAdmin && (
          <>
            <Button variant="default" leftSection={<IconPlus size={16} aria-hidden />} onClick={() => setOpen('new')}>
              {text('New price list', 'Nueva tarifa')}
            </Button>
            <ImportButton />
          </>
        )
      }
    >
      <Paper withBorder>
        <FilterBar filters={filters} searched={text('Name', 'Nombre')} retired={text('Retired', 'Retiradas')} />
        <RecordTable
          list={lists}
          columns={[
            { title: PRICE_LABELS.list[language], cell: ({ id, name }) => <Cell to={`/prices/${id}`}>{name}</Cell> },
            { title: text('Status', 'Estado'), cell: (list) => <ListStatus list={list} /> },
            {
              title: PRICE_LABELS.validity[language],
              cell: (list) => spelledValidity(list, language) || text('always', 'siempre'),
              visibleFrom: 'sm',
            },
            { title: text('Currency', 'Moneda'), cell: ({ currency }) => currency },
            { title: text('Prices', 'Precios'), cell: ({ priceCount }) => format.number(priceCount, 'exact') },
          ]}
          actions={
            isAdmin
              ? (list) => (
                  <RecordMenu collection="price-lists" record={list} name={list.name} onEdit={() => setOpen(list.id)} />
                )
              : undefined
          }
          empty={
            <EmptyState
              icon={IconTag}
              title={text('No prices yet', 'Aún no hay precios')}
              description={text(
                'An admin imports a price list from a spreadsheet, or types one in. The workbench then shows prices and ranks by them.',
                'Un administrador importa una tarifa de una hoja de cálculo, o la escribe. El configurador mostrará los precios y ordenará por ellos.',
              )}
            />
          }
          onPage={filters.setPage}
          onClear={filters.clear}
        />
      </Paper>
      {company && (
        <Text size="xs" c="dimmed">
          {text(
            `The workbench uses the lists in ${company.currency}, the company's currency; nothing is converted. Days begin and end in the time zone ${company.timeZone}.`,
            `El configurador usa las tarifas en ${company.currency}, la moneda de la empresa; no se convierte nada. Los días empiezan y terminan en la zona horaria ${company.timeZone}.`,
          )}
        </Text>
      )}
      {open === 'new' && company && (
        <ListDialog currency={company.currency} onSaved={({ id }) => navigate(`/prices/${id}`)} onClose={close} />
      )}
      {edited && <ListDialog list={edited} onClose={close} />}
    </Page>
  );
}
