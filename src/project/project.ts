import type { Description } from '../spec/description.ts';
import type { Config } from './config.ts';
import type { Locate } from './config-problems.ts';
import { urlSegment } from './url-segment.ts';

/** A project folder that has been read. */
export interface Project {
  root: string;
  /** `config.title`, else the name of the only API, else a default. */
  title: string;
  config: Config;
  /** Where a setting is written. Absent where there are none. */
  locateSetting?: Locate;
  /** Each API's versions stand together, newest first. */
  apis: PublishedApi[];
  guides: Guide[];
  /** Whether the site has the handbook, its look-up pages and the sample API. */
  handbook: boolean;
  /** One file was named, so the folder around it is not a project. */
  isLoneDescription?: boolean;
}

/** One version of one API. */
export interface PublishedApi {
  name: string;
  /** Set where the API has versions. */
  version?: string;
  isNewest: boolean;
  /** `/apis/NAME/` or `/apis/NAME/VERSION/`, without the site's base. */
  path: string;
  /** What answers requests without a server. */
  simulator: 'sandbox' | 'mock';
  description: Description;
}

/** A Markdown page. */
export interface Guide {
  file: string;
  /** `/guides/caching/`, without the site's base. */
  path: string;
  title: string;
  frontMatter: Record<string, unknown>;
  /** Finds a key of the front matter. */
  locate?: Locate | undefined;
  /** The decoded file, its front matter blanked, so that its lines count as the file's do. */
  markdown: string;
}

/** The API that a guide or a flag means: the only one if none is named, and its newest version by default. */
export function findApi(apis: PublishedApi[], name?: string, version?: string): PublishedApi | undefined {
  // The sample API does not make an author's only API ambiguous.
  const own = apis.filter(({ simulator }) => simulator === 'mock');
  const names = new Set((own.length > 0 ? own : apis).map((api) => api.name));
  const wanted = name === undefined ? names.size === 1 && [...names][0] : urlSegment(name);
  return apis.find(
    (api) => api.name === wanted && (version === undefined ? api.isNewest : api.version === version),
  );
}
