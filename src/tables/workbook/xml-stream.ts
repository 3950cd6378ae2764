import { StringDecoder } from 'node:string_decoder';
import { SaxesParser } from 'saxes';

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefix, which each program chooses for itself. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const STEP = 1 << 18;

/** Reads XML without building its tree. Entities that the file declares are refused, never expanded. */
export function streamXml(xml: Buffer | string | undefined, listener: XmlListener): void {
  if (xml === undefined) return;
  const parser = new SaxesParser({ position: false, xmlns: false as const });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  parser.on('opentag', ({ name, attributes }) => listener.open?.(local(name), attributes));
  parser.on('closetag', ({ name }) => listener.close?.(local(name)));
  parser.on('text', (text) => listener.text?.(text));
  parser.on('cdata', (text) => listener.text?.(text));
  if (typeof xml === 'string') parser.write(xml.trimStart());
  else {
    const decoder = new StringDecoder(xml[0] === 0xff ? 'utf16le' : 'utf8');
    for (let at = 0; at < xml.length; at += STEP) parser.write(decoder.write(xml.subarray(at, at + STEP)));
  }
  parser.close();
}

/** An attribute, whatever its prefix. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (key === name || key.endsWith(`:${name}`)) return attributes[key];
  return undefined;
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';
