import { ActionIcon, Button, Group, Input, NativeSelect, Stack } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Customer } from '../../../../src/modules/features/customers/customers.schemas';
import type { Language } from '../../../../src/text/language';
import { writtenDigits } from '../../../../src/units/quantity-format';
import { useText } from '../client/preferences';
import { DecimalInput } from '../components/DecimalInput';
import type { Bound } from '../components/RecordDialog';
import { useVocabulary } from '../result/useVocabulary';

type Discounts = Customer['makerDiscounts'];

export function makerDiscountWords(discounts: Discounts, language: Language): string {
  return discounts.map((each) => `${each.maker}: ${writtenDigits(each.discountPercent, language)}\u00a0%`).join('\n');
}

export function MakerDiscounts({ label, value, error, onChange }: Bound<Discounts>): ReactElement {
  const text = useText();
  const makers = useVocabulary().data?.makers ?? [];
  const others = makers.filter((maker) => !value.some((each) => each.maker === maker));
  return (
    <Input.Wrapper
      role="group"
      aria-label={label}
      label={label}
      labelElement="div"
      description={text(
        "Each replaces the discount above on that maker's parts, and on the screws sold with them.",
        'Cada uno sustituye al descuento anterior en las piezas de ese fabricante y en los tornillos que las acompañan.',
      )}
      error={error}
    >
      <Stack gap={6} my={6} align="flex-start">
        {value.map((row, index) => (
          <Group key={index} gap="xs" wrap="nowrap" w="100%">
            <NativeSelect
              flex={1}
              aria-label={`${text('Maker', 'Fabricante')} ${index + 1}`}
              data={[row.maker, ...others].sort()}
              value={row.maker}
              onChange={({ target }) => onChange(value.with(index, { ...row, maker: target.value }))}
            />
            <DecimalInput
              w={120}
              rightSection="%"
              aria-label={text(`Discount on ${row.maker}`, `Descuento en ${row.maker}`)}
              value={row.discountPercent}
              onChange={(discountPercent) => onChange(value.with(index, { ...row, discountPercent }))}
            />
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={`${text('Remove', 'Quitar')} ${row.maker}`}
              onClick={() => onChange(value.toSpliced(index, 1))}
            >
              <IconTrash size={16} aria-hidden />
            </ActionIcon>
          </Group>
        ))}
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<IconPlus size={14} aria-hidden />}
          disabled={others.length === 0}
          onClick={() => onChange([...value, { maker: others[0], discountPercent: '' }])}
        >
          {text('Add a maker', 'Añadir un fabricante')}
        </Button>
      </Stack>
    </Input.Wrapper>
  );
}
