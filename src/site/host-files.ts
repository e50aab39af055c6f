import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import type { PageObserver } from './observe-pages.ts';
import { getSite } from './project-store.ts';

const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>([\s\S]+?)<\/script>/g;

function contentSecurityPolicy(inlineScripts: Iterable<string>): string {
  const hashes = [...inlineScripts].map(
    (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  return [
    "default-src 'self'",
    // Search is WebAssembly. This keyword allows that, and no `eval` of JavaScript.
    ["script-src 'self' 'wasm-unsafe-eval'", ...hashes.sort()].join(' '),
    // Authors may use hosted fonts, pictures and videos.
    "style-src 'self' 'unsafe-inline' https:",
    "font-src 'self' data: https:",
    "img-src 'self' data: blob: https:",
    "media-src 'self' https:",
    "frame-src 'self' https:",
    // A reader may send a request to any server.
    "connect-src 'self' https: http: blob:",
    "object-src 'none'",
    "base-uri 'self'",
  ].join('; ');
}

function headerRules(base: string, policy: string): string {
  return `${base}*
  Content-Security-Policy: ${policy}
  X-Content-Type-Options: nosniff
  Referrer-Policy: strict-origin-when-cross-origin

${base}_astro/*
  Cache-Control: public, max-age=31536000, immutable
`;
}

/** Writes `_headers`, with the author's own from `public/` at its end, and `.nojekyll`. */
export function hostFiles(): PageObserver {
  const inlineScripts = new Set<string>();
  return {
    page(_path, markup) {
      for (const [, code = ''] of markup.matchAll(INLINE_SCRIPT)) inlineScripts.add(code);
    },
    async finish(output) {
      const file = new URL('_headers', output);
      const own = await readFile(file, 'utf8').catch(() => '');
      await writeFile(
        file,
        headerRules(getSite().base, contentSecurityPolicy(inlineScripts)) + (own && `\n${own}`),
      );
      // GitHub Pages would otherwise drop the folders whose names start with an underscore.
      await writeFile(new URL('.nojekyll', output), '');
    },
  };
}
