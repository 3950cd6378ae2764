import { Button, Code, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { MadeToken } from '../../../../src/modules/features/identity/identity.schemas';
import { api } from '../../ui/client/api';
import { CopyTextButton } from '../../ui/components/CopyTextButton';
import { Dialog, DialogButtons } from '../../ui/components/Dialog';
import { fieldError, Form } from '../../ui/components/Form';
import { useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';

const LIFETIMES_IN_DAYS = ['7', '30', '90', '365', '730'];

function ShownOnce({ token, onClose }: { token: string; onClose(): void }): ReactElement {
  const text = useText();
  return (
    <Stack gap="sm">
      <Text size="sm">
        <b>{text('Copy it now: it is not shown again.', 'Cópielo ahora: no se volverá a mostrar.')}</b>{' '}
        {text('A program sends it in the header', 'Un programa lo envía en la cabecera')}{' '}
        <Code>Authorization: Bearer …</Code>
      </Text>
      <TextInput
        label="Token"
        readOnly
        autoFocus
        value={token}
        onFocus={(event) => event.target.select()}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      />
      <Group justify="flex-end" gap="xs" mt="xs">
        <CopyTextButton value={token} variant="default" />
        <Button onClick={onClose}>{text('Done', 'Listo')}</Button>
      </Group>
    </Stack>
  );
}

export function TokenDialog({ onClose }: { onClose(): void }): ReactElement {
  const text = useText();
  const [name, setName] = useState('');
  const [days, setDays] = useState('90');
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: () => api<MadeToken>('POST', '/tokens', { name, days }),
    onSuccess: () => refresh('logins'),
  });
  return (
    <Dialog title={text('New API token', 'Nuevo token de API')} size={500} onClose={onClose}>
      {data ? (
        <ShownOnce token={data.token} onClose={onClose} />
      ) : (
        <Form onSubmit={mutate} error={error} fields={['name']}>
          <TextInput
            label={text('Name', 'Nombre')}
            description={text(
              'What will use it, such as your ERP. It acts as you, with your roles.',
              'Lo que lo va a usar, como su ERP. Actúa en su nombre y con sus roles.',
            )}
            data-autofocus
            value={name}
            onChange={(event) => setName(event.target.value)}
            error={fieldError(error, 'name')}
          />
          <NativeSelect
            label={text('Valid for', 'Validez')}
            data={LIFETIMES_IN_DAYS.map((value) => ({ value, label: text(`${value} days`, `${value} días`) }))}
            value={days}
            onChange={(event) => setDays(event.target.value)}
          />
          <DialogButtons submit={text('Create the token', 'Crear el token')} pending={isPending} onCancel={onClose} />
        </Form>
      )}
    </Dialog>
  );
}
