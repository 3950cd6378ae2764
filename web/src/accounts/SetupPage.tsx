import type { ReactElement } from 'react';
import { Page } from '../shell/components/Page';

export default function SetupPage(): ReactElement {
  return <Page title="Hubfit" />;
}
