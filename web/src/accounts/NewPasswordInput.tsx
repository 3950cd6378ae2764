import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import type { ReactElement } from 'react';
import { useText } from '../shell/preferences';

/** It can be shown, by keyboard too, in place of being typed twice. */
export function NewPasswordInput(props: PasswordInputProps): ReactElement {
  const text = useText();
  return (
    <PasswordInput
      autoComplete="new-password"
      description={
        props.error
          ? undefined
          : text('Several words make a good password.', 'Varias palabras forman una buena contraseña.')
      }
      visibilityToggleButtonProps={{ 'aria-label': text('Show what is typed', 'Mostrar lo escrito'), tabIndex: 0 }}
      {...props}
    />
  );
}
