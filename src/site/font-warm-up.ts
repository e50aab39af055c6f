import { readFileSync } from 'node:fs';
import { siteFile } from './site-file.ts';

/** The faces that a page's first screen uses, by the token that names their family. */
const FACES = { '--wb-font': ['400', '500', '600', 'italic'], '--wb-mono': ['400', '600'] };

/**
 * A script that has the browser find and open the reader's own fonts while it waits for the style sheet,
 * which it would otherwise do during the first layout. It downloads nothing, and changes nothing.
 */
export function fontWarmUp(): string {
  const tokens = readFileSync(siteFile('styles/tokens.css'), 'utf8');
  const loops = Object.entries(FACES).map(([token, faces]) => {
    const family = new RegExp(`${token}: ([^;]+)`).exec(tokens)?.[1];
    const font = JSON.stringify(` 13px ${family}`);
    return `for(const f of ${JSON.stringify(faces)})c.font=f+${font},c.measureText("a");`;
  });
  return `setTimeout(()=>{const c=document.createElement("canvas").getContext("2d");if(!c)return;${loops.join('')}})`;
}
