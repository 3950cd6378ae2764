import { Button, Checkbox, Group, Menu } from '@mantine/core';
import {
  IconArchive,
  IconArchiveOff,
  IconCalendarOff,
  IconCalendarTime,
  IconCircleCheck,
  IconFileImport,
  IconPencil,
} from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { PriceList } from '../../../../src/modules/features/prices/prices.schemas';
import { api, queryString } from '../../ui/client/api';
import { ActionMenu } from '../../ui/components/RecordTable';
import { SearchInput } from '../../ui/components/SearchInput';
import { type Look, ToneBadge } from '../../ui/components/ToneBadge';
import { notifyDone, notifyFailure } from '../../ui/client/notify';
import { useText } from '../../ui/client/preferences';
import { type Filters, refresh } from '../../ui/client/records';

const LOOKS: Record<PriceList['status'], Look> = {
  valid: { label: { en: 'In force', es: 'Vigente' }, Icon: IconCircleCheck, tone: 'pass' },
  future: { label: { en: 'Starts later', es: 'Futura' }, Icon: IconCalendarTime, tone: 'review' },
  expired: { label: { en: 'Expired', es: 'Caducada' }, Icon: IconCalendarOff, tone: 'fail' },
  retired: { label: { en: 'Retired', es: 'Retirada' }, Icon: IconArchive, tone: 'incomplete' },
};

export function ListStatus({ list }: { list: PriceList }): ReactElement {
  return <ToneBadge look={LOOKS[list.status]} />;
}

/** A change to a list or to a price shows in both. */
export function refreshPrices(): Promise<void> {
  return refresh('prices', 'price-lists');
}

/** The list's name stands as the supplier, under which the file's mapping is remembered. */
export function ImportButton({ into }: { into?: PriceList }): ReactElement {
  const text = useText();
  return (
    <Button
      component={Link}
      to={`/imports/new${queryString({ subject: 'prices', supplier: into?.name, listId: into?.id })}`}
      leftSection={<IconFileImport size={16} aria-hidden />}
    >
      {text('Import a file', 'Importar un archivo')}
    </Button>
  );
}

export function FilterBar(props: {
  filters: Filters<'q' | 'retired'>;
  searched: string;
  retired: string;
}): ReactElement {
  const { filters, searched, retired } = props;
  return (
    <Group px="md" py="sm">
      <SearchInput placeholder={searched} value={filters.values.q} onChange={(q) => filters.set('q', q)} />
      <Checkbox
        label={retired}
        checked={filters.values.retired === 'true'}
        onChange={(event) => filters.set('retired', event.target.checked)}
      />
    </Group>
  );
}

interface RecordMenuProps {
  collection: 'prices' | 'price-lists';
  record: { id: string; version: number; retired: boolean };
  name: string;
  prominent?: boolean;
  onEdit(): void;
}

export function RecordMenu({ collection, record, name, prominent, onEdit }: RecordMenuProps): ReactElement {
  const text = useText();
  const { id, version, retired } = record;
  const toggle = useMutation({
    mutationFn: () => api('PUT', `/${collection}/${id}`, { version, retired: !retired }),
    onSuccess: () =>
      notifyDone(
        retired
          ? text(`“${name}” is in use again.`, `«${name}» vuelve a usarse.`)
          : text(`“${name}” is retired.`, `Se ha retirado «${name}».`),
      ),
    onError: notifyFailure,
    onSettled: refreshPrices,
  });
  const Icon = retired ? IconArchiveOff : IconArchive;
  return (
    <ActionMenu name={name} prominent={prominent}>
      <Menu.Item leftSection={<IconPencil size={16} aria-hidden />} onClick={onEdit}>
        {text('Edit', 'Editar')}
      </Menu.Item>
      <Menu.Item leftSection={<Icon size={16} aria-hidden />} onClick={() => toggle.mutate()}>
        {retired ? text('Restore', 'Restaurar') : text('Retire', 'Retirar')}
      </Menu.Item>
    </ActionMenu>
  );
}
