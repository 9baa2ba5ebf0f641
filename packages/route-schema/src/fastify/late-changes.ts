// Fastify documents changes to a route's options only from an `onRoute` hook. Yet it keeps the object that such a hook
// is given, and reads some of it only once all plugins have loaded: the lifecycle hooks, the two compilers, and what is
// inside `schema`. Everything else, `config` included, it has copied by then. test/app-routes.test.js fails if a
// version of Fastify reads any of the former sooner.

import type { RouteOptions } from 'fastify'

/** What an `onRoute` hook is given. */
export type DeclaredOptions = RouteOptions & { routePath: string, path: string, prefix: string }

/**
 * Whether Fastify went on to add the `/api/` twin of a prefixed `/`. It calls no hook for the twin, and writes the
 * twin's URL over that of `/api` in the same options. `routePath` is what an `onRoute` hook saw in them.
 */
export function hasSlashTwin (options: DeclaredOptions, routePath: string): boolean {
  return routePath === '' && options.routePath === '/'
}

/** Runs `change`, which is written as for an `onRoute` hook, on the options of a route that is already in the router. */
export function changeLate (options: DeclaredOptions, routePath: string, change: () => void): void {
  const { schema, url, path, prefix } = options
  const isTwin = hasSlashTwin(options, routePath)
  if (isTwin) Object.assign(options, { url: prefix, path: prefix, routePath })
  change()
  if (isTwin) Object.assign(options, { url, path, routePath: '/' })

  if (options.schema === schema) return
  // Fastify compiles the object that it was given, so that object takes on the contents of its replacement.
  if (schema !== undefined) replaceContents(schema, { ...options.schema })
  Object.assign(options, { schema })
}

function replaceContents (target: object, source: object): void {
  for (const key of Reflect.ownKeys(target)) {
    if (!Object.hasOwn(source, key)) Reflect.deleteProperty(target, key)
  }
  Object.assign(target, source)
}
