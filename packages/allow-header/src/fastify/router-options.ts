// `initialConfig` is no safe guide to the router's options. Up to Fastify 5.12.8 it shows defaults in place of the
// top-level options once `routerOptions` is given, and shows `'false'` as `false` where the router takes it as true.
// So they are read from the options that Fastify built its router with, and `initialConfig` is only the fallback.
// test/matching.test.js gives each option in every way, and compares the result with plain Fastify's.

import { appState, onNewApp, serverOptionsOf } from '@routewright/route-schema/internal'

export type RouterOptions = ReturnType<typeof routerOptionsOf>

/** Fastify ignores `routerOptions` in these versions. Later ones add the top-level options to it. */
const WITHOUT_ROUTER_OPTIONS = /^5\.[0-4]\./

export const routerOptionsOf = appState('allowHeader.routerOptions', (root) => {
  const server = { ...root.initialConfig, ...serverOptionsOf(root) }
  const given = (WITHOUT_ROUTER_OPTIONS.test(root.version) ? server : server.routerOptions ?? server) as Record<string, unknown>
  return {
    caseSensitive: given.caseSensitive === undefined || Boolean(given.caseSensitive),
    ignoreDuplicateSlashes: Boolean(given.ignoreDuplicateSlashes),
    ignoreTrailingSlash: Boolean(given.ignoreTrailingSlash),
    useSemicolonDelimiter: Boolean(given.useSemicolonDelimiter),
    maxParamLength: given.maxParamLength as number | undefined
  }
})

// Early versions keep the caller's own object, which may be changed for the next app before this one is ready.
onNewApp(routerOptionsOf)
