import { Button, type ButtonProps, Popover, Textarea } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import copyToClipboard from 'copy-to-clipboard';
import { type ReactElement, useState } from 'react';
import { useText } from '../client/preferences';

const COPIED_MS = 2000;

interface Props extends Pick<ButtonProps, 'variant' | 'size'> {
  value: string;
  label?: string;
}

/** Mantine's own does nothing over plain HTTP. Where a browser refuses even so, this one offers the text. */
export function CopyTextButton({ value, label, ...look }: Props): ReactElement {
  const text = useText();
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  const forget = (): void => setOutcome(undefined);
  const later = useTimeout(forget, COPIED_MS);
  const copy = async (): Promise<void> => {
    later.clear();
    const copied = await copyToClipboard(value);
    setOutcome(copied ? 'copied' : 'refused');
    if (copied) later.start();
  };
  const Icon = outcome === 'copied' ? IconCheck : IconCopy;
  return (
    <Popover
      opened={outcome === 'refused'}
      onDismiss={forget}
      position="bottom-end"
      width="min(360px, 90vw)"
      shadow="md"
      withRoles={false}
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <Button {...look} leftSection={<Icon size="1.15em" aria-hidden />} onClick={() => void copy()}>
          {outcome === 'copied' ? text('Copied', 'Copiado') : (label ?? text('Copy', 'Copiar'))}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Textarea
          label={text('The browser did not copy it', 'El navegador no lo ha copiado')}
          description={text('Copy it from here, with Ctrl+C or ⌘C.', 'Cópielo de aquí, con Ctrl+C o ⌘C.')}
          value={value}
          readOnly
          autosize
          maxRows={8}
          data-autofocus
          data-code
          // Esc closes this, and not the dialog beneath, which may show a token only once.
          data-mantine-stop-propagation
          onFocus={(event) => event.target.select()}
        />
      </Popover.Dropdown>
    </Popover>
  );
}
