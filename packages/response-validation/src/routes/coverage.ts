import type { EarlierRoute } from '@routewright/route-schema'
import type { FastifyInstance } from 'fastify'
import { NAME, warn } from '../warn'

/** Why a route is not checked, in the words of the start-up line. */
const REASONS = {
  noSchema: 'with no response schema',
  noSuccessSchema: 'with no schema for a 2xx status',
  turnedOff: 'with responseValidation: false or sampleRate: 0',
  otherCompiler: `with Zod or other schemas that need the serializerCompiler of ${NAME}/standard-schema`,
  outOfScope: "outside the plugin's scope",
  unseen: 'declared before the plugin was imported'
}

export type RouteStatus = 'checked' | keyof typeof REASONS

/** Logs how many routes are checked, and why the others are not. `unseen` are the routes that have no record. */
export function logCoverage (fastify: FastifyInstance, statuses: RouteStatus[], unseen: EarlierRoute[]): void {
  const routes = statuses.concat(withoutGeneratedHeads(unseen).map(() => 'unseen'))
  const count = (wanted: string): number => routes.filter((status) => status === wanted).length
  const checked = count('checked')
  const reasons = Object.entries(REASONS).filter(([reason]) => count(reason) > 0)
  const coverage = { routes: routes.length, checked, ...Object.fromEntries(reasons.map(([reason]) => [reason, count(reason)])) }
  const why = reasons.length === 0 ? '' : ` Not checked: ${reasons.map(([reason, words]) => `${count(reason)} ${words}`).join('; ')}.`
  const message = `checks ${checked} of ${routes.length} ${routes.length === 1 ? 'route' : 'routes'}.${why}`

  if (checked === 0) warn(fastify, 'NOTHING_CHECKED', { coverage }, message)
  else fastify.log.info({ plugin: NAME, coverage }, `${NAME} ${message}`)
}

/** Without its record, a HEAD route that Fastify generated is known only by the GET route of the same URL. */
function withoutGeneratedHeads (routes: EarlierRoute[]): EarlierRoute[] {
  const gets = new Set(routes.filter(({ method }) => method === 'GET').map(({ url }) => url))
  return routes.filter(({ method, url }) => method !== 'HEAD' || !gets.has(url))
}
