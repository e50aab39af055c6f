import type { StarlightPlugin } from '@astrojs/starlight/types';
import type { AstroConfig } from 'astro';
import type { Project } from '../project/project.ts';
import { explorerAssets } from './explorer-assets.ts';
import { pagesIntegration } from './integration.ts';
import { oneLanguage } from './languages/integration.ts';
import { pageEndingOf } from './page-ending.ts';
import { setSite } from './project-store.ts';
import { siteFile } from './site-file.ts';
import { translations } from './translations.ts';

export interface PluginSetup {
  load(astroConfig: Pick<AstroConfig, 'root'>): Promise<Project>;
  isStandalone: boolean;
}

/** The one Starlight plugin behind the commands, this repository's site and other people's sites. */
export function createPlugin(
  { load, isStandalone }: PluginSetup,
  words?: Record<string, Record<string, string>>,
): StarlightPlugin {
  return {
    name: 'wirebook',
    hooks: {
      'i18n:setup'({ injectTranslations }) {
        injectTranslations(translations);
        if (words) injectTranslations(words);
      },
      async 'config:setup'({ config, astroConfig, updateConfig, addIntegration, addRouteMiddleware }) {
        setSite({
          project: await load(astroConfig),
          base: astroConfig.base.replace(/^\/?(.*?)\/?$/, '/$1/').replace('//', '/'),
          pageEnding: pageEndingOf(astroConfig),
          isStandalone,
        });
        updateConfig({ customCss: [siteFile('styles/index.css'), ...(config.customCss ?? [])] });
        addRouteMiddleware({ entrypoint: siteFile('route-middleware.ts') });
        addIntegration(pagesIntegration());
        addIntegration(explorerAssets());
        addIntegration(oneLanguage());
      },
    },
  };
}
