import { Button, Group } from '@mantine/core';
import { IconArrowBackUp, IconUpload } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { Link, useParams } from 'react-router';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { Notice } from '../../ui/components/Notice';
import { UnloadedPage } from '../../ui/components/UnloadedPage';
import { queryString } from '../../ui/client/api';
import { Page } from '../../ui/components/Page';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';
import { ImportStatusBadge } from './ImportStatus';
import { Preview } from './Preview';
import { ReleaseDecision, ReleaseNotes, ReleaseSetAside } from './ReleaseImport';
import { RevertDialog } from './RevertDialog';
import { SUBJECTS } from './subject-words';
import { useImport } from './useImport';
import { Wizard } from './Wizard';

function ClosedActions({ view }: { view: ImportView }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const [reverting, setReverting] = useState(false);
  const { subject, supplier, status } = view;
  const { to, label } = SUBJECTS[subject].home;
  return (
    <>
      {status === 'committed' && (
        <>
          <Button
            variant="default"
            leftSection={<IconArrowBackUp size={16} aria-hidden />}
            onClick={() => setReverting(true)}
          >
            {text('Revert', 'Revertir')}
          </Button>
          {reverting && <RevertDialog view={view} onClose={() => setReverting(false)} />}
        </>
      )}
      <Button component={Link} to={to} variant="default">
        {label[language]}
      </Button>
      <Button
        component={Link}
        to={`/imports/new${queryString({ subject, supplier })}`}
        leftSection={<IconUpload size={16} aria-hidden />}
      >
        {text('Import another file', 'Importar otro archivo')}
      </Button>
    </>
  );
}

export default function ImportPage(): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language } = usePreferences();
  const query = useImport(useParams().id ?? '');
  const isAdmin = useSession().hasRole('admin');
  const parent = isAdmin ? { to: '/imports', label: text('Imports', 'Importaciones') } : undefined;
  const frame = { parent, maxWidth: query.data?.pdf ? 1600 : 1240 };
  const view = query.data;
  if (!view) return <UnloadedPage {...frame} title={text('Import', 'Importación')} query={query} />;
  const { status, subject, supplier, uploaded, committed, reverted, counts, release } = view;
  const open = status === 'reading' || status === 'ready' || status === 'failed';
  const deed = ({ by, at }: ImportView['uploaded']): string => `${by.name}, ${format.dateTime(at)}`;
  return (
    <Page
      {...frame}
      title={view.fileName}
      subtitle={
        <Group gap={6}>
          <ImportStatusBadge status={status} declined={view.declined} />
          {[SUBJECTS[subject].name[language], supplier, deed(uploaded)].filter(Boolean).join(' · ')}
        </Group>
      }
      actions={!open && isAdmin && <ClosedActions view={view} />}
    >
      {release && !open && status !== 'committed' && <ReleaseSetAside view={view} />}
      {release && counts && <ReleaseNotes view={view} />}
      {open && (release ? <ReleaseDecision key={view.id} view={view} /> : <Wizard key={view.id} view={view} />)}
      {committed && (
        <Notice tone={reverted ? 'incomplete' : 'pass'} role="status">
          {text('Imported by', 'Importada por')} {deed(committed)}.{' '}
          {reverted && `${text('Reverted by', 'Revertida por')} ${deed(reverted)}.`}
        </Notice>
      )}
      {committed && counts && <Preview view={view} counts={counts} />}
    </Page>
  );
}
