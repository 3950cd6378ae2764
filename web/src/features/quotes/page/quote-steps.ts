import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import type { Quote } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { api } from '../../../ui/client/api';
import { useText } from '../../../ui/client/preferences';
import { refresh } from '../../../ui/client/records';
import type { Editor } from '../editing/editor';
import { quotePath } from '../quote-words';

export type Step =
  'issue' | 'request-approval' | 'sign-off' | 'refuse-sign-off' | 'lose' | 'discard' | 'revise' | 'duplicate';

/** Saves what was typed, then takes a step. One that makes another quote goes on to it. */
export function useStep(editor: Editor): UseMutationResult<void, Error, { step: Step; reason?: string }> {
  const text = useText();
  const navigate = useNavigate();
  return useMutation({
    async mutationFn({ step, reason }) {
      if (!(await editor.save())) {
        throw new Error(
          text(
            'Your last changes are not saved. See to them first.',
            'Sus últimos cambios no se han guardado. Resuélvalos primero.',
          ),
        );
      }
      const { id, version, fingerprint } = editor.store.get().quote;
      const seen = (step === 'issue' || step === 'sign-off') && { fingerprint };
      const quote = await api<Quote>(
        'POST',
        `${quotePath({ id })}/${step}`,
        step === 'duplicate' ? {} : { version, reason, ...seen },
      );
      if (quote.id === id) editor.receive(quote);
      else await navigate(quotePath(quote));
    },
    // After a refusal too: the page then shows what has changed.
    onSettled: () => void refresh('quotes', 'configurations'),
  });
}
