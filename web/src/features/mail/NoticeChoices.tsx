import { NativeSelect, SimpleGrid, Stack, Switch } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { MailPreferences } from '../../../../src/modules/features/mail/mail.schemas';
import { NOTICE_KINDS, type NoticeKind } from '../../../../src/modules/features/mail/notice-kinds';
import type { Role } from '../../../../src/modules/platform/caller/roles';
import type { Localized } from '../../../../src/text/language';
import { api } from '../../ui/client/api';
import { notifyFailure } from '../../ui/client/notify';
import { usePreferences, useText } from '../../ui/client/preferences';
import { refresh, useRecord } from '../../ui/client/records';
import { useSession } from '../../ui/client/session';
import { Loaded } from '../../ui/components/Loaded';
import { Section } from '../../ui/components/Section';
import { MailOff } from './MailOff';

type Choices = Omit<MailPreferences, 'enabled'>;

const KINDS: Record<NoticeKind, Localized & { role?: Role }> = {
  review: { en: 'A configuration awaits review', es: 'Una configuración espera revisión', role: 'engineer' },
  'sign-off': { en: 'A quote awaits a sign-off', es: 'Una oferta espera el visto bueno', role: 'admin' },
  release: { en: 'A release brings rules or parts', es: 'Una versión trae reglas o piezas', role: 'admin' },
  decision: { en: 'Someone decides on my work', es: 'Alguien decide sobre mi trabajo' },
  doubt: { en: 'My work is put in doubt', es: 'Mi trabajo queda en duda' },
  expiry: { en: 'A quote of mine is about to expire', es: 'Una oferta mía va a caducar' },
  supplier: { en: 'A supplier answers my question', es: 'Un proveedor responde a mi pregunta' },
};

function Switches({ stored }: { stored: MailPreferences }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { hasRole } = useSession();
  const [chosen, setChosen] = useState<Choices>();
  const shown = chosen ?? { language: stored.language, muted: stored.muted };
  const { mutate } = useMutation({
    scope: { id: 'mail-preferences' },
    mutationFn: (choices: Choices) => api('PUT', '/me/mail', choices),
    onSettled: () => refresh('me'),
    onError(error) {
      setChosen(undefined);
      notifyFailure(error);
    },
  });
  const choose = (change: Partial<Choices>): void => {
    setChosen({ ...shown, ...change });
    mutate({ ...shown, ...change });
  };
  const kinds = NOTICE_KINDS.filter((kind) => !KINDS[kind].role || hasRole(KINDS[kind].role));
  return (
    <Stack gap="md">
      {!stored.enabled && <MailOff />}
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        {kinds.map((kind) => (
          <Switch
            key={kind}
            label={KINDS[kind][language]}
            checked={!shown.muted.includes(kind)}
            onChange={({ target }) =>
              choose({ muted: target.checked ? shown.muted.filter((one) => one !== kind) : [...shown.muted, kind] })
            }
          />
        ))}
      </SimpleGrid>
      <NativeSelect
        maw={320}
        label={text('Write to me in', 'Escribirme en')}
        value={shown.language}
        onChange={({ target }) => choose({ language: target.value as Choices['language'] })}
        data={[
          { value: 'auto', label: text('The language I last used here', 'El último idioma que usé aquí') },
          { value: 'en', label: 'English' },
          { value: 'es', label: 'Español' },
        ]}
      />
    </Stack>
  );
}

export function NoticeChoices(): ReactElement {
  const text = useText();
  const query = useRecord<MailPreferences>('/me/mail');
  return (
    <Section
      title={text('Notices by mail', 'Avisos por correo')}
      description={text('Hubfit writes to you when…', 'Hubfit le escribe cuando…')}
    >
      <Loaded query={query}>{(stored) => <Switches stored={stored} />}</Loaded>
    </Section>
  );
}
