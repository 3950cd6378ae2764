import { useRef } from 'react';
import type { SavedConfiguration } from '../../../../src/modules/configurations/configurations.schemas';
import { USUAL_DESCRIPTION } from '../../../../src/modules/quotes/usual-description';
import { awaitCustomer } from '../../quotes/awaiting-customer';
import type { NewLine } from '../../quotes/editing/form';
import { api } from '../../shell/api';
import { useFormat, useReader, useText } from '../../shell/preferences';
import { checkRequestOf } from '../inquiry/inquiry';
import { useWorkbench } from '../inquiry/workbench-context';
import { offeredName } from './SaveDialog';
import { recordPath } from './useSavedRecord';

/**
 * Saves the choice, and gives the line that quotes it. A new one does not become the one being edited: going back to
 * answer the customer's next inquiry must not revise it.
 */
export function useQuoteLine(record: SavedConfiguration | undefined): (customerId: string | null) => Promise<NewLine> {
  const { inquiry, change, vocabulary } = useWorkbench();
  const say = useText();
  const format = useFormat();
  const reader = useReader();
  // If the quote then refuses it, trying again does not save a second one.
  const made = useRef(new Map<string, string>());
  return async (customerId) => {
    const request = { ...checkRequestOf(inquiry, vocabulary), ...reader };
    if (record) {
      const saved = await api<SavedConfiguration>('PUT', recordPath(record.id), {
        ...request,
        version: inquiry.get('version'),
      });
      change({ version: String(saved.version) }, 'replace');
      return { configurationId: saved.id };
    }
    const key = JSON.stringify([request, customerId]);
    const heading = { name: offeredName(say, format), customerId };
    const configurationId =
      made.current.get(key) ??
      (await api<SavedConfiguration>('POST', '/configurations', { ...heading, ...request })).id;
    made.current.set(key, configurationId);
    if (customerId === null) awaitCustomer(configurationId);
    return { configurationId, description: USUAL_DESCRIPTION[reader.locale] };
  };
}
