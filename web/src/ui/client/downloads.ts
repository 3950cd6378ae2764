import { notifications } from '@mantine/notifications';
import { apiFile } from './api';
import { notifyFailure } from './notify';
import { currentLanguage } from './preferences';

const API = '/api/v1';
const NOTICE_AFTER_MS = 600;
/** The browser reads the file after the click has returned, and does not say when it is done. */
const KEPT_MS = 60_000;

const underWay = new Set<string>();

/** Takes over every download link to the API. Left to the browser, one that is refused fails without a word. */
export function fetchDownloads(): void {
  document.addEventListener('click', (event) => {
    const link = event.target instanceof Element && event.target.closest(`a[download][href^="${API}/"]`);
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    const path = String(link.getAttribute('href')).slice(API.length);
    if (event.detail <= 1 && !underWay.has(path)) download(path).catch(notifyFailure);
  });
}

export async function download(path: string, body?: object): Promise<void> {
  const message = { en: 'Preparing the file…', es: 'Preparando el archivo…' }[currentLanguage()];
  const notice = { id: path, message, role: 'status', loading: true, withBorder: true, withCloseButton: false };
  const timer = setTimeout(() => notifications.show({ ...notice, autoClose: false }), NOTICE_AFTER_MS);
  underWay.add(path);
  try {
    const { headers, content } = await apiFile(path, body);
    const href = URL.createObjectURL(content);
    Object.assign(document.createElement('a'), { href, download: fileNameIn(headers) }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
  } finally {
    underWay.delete(path);
    clearTimeout(timer);
    notifications.hide(path);
  }
}

function fileNameIn(headers: Headers): string {
  const disposition = headers.get('Content-Disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  if (encoded) return decodeURIComponent(encoded);
  const [, quoted, bare = ''] = /filename=(?:"((?:\\.|[^"])*)"|([^;]+))/i.exec(disposition) ?? [];
  return quoted?.replace(/\\(.)/g, '$1') ?? bare;
}
