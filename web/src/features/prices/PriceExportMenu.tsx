import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconDownload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { regionalSeparator } from '../../ui/client/csv-separator';
import { usePreferences, useText } from '../../ui/client/preferences';

export function PriceExportMenu({ listId, hasCost }: { listId: string; hasCost: boolean }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const path = `/api/v1/price-lists/${listId}/export`;
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button
          variant="default"
          leftSection={<IconDownload size={16} aria-hidden />}
          rightSection={<IconChevronDown size={14} aria-hidden />}
        >
          {text('Export', 'Exportar')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {hasCost && <Menu.Label>{text('With costs: not for customers', 'Con costes: no es para clientes')}</Menu.Label>}
        <Menu.Item component="a" href={`${path}.xlsx?language=${language}`} download>
          Excel (.xlsx)
        </Menu.Item>
        <Menu.Item component="a" href={`${path}.csv?language=${language}&separator=${regionalSeparator()}`} download>
          CSV
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
