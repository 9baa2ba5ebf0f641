import { splitLocation } from '@routewright/route-schema/internal'
import { mergeShapes } from '../payload/shape'
import { isCounted, type CountedFact, type RouteFacts, type RouteId } from './facts'

/** The facts of any number of apps, processes and shards, with each route and each fact once. */
export class Tally {
  readonly #routes = new Map<string, { route: RouteId, facts: Map<string, CountedFact> }>()

  add ({ route, facts }: RouteFacts): void {
    // The file is part of the key, since two services of one repository may each have a `GET /health`.
    const key = JSON.stringify([route.url, route.method, route.constraints, route.location && splitLocation(route.location).file])
    const known = this.#routes.get(key) ?? { route, facts: new Map<string, CountedFact>() }
    this.#routes.set(key, known)
    for (const fact of facts) {
      const factKey = JSON.stringify({ ...fact, count: undefined, shape: undefined, emptied: undefined })
      known.facts.set(factKey, combine(known.facts.get(factKey), fact))
    }
  }

  /** Sorted, so that the order in which workers ran does not show. */
  list (): RouteFacts[] {
    return sortedValues(this.#routes).map(({ route, facts }) => ({ route, facts: withoutMapKeys(sortedValues(facts)) }))
  }
}

function combine (known: CountedFact | undefined, fact: CountedFact): CountedFact {
  if (known === undefined) return fact
  if (known.kind === 'body' && fact.kind === 'body') return { ...known, shape: mergeShapes(known.shape, fact.shape) }
  if (fact.kind === 'dropped' && fact.emptied) return fact
  return isCounted(fact) ? { ...known, count: known.count + fact.count } : known
}

/** Once a later response has shown that a dropped object is a map, the keys that were taken for its fields are data. */
function withoutMapKeys (facts: CountedFact[]): CountedFact[] {
  const dropped = new Set(facts.flatMap((fact) => fact.kind === 'dropped' ? `${fact.status} ${fact.path}` : []))
  return facts.filter((fact) => fact.kind !== 'dropped' || fact.path.endsWith('/*') || !dropped.has(`${fact.status} ${fact.path.replace(/[^/]*$/, '*')}`))
}

function sortedValues<Value> (map: Map<string, Value>): Value[] {
  return [...map].sort(([a], [b]) => a < b ? -1 : 1).map(([, value]) => value)
}
