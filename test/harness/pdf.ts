import { execFileSync } from 'node:child_process';

const READER = `
  import { buffer } from 'node:stream/consumers';
  import { extractText } from 'unpdf';
  const { text } = await extractText(new Uint8Array(await buffer(process.stdin)));
  process.stdout.write(JSON.stringify(text));
`;

/** The text of each page, with single spaces. In a process of its own, as jest cannot load the reader's ES modules. */
export function pagesOf(pdf: Buffer): string[] {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', READER], { input: pdf, cwd: __dirname });
  return (JSON.parse(output.toString()) as string[]).map(singleSpaced);
}

export function singleSpaced(text: string): string {
  return text.replace(/\s+/g, ' ');
}
