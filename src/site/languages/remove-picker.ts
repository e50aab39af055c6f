import type { MiddlewareHandler } from 'astro';
import { isOwnRoute } from '../routes.ts';

const PICKER = /<starlight-lang-select[\s>].*?<\/starlight-lang-select>/gs;

/**
 * Starlight's picker links to every language, and no route data turns it off.
 * Overriding the component would displace a theme's, and miss a header that imports it directly.
 */
export const onRequest: MiddlewareHandler = async ({ routePattern }, next) => {
  const response = await next();
  if (!isOwnRoute(routePattern) || !response.headers.get('Content-Type')?.startsWith('text/html'))
    return response;
  const page = (await response.text()).replace(PICKER, '');
  const headers = new Headers(response.headers);
  headers.delete('Content-Length');
  return new Response(page, { status: response.status, headers });
};
