import { z } from 'zod';
import { RULE_IDS } from '../review/rule-ids.ts';

const LANGUAGE_HINT = 'Write a language tag, such as "de" or "pt-BR".';

/** YAML reads `2` and `2024` as numbers, but as names they are text. */
const text = z.union([z.string().min(1), z.number().transform(String)], { error: 'Write it as text.' });
const path = z.string().min(1);
const level = z.enum(['off', 'advice', 'warning', 'error']);

/** Starlight files its words under `pt-BR` however the tag is written. */
function canonicalLanguage(tag: string, context: z.RefinementCtx): string {
  try {
    return new Intl.Locale(tag).toString();
  } catch {
    context.addIssue({ code: 'custom', message: LANGUAGE_HINT, input: tag });
    return z.NEVER;
  }
}

const api = z.strictObject({
  name: text.describe('The API’s name in URLs and in guides’ front matter. Example: `billing`.'),
  spec: path.describe('Its description, or a folder with one description for each version.'),
  version: text.optional().describe('Names this version, where several entries share a name. Example: `v2`.'),
  overlays: z.array(path).default([]).describe('OpenAPI Overlays to apply, in order.'),
});

/** `wirebook.yaml`. Paths are relative to the project folder. */
export const configSchema = z.strictObject({
  $schema: z.string().optional().describe('For editors; Wirebook ignores it.'),
  title: text.optional().describe('The site’s name. Default: the title of its only API.'),
  description: z.string().optional().describe('One sentence about the site, for search engines.'),
  apis: z.array(api).optional().describe('The APIs to publish. Default: those found in `specs/`.'),
  handbook: z.boolean().default(false).describe('Adds the REST handbook and its sample API.'),
  logo: path.optional().describe('An image for the header. Example: `logo.svg`.'),
  favicon: path.optional().describe('An SVG, PNG or ICO file. Default: `public/favicon.svg`, if it exists.'),
  accent: z
    .string({ error: 'Write a hex colour in quotes, such as "#0a7d5a".' })
    .regex(/^#(?:[\da-fA-F]{3}){1,2}$/, 'Write a hex colour in quotes, such as "#0a7d5a".')
    .optional()
    .describe('The colour of links and buttons. Each theme adjusts its lightness. Example: `"#0a7d5a"`.'),
  links: z
    .array(z.strictObject({ label: text, href: z.string().min(1) }))
    .default([])
    .describe('Links for the header.'),
  language: z
    .string()
    .regex(/^[a-zA-Z]{2,3}(?:-[a-zA-Z\d]{2,8})*$/, LANGUAGE_HINT)
    .default('en')
    .transform(canonicalLanguage)
    .describe('The language of the site, as a BCP 47 tag.'),
  translations: z
    .record(z.string(), z.string())
    .default({})
    .describe('Replaces words of the interface, by their Starlight translation keys.'),
  css: z
    .union([path.transform((file) => [file]), z.array(path)], { error: 'Name a file, or a list of files.' })
    .default([])
    .describe('Style sheets to load after Wirebook’s own.'),
  allow: z
    .strictObject({
      remoteRefs: z.boolean().default(false).describe('Fetch `$ref`s that name a URL.'),
      outsideFiles: z.boolean().default(false).describe('Follow `$ref`s and symlinks out of the project.'),
    })
    .prefault({})
    .describe('What the build may read beyond the project folder.'),
  review: z
    .strictObject(Object.fromEntries(RULE_IDS.map((id) => [id, level.optional()])))
    .default({})
    .describe('The level of each design rule. Default: `advice`.'),
});

export type Config = z.output<typeof configSchema>;

/** The settings as an author writes them. */
export type UserConfig = z.input<typeof configSchema>;
