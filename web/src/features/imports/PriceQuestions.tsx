import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { ImportProblem } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { Notice } from '../../ui/components/Notice';
import { useText } from '../../ui/client/preferences';
import { perChoices } from './per-choices';
import type { MappingDraft } from './useImport';

/** The whole-file value that answers each question. */
const ANSWERED_BY: Partial<Record<string, string>> = {
  'unclear-per': 'perDoubt',
  'unclear-pack': 'perDoubt',
  'conflicting-per': 'perConflict',
  'per-codes': 'perCodes',
};

export function isPriceQuestion({ code }: ImportProblem): boolean {
  return code in ANSWERED_BY;
}

/** How many units a price is for. No answer is highlighted, as either may be wrong a hundredfold. */
export function PriceQuestions({
  errors,
  draft: { mapping, change },
}: {
  errors: readonly ImportProblem[];
  draft: Pick<MappingDraft, 'mapping' | 'change'>;
}): ReactElement {
  const text = useText();
  return (
    <>
      {Object.entries(ANSWERED_BY).map(([code, field = '']) => {
        const asked = errors.filter((problem) => problem.code === code);
        // A pack of unknown size cannot divide a price.
        const choices = perChoices(field, text)?.filter(({ value }) => code !== 'unclear-pack' || value !== 'applies');
        return (
          asked.length > 0 && (
            <Notice
              key={code}
              tone="review"
              title={text('How many units is a price for?', '¿Por cuántas unidades es el precio?')}
            >
              {asked.map(({ message }) => (
                <Text key={message} size="sm">
                  {message}
                </Text>
              ))}
              <Group gap="xs">
                {choices?.map(({ value, label }) => (
                  <Button
                    key={value}
                    size="compact-sm"
                    variant="default"
                    onClick={() => change({ ...mapping, set: { ...mapping.set, [field]: value } })}
                  >
                    {label}
                  </Button>
                ))}
              </Group>
            </Notice>
          )
        );
      })}
    </>
  );
}
