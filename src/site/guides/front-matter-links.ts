import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import { withBase } from '../base.ts';
import { htmlWithBase } from './html-links.ts';

type Head = StarlightRouteData['head'];

/** Starlight's own tags have the base already, so only the URLs that the page wrote are changed. */
function addBaseToHead(head: Head, written: Head): void {
  if (written.length === 0) return;
  for (const name of ['href', 'src']) {
    const urls = new Set(written.map(({ attrs }) => attrs?.[name]));
    for (const { attrs } of head) {
      const url = attrs?.[name];
      if (attrs && typeof url === 'string' && urls.has(url)) attrs[name] = withBase(url);
    }
  }
}

/** Starlight prints the links in a page's front matter as they are written. */
export function addBaseToFrontMatter({ entry: { data }, head, pagination }: StarlightRouteData): void {
  const { banner, hero } = data;
  for (const side of ['prev', 'next'] as const) {
    const setting = data[side];
    const link = pagination[side];
    if (link && typeof setting === 'object' && setting.link) link.href = withBase(setting.link);
  }
  addBaseToHead(head, data.head);
  if (banner) banner.content = htmlWithBase(banner.content);
  if (!hero) return;
  for (const action of hero.actions) action.link = withBase(action.link);
  hero.title &&= htmlWithBase(hero.title);
  hero.tagline &&= htmlWithBase(hero.tagline);
  if (hero.image && 'html' in hero.image) hero.image.html = htmlWithBase(hero.image.html);
}
