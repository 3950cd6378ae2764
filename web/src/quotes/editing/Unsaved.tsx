import { Button, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Quote } from '../../../../src/modules/quotes/quotes.schemas';
import { Notice } from '../../approvals/Notice';
import { api } from '../../shell/api';
import { Details } from '../../shell/components/Details';
import { notifyFailure } from '../../shell/notify';
import { usePreferences, useText } from '../../shell/preferences';
import { fieldLabels, mayRevise, moneyOf, quotePath } from '../wording';
import type { EditorProps } from './editor';
import { changeOf, type Form } from './form';

function Choices({ children }: { children: [label: string, choose: () => unknown][] }): ReactElement {
  return (
    <Group gap="xs">
      {children.map(([label, choose], index) => (
        <Button key={label} size="xs" variant={index === 0 ? 'filled' : 'default'} onClick={() => choose()}>
          {label}
        </Button>
      ))}
    </Group>
  );
}

function Ended({ editor, editing: { quote, typed } }: EditorProps): ReactElement {
  const text = useText();
  const navigate = useNavigate();
  const carry = useMutation({
    async mutationFn() {
      const path = quotePath(quote);
      const draft = await (mayRevise(quote)
        ? api<Quote>('POST', `${path}/revise`, { version: quote.version })
        : api<Quote>('POST', `${path}/duplicate`, {}));
      await api('PUT', quotePath(draft), changeOf(typed, draft.version));
      editor.drop();
      await navigate(quotePath(draft));
    },
    onError: notifyFailure,
  });
  return (
    <Notice tone="review" role="alert" title={text('This is no longer a draft', 'Ya no es un borrador')}>
      {text(
        'Someone issued or discarded it while you were typing. Your last changes are kept, but are not in it.',
        'Alguien la emitió o la descartó mientras usted escribía. Sus últimos cambios se conservan, pero no están en ella.',
      )}
      <Choices>
        {[
          [
            text('Put my changes in a new draft', 'Llevar mis cambios a un borrador nuevo'),
            () => carry.isPending || carry.mutate(),
          ],
          [text('Drop my changes', 'Descartar mis cambios'), () => editor.drop()],
        ]}
      </Choices>
    </Notice>
  );
}

function Clash({ editor, editing: { quote, clashes = [] } }: EditorProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const money = moneyOf(quote, language);
  const labels = fieldLabels(text);
  const theirs: Record<keyof Form, string | undefined> = {
    ...quote,
    customerId: quote.customer?.name,
    lines: quote.lines.map((line) => `${line.quantity} × ${line.description}: ${money(line.net)}`).join('\n'),
  };
  return (
    <Notice
      tone="review"
      role="alert"
      title={text('Someone else changed the same thing', 'Otra persona cambió lo mismo')}
    >
      {text(
        'What you typed is kept below, and is not saved yet. Their version has:',
        'Lo que ha escrito se conserva abajo y aún no está guardado. Su versión tiene:',
      )}
      <Details entries={clashes.map((name) => [labels[name], theirs[name]])} />
      <Choices>
        {[
          [text('Keep mine', 'Conservar lo mío'), () => editor.keepMine()],
          [text('Take theirs', 'Aceptar lo suyo'), () => editor.drop(clashes)],
        ]}
      </Choices>
    </Notice>
  );
}

/** Why what was typed is not on the server, and the ways on from there. */
export function Unsaved(props: EditorProps): ReactNode {
  const text = useText();
  const { editor, editing } = props;
  if (editing.clashes) return editing.quote.status === 'draft' ? <Clash {...props} /> : <Ended {...props} />;
  if (!editing.failure) return null;
  return (
    <Notice
      tone="fail"
      role="alert"
      title={text('Your last changes are not saved', 'Sus últimos cambios no se han guardado')}
    >
      <Text size="sm">{editing.failure.error.message}</Text>
      <Choices>
        {[
          [text('Try again', 'Reintentar'), () => editor.save()],
          [text('Undo them', 'Deshacerlos'), () => editor.drop()],
        ]}
      </Choices>
    </Notice>
  );
}
