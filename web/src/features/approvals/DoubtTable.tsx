import { Stack } from '@mantine/core';
import { IconShieldCheck } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { DoubtPage } from '../../../../src/modules/features/approvals/approvals.schemas';
import { EmptyState } from '../../ui/components/EmptyState';
import { Cell, type Column, RecordTable } from '../../ui/components/RecordTable';
import { VerdictBadge } from '../../ui/components/VerdictBadge';
import { useCustomerName } from '../../ui/customers/customer-names';
import { useFormat, useText } from '../../ui/client/preferences';
import { Points } from '../../ui/components/Notice';

export type Doubt = DoubtPage['items'][number];
type Row = Doubt & { id: string };

interface Props {
  list: UseQueryResult<DoubtPage>;
  onPage(page: number): void;
}

export function DoubtTable({ list, onPage }: Props): ReactElement {
  const text = useText();
  const nameOf = useCustomerName();
  const format = useFormat();
  const data = list.data && {
    ...list.data,
    items: list.data.items.map((doubt) => ({ ...doubt, id: `${doubt.configuration.id} ${doubt.revision}` })),
  };
  const columns: Column<Row>[] = [
    {
      title: text('Name', 'Nombre'),
      cell: ({ configuration: { id, name, customer }, revision }) => (
        <Cell
          to={`/configurations/${id}?revision=${revision}`}
          below={[nameOf(customer), `${text('Revision', 'Revisión')} ${revision}`].filter(Boolean).join(' · ')}
        >
          {name}
        </Cell>
      ),
    },
    {
      title: text('Signed', 'Firmada'),
      visibleFrom: 'sm',
      cell: ({ signer, signedAt }) => <Cell below={format.date(signedAt)}>{signer.name}</Cell>,
    },
    {
      title: text('Today, and why', 'Hoy, y por qué'),
      cell: ({ standing: { verdict, reasons } }) => (
        <Stack gap={6} align="flex-start" maw={620}>
          {verdict && <VerdictBadge verdict={verdict} />}
          <Points sentences={reasons} />
        </Stack>
      ),
    },
  ];
  const empty = (
    <EmptyState
      icon={IconShieldCheck}
      title={text('No approval is in doubt', 'No hay aprobaciones en duda')}
      description={text(
        "Every approval holds under today's rules and catalogue.",
        'Todas las aprobaciones se sostienen con las reglas y el catálogo de hoy.',
      )}
    />
  );
  const rows = { ...list, data } as UseQueryResult<NonNullable<typeof data>>;
  return <RecordTable list={rows} columns={columns} empty={empty} onPage={onPage} />;
}
