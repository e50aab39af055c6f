/** The static page that authorization servers redirect to, from the site's base and without a page's ending. */
export const CALLBACK_PATH = 'oauth-callback';
