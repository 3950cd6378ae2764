import { hundredths, isInchPart, partLengthWords, type PartSize } from '../../../../src/catalog/size-words';
import { usePreferences } from '../../ui/client/preferences';
import { useFigure } from './useFigure';

/** A length of a part: an inch part's in its own fractions, with the millimetres aside for a metric reader. */
export function usePartLength(): (part: PartSize, length?: number | null) => { value: string; aside?: string } {
  const style = usePreferences();
  const figure = useFigure();
  return (part, length) => {
    // A clearance is too fine for thousandths of an inch.
    if (length == null || length < 1 || !isInchPart(part)) return { value: figure(length, 'mm') };
    const aside = style.system === 'inch' ? undefined : figure(hundredths(length), 'mm');
    return { value: partLengthWords(part, length, style), aside };
  };
}
