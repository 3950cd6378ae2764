import { Group, Radio, SimpleGrid, TagsInput, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { POLICY_TABLE } from '../../../../../src/rulebook/quote-cases';
import type { AdviceEntry } from '../../../../../src/rules/language/rule-document';
import { isCaveat } from '../../../../../src/solver/covering';
import { MEASURES } from '../../../../../src/units/conversions';
import { useText } from '../../../ui/client/preferences';
import { ownerChoices, roundingChoices, severityChoices, stageChoices, topicChoices, typeChoices } from './choices';
import { ConditionBuilder } from './ConditionBuilder';
import { CoversField } from './CoversField';
import {
  ChoiceField,
  LocalizedField,
  NameField,
  NumberField,
  PercentField,
  SourceField,
  TextField,
  UnitField,
} from './fields';
import { type Named, useDiagnostics, useEntryForm, useFieldLabel } from './form-context';
import { FormulaField } from './FormulaField';
import { PolicyRows } from './PolicyRows';
import { problemProps } from './Problems';
import type { Section } from './sections';
import { TableColumns } from './TableColumns';
import { TableRows } from './TableRows';
import { shownUnit } from './typed-number';

/** Each section's form, and the fields that show their own diagnostics in it. */
export const FORMS: Record<Section['name'], { Fields(): ReactElement; shows: string[] }> = {
  parameters: { Fields: ParameterFields, shows: ['value', 'unit', 'label', 'source', 'note'] },
  tables: { Fields: TableFields, shows: ['rows', 'columns', 'label', 'source', 'note'] },
  rules: { Fields: RuleFields, shows: ['title', 'require', 'when', 'message', 'covers', 'source', 'note'] },
  formulas: { Fields: FormulaFields, shows: ['label', 'formula', 'unit', 'symbol', 'round', 'source', 'note'] },
  requirements: { Fields: RequirementFields, shows: ['field', 'min', 'max', 'when', 'message', 'source', 'note'] },
  advice: { Fields: AdviceFields, shows: ['message', 'topic', 'stage', 'title', 'keywords', 'when', 'source', 'note'] },
  weights: { Fields: WeightFields, shows: ['label', 'weight', 'score', 'message'] },
  inputs: { Fields: InputFields, shows: ['label', 'of', 'type', 'unit', 'options', 'min', 'max', 'help'] },
  sources: { Fields: () => <LocalizedField field="title" required />, shows: ['title'] },
};

function Row({ children }: { children: ReactNode }): ReactElement {
  return (
    <SimpleGrid cols={{ base: 1, sm: 3 }} verticalSpacing="xs">
      {children}
    </SimpleGrid>
  );
}

function Provenance(): ReactElement {
  return (
    <>
      <SourceField />
      <LocalizedField field="note" />
    </>
  );
}

function When(): ReactElement {
  const say = useText();
  return (
    <ConditionBuilder
      field="when"
      description={say('With no condition, it always applies.', 'Sin condiciones, se aplica siempre.')}
    />
  );
}

function ParameterFields(): ReactElement {
  const { saved, entry } = useEntryForm();
  const say = useText();
  const departs = saved && saved.value !== entry.value && saved.source === entry.source;
  const reminder = say(
    'If the source does not give this figure, change the source too.',
    'Si la fuente no da esta cifra, cambie también la fuente.',
  );
  return (
    <>
      <Row>
        <NumberField
          field="value"
          description={departs ? reminder : undefined}
          unit={shownUnit(entry)}
          required
          first
        />
        <UnitField required />
        <PercentField />
      </Row>
      <LocalizedField field="label" />
      <Provenance />
    </>
  );
}

function TableFields(): ReactElement {
  const isPolicy = useEntryForm().saved?.name === POLICY_TABLE;
  return (
    <>
      {isPolicy ? <PolicyRows /> : <TableRows />}
      {!isPolicy && <TableColumns />}
      <LocalizedField field="label" />
      <Provenance />
    </>
  );
}

function RuleFields(): ReactElement {
  const { entry, set } = useEntryForm();
  const say = useText();
  return (
    <>
      <LocalizedField field="title" />
      <When />
      <ConditionBuilder
        field="require"
        description={say(
          'Describe the good case. For “above 3000 rpm, an engineer must look”, write: speed is at most 3000 rpm.',
          'Describa el caso correcto. Para «por encima de 3000 rpm, debe verlo un ingeniero», escriba: velocidad es como máximo 3000 rpm.',
        )}
      />

      <Radio.Group
        label={useFieldLabel()('severity')}
        value={entry.severity as string}
        onChange={(severity) => set({ severity })}
      >
        <Group mt={4} gap="lg">
          {Object.entries(severityChoices(say)).map(([value, label]) => (
            <Radio key={value} value={value} label={label} />
          ))}
        </Group>
      </Radio.Group>
      <LocalizedField field="message" required />
      <CoversField />
      <Provenance />
    </>
  );
}

function FormulaFields(): ReactElement {
  const say = useText();
  return (
    <>
      <LocalizedField field="label" />
      <FormulaField field="formula" />
      <SimpleGrid cols={{ base: 1, sm: 4 }} verticalSpacing="xs">
        <UnitField
          description={say(
            'The one that the formula gives: 1 for a plain number; blank for yes or no, or a text.',
            'La que da la fórmula: 1 si no tiene; en blanco para sí o no, o un texto.',
          )}
        />
        <TextField field="symbol" />
        <ChoiceField field="round" choices={roundingChoices(say)} />
        <PercentField />
      </SimpleGrid>
      <Provenance />
    </>
  );
}

function RequirementFields(): ReactElement {
  const say = useText();
  const isNumber = ({ type }: Named): boolean => type === 'number';
  const named = say(
    'A limit or a formula. Add a fixed number as a limit first.',
    'Un límite o una fórmula. Añada antes un número fijo como límite.',
  );
  return (
    <>
      <Row>
        <NameField field="field" among={isNumber} required />
        <NameField field="min" among={isNumber} description={named} />
        <NameField field="max" among={isNumber} description={named} />
      </Row>
      <When />
      <LocalizedField field="message" required />
      <Provenance />
    </>
  );
}

function AdviceFields(): ReactElement {
  const say = useText();
  const { entry } = useEntryForm();
  return (
    <>
      <LocalizedField field="message" required />
      <When />
      <Row>
        <ChoiceField field="topic" choices={topicChoices(say)} />
        <ChoiceField field="stage" choices={stageChoices(say, (entry as AdviceEntry).topic)} />
      </Row>
      {isCaveat(entry as AdviceEntry) && (
        <>
          <Text size="sm" c="dimmed">
            {say(
              'The title stands beside each verdict, so keep it to a few words. The statement gives way to a rule that is named with one of its keywords, separated by commas.',
              'El título figura junto a cada dictamen: bastan unas palabras. El aviso cede ante una regla en cuyo nombre esté alguna de sus palabras clave, separadas por comas.',
            )}
          </Text>
          <LocalizedField field="title" />
          <LocalizedField field="keywords" />
        </>
      )}
      <Provenance />
    </>
  );
}

function WeightFields(): ReactElement {
  const say = useText();
  return (
    <>
      <Row>
        <NumberField
          field="weight"
          description={say('Counts as a share of all the weights.', 'Cuenta como parte de la suma de los pesos.')}
          required
          first
        />
      </Row>
      <LocalizedField field="label" required />
      <FormulaField field="score" />
      <LocalizedField field="message" required />
    </>
  );
}

function InputFields(): ReactElement {
  const { entry, set } = useEntryForm();
  const say = useText();
  const labelOf = useFieldLabel();
  const optionProblems = problemProps(useDiagnostics('options'));
  const units = Object.fromEntries(
    Object.keys(MEASURES).map((unit) => [unit, unit === '1' ? say('None', 'Ninguna') : unit]),
  );
  const retype = (type: string): void =>
    set({ type, unit: type === 'number' ? '1' : undefined, min: undefined, max: undefined, options: undefined });
  return (
    <>
      <LocalizedField field="label" required />
      <Row>
        <ChoiceField field="of" choices={ownerChoices(say)} />
        <ChoiceField field="type" choices={typeChoices(say)} onChange={retype} />
      </Row>
      {entry.type === 'number' && (
        <Row>
          <ChoiceField field="unit" choices={units} />
          <NumberField field="min" unit={shownUnit(entry)} />
          <NumberField field="max" unit={shownUnit(entry)} />
        </Row>
      )}
      {entry.type === 'text' && (
        <TagsInput
          label={labelOf('options')}
          description={say('Press Enter after each.', 'Pulse Intro después de cada una.')}
          withAsterisk
          splitChars={[';']}
          value={(entry.options as string[] | undefined) ?? []}
          onChange={(options) => set({ options: options.length > 0 ? options : undefined })}
          {...optionProblems}
        />
      )}
      <LocalizedField field="help" />
    </>
  );
}
