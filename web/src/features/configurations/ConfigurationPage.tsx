import { Button, Group } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link, useParams, useSearchParams } from 'react-router';
import type {
  LiveStanding,
  Revision,
  SavedConfiguration,
} from '../../../../src/modules/features/configurations/configurations.schemas';
import { Changes } from '../approvals/Differences';
import { Outdated } from '../approvals/Outdated';
import { ReviewPanel } from '../approvals/ReviewPanel';
import { SignatureBlock } from '../approvals/SignatureBlock';
import { Timeline } from '../approvals/Timeline';
import { useReview } from '../approvals/useReview';
import { DiscontinuedNotice } from '../catalog/PartMarks';
import { AddToQuote } from '../quotes/AddToQuote';
import { RelatedQuotes } from '../quotes/QuoteTable';
import { ErrorState } from '../../ui/components/ErrorState';
import { Page } from '../../ui/components/Page';
import { WithoutSecondPerson } from '../../ui/components/WithoutSecondPerson';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useRecord } from '../../ui/client/records';
import { ArchivedNotice } from './archiving';
import { ConfigurationActions } from './ConfigurationActions';
import { ConfigurationDetails } from './ConfigurationDetails';
import { FilesMenu } from './FilesMenu';
import { RecordLayout } from '../../ui/components/RecordLayout';
import { RevisionHistory } from './RevisionHistory';
import { RevisionNotices, RevisionView } from './RevisionView';
import { UnloadedPage } from '../../ui/components/UnloadedPage';
import { VerdictAndStatus } from '../../ui/components/VerdictAndStatus';

function RevisionLine({ revision, standing }: { revision: Revision; standing?: LiveStanding }): ReactElement {
  const text = useText();
  const format = useFormat();
  const { number, withoutSecondPerson } = revision.rulebook;
  const facts = [
    `${text('Revision', 'Revisión')} ${revision.revision}`,
    format.date(revision.revisedAt),
    ...(number === null ? [] : [text(`Rulebook version ${number}`, `Versión ${number} de las reglas`)]),
  ];
  return (
    <Group gap={6}>
      {standing && <VerdictAndStatus of={{ ...revision, standing }} />}
      <span>{facts.join(' · ')}</span>
      {withoutSecondPerson && <WithoutSecondPerson />}
    </Group>
  );
}

export default function ConfigurationPage(): ReactElement {
  const text = useText();
  const { system: units } = usePreferences();
  const { id = '' } = useParams();
  const path = `/configurations/${encodeURIComponent(id)}`;
  const number = useSearchParams()[0].get('revision');
  const savedQuery = useRecord<SavedConfiguration>(path, { units });
  // The configuration holds its latest revision, so without a number the two queries are one.
  const revisionQuery = useRecord<Revision>(number ? `${path}/revisions/${encodeURIComponent(number)}` : path, {
    units,
  });
  const reviewQuery = useReview(id, number);

  const frame = {
    parent: { to: '/configurations', label: text('Saved configurations', 'Configuraciones guardadas') },
    maxWidth: 1440,
  };
  const [saved, revision] = [savedQuery.data, revisionQuery.data];
  if (!saved || !revision || reviewQuery.isPending) {
    return (
      <UnloadedPage
        {...frame}
        title={text('Configuration', 'Configuración')}
        query={saved ? revisionQuery : savedQuery}
      />
    );
  }

  // While another revision loads, the review at hand is still that of the one before.
  const review = reviewQuery.data?.revision === revision.revision ? reviewQuery.data : undefined;
  return (
    <Page
      {...frame}
      title={saved.name}
      subtitle={<RevisionLine revision={revision} standing={review?.today} />}
      actions={
        <>
          <FilesMenu of={{ id: saved.id, revision: revision.revision }} />
          {/* These act on the latest revision, so they are not offered beside an earlier one. */}
          {!revision.superseded && (
            <>
              <Button
                component={Link}
                to={`/configure?edit=${saved.id}`}
                variant="default"
                leftSection={<IconAdjustmentsHorizontal size={16} aria-hidden />}
              >
                {text('Edit in the workbench', 'Editar en el configurador')}
              </Button>
              <AddToQuote
                variant="default"
                customerId={saved.customer?.id}
                line={() => ({ configurationId: saved.id })}
              />
              <ConfigurationActions saved={saved} prominent />
            </>
          )}
        </>
      }
    >
      <ArchivedNotice collection="configurations" record={saved} />
      <RevisionNotices revision={revision} />
      {review?.discontinued && <DiscontinuedNotice part={revision.result.part} />}
      {reviewQuery.error && <ErrorState error={reviewQuery.error} onRetry={reviewQuery.refetch} />}
      <ReviewPanel saved={saved} revision={revision} review={review} />
      <RecordLayout
        side={
          <>
            <ConfigurationDetails saved={saved} />
            {reviewQuery.data && <Timeline id={saved.id} events={reviewQuery.data.events} />}
            <RevisionHistory id={saved.id} shown={revision.revision} />
          </>
        }
      >
        <SignatureBlock key={revision.revision} id={saved.id} revision={revision} />
        {review?.outdated && !revision.superseded && <Outdated {...review.outdated} />}
        {review && <Changes changes={review.changes} />}
        <RelatedQuotes key={saved.id} configurationId={saved.id} />
        <RevisionView revision={revision} />
      </RecordLayout>
    </Page>
  );
}
