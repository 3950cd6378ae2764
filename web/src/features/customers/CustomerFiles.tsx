import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconDownload, IconUpload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { queryString } from '../../ui/client/api';
import { regionalSeparator } from '../../ui/client/csv-separator';
import { useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';

/** Exports the customers that match, and leads an admin to their import. */
export function CustomerFiles({ q, archived }: { q?: string; archived?: string }): ReactElement {
  const text = useText();
  const isAdmin = useSession().hasRole('admin');
  const address = (format: string, separator?: string): string =>
    `/api/v1/customers/export.${format}${queryString({ q, archived, separator })}`;
  return (
    <>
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
          <Menu.Item component="a" href={address('xlsx')} download>
            Excel (.xlsx)
          </Menu.Item>
          <Menu.Item component="a" href={address('csv', regionalSeparator())} download>
            CSV
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {isAdmin && (
        <Button
          component={Link}
          to="/imports/new?subject=customers"
          variant="default"
          leftSection={<IconUpload size={16} aria-hidden />}
        >
          {text('Import', 'Importar')}
        </Button>
      )}
    </>
  );
}
