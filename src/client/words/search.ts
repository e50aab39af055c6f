export const SEARCH_WORDS = {
  'wirebook.search.nothing': 'Nothing matches. Try fewer or shorter words.',
  'wirebook.search.found': 'Pages found:',
  'wirebook.search.more': 'Show more',
  'wirebook.search.failed': 'The search index could not be loaded.',
};
