// This only names what differs. Whether a change breaks clients is for a tool such as oasdiff to say.

import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@routewright/route-schema'
import { entriesOf } from '@routewright/route-schema/internal'
import type { OpenApiDocument } from './document'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']

/** A line such as `changed  GET /books` for each operation that differs, and then for each other part of the document. */
export function listChanges (before: OpenApiDocument, after: OpenApiDocument): string[] {
  const [old, current] = [partsOf(before), partsOf(after)]
  const changed = new Set([...old.keys(), ...current.keys()].filter((name) => !isDeepStrictEqual(old.get(name), current.get(name))))
  // An operation also differs if a component that it refers to does, directly or through others. A set visits what is added to it.
  const references = [...current].map(([name, part]) => ({ name, text: JSON.stringify(part) }))
  for (const target of changed) {
    if (!target.startsWith('#/')) continue
    for (const { name, text } of references) {
      if (text.includes(`"${target}"`) || text.includes(`"${target}/`)) changed.add(name)
    }
  }
  const isOperation = (name: string): boolean => !name.startsWith('#/')
  return [...changed].sort((a, b) => Number(isOperation(b)) - Number(isOperation(a)) || (a < b ? -1 : 1))
    .map((name) => `${!old.has(name) ? 'added  ' : current.has(name) ? 'changed' : 'removed'}  ${name}`)
}

/** Each operation by its method and path, and every other part by the pointer that refers to it. */
function partsOf ({ paths, components, definitions, ...others }: OpenApiDocument): Map<string, unknown> {
  const under = (pointer: string, map: unknown): Array<[string, unknown]> => entriesOf(map).map(([name, part]) => [`${pointer}/${name}`, part])
  const operations = entriesOf(paths).flatMap(([path, item]) => {
    const shared = Object.fromEntries(entriesOf(item).filter(([key]) => !METHODS.includes(key)))
    const own = entriesOf(item).filter(([key]) => METHODS.includes(key))
    return own.length === 0 ? [[path, shared] as const] : own.map(([method, operation]) => [`${method.toUpperCase()} ${path}`, { operation, shared }] as const)
  })
  return new Map<string, unknown>([
    ...operations,
    ...entriesOf(components).flatMap(([kind, map]) => isRecord(map) ? under(`#/components/${kind}`, map) : under('#/components', { [kind]: map })),
    ...under('#/definitions', definitions),
    ...under('#', others)
  ])
}
