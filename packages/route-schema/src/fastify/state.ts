// A process can hold many apps, as a test file does. Whatever a plugin remembers is therefore kept on the app, scope or
// route that it is about: it cannot reach another app from there, and it is collected with its owner.

import type { FastifyInstance } from 'fastify'
import { appOf } from './scopes'

/** One plugin's value on each of many owners. */
export interface Part<Owner, Value> {
  get: (owner: Owner) => Value | undefined
  set: (owner: Owner, value: Value) => Value
}

/** The value is hidden from copies and comparisons of its owner, and a child scope does not inherit it. */
export function definePart<Owner extends object, Value> (name: string): Part<Owner, Value> {
  const key = Symbol(`routewright.${name}`)
  return {
    get: (owner) => Object.hasOwn(owner, key) ? Reflect.get(owner, key) as Value : undefined,
    set (owner, value) {
      Object.defineProperty(owner, key, { value, configurable: true })
      return value
    }
  }
}

/** Gives a function that returns a scope's own value, which is created on first use. */
export function scopeState<Value extends object> (name: string, create: (scope: FastifyInstance) => Value): (scope: FastifyInstance) => Value {
  const part = definePart<FastifyInstance, Value>(name)
  return (scope) => part.get(scope) ?? part.set(scope, create(scope))
}

/** The same for a value that all scopes of an app share. `create` also gets the scope that asked first. */
export function appState<Value extends object> (name: string, create: (root: FastifyInstance, scope: FastifyInstance) => Value): (scope: FastifyInstance) => Value {
  const part = definePart<FastifyInstance, Value>(name)
  return (scope) => {
    const root = appOf(scope)
    return part.get(root) ?? part.set(root, create(root, scope))
  }
}
