import { basename, parse } from 'node:path';
import { docsSchema } from '@astrojs/starlight/schema';
import { z } from 'zod';
import type { Problem } from '../problem/problem.ts';
import { parseDocument } from '../text/parse-document.ts';
import { schemaProblems } from './config-problems.ts';
import type { Guide } from './project.ts';

const FRONT_MATTER = /^(\s*---[ \t]*\n)([\s\S]*?)^(?:---|\.\.\.)[ \t]*$/my;
const FIRST_HEADING =
  /^(?:\s*<!--[\s\S]*?-->|\s*(?:import|export) .*)*\s*?^( {0,3}#[ \t]+(.+?)(?:[ \t]+#+)?[ \t]*$|(\S.*)\n {0,3}=+[ \t]*$)/dmy;

const text = z.union([z.string(), z.number().transform(String)], { error: 'Write it as text.' }).nullish();

/** The keys that Wirebook reads. */
const frontMatterSchema = z.looseObject({
  title: text,
  description: text,
  api: text,
  group: text,
  lastUpdated: z
    .union([z.boolean(), z.coerce.date()], { error: 'Write a date, such as 2026-01-15.' })
    .optional(),
});

/** Only Astro can check a hero's image, so the hero is left to it. */
const starlightSchema = docsSchema()({ image: () => z.never() as never });

/** Removes a stretch of text but not its lines, so that positions stay those of the file. */
function blank(markdown: string, start: number, end: number): string {
  return markdown.slice(0, start) + markdown.slice(start, end).replace(/[^\n]/g, '') + markdown.slice(end);
}

function plainHeading(heading: string): string {
  return heading
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/(`|\*{1,2})(.+?)\1/g, '$2')
    .replace(/\\(\p{P})/gu, '$1')
    .trim();
}

/** The title of a page that does not open with one: its first heading of any level, or its file's name. */
function fallbackTitle(markdown: string, file: string, path: string): string {
  const heading = /^#{1,6}[ \t]+(.+)/m.exec(markdown.replace(/^(```|~~~)[\s\S]*?^\1/gm, ''))?.[1];
  const { dir, name } = parse(file);
  if (heading) return plainHeading(heading);
  return path === '/' ? 'Home' : humanise(/^index$/i.test(name) ? basename(dir) : name);
}

/** `getting-started` as `Getting started`. */
export function humanise(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

function readFrontMatter(
  match: RegExpExecArray | null,
  file: string,
  problems: Problem[],
): Pick<Guide, 'frontMatter' | 'locate'> {
  const [, opening = '', source = ''] = match ?? [];
  if (source.replace(/^\s*#.*/gm, '').trim() === '') return { frontMatter: {} };
  const parsed = parseDocument(source, file, { firstLine: opening.split('\n').length });
  problems.push(...parsed.problems);
  const { data, error } = frontMatterSchema.safeParse(parsed.value ?? {}, { reportInput: true });
  if (error) problems.push(...schemaProblems(frontMatterSchema, error, parsed.locate));
  const frontMatter = Object.fromEntries(Object.entries(data ?? {}).filter(([, value]) => value !== null));
  const theirs = starlightSchema.safeParse(
    { title: '', ...frontMatter, hero: undefined },
    { reportInput: true },
  );
  if (theirs.error) problems.push(...schemaProblems(starlightSchema, theirs.error, parsed.locate));
  return { frontMatter, locate: parsed.locate };
}

/** Splits a Markdown file into front matter, title and body. */
export function parseGuide(
  source: string,
  file: string,
  path: string,
): { guide: Guide; problems: Problem[] } {
  const problems: Problem[] = [];
  const match = new RegExp(FRONT_MATTER).exec(source);
  const { frontMatter, locate } = readFrontMatter(match, file, problems);
  let markdown = blank(source, 0, match?.[0].length ?? 0);

  const heading = new RegExp(FIRST_HEADING).exec(markdown);
  const headingText = heading ? plainHeading(heading[2] ?? heading[3] ?? '') : undefined;
  const title = String(frontMatter.title ?? headingText ?? fallbackTitle(markdown, file, path));
  // The page shows its title already.
  const range = title === headingText ? heading?.indices?.[1] : undefined;
  if (range) markdown = blank(markdown, ...range);

  return { guide: { file, path, title, frontMatter, locate, markdown }, problems };
}
