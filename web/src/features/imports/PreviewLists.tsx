import { Anchor, Box, Group, Stack, Table, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Page } from '../../../../src/modules/platform/database/paging';
import type {
  AffectedConfiguration,
  Change,
  ImportProblem,
  ImportRow,
  ImportView,
} from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { QuoteImpact } from '../../../../src/modules/features/quotes/quote-impact.schemas';
import { inLabels } from '../../../../src/rulebook/plain-words';
import { Loaded } from '../../ui/components/Loaded';
import { Pager } from '../../ui/components/Pager';
import { SearchInput } from '../../ui/components/SearchInput';
import { usePreferences, useText } from '../../ui/client/preferences';
import { capitalised } from '../../ui/words/field-words';
import { AffectedQuotes } from '../../ui/impact/AffectedQuotes';
import { listAsRead } from '../prices/import-values';
import { OutlookTable } from '../prices/PriceOutlook';
import { usePreviewList } from './useImport';
import { VerdictChanges } from '../../ui/impact/VerdictChanges';

interface PagedProps<Item> {
  query: UseQueryResult<Page<Item>>;
  onPage(page: number): void;
  children(page: Page<Item>): ReactNode;
}

export function Paged<Item>({ query, onPage, children }: PagedProps<Item>): ReactElement {
  const text = useText();
  return (
    <Loaded query={query}>
      {(page) => (
        <>
          {page.total > 0 && children(page)}
          <Box px="md" py="xs">
            {page.total === 0 && <Text size="sm">{text('There are none.', 'No hay ninguna.')}</Text>}
            <Pager page={page.page} pageSize={page.pageSize} total={page.total} onChange={onPage} />
          </Box>
        </>
      )}
    </Loaded>
  );
}

/** Each shrink disc has shafts of its own, so they share one column. */
const isPoint = ({ field }: ImportRow['fields'][number]): boolean => field.startsWith('points.');

interface RowsProps {
  rows: ImportRow[];
  change: Change;
  heading: string;
  /** The values are words, too long for a column each, so they flow in one. */
  flows: boolean;
}

/** A column for each field, as in the maker's table. What every row of the page shares is said once, above. */
function RowsTable({ rows, change, heading, flows }: RowsProps): ReactElement {
  const text = useText();
  const cells = rows.map(({ fields }) => new Map(fields.map((cell) => [cell.field, cell])));
  const fields = [...new Map(cells.flatMap((row) => [...row])).values()].filter(
    (cell) => cell.field !== 'reference' && (cell.field !== 'name' || change === 'changed') && !isPoint(cell),
  );
  const hasPoints = rows.some((row) => row.fields.some(isPoint));
  const isShared = ({ field, before, after }: (typeof fields)[number]): boolean =>
    rows.length > 1 && cells.every((row) => row.get(field)?.after === after && row.get(field)?.before === before);
  const [shared, own] = [fields.filter(isShared), fields.filter((field) => !isShared(field))];
  const shown = (cell: (typeof fields)[number] | undefined): ReactNode =>
    cell && change === 'changed' ? (
      <>
        <Text span inherit c="dimmed">
          {cell.before ?? '—'} →
        </Text>{' '}
        <b>{cell.after ?? '—'}</b>
      </>
    ) : (
      cell?.after
    );
  const labelled = (cell: (typeof fields)[number]): ReactElement => (
    <Text key={cell.field} size="sm" style={{ overflowWrap: 'anywhere' }}>
      <Text span inherit c="dimmed">
        {capitalised(cell.label)}:
      </Text>{' '}
      {shown(cell)}
    </Text>
  );
  const columns = flows ? [] : own;
  const hasDetails = flows && own.length > 0;
  return (
    <>
      {shared.length > 0 && (
        <Group gap="2px 20px" px="md" pb="sm">
          {shared.map(labelled)}
        </Group>
      )}
      <Table.ScrollContainer minWidth={0} type="native" tabIndex={0} role="region" aria-label={text('Rows', 'Filas')}>
        <Table verticalSpacing={5} highlightOnHover>
          <Table.Thead bg="gray.0">
            <Table.Tr>
              <Table.Th pl="md" w={1}>
                {text('Row', 'Fila')}
              </Table.Th>
              <Table.Th>{heading}</Table.Th>
              {hasPoints && <Table.Th>{text('Ratings', 'Valores nominales')}</Table.Th>}
              {hasDetails && <Table.Th w="70%">{text('Details', 'Datos')}</Table.Th>}
              {columns.map(({ field, label }) => (
                <Table.Th key={field}>{capitalised(label)}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody style={flows ? { verticalAlign: 'top' } : { whiteSpace: 'nowrap' }}>
            {rows.map(({ row, reference }, index) => (
              <Table.Tr key={index}>
                <Table.Td pl="md" c="dimmed">
                  {row}
                </Table.Td>
                <Table.Td fw={600}>{reference}</Table.Td>
                {hasPoints && (
                  <Table.Td>
                    {rows[index].fields.filter(isPoint).map((cell) => (
                      <div key={cell.field}>
                        <Text span inherit c="dimmed">
                          {cell.label}:
                        </Text>{' '}
                        {shown(cell)}
                      </div>
                    ))}
                  </Table.Td>
                )}
                {hasDetails && (
                  <Table.Td>
                    <Group gap="2px 20px">
                      {own.flatMap(({ field }) => cells[index].get(field) ?? []).map(labelled)}
                    </Group>
                  </Table.Td>
                )}
                {columns.map(({ field }) => (
                  <Table.Td key={field}>{shown(cells[index].get(field))}</Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </>
  );
}

export function RowList({ view, change }: { view: ImportView; change: Change }): ReactElement {
  const text = useText();
  const { currency } = listAsRead(view);
  const heading = view.subject === 'customers' ? text('Customer', 'Cliente') : text('Reference', 'Referencia');
  const [asked, setAsked] = useState({ q: '', page: 1 });
  return (
    <>
      <Group px="md" py="sm">
        <SearchInput placeholder={heading} value={asked.q} onChange={(q) => setAsked({ q, page: 1 })} />
      </Group>
      <Paged
        query={usePreviewList<ImportRow>(view, 'rows', { change, ...asked })}
        onPage={(page) => setAsked({ ...asked, page })}
      >
        {({ items }) => (
          <>
            <RowsTable heading={heading} rows={items} change={change} flows={view.subject === 'customers'} />
            {currency && items[0]?.outlook && (
              <>
                <Text fw={600} px="md" pt="md" pb="xs">
                  {text('The price that holds, across all lists', 'El precio que rige, entre todas las tarifas')}
                </Text>
                <OutlookTable rows={items} currency={currency} />
              </>
            )}
          </>
        )}
      </Paged>
    </>
  );
}

export type ShowPlace = (place: NonNullable<ImportProblem['place']>) => void;

export function ProblemList({
  view,
  severity,
  onPlace,
}: {
  view: ImportView;
  severity: ImportProblem['severity'];
  onPlace?: ShowPlace;
}): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const [page, setPage] = useState(1);
  return (
    <Paged query={usePreviewList<ImportProblem>(view, 'problems', { severity, page })} onPage={setPage}>
      {({ items }) => (
        <Table verticalSpacing={6} horizontalSpacing="md" style={{ overflowWrap: 'anywhere' }}>
          <Table.Thead bg="gray.0">
            <Table.Tr>
              <Table.Th w="28%">{text('Where', 'Dónde')}</Table.Th>
              <Table.Th>{text('What is wrong', 'Qué ocurre')}</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {items.map(({ row, cell, place, column, reference, field, message }, index) => (
              <Table.Tr key={index}>
                <Table.Td>
                  <Text size="sm" fw={600}>
                    {[
                      place && `${text('Page', 'Página')} ${place.page}`,
                      cell ? `${text('Cell', 'Celda')} ${cell}` : row && `${text('Row', 'Fila')} ${row}`,
                      column,
                      view.release && reference,
                    ]
                      .filter(Boolean)
                      .join(' · ') || text('The whole file', 'Todo el archivo')}
                  </Text>
                  <Text size="xs" c="dimmed">
                    {[!view.release && reference, (view.sheets.length > 1 || (view.pdf && !place)) && field]
                      .filter(Boolean)
                      .join(' · ')}
                  </Text>
                  {place && onPlace && (
                    <Anchor component="button" size="xs" onClick={() => onPlace(place)}>
                      {text('Show on the page', 'Mostrar en la página')}
                    </Anchor>
                  )}
                </Table.Td>
                <Table.Td>{inLabels(message, language)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
    </Paged>
  );
}

export function QuoteList({ view }: { view: ImportView }): ReactElement {
  const [quotePage, setQuotePage] = useState(1);
  return (
    <Loaded query={usePreviewList<AffectedConfiguration, QuoteImpact>(view, 'impact', { quotePage })}>
      {({ quotes, quotesTotal, pageSize }) => (
        <Stack p="md" gap="xs">
          <AffectedQuotes quotes={quotes} quotesTotal={quotesTotal} aside />
          <Pager page={quotePage} pageSize={pageSize} total={quotesTotal} onChange={setQuotePage} />
        </Stack>
      )}
    </Loaded>
  );
}

export function ImpactList({ view }: { view: ImportView }): ReactElement {
  const [page, setPage] = useState(1);
  return (
    <Paged query={usePreviewList<AffectedConfiguration>(view, 'impact', { page })} onPage={setPage}>
      {({ items, total }) => (
        <Box p="md" pb={0}>
          <VerdictChanges items={items} total={total} />
        </Box>
      )}
    </Paged>
  );
}
