import type { ReactElement } from 'react';
import { usePreferences, useText } from '../../ui/client/preferences';
import { ExportMenu } from '../../ui/components/ExportMenu';

export function PriceExportMenu({ listId, hasCost }: { listId: string; hasCost: boolean }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const warning = hasCost ? text('With costs: not for customers', 'Con costes: no es para clientes') : undefined;
  return <ExportMenu path={`/price-lists/${listId}/export`} query={`?language=${language}`} label={warning} />;
}
