import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { ListedRun } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { Dialog } from '../../ui/components/Dialog';
import { usePreferences, useText } from '../../ui/client/preferences';
import { answersUrl } from './answers-url';
import { answeredIn, Tally } from './outcomes';

interface Props {
  run: ListedRun;
  title: string;
  /** What will happen, in a sentence. */
  children: string;
  confirm: string;
  pending?: boolean;
  onConfirm(): void;
  onClose(): void;
}

/** Shows the answers that would be lost, and offers their file first. */
export function DiscardAnswersDialog(props: Props): ReactElement {
  const { run, title, children, confirm, pending, onConfirm, onClose } = props;
  const text = useText();
  const { language } = usePreferences();
  return (
    <Dialog title={title} size={520} onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          {children}
        </Text>
        {answeredIn(run) > 0 && <Tally run={run} />}
        {run.status === 'done' && (
          <Anchor href={answersUrl(run, 'xlsx', language)} download size="sm" underline="always" w="fit-content">
            {text('Download the answers first', 'Descargar antes las respuestas')}
          </Anchor>
        )}
        <Group justify="flex-end" gap="xs" mt="xs">
          <Button variant="default" data-autofocus onClick={onClose}>
            {text('Cancel', 'Cancelar')}
          </Button>
          <Button color="red" loading={pending} onClick={onConfirm}>
            {confirm}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
