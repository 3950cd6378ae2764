import { Group, Paper, Text, Textarea } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { Localized } from '../../../../../src/text/language';
import { Notice } from '../../../ui/components/Notice';
import { Dialog, DialogButtons } from '../../../ui/components/Dialog';
import { fieldError, Form } from '../../../ui/components/Form';
import { useCustomerName } from '../../../ui/customers/customer-names';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { type EditorProps, isHeld, isUnsaved } from '../editing/editor';
import { type Step, useStep } from './quote-steps';
import { moneyOf } from '../quote-words';
import { UsualReasons } from './UsualReasons';

/** The steps that cannot be undone, or that need a reason. */
const CONFIRMED = {
  issue: {
    action: { en: 'Issue the quote', es: 'Emitir la oferta' },
    effect: {
      en: 'It gets its number and is frozen: a later change makes a revision. You then send its PDF to the customer.',
      es: 'Recibe su número y queda congelada: un cambio posterior crea una revisión. Después, envíe su PDF al cliente.',
    },
  },
  lose: {
    action: { en: 'Mark as lost', es: 'Marcar como perdida' },
    effect: {
      en: 'Choose a usual reason, with any detail after a colon, or write your own. It can still be revised.',
      es: 'Elija un motivo habitual, con los detalles tras dos puntos, o escriba el suyo. Aún se podrá revisar.',
    },
  },
  'refuse-sign-off': {
    action: { en: 'Refuse the sign-off', es: 'Denegar el visto bueno' },
    effect: { en: 'Say what you would accept.', es: 'Indique qué aceptaría.' },
  },
  discard: {
    action: { en: 'Discard the draft', es: 'Descartar el borrador' },
    effect: {
      en: 'It leaves the list. Its configurations stay saved.',
      es: 'Desaparece de la lista. Sus configuraciones siguen guardadas.',
    },
  },
} satisfies Partial<Record<Step, { action: Localized; effect: Localized }>>;

export type ConfirmedStep = keyof typeof CONFIRMED;

export function StepDialog({
  step,
  editor,
  editing,
  onClose,
}: EditorProps & { step: ConfirmedStep; onClose(): void }): ReactElement {
  const text = useText();
  const nameOf = useCustomerName();
  const { language } = usePreferences();
  const { quote } = editing;
  const { action, effect } = CONFIRMED[step];
  const [reason, setReason] = useState(step === 'lose' || step === 'refuse-sign-off' ? '' : undefined);
  const { mutate, error, isPending } = useStep(editor);
  // The total below is not yet that of what was typed.
  const saving = isUnsaved(editing) && !isHeld(editing);
  return (
    <Dialog title={action[language]} size={480} onClose={onClose}>
      <Form onSubmit={() => mutate({ step, reason }, { onSuccess: onClose })} error={error} fields={['reason']}>
        <Paper bg="gray.0" p="sm">
          <Group justify="space-between" gap="xs">
            <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
              {nameOf(quote.customer) || 'Total'}
            </Text>
            <Text fw={600}>{moneyOf(quote, language)(quote.total)}</Text>
          </Group>
        </Paper>
        {step === 'issue' && quote.warnings.length > 0 && (
          <Notice tone="review" title={text('Before you go on', 'Antes de continuar')}>
            {quote.warnings.map(({ line, message }, index) => (
              <Text key={index} size="sm">
                {line !== null && `${text('Line', 'Línea')} ${line}: `}
                {message}
              </Text>
            ))}
          </Notice>
        )}
        {step === 'issue' && !quote.company.name && (
          <Notice tone="review" title={text('It will have no letterhead', 'No llevará membrete')}>
            {text(
              'The company has no name yet. An admin gives it under Company; a quote issued before that stays without.',
              'La empresa aún no tiene nombre. Un administrador lo indica en Empresa; una oferta emitida antes se queda sin él.',
            )}
          </Notice>
        )}
        <Text size="sm">{effect[language]}</Text>
        {step === 'lose' && <UsualReasons reason={reason ?? ''} onChange={setReason} />}
        {reason !== undefined && (
          <Textarea
            data-autofocus
            autosize
            required
            minRows={2}
            maxLength={1000}
            label={text('Reason', 'Motivo')}
            value={reason}
            error={fieldError(error, 'reason')}
            onChange={({ target }) => setReason(target.value.replaceAll('\n', ' '))}
          />
        )}
        <DialogButtons submit={action[language]} pending={isPending || saving} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
