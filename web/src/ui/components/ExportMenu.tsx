import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconDownload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { regionalSeparator } from '../client/csv-separator';
import { useText } from '../client/preferences';

interface Props {
  /** The route, less its extension: `/parts/export`. */
  path: string;
  /** Empty, or with its question mark. */
  query: string;
  /** What the files hold. */
  label?: string;
}

/** Offers a list as a workbook, and as CSV with the separator of the reader's region. */
export function ExportMenu({ path, query, label }: Props): ReactElement {
  const text = useText();
  const csvQuery = `${query ? `${query}&` : '?'}separator=${regionalSeparator()}`;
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
        {label && <Menu.Label>{label}</Menu.Label>}
        <Menu.Item component="a" href={`/api/v1${path}.xlsx${query}`} download>
          Excel (.xlsx)
        </Menu.Item>
        <Menu.Item component="a" href={`/api/v1${path}.csv${csvQuery}`} download>
          CSV
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
