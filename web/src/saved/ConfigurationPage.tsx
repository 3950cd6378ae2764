import { Button, Group } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link, useParams, useSearchParams } from 'react-router';
import type { Revision, SavedConfiguration } from '../../../src/modules/configurations/configurations.schemas';
import { Page } from '../shell/components/Page';
import { VerdictBadge } from '../shell/components/VerdictBadge';
import { useFormat, usePreferences, useText } from '../shell/preferences';
import { useRecord } from '../shell/records';
import { ArchivedNotice } from './archiving';
import { ConfigurationActions } from './ConfigurationActions';
import { ConfigurationDetails } from './ConfigurationDetails';
import { RecordLayout } from './RecordLayout';
import { RevisionHistory, RevisionStatus } from './RevisionHistory';
import { RevisionView } from './RevisionView';
import { UnloadedPage } from './UnloadedPage';

function RevisionLine({ revision }: { revision: Revision }): ReactElement {
  const text = useText();
  const format = useFormat();
  const { number } = revision.rulebook;
  const facts = [
    `${text('Revision', 'Revisión')} ${revision.revision}`,
    format.date(revision.revisedAt),
    ...(number === null ? [] : [text(`Rulebook version ${number}`, `Versión ${number} de las reglas`)]),
  ];
  return (
    <Group gap={6}>
      <VerdictBadge verdict={revision.summary.verdict} />
      <RevisionStatus revision={revision} />
      <span>{facts.join(' · ')}</span>
    </Group>
  );
}

export default function ConfigurationPage(): ReactElement {
  const text = useText();
  const { system: units } = usePreferences();
  const path = `/configurations/${encodeURIComponent(useParams().id ?? '')}`;
  const number = useSearchParams()[0].get('revision');
  const savedQuery = useRecord<SavedConfiguration>(path, { units });
  // The configuration holds its latest revision, so without a number the two queries are one.
  const revisionQuery = useRecord<Revision>(number ? `${path}/revisions/${encodeURIComponent(number)}` : path, {
    units,
  });

  const frame = {
    parent: { to: '/configurations', label: text('Saved configurations', 'Configuraciones guardadas') },
    maxWidth: 1440,
  };
  const [saved, revision] = [savedQuery.data, revisionQuery.data];
  if (!saved || !revision) {
    return (
      <UnloadedPage
        {...frame}
        title={text('Configuration', 'Configuración')}
        query={saved ? revisionQuery : savedQuery}
      />
    );
  }

  return (
    <Page
      {...frame}
      title={saved.name}
      subtitle={<RevisionLine revision={revision} />}
      actions={
        // Both act on the latest revision, so they are not offered beside an earlier one.
        !revision.superseded && (
          <>
            <Button
              component={Link}
              to={`/configure?edit=${saved.id}`}
              leftSection={<IconAdjustmentsHorizontal size={16} aria-hidden />}
            >
              {text('Edit in the workbench', 'Editar en el configurador')}
            </Button>
            <ConfigurationActions saved={saved} prominent />
          </>
        )
      }
    >
      <ArchivedNotice collection="configurations" record={saved} />
      <RecordLayout
        side={
          <>
            <ConfigurationDetails saved={saved} />
            <RevisionHistory id={saved.id} shown={revision.revision} />
          </>
        }
      >
        <RevisionView revision={revision} />
      </RecordLayout>
    </Page>
  );
}
