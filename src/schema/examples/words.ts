/** `billingPostalCode` and `billing-postal-code` both give `billing_postal_code`. */
export function snakeCase(name: string): string {
  return name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1_$2')
    .replace(/[^\p{L}\d]+/gu, '_')
    .replace(/^_|_$/g, '')
    .toLowerCase();
}

/** Looks a field's name up by its last words, in the singular or the plural. The first row to match wins. */
export function byEnding<T>(rows: [endings: string, value: T][]): (name: string) => T | undefined {
  const patterns = rows.map(([endings, value]) => ({
    pattern: new RegExp(`(?:^|_)(?:${endings})s?$`),
    value,
  }));
  // A large description asks after the same few thousand names hundreds of times.
  const known = new Map<string, T | undefined>();
  return (name) => {
    if (!known.has(name)) {
      const words = snakeCase(name);
      known.set(name, patterns.find(({ pattern }) => pattern.test(words))?.value);
    }
    return known.get(name);
  };
}
