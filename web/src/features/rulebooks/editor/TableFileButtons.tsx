import { Button, Group } from '@mantine/core';
import { IconFileImport, IconFileSpreadsheet } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { RulebookView } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { useSession } from '../../../ui/client/session';

interface Props {
  rulebook: RulebookView;
  table: string;
  title: string;
  /** The editor holds changes that the file would not have, and that an import would lose. */
  unsaved?: boolean;
  onImport(): void;
}

export function TableFileButtons({ rulebook, table, title, unsaved, onImport }: Props): ReactElement {
  const say = useText();
  const { language } = usePreferences();
  const { hasRole } = useSession();
  const [out, back] = [say('Export to Excel', 'Exportar a Excel'), say('Import from Excel', 'Importar desde Excel')];
  const look = { variant: 'default', size: 'compact-xs', disabled: unsaved };
  return (
    <Group gap={6} my={6}>
      <Button
        {...look}
        component="a"
        download
        href={unsaved ? undefined : `/api/v1/rulebooks/${rulebook.id}/tables/${table}/export.xlsx?language=${language}`}
        role="link"
        aria-label={`${out}: ${title}`}
        leftSection={<IconFileSpreadsheet size={14} aria-hidden />}
      >
        {out}
      </Button>
      {hasRole('admin') && rulebook.status !== 'discarded' && (
        <Button
          {...look}
          aria-label={`${back}: ${title}`}
          leftSection={<IconFileImport size={14} aria-hidden />}
          onClick={onImport}
        >
          {back}
        </Button>
      )}
    </Group>
  );
}
