import type { Config } from './config.ts';
import type { KeyPath } from './config-problems.ts';

/** A file that a setting names, by its path from the project folder. */
export interface NamedFile {
  path: KeyPath;
  file: string;
  mayBeFolder?: boolean;
  extensions?: string[];
}

/** What Starlight takes. */
const FAVICON_TYPES = ['.svg', '.png', '.ico', '.gif', '.jpg', '.jpeg'];

/** The files that pages use as they are. */
export function namedAssets({ logo, favicon, css }: Config): NamedFile[] {
  return [
    ...(logo === undefined ? [] : [{ path: ['logo'], file: logo }]),
    ...(favicon === undefined ? [] : [{ path: ['favicon'], file: favicon, extensions: FAVICON_TYPES }]),
    ...css.map((file, index) => ({ path: ['css', index], file })),
  ];
}

export function namedFiles(config: Config): NamedFile[] {
  const described = (config.apis ?? []).flatMap(({ spec, overlays }, api) => [
    { path: ['apis', api, 'spec'], file: spec, mayBeFolder: true },
    ...overlays.map((file, index) => ({ path: ['apis', api, 'overlays', index], file })),
  ]);
  return [...namedAssets(config), ...described];
}
