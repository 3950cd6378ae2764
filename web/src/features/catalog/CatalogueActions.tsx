import { Button, Menu } from '@mantine/core';
import { IconChartBar, IconChevronDown, IconDownload, IconEqual, IconPlus, IconUpload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { regionalSeparator } from '../../ui/client/csv-separator';
import { useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';

/** `filter` is the query string of the parts to export. */
export function CatalogueActions({ filter }: { filter: string }): ReactElement {
  const text = useText();
  const isAdmin = useSession().hasRole('admin');
  return (
    <>
      <Button
        component={Link}
        to="/catalogue/coverage"
        variant="default"
        leftSection={<IconChartBar size={16} aria-hidden />}
      >
        {text('Coverage', 'Cobertura')}
      </Button>
      <Button
        component={Link}
        to="/catalogue/equivalents"
        variant="default"
        leftSection={<IconEqual size={16} aria-hidden />}
      >
        {text('Equivalents', 'Equivalentes')}
      </Button>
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
          <Menu.Label>
            {filter ? text('The parts that match', 'Las piezas que coinciden') : text('Every part', 'Todas las piezas')}
          </Menu.Label>
          <Menu.Item component="a" href={`/api/v1/parts/export.xlsx${filter}`} download>
            Excel (.xlsx)
          </Menu.Item>
          <Menu.Item
            component="a"
            href={`/api/v1/parts/export.csv${filter ? `${filter}&` : '?'}separator=${regionalSeparator()}`}
            download
          >
            CSV
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {isAdmin && (
        <>
          <Button
            component={Link}
            to="/catalogue/edit"
            variant="default"
            leftSection={<IconPlus size={16} aria-hidden />}
          >
            {text('Add a part', 'Añadir una pieza')}
          </Button>
          <Button component={Link} to="/imports/new?subject=parts" leftSection={<IconUpload size={16} aria-hidden />}>
            {text('Import', 'Importar')}
          </Button>
        </>
      )}
    </>
  );
}
