import { Button } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { queryString } from '../../ui/client/api';
import { useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';
import { ExportMenu } from '../../ui/components/ExportMenu';

/** Exports the customers that match, and leads an admin to their import. */
export function CustomerFiles({ q, archived }: { q?: string; archived?: string }): ReactElement {
  const text = useText();
  const isAdmin = useSession().hasRole('admin');
  return (
    <>
      <ExportMenu path="/customers/export" query={queryString({ q, archived })} />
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
