import { shorten } from '@routewright/route-schema/internal'

/** The keys and indexes that lead to a value. */
export type Path = Array<string | number>

/** Names a field as Fastify's validation errors do: `body/items/0/id`. Keys can be users' text, so long ones are cut. */
export function fieldName (root: 'body' | 'response', path: Path): string {
  return [root, ...path].map((key) => shorten(String(key), 60)).join('/')
}
