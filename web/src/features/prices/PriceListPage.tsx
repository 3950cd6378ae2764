import { Button, Group, Paper } from '@mantine/core';
import { IconPlus, IconTag } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { useParams } from 'react-router';
import { spelledValidity } from '../../../../src/catalog/prices/day';
import { leadTimeInWords, PRICE_LABELS, unitPriceInWords } from '../../../../src/catalog/prices/price-words';
import { unitCostOf } from '../../../../src/catalog/prices/unit-cost';
import { compareAmounts } from '../../../../src/money/amount';
import { formatMoney } from '../../../../src/money/money-format';
import { writtenDigits } from '../../../../src/units/quantity-format';
import type { Price, PriceList } from '../../../../src/modules/features/prices/prices.schemas';
import { UnloadedPage } from '../../ui/components/UnloadedPage';
import { EmptyState } from '../../ui/components/EmptyState';
import { Page } from '../../ui/components/Page';
import { Cell, RecordTable } from '../../ui/components/RecordTable';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useFilters, useList, useRecord } from '../../ui/client/records';
import { useSession } from '../../ui/client/session';
import { ListDialog, PriceDialog } from './price-dialogs';
import { FilterBar, ImportButton, ListStatus, RecordMenu } from './list-parts';
import { PriceExportMenu } from './PriceExportMenu';

export default function PriceListPage(): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const { id = '' } = useParams();
  const isAdmin = useSession().hasRole('admin');
  const filters = useFilters('q', 'retired');
  const record = useRecord<PriceList>(`/price-lists/${encodeURIComponent(id)}`);
  const prices = useList<Price>('/prices', { listId: id, ...filters.values });
  const [open, setOpen] = useState<string>();
  const parent = { to: '/prices', label: text('Prices', 'Precios') };
  const list = record.data;
  if (!list) return <UnloadedPage query={record} title={PRICE_LABELS.list[language]} parent={parent} />;

  const edited = prices.data?.items.find((price) => price.id === open);
  const close = (): void => setOpen(undefined);
  const title = (field: keyof typeof PRICE_LABELS): string => PRICE_LABELS[field][language];
  const stranger = text('Not in the catalogue', 'No está en el catálogo');
  const seesCost = list.supplierDiscount !== undefined;
  const discount =
    list.supplierDiscount && `${title('supplierDiscount')}: ${writtenDigits(list.supplierDiscount, language)}\u00a0%`;
  const costCell = (price: Price): ReactElement | string => {
    const cost = unitCostOf(price, list);
    if (!cost) return '—';
    const isAbove = price.unitPrice !== null && compareAmounts(cost, price.unitPrice) > 0;
    const below = isAbove
      ? text('Above the price', 'Supera el precio')
      : !price.cost && text('By the discount', 'Por el descuento');
    return <Cell below={below}>{formatMoney(cost, list.currency, language)}</Cell>;
  };
  return (
    <Page
      title={list.name}
      parent={parent}
      subtitle={
        <Group gap="xs">
          <ListStatus list={list} />
          {[list.currency, spelledValidity(list, language), discount].filter(Boolean).join(' · ')}
        </Group>
      }
      maxWidth={1280}
      actions={
        <>
          <PriceExportMenu listId={list.id} hasCost={seesCost} />
          {isAdmin && (
            <>
              <Button variant="default" leftSection={<IconPlus size={16} aria-hidden />} onClick={() => setOpen('new')}>
                {text('New price', 'Nuevo precio')}
              </Button>
              {!list.retired && <ImportButton into={list} />}
              <RecordMenu
                prominent
                collection="price-lists"
                record={list}
                name={list.name}
                onEdit={() => setOpen('list')}
              />
            </>
          )}
        </>
      }
    >
      <Paper withBorder>
        <FilterBar filters={filters} searched={title('reference')} retired={text('Retired', 'Retirados')} />
        <RecordTable
          list={prices}
          columns={[
            {
              title: title('reference'),
              cell: ({ reference, known }) => <Cell below={!known && stranger}>{reference}</Cell>,
            },
            { title: title('minQuantity'), cell: ({ minQuantity }) => format.number(minQuantity) },
            {
              title: title('unitPrice'),
              cell: ({ unitPrice }) => <b>{unitPriceInWords(unitPrice, list.currency, language)}</b>,
            },
            ...(seesCost ? [{ title: title('cost'), cell: costCell, visibleFrom: 'sm' as const }] : []),
            {
              title: title('leadTimeDays'),
              cell: ({ leadTimeDays: days }) => (days === null ? '—' : leadTimeInWords(days, language)),
            },
            {
              title: title('stock'),
              cell: ({ stock }) => (stock === null ? '—' : format.number(stock)),
              visibleFrom: 'sm',
            },
            {
              title: title('validity'),
              cell: (price) => spelledValidity(price, language) || text('as the list', 'la de la tarifa'),
              visibleFrom: 'md',
            },
          ]}
          actions={
            isAdmin
              ? (price) => (
                  <RecordMenu
                    collection="prices"
                    record={price}
                    name={price.reference}
                    onEdit={() => setOpen(price.id)}
                  />
                )
              : undefined
          }
          empty={
            <EmptyState
              icon={IconTag}
              title={text('This list has no prices', 'Esta tarifa no tiene precios')}
              description={text(
                'An admin imports them, or adds them one by one.',
                'Un administrador los importa, o los añade uno a uno.',
              )}
            />
          }
          onPage={filters.setPage}
          onClear={filters.clear}
        />
      </Paper>
      {open === 'list' && <ListDialog list={list} onClose={close} />}
      {(open === 'new' || edited) && <PriceDialog list={list} price={edited} onClose={close} />}
    </Page>
  );
}
