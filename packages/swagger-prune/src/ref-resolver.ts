import { inspect } from 'node:util'
import { InvalidOptionError } from './errors'
import type { Node } from './walk'

/** The `refResolver` option of @fastify/swagger. */
export interface RefResolver {
  clone?: boolean
  /** Gives a schema its name in the document. */
  buildLocalReference (json: Node, baseUri: Node, fragment: string, i: number): string
}

/** Names and titles schemas as @fastify/swagger does when it is given no resolver. */
const NUMBERED: RefResolver = {
  buildLocalReference (json, _baseUri, _fragment, i) {
    json.title ||= json.$id
    return `def-${i}`
  }
}

/** Wraps a resolver so that it notes each name's `$id` in `ids`. This is the last point at which both are known. */
export function recordingResolver (ids: Map<string, string>, resolver: RefResolver = NUMBERED): RefResolver {
  if (typeof resolver?.buildLocalReference !== 'function') {
    throw new InvalidOptionError(`refResolver() expects an object with a buildLocalReference function, received ${inspect(resolver)}`)
  }
  return {
    ...resolver,
    buildLocalReference (json, baseUri, fragment, i) {
      const id = json.$id
      const name = resolver.buildLocalReference(json, baseUri, fragment, i)
      if (typeof id === 'string') ids.set(name, id)
      return name
    }
  }
}
