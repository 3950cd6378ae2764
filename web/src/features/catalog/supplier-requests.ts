import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import type { Asked } from '../../../../src/modules/features/suppliers/suppliers.schemas';
import { api } from '../../ui/client/api';
import { notifyDone, notifyFailure } from '../../ui/client/notify';
import { useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';

export const QUESTIONS_PAGE = '/catalogue/questions';

export function refreshQuestions(): Promise<void> {
  return refresh('supplier-questions', 'supplier-lists', 'rating-gaps', 'home');
}

/** Takes the body of `POST /supplier-questions`. */
export function useAsking(): UseMutationResult<Asked, Error, object> {
  const text = useText();
  return useMutation({
    mutationFn: (asking) => api<Asked>('POST', '/supplier-questions', asking),
    onSuccess: () =>
      notifyDone(
        text(
          "On the supplier's list. Your home page will tell you of the answer.",
          'En la lista del proveedor. Verá la respuesta en su página de inicio.',
        ),
      ),
    onError: notifyFailure,
    onSettled: refreshQuestions,
  });
}

/** Takes the ids of some asks. */
export function useAsksChange(
  path: '/supplier-questions/withdraw' | '/supplier-answers/dismiss',
): UseMutationResult<unknown, Error, string[]> {
  return useMutation({
    mutationFn: (asks) => api('POST', path, { asks }),
    onError: notifyFailure,
    onSettled: refreshQuestions,
  });
}
