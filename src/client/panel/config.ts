import type { SimulatorSource } from '../simulators.ts';

/** What the page tells its panel, as JSON in `data-config`. URLs include the site's base. */
export interface PanelConfig {
  api: string;
  /** The overview page of this version of the API. */
  apiUrl: string;
  slug: string;
  partUrl: string;
  wordsUrl: string;
  simulator: SimulatorSource;
  base: string;
  /** How the site's links to pages end: with a slash, with `.html` or with nothing. */
  pageEnding: string;
  hasHandbook: boolean;
}

/** The target option for an address that the reader types. */
export const CUSTOM_TARGET = 'custom';
