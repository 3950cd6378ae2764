import { Alert, Anchor, Stack } from '@mantine/core';
import { IconAlertTriangle, IconHistory, IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Revision } from '../../../../src/modules/features/configurations/configurations.schemas';
import { ApplicationSummary } from '../../ui/result/ApplicationSummary';
import { Loads } from '../../ui/result/Loads';
import { ResultView } from '../../ui/result/ResultView';
import { Section } from '../../ui/components/Section';
import { useText } from '../../ui/client/preferences';
import { partsOf } from '../../ui/words/configuration-summary';

export function RevisionNotices({ revision }: { revision: Revision }): ReactElement {
  const text = useText();
  return (
    <>
      {revision.superseded && (
        <Alert role="status" py="xs" icon={<IconHistory aria-hidden />}>
          {text(
            `This is revision ${revision.revision}, which a later one has replaced.`,
            `Esta es la revisión ${revision.revision}, sustituida por otra posterior.`,
          )}{' '}
          <Anchor component={Link} to={{ search: '' }} inherit underline="always">
            {text('Open the latest', 'Abrir la última')}
          </Anchor>
        </Alert>
      )}
      {/* A signed revision raises its own alarm, at the signature. */}
      {!revision.reproduced && !revision.signature && (
        <Alert color="red" py="xs" icon={<IconAlertTriangle aria-hidden />}>
          {text(
            'The stored result no longer follows from the stored inputs. Do not rely on it, and tell an admin.',
            'El resultado guardado ya no se deduce de los datos guardados. No se fíe de él y avise a un administrador.',
          )}
        </Alert>
      )}
    </>
  );
}

export function RevisionView({ revision }: { revision: Revision }): ReactElement {
  const text = useText();
  return (
    <>
      {revision.partOrigin === 'typed' && (
        <Alert role="note" py="xs" icon={<IconInfoCircle aria-hidden />}>
          {text(
            'Figures of this part were typed in, and the catalogue does not vouch for them.',
            'Hay cifras de esta pieza introducidas a mano, que el catálogo no respalda.',
          )}
        </Alert>
      )}
      <Section title={text('Application', 'Aplicación')}>
        <Stack gap="md">
          <ApplicationSummary application={revision.application} />
          <Loads result={revision.result} />
        </Stack>
      </Section>
      <Section title={partsOf(revision.summary)} description={revision.summary.maker}>
        <ResultView result={revision.result} />
      </Section>
    </>
  );
}
