import { Anchor, Button, Group, Text } from '@mantine/core';
import { IconMailQuestion } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { ShownAsk, SupplierQuestion } from '../../../../src/modules/features/suppliers/suppliers.schemas';
import { type Inputs, nested } from '../../../../src/rulebook/inputs';
import type { ConfigurationJson } from '../../../../src/solver/result-schemas';
import { listed } from '../../../../src/text/language';
import { queryString } from '../../ui/client/api';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useList } from '../../ui/client/records';
import { useSession } from '../../ui/client/session';
import { same } from '../../ui/client/three-way';
import { QUESTIONS_PAGE, useAsking, useAsksChange } from './supplier-requests';

interface Props {
  reference: string;
  /** The inquiry that would wait on the answer. */
  inquiry?: { application: Inputs; configuration: ConfigurationJson };
  configurationId?: string | null;
}

export function SentOn({ sentAt }: { sentAt: string | null }): string {
  const text = useText();
  const format = useFormat();
  if (!sentAt) return text('Not sent yet', 'Aún sin enviar');
  return text(`Sent on ${format.date(sentAt)}`, `Enviada el ${format.date(sentAt)}`);
}

/** Puts a part on its maker's list; or says who has, and lets the reader wait with them or withdraw. */
export function AskSupplier({ reference, inquiry, configurationId }: Props): ReactElement | null {
  const text = useText();
  const { language } = usePreferences();
  const { user } = useSession();
  const { data } = useList<SupplierQuestion>('/supplier-questions', { reference, open: true });
  const [asking, withdrawal] = [useAsking(), useAsksChange('/supplier-questions/withdraw')];
  if (!data) return null;

  const question = data.items.at(0);
  const isThis = (ask: ShownAsk): boolean =>
    inquiry
      ? same(ask.inquiry?.application, inquiry.application)
      : !configurationId || ask.configuration?.id === configurationId;
  const own = question?.asks.filter((ask) => ask.by.id === user.id && isThis(ask)) ?? [];
  const askers = listed([...new Set(question?.asks.map(({ by }) => by.name))], language);
  const body = inquiry ? { ...inquiry, application: nested(inquiry.application) } : { reference };
  return (
    <Group gap="xs" justify="flex-end">
      {question && (
        <Text size="sm" flex="1 1 220px" role="status">
          <Anchor
            component={Link}
            to={QUESTIONS_PAGE + queryString({ maker: question.maker })}
            inherit
            underline="always"
          >
            {text(`Already asked by ${askers}`, `Ya preguntado por ${askers}`)}
          </Anchor>
          {' · '}
          <SentOn sentAt={question.sentAt} />
        </Text>
      )}
      {own.length > 0 ? (
        <Button
          size="xs"
          variant="default"
          loading={withdrawal.isPending}
          onClick={() => withdrawal.mutate(own.map(({ id }) => id))}
        >
          {text('Withdraw my question', 'Retirar mi pregunta')}
        </Button>
      ) : (
        <Button
          size="xs"
          variant="light"
          leftSection={<IconMailQuestion size={15} aria-hidden />}
          loading={asking.isPending}
          onClick={() => asking.mutate({ ...body, configurationId })}
        >
          {question ? text('Tell me too', 'Avisarme también') : text('Ask the supplier', 'Preguntar al proveedor')}
        </Button>
      )}
    </Group>
  );
}
