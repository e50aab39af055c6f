import type { Schema } from '../schema.ts';
import { textsFromPattern } from './from-pattern.ts';
import { byEnding, snakeCase } from './words.ts';

const MAX_PADDING = 10_000;
const VARIANTS = 50;
const DATE_TIME = '2025-01-15T09:30:00Z';
const DATE = '2025-01-15';
const EMAIL = 'alex@example.com';
const URL = 'https://example.com';
const UUID = '7c9e6679-7425-40de-944b-e07fc1f90ae7';
const ID = 'abc123';
const BASE64 = 'SGVsbG8sIHdvcmxkIQ==';

const forFormat = byEnding([
  ['date_?time|timestamp', DATE_TIME],
  ['date_time_local', '2025-01-15T09:30:00'],
  ['http_date|rfc_?2822|rfc_?1123', 'Wed, 15 Jan 2025 09:30:00 GMT'],
  ['date', DATE],
  ['time', '09:30:00Z'],
  ['duration', 'PT30M'],
  ['email', EMAIL],
  ['hostname', 'example.com'],
  ['ipv4|ip|ip_address', '192.0.2.1'],
  ['ipv6', '2001:db8::1'],
  ['cidr', '192.0.2.0/24'],
  ['uri|iri|url', URL],
  ['[ui]ri_reference', '/items/1'],
  ['uri_template', `${URL}/items/{id}`],
  ['uuid|guid', UUID],
  ['relative_json_pointer', '0/name'],
  ['json_pointer', '/name'],
  ['regex', '^[a-z]+$'],
  ['byte|base64', BASE64],
  ['base64url', BASE64.replaceAll('=', '')],
  ['password', 'correct-horse-battery'],
  ['phone|phone_number', '+12025550123'],
  ['u?int\\d*', '1'],
  ['decimal|double|float', '19.99'],
  ['currency', 'USD'],
]);

const forName = byEnding([
  ['email|email_address', EMAIL],
  ['url|uri|href|link|website|homepage|endpoint', URL],
  ['uuid|guid|idempotency_key', UUID],
  ['at|timestamp|time|created|updated|modified|since|until', DATE_TIME],
  ['date_of_birth|birth_?date|birthday|dob', '1990-04-12'],
  ['date|day', DATE],
  ['phone|phone_number|telephone|telephone_number|mobile', '+12025550123'],
  ['first_name|given_name', 'Alex'],
  ['last_name|family_name|surname', 'Morgan'],
  ['full_name|holder_name|author', 'Alex Morgan'],
  ['user_?name|login|nickname', 'alex'],
  ['password|passphrase', 'correct-horse-battery'],
  ['file_?name', 'report.pdf'],
  ['host|host_?name|domain', 'example.com'],
  ['ip|ip_?address', '192.0.2.1'],
  ['street|address|line_?1', '12 Main Street'],
  ['city', 'Springfield'],
  ['zip|zip_code|post_?code|postal_code', '12345'],
  ['country|country_code', 'US'],
  ['currency|currency_code', 'USD'],
  ['locale', 'en-US'],
  ['language|lang|language_code', 'en'],
  ['time_?zone', 'Europe/London'],
  ['colou?r', '#3366ff'],
  ['content_type|mime_?type|media_type', 'application/json'],
  ['version', '1.0.0'],
  ['amount|price', '19.99'],
  ['year', '2025'],
  ['month', '01'],
  ['number', '12345'],
  ['status|state', 'active'],

  ['slug', 'example-slug'],
  ['name|label', 'Example'],
  ['id|sid|identifier|key|token|cursor|code|ref|reference', ID],
]);

function plainText(name: string): string {
  const noun = /(?:^|_)(title|description|summary|message|text|content|comment|note|subject|reason)$/;
  const [, word] = noun.exec(snakeCase(name)) ?? [];
  return word ? `Example ${word}` : 'example';
}

function plausibleText({ format = '', contentEncoding = '' }: Schema, name: string): string {
  const text = forFormat(contentEncoding) ?? forFormat(format) ?? forName(name) ?? plainText(name);
  if (text !== ID) return text;
  // With its owner in front, one id can be told from another in a path.
  const [, owner] = /([a-z]+)_ids?$/.exec(snakeCase(name)) ?? [];
  return owner ? `${owner}_${ID}` : text;
}

/** Another text of the same shape, for lists whose items must differ. */
function variantOf(text: string, index: number): string {
  if (text.startsWith(DATE)) return `${2025 + index}${text.slice(4)}`;
  if (text === UUID) return text.slice(0, -2) + String(index).padStart(2, '0');
  if (text === URL) return `${text}/${index + 1}`;
  if (text === EMAIL) return text.replace('@', `${index + 1}@`);
  return /\d$/.test(text)
    ? text.replace(/\d+$/, (end) => String(Number(end) + index))
    : `${text}${index + 1}`;
}

/** Strings that may suit a schema, the most plausible first. */
export function* stringCandidates(schema: Schema, name: string): Generator<string> {
  const { minLength = 0, maxLength = Infinity } = schema;
  const fit = (text: string): string =>
    text.slice(0, maxLength).padEnd(Math.min(minLength, MAX_PADDING), 'x');
  const plausible = plausibleText(schema, name);
  const patterns = [schema, ...(schema.allOf ?? [])].flatMap(({ pattern }) => pattern ?? []);
  yield plausible;
  for (const pattern of patterns) yield* textsFromPattern(pattern, minLength);
  yield fit(plausible);
  for (let index = 1; index < VARIANTS; index += 1) {
    const variant = variantOf(plausible, index);
    yield fit(variant.length > maxLength ? index.toString(36) : variant);
  }
  yield '';
}
