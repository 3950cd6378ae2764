import { gzipSync, strToU8, zipSync } from 'fflate';
import type { Schema } from './api-document';

/** JSON text that no JavaScript value is written as. `jsonOf` puts it into a body as it stands. */
const raw = (json: string) => `raw:${Buffer.from(json).toString('hex')}`;
export const jsonOf = (body: unknown) =>
  JSON.stringify(body).replace(/"raw:(\w+)"/g, (_, hex) => Buffer.from(hex, 'hex').toString());

/** Harmless as text, and harmful wherever it is taken for a formula, markup, SQL, a template or a pattern. */
export const MARKUP = `=1+1<img src=x>"';--{d}&lt;$&\\%s\u200Fñ`;
export const LINES = '=1+1\r\nX-Added: 1\n@2';
export const FORBIDDEN = ['=1+1\0x', '=1+1\uD800x', '=1+1\u202Ex'];

export const ODD_KEYS = ['__proto__', 'constructor', 'prototype', 'toString', '', 'a.b', '0', MARKUP, ...FORBIDDEN];

const NUMBERS = [0, -1, 0.5, 1e-7, 5e-324, 2 ** 15, 2 ** 31 - 1, 2 ** 31, 2 ** 53, 1e21, 1.7e308, -1.7e308];
const TYPED_NUMBERS = ['1e999', '-0', 'NaN', 'Infinity', '1/0', '0x10', '1,200', '9'.repeat(40), '1e-400', '٣', '5 kg'];
const DAYS = ['0000-01-01', '0001-01-01', '9999-12-31', '10000-01-01', '2027-02-31', '31 February 2027', '1969-12-31'];
const TIMES = ['0000-01-01T00:00:00Z', '9999-12-31T23:59:59-23:59', '2027-01-01T24:00:60+99:99', '-000001-01-01'];
const IDS = ['00000000-0000-0000-0000-000000000000', 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'];
const WORDS = [
  '',
  ' ',
  '%',
  '_',
  '\\',
  "a:*|!&('",
  '..',
  '../..',
  '\u0301',
  'İß',
  '\uFFFF',
  'es',
  'en-u-nu-arab',
  'x-',
];
const LONG = ['x'.repeat(3000), `${'x'.repeat(59)}😀😀`, '😀'.repeat(60), '\uFB2C'.repeat(60)];

export const ODD_TEXTS = [...TYPED_NUMBERS, ...DAYS, ...TIMES, ...IDS, ...WORDS, ...LONG, ...ODD_KEYS, LINES];
export const ODD_NUMBERS = [...NUMBERS, ...TYPED_NUMBERS, raw('1e999'), raw('-0')];
export const WRONG_TYPES = [
  ...[null, true, false, 7, 'text', [], {}, [null], [[]], [{}], ['a', 'a'], { toString: 1 }, { length: 1e9 }],
  ...ODD_KEYS.map((key) => raw(`{${JSON.stringify(key)}: {"polluted": true}}`)),
  raw(`${'['.repeat(50)}${']'.repeat(50)}`),
];

/** The values at a schema's own limits, and just past them. */
export function boundsOf({ minimum, exclusiveMinimum, maximum, maxLength }: Schema): unknown[] {
  const numbers = [minimum, exclusiveMinimum, maximum].flatMap((limit) =>
    limit === undefined ? [] : [limit, limit - 1, limit + 1, limit + 1e-9],
  );
  const texts =
    maxLength === undefined ? [] : ['W'.repeat(maxLength), '語'.repeat(maxLength), 'W'.repeat(maxLength + 1)];
  return [...numbers, ...texts];
}

export const BAD_ESCAPES = ['%', '%zz', '%00', '%C0%80', '%ED%A0%80', '%FF', '%2F', '%0D%0A'];

export const ODD_HEADERS: Record<string, string[]> = {
  'Content-Type': [
    '',
    ';',
    'text/plain',
    'application/json; charset=utf-16',
    'application/json;;=',
    'multipart/form-data',
  ],
  'Content-Encoding': ['gzip', 'br', 'deflate', 'gzip, gzip', 'constructor'],
  'Accept-Language': ['es', '*;q=0', ',,;q=x', '__proto__', 'x'.repeat(4000)],
  'Accept-Encoding': ['gzip', 'identity;q=0', ';'],
  Accept: ['text/html', '/', ''],
  Cookie: ['=', 'a=%', '__proto__=1; ;;"'],
  Origin: ['null', '//', 'http://['],
  Range: ['bytes=9-1'],
  'If-None-Match': ['*'],
  'X-Forwarded-For': ['ÿ, ,', '::ffff:'],
  'X-Request-Id': [`"<${'x'.repeat(300)}`],
};

/** Files that are not what they should be, given one that is. */
export function brokenFiles(good: Buffer, at: number): Uint8Array[] {
  const cut = at % good.length;
  const workbook = zipSync({ 'xl/workbook.xml': strToU8('<workbook><sheets><sheet'), '[Content_Types].xml': good });
  const spliced = (text: string) => Buffer.concat([good.subarray(0, cut), Buffer.from(text), good.subarray(cut)]);
  return [
    ...['\0', '"', '\r', MARKUP, ',__proto__,', '1e999', '\uFFFF'].map(spliced),
    ...[
      '',
      '\n',
      '\0\0\0\0',
      '\uFEFF',
      '%PDF-1.7',
      '[{"reference":"\\u0000\\ud800"}]',
      '[null]',
      '{"__proto__":[]}',
    ].map((text) => Buffer.from(text)),
    Buffer.from('['.repeat(20_000)),
    Buffer.from(`\uFEFF${good}`.replace('\n', '\uD800\n\uDC00'), 'utf16le'),
    good.subarray(0, cut),
    good.map((byte, index) => (index === cut ? ~byte : byte)),
    gzipSync(good),
    workbook,
    workbook.subarray(0, -9),
  ];
}
