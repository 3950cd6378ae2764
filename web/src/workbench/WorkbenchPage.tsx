import type { ReactElement } from 'react';
import { Page } from '../shell/components/Page';

export default function WorkbenchPage(): ReactElement {
  return <Page title="Hubfit" />;
}
