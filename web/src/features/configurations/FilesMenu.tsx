import { Button, Loader, Menu, Text } from '@mantine/core';
import { IconChevronDown, IconCube, IconDownload, IconFileText, IconRulerMeasure, IconTool } from '@tabler/icons-react';
import { type MouseEvent, type ReactElement, useState } from 'react';
import type { WorkshopFile } from '../../../../src/modules/features/documents/files/workshop-files';
import { type Language, LANGUAGES, type Localized } from '../../../../src/text/language';
import { queryString } from '../../ui/client/api';
import { download } from '../../ui/client/downloads';
import { notifyFailure } from '../../ui/client/notify';
import { usePreferences, useText } from '../../ui/client/preferences';

type File = WorkshopFile | 'report.pdf';

const DRAWING = { en: 'Workshop drawing', es: 'Plano de taller' };
const FILES: [File, Localized, typeof IconCube][] = [
  ['report.pdf', { en: 'Calculation report', es: 'Informe de cálculo' }, IconFileText],
  ['drawing.pdf', DRAWING, IconRulerMeasure],
  ['drawing.dxf', DRAWING, IconRulerMeasure],
  ['drawing.svg', DRAWING, IconRulerMeasure],
  ['model.step', { en: '3D model', es: 'Modelo 3D' }, IconCube],
  ['mounting.pdf', { en: 'Mounting record', es: 'Registro de montaje' }, IconTool],
];

interface Props {
  /** A saved revision, or the request of a check, which has no report. */
  of: { id: string; revision: number } | { request: object };
  disabled?: boolean;
}

/** The files of one connection, in the reader's units and in either language. */
export function FilesMenu({ of, disabled }: Props): ReactElement {
  const text = useText();
  const { language: spoken, system: units } = usePreferences();
  const [chosen, setChosen] = useState<Language>();
  const [underWay, setUnderWay] = useState<File[]>([]);
  const language = chosen ?? spoken;
  const languages = { en: text('In English', 'En inglés'), es: text('In Spanish', 'En español') };
  const isSaved = 'id' in of;

  const pathOf = (file: File): string =>
    isSaved
      ? `/configurations/${of.id}/${file}${queryString({ revision: of.revision, language, units })}`
      : `/check/${file}${queryString({ language })}`;
  const fetchFile = (event: MouseEvent, file: File): void => {
    event.preventDefault();
    if (underWay.includes(file)) return;
    setUnderWay((files) => [...files, file]);
    void download(pathOf(file), isSaved ? undefined : { ...of.request, locale: spoken, units })
      .catch(notifyFailure)
      .finally(() => setUnderWay((files) => files.filter((other) => other !== file)));
  };

  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button
          variant="default"
          disabled={disabled}
          aria-busy={underWay.length > 0}
          leftSection={underWay.length > 0 ? <Loader size={16} aria-hidden /> : <IconDownload size={16} aria-hidden />}
          rightSection={<IconChevronDown size={14} aria-hidden />}
        >
          {text('Download', 'Descargar')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown miw={260}>
        <Menu.Label>
          {isSaved ? `${text('Revision', 'Revisión')} ${of.revision}` : text('Not saved', 'Sin guardar')} ·{' '}
          {units === 'inch' ? text('inch units', 'en pulgadas') : text('metric units', 'unidades métricas')}
        </Menu.Label>
        {FILES.filter(([file]) => isSaved || file !== 'report.pdf').map(([file, label, Icon]) => (
          <Menu.Item
            key={file}
            component={(isSaved ? 'a' : 'button') as 'a'}
            href={isSaved ? `/api/v1${pathOf(file)}` : undefined}
            onClick={(event: MouseEvent) => fetchFile(event, file)}
            leftSection={<Icon size={16} aria-hidden />}
            rightSection={
              <Text span size="xs" c="dimmed">
                {file.split('.')[1].toUpperCase()}
              </Text>
            }
          >
            {label[spoken]}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.RadioGroup value={language} onChange={(value) => setChosen(value as Language)}>
          {LANGUAGES.map((each) => (
            <Menu.RadioItem key={each} value={each}>
              {languages[each]}
            </Menu.RadioItem>
          ))}
        </Menu.RadioGroup>
      </Menu.Dropdown>
    </Menu>
  );
}
