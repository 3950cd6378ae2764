import { Button, SimpleGrid } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { api } from '../../ui/client/api';
import { Details } from '../../ui/components/Details';
import { fieldError, Form } from '../../ui/components/Form';
import { PasswordField } from '../../ui/components/PasswordField';
import { Page } from '../../ui/components/Page';
import { Section } from '../../ui/components/Section';
import { notifyDone } from '../../ui/client/notify';
import { usePreferences, useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';
import { useSession } from '../../ui/client/session';
import { NoticeChoices } from '../mail/NoticeChoices';
import { Logins } from './Logins';
import { roleNames } from '../../ui/words/role-words';
import { TokenDialog } from './TokenDialog';

function PasswordForm(): ReactElement {
  const text = useText();
  const [currentPassword, setCurrentPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');
  const { mutate, error, isPending } = useMutation({
    mutationFn: () => api('POST', '/me/password', { currentPassword, newPassword }),
    onSuccess() {
      setCurrentPassword('');
      setNewPassword('');
      notifyDone(text('Your password is changed.', 'Su contraseña se ha cambiado.'));
      return refresh('logins', 'session');
    },
  });
  return (
    <Form onSubmit={mutate} error={error} fields={['currentPassword', 'newPassword']}>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={useSession().user.email} />
      <PasswordField
        label={text('Current password', 'Contraseña actual')}
        value={currentPassword}
        onChange={(event) => setCurrentPassword(event.target.value)}
        error={fieldError(error, 'currentPassword')}
      />
      <PasswordField
        isNew
        label={text('New password', 'Contraseña nueva')}
        value={newPassword}
        onChange={(event) => setNewPassword(event.target.value)}
        error={fieldError(error, 'newPassword')}
      />
      <Button type="submit" w="fit-content" loading={isPending}>
        {text('Change the password', 'Cambiar la contraseña')}
      </Button>
    </Form>
  );
}

export default function AccountPage(): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { user } = useSession();
  const [makingToken, setMakingToken] = useState(false);
  return (
    <Page title={text('My account', 'Mi cuenta')} maxWidth={960}>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <Section
          title={text('Profile', 'Perfil')}
          description={text('An admin can change these details.', 'Un administrador puede cambiar estos datos.')}
        >
          <Details
            entries={[
              [text('Name', 'Nombre'), user.name],
              [text('Email', 'Correo electrónico'), user.email],
              [text('Roles', 'Roles'), roleNames(user.roles, language)],
            ]}
          />
        </Section>
        <Section
          title={text('Password', 'Contraseña')}
          description={text(
            'Changing it signs out your other browsers.',
            'Al cambiarla se cierran sus otras sesiones.',
          )}
        >
          <PasswordForm />
        </Section>
      </SimpleGrid>
      <NoticeChoices />
      <Section
        flush
        title={text('Sign-ins and API tokens', 'Sesiones y tokens de API')}
        description={text('Revoke any that you do not recognise.', 'Revoque los que no reconozca.')}
        actions={
          <Button
            variant="default"
            leftSection={<IconPlus size={16} aria-hidden />}
            onClick={() => setMakingToken(true)}
          >
            {text('New API token', 'Nuevo token de API')}
          </Button>
        }
      >
        <Logins />
      </Section>
      {makingToken && <TokenDialog onClose={() => setMakingToken(false)} />}
    </Page>
  );
}
