import { Avatar, Badge, Button, Group, Menu, Paper } from '@mantine/core';
import { IconBan, IconCheck, IconDevices, IconKey, IconPencil, IconPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { User } from '../../../../src/modules/platform/caller/user.schemas';
import { api } from '../../ui/client/api';
import { Dialog } from '../../ui/components/Dialog';
import { Page } from '../../ui/components/Page';
import { ActionMenu, Cell, type Column, RecordTable } from '../../ui/components/RecordTable';
import { SearchInput } from '../../ui/components/SearchInput';
import { type Look, ToneBadge } from '../../ui/components/ToneBadge';
import { notifyFailure } from '../../ui/client/notify';
import { usePreferences, useText } from '../../ui/client/preferences';
import { refresh, useFilters, useList } from '../../ui/client/records';
import { useSession } from '../../ui/client/session';
import { UnsentMail } from '../mail/UnsentMail';
import { Logins } from './Logins';
import { ROLE_WORDS } from '../../ui/words/role-words';
import { PasswordResetDialog, UserDialog } from './UserDialogs';

const ACTIVE: Look = { label: { en: 'Active', es: 'Activa' }, Icon: IconCheck, tone: 'pass' };
const DISABLED: Look = { label: { en: 'Disabled', es: 'Desactivada' }, Icon: IconBan, tone: 'fail' };

type Task = 'edit' | 'password' | 'logins';

function UserActions({ user, onStart }: { user: User; onStart(task: Task): void }): ReactElement {
  const text = useText();
  const isSelf = useSession().user.id === user.id;
  const toggle = useMutation({
    mutationFn: () => api('PUT', `/users/${user.id}`, { version: user.version, disabled: !user.disabled }),
    onError: notifyFailure,
    onSettled: () => refresh('users'),
  });
  return (
    <ActionMenu name={user.name}>
      <Menu.Item leftSection={<IconPencil size={16} aria-hidden />} onClick={() => onStart('edit')}>
        {text('Edit', 'Editar')}
      </Menu.Item>
      <Menu.Item leftSection={<IconKey size={16} aria-hidden />} onClick={() => onStart('password')}>
        {text('Reset the password', 'Restablecer la contraseña')}
      </Menu.Item>
      <Menu.Item leftSection={<IconDevices size={16} aria-hidden />} onClick={() => onStart('logins')}>
        {text('Sign-ins and tokens', 'Sesiones y tokens')}
      </Menu.Item>
      {!isSelf && (
        <Menu.Item
          leftSection={user.disabled ? <IconCheck size={16} aria-hidden /> : <IconBan size={16} aria-hidden />}
          onClick={() => toggle.mutate()}
        >
          {user.disabled ? text('Enable', 'Activar') : text('Disable', 'Desactivar')}
        </Menu.Item>
      )}
    </ActionMenu>
  );
}

export default function UsersPage(): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const filters = useFilters('q');
  const list = useList<User>('/users', filters.values);
  const [open, setOpen] = useState<{ task: Task; user?: User }>();
  const chosen = list.data?.items.find(({ id }) => id === open?.user?.id) ?? open?.user;
  const close = () => setOpen(undefined);

  const columns: Column<User>[] = [
    {
      title: text('User', 'Usuario'),
      cell: ({ name, email }) => (
        <Group gap="sm" wrap="nowrap">
          <Avatar name={name} size={32} color="petrol" aria-hidden />
          <Cell below={email}>
            <b>{name}</b>
          </Cell>
        </Group>
      ),
    },
    {
      title: text('Roles', 'Roles'),
      cell: ({ roles }) => (
        <Group gap={4}>
          {roles.map((role) => (
            <Badge key={role} variant="light" h={22} fz="xs" miw="max-content">
              {ROLE_WORDS[role].name[language]}
            </Badge>
          ))}
        </Group>
      ),
    },
    {
      title: text('Account', 'Cuenta'),
      cell: ({ disabled }) => <ToneBadge look={disabled ? DISABLED : ACTIVE} outlined />,
    },
  ];

  return (
    <Page
      title={text('Users', 'Usuarios')}
      subtitle={text(
        'Accounts are disabled, never deleted, so that their work keeps its author.',
        'Las cuentas se desactivan, nunca se borran, para que su trabajo conserve el autor.',
      )}
      maxWidth={960}
      actions={
        <Button leftSection={<IconPlus size={16} aria-hidden />} onClick={() => setOpen({ task: 'edit' })}>
          {text('New user', 'Nuevo usuario')}
        </Button>
      }
    >
      <Paper withBorder>
        <Group px="md" py="sm">
          <SearchInput
            placeholder={text('Name or email', 'Nombre o correo')}
            value={filters.values.q}
            onChange={(q) => filters.set('q', q)}
          />
        </Group>
        <RecordTable
          list={list}
          columns={columns}
          actions={(user) => <UserActions user={user} onStart={(task) => setOpen({ task, user })} />}
          onPage={filters.setPage}
          onClear={filters.clear}
        />
      </Paper>
      <UnsentMail />
      {open?.task === 'edit' && <UserDialog user={chosen} onClose={close} />}
      {open?.task === 'password' && chosen && <PasswordResetDialog user={chosen} onClose={close} />}
      {open?.task === 'logins' && chosen && (
        <Dialog
          title={text(`Sign-ins and tokens of ${chosen.name}`, `Sesiones y tokens de ${chosen.name}`)}
          size={840}
          onClose={close}
        >
          <Logins userId={chosen.id} />
        </Dialog>
      )}
    </Page>
  );
}
