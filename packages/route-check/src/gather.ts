/** `items.flatMap(find)`, for the loops that run for every subschema of every route. V8's own takes several times as long. */
export function gather<Item, Found> (items: readonly Item[], find: (item: Item) => readonly Found[]): Found[] {
  const all: Found[] = []
  for (const item of items) {
    for (const found of find(item)) all.push(found)
  }
  return all
}
