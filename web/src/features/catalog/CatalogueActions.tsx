import { Button } from '@mantine/core';
import { IconChartBar, IconEqual, IconPlus, IconUpload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';
import { ExportMenu } from '../../ui/components/ExportMenu';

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
      <ExportMenu
        path="/parts/export"
        query={filter}
        label={
          filter ? text('The parts that match', 'Las piezas que coinciden') : text('Every part', 'Todas las piezas')
        }
      />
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
