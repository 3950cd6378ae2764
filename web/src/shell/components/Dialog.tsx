import { Button, Group, Modal, type ModalProps } from '@mantine/core';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { loginExpired } from '../api';
import { useText } from '../preferences';
import { useStore } from '../store';

export interface DialogProps extends Pick<ModalProps, 'size' | 'onClose'> {
  title: string;
  children: ReactNode;
}

/** Open for as long as it is rendered. A stray click outside does not throw away what was typed. */
export function Dialog(props: DialogProps): ReactElement {
  const text = useText();
  const covered = useStore(loginExpired);
  // Mantine gives the focus back only to a dialog that stays mounted.
  const [opener] = useState(document.activeElement);
  useEffect(() => () => (opener as HTMLElement | null)?.focus(), [opener]);
  return (
    <Modal
      opened
      padding="lg"
      closeOnClickOutside={false}
      closeOnEscape={!covered}
      trapFocus={!covered}
      returnFocus={false}
      closeButtonProps={{ 'aria-label': text('Close', 'Cerrar') }}
      {...props}
    />
  );
}

export interface DialogButtonsProps {
  submit: string;
  pending: boolean;
  onCancel(): void;
}

export function DialogButtons({ submit, pending, onCancel }: DialogButtonsProps): ReactElement {
  const text = useText();
  return (
    <Group justify="flex-end" gap="xs" mt="xs">
      <Button variant="default" onClick={onCancel}>
        {text('Cancel', 'Cancelar')}
      </Button>
      <Button type="submit" loading={pending}>
        {submit}
      </Button>
    </Group>
  );
}
