import type { AstroIntegration } from 'astro';
import { siteFile } from '../site-file.ts';

/** Reference pages exist in one language, so in a site with several they offer no other. */
export function oneLanguage(): AstroIntegration {
  return {
    name: 'wirebook-one-language',
    hooks: {
      'astro:config:setup'({ config, addMiddleware }) {
        // Starlight has copied its `locales` into Astro's settings by now.
        if ((config.i18n?.locales.length ?? 0) > 1)
          addMiddleware({ entrypoint: siteFile('languages/remove-picker.ts'), order: 'post' });
      },
    },
  };
}
