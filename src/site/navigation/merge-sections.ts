export type Section<Item> = [title: string, items: Item[]];

/** One section for each title that has items. A folder may be named like a section that Wirebook adds. */
export function mergeSections<Item>(sections: Section<Item>[]): Section<Item>[] {
  const filled = sections.filter(([, items]) => items.length > 0);
  return [...Map.groupBy(filled, ([title]) => title)].map(([title, same]) => [
    title,
    same.flatMap(([, items]) => items),
  ]);
}
