import type { FastifyInstance } from 'fastify'
import { NAME, warn } from '../warn'

/** Why a route is not checked, in the words of the start-up line. */
const REASONS = {
  noSchema: 'with no response schema',
  turnedOff: 'with responseValidation: false or sampleRate: 0',
  otherCompiler: `with Zod or other schemas that need the serializerCompiler of ${NAME}/standard-schema`,
  outOfScope: "outside the plugin's scope",
  unseen: 'declared before the plugin was imported'
}

export interface RouteStatus {
  method: string | string[]
  url: string
  status: 'checked' | keyof typeof REASONS
}

/** Logs how many routes are checked, and why the others are not. */
export function logCoverage (fastify: FastifyInstance, all: RouteStatus[]): void {
  const routes = withoutGeneratedHeads(all)
  const count = (wanted: string): number => routes.filter(({ status }) => status === wanted).length
  const checked = count('checked')
  const reasons = Object.entries(REASONS).filter(([reason]) => count(reason) > 0)
  const coverage = { routes: routes.length, checked, ...Object.fromEntries(reasons.map(([reason]) => [reason, count(reason)])) }
  const why = reasons.length === 0 ? '' : ` Not checked: ${reasons.map(([reason, words]) => `${count(reason)} ${words}`).join('; ')}.`
  const message = `checks ${checked} of ${routes.length} ${routes.length === 1 ? 'route' : 'routes'}.${why}`

  if (checked === 0) warn(fastify, 'NOTHING_CHECKED', { coverage }, message)
  else fastify.log.info({ plugin: NAME, coverage }, `${NAME} ${message}`)
}

/** Fastify adds a HEAD route for each GET route, and two for a prefixed `/`. The app's author would not count them. */
function withoutGeneratedHeads (routes: RouteStatus[]): RouteStatus[] {
  const pathOf = (url: string): string => url.replace(/\/$/, '')
  const gets = new Set(routes.filter(({ method }) => Array.isArray(method) ? method.includes('GET') : method === 'GET').map(({ url }) => pathOf(url)))
  return routes.filter(({ method, url }) => method !== 'HEAD' || !gets.has(pathOf(url)))
}
