import type { PDFDocumentLoadingTask, PDFDocumentProxy } from 'pdfjs-dist';
import { useEffect, useState } from 'react';
import { apiFile } from '../../ui/client/api';

interface Opened {
  pdf?: PDFDocumentProxy;
  failed?: boolean;
}

/** An import's file, open for as long as the component that draws it. */
export function usePdfDocument(importId: string): Opened & { retry(): void } {
  const [opened, setOpened] = useState<Opened>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let wanted = true;
    let task: PDFDocumentLoadingTask | undefined;
    const open = async (): Promise<PDFDocumentProxy | undefined> => {
      const [{ openPdf }, { content }] = await Promise.all([
        import('./open-pdf'),
        apiFile(`/imports/${importId}/file`),
      ]);
      const bytes = await content.arrayBuffer();
      if (wanted) task = openPdf(bytes);
      return task?.promise;
    };
    open().then(
      (pdf) => wanted && setOpened({ pdf }),
      () => wanted && setOpened({ failed: true }),
    );
    return () => {
      wanted = false;
      void task?.destroy();
    };
  }, [importId, attempt]);
  const retry = (): void => {
    setOpened({});
    setAttempt(attempt + 1);
  };
  return { ...opened, retry };
}
