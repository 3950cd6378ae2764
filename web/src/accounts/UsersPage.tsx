import type { ReactElement } from 'react';
import { Page } from '../shell/components/Page';

export default function UsersPage(): ReactElement {
  return <Page title="Hubfit" />;
}
