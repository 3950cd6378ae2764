import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Column } from '../../../../src/tables/table-reading';
import { type DecimalMark, decimalMarkOf } from '../../../../src/units/number';
import { Notice } from '../../ui/components/Notice';
import { useText } from '../../ui/client/preferences';
import type { MappingDraft } from './useImport';

interface Props {
  columns: Column[];
  problems: { code: string; column?: string }[];
  draft: Pick<MappingDraft, 'mapping' | 'change'>;
}

/** One answer for every column in doubt. The mark that the file suggests comes first, or else the browser's. */
export function DecimalMarkOffer({ columns: all, problems, draft: { mapping, change } }: Props): ReactElement | null {
  const text = useText();
  const twoWays = problems.filter(({ code }) => code === 'ambiguous-number');
  // Only the first problems of a file are at hand, so a column may be in doubt with none among them.
  const columns = all.filter(
    ({ key, likelyDecimalMark }) => likelyDecimalMark || twoWays.some(({ column }) => column === key),
  );
  if (twoWays.length + columns.length === 0) return null;
  // The file's mark counts as no more than a locale, which the cells may contradict. A column's own is final.
  const choose = (decimalMark: DecimalMark): void => {
    const chosen = columns.map(({ key }) => [key, { ...mapping.columns?.[key], decimalMark }] as const);
    change({ ...mapping, decimalMark, columns: { ...mapping.columns, ...Object.fromEntries(chosen) } });
  };
  const suggested = new Set(columns.flatMap(({ likelyDecimalMark }) => likelyDecimalMark ?? []));
  const likely = suggested.size === 1 ? [...suggested][0] : undefined;
  const marks: DecimalMark[] = (likely ?? decimalMarkOf(navigator.language)) === ',' ? [',', '.'] : ['.', ','];
  const labels = {
    ',': text('A comma, as in 1.234,5', 'La coma, como en 1.234,5'),
    '.': text('A point, as in 1,234.5', 'El punto, como en 1,234.5'),
  };
  const hints = {
    ',': text('The rest of the file suggests a comma.', 'El resto del archivo sugiere la coma.'),
    '.': text('The rest of the file suggests a point.', 'El resto del archivo sugiere el punto.'),
  };
  const names = columns.map(({ key }) => key).join('; ');
  const where = names && ` (${names})`;
  return (
    <Notice tone="review">
      <Text size="sm">
        {text(
          `Some numbers can be read two ways${where}. Which decimal mark does this file use?`,
          `Algunos números se pueden leer de dos maneras${where}. ¿Qué separador decimal usa este archivo?`,
        )}{' '}
        {likely && hints[likely]}
      </Text>
      <Group gap="xs">
        {marks.map((decimalMark, index) => (
          <Button
            key={decimalMark}
            size="compact-sm"
            variant={index === 0 ? 'filled' : 'default'}
            onClick={() => choose(decimalMark)}
          >
            {labels[decimalMark]}
          </Button>
        ))}
      </Group>
    </Notice>
  );
}
