import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { atEnd } from './database';

const READER = `
  import { createInterface } from 'node:readline';
  import { extractText } from 'unpdf';
  for await (const line of createInterface(process.stdin)) {
    const { text } = await extractText(new Uint8Array(Buffer.from(line, 'base64')));
    console.log(JSON.stringify(text));
  }
`;

let reader: { send(line: string): void; lines: AsyncIterator<string> } | undefined;

/** In a process of its own, as jest cannot load the reader's ES modules; and in one for all, as they load slowly. */
function startReader() {
  const child = spawn(process.execPath, ['--input-type=module', '-e', READER], {
    cwd: __dirname,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  atEnd(() => child.stdin.end());
  return {
    send: (line: string) => child.stdin.write(`${line}\n`),
    lines: createInterface(child.stdout)[Symbol.asyncIterator](),
  };
}

/** The text of each page, with single spaces. */
export async function pagesOf(pdf: Buffer): Promise<string[]> {
  (reader ??= startReader()).send(pdf.toString('base64'));
  const { value } = await reader.lines.next();
  return (JSON.parse(value) as string[]).map(singleSpaced);
}

export function singleSpaced(text: string): string {
  return text.replace(/\s+/g, ' ');
}
