import { Code, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useText } from '../../ui/client/preferences';
import { Notice } from '../../ui/components/Notice';

export function MailOff(): ReactElement {
  const text = useText();
  return (
    <Notice tone="incomplete" title={text('Mail is not set up', 'El correo no está configurado')}>
      <Text size="sm">
        {text('Whoever runs Hubfit must set ', 'Quien administre Hubfit debe definir ')}
        <Code>SMTP_URL</Code>
        {text(' to the mail server, and ', ' con el servidor de correo, y ')}
        <Code>HUBFIT_URL</Code>
        {text(' to the address of this site, and start it again.', ' con la dirección de este sitio, y reiniciarlo.')}
      </Text>
    </Notice>
  );
}
