import type { EarlierRoute } from '@routewright/route-schema'
import { nameSome, withoutGeneratedHeads } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import type { Mismatches } from '../document/source'
import { NAME, warn } from '../warn'

/** Why a route is not checked, in the words of the start-up line. */
const REASONS = {
  noSchema: 'with no response schema',
  noSuccessSchema: 'with no schema for a 2xx status',
  turnedOff: 'with responseValidation: false or sampleRate: 0',
  otherCompiler: `with Zod or other schemas that need the serializerCompiler of ${NAME}/standard-schema`,
  lateSchema: 'whose response schema was added after the route was declared',
  outOfScope: "outside the plugin's scope",
  unseen: 'declared before the plugin was imported'
}

export type RouteStatus = 'checked' | 'byDocument' | keyof typeof REASONS

/** Logs how many routes are checked, and why the others are not. `unseen` are the routes that have no record, and `mismatches` has an entry for each document. */
export function logCoverage (fastify: FastifyInstance, statuses: RouteStatus[], unseen: EarlierRoute[], mismatches: Mismatches[]): void {
  const routes = statuses.concat(withoutGeneratedHeads(unseen).map(() => 'unseen'))
  const count = (wanted: string): number => routes.filter((status) => status === wanted).length
  const byDocument = count('byDocument')
  const checked = count('checked') + byDocument
  const reasons = Object.entries(REASONS).filter(([reason]) => count(reason) > 0)
  const coverage = { routes: routes.length, checked, ...Object.fromEntries(reasons.map(([reason]) => [reason, count(reason)])) }
  const why = reasons.length === 0 ? '' : ` Not checked: ${reasons.map(([reason, words]) => `${count(reason)} ${words}`).join('; ')}.`
  let message = `checks ${checked} of ${routes.length} ${routes.length === 1 ? 'route' : 'routes'}`
  message += mismatches.length === 0 ? `.${why}` : `, ${byDocument} of them by the document.${why}`
  if (mismatches.length > 0) {
    const routesWithoutOperation = mismatches.flatMap((each) => each.routesWithoutOperation)
    const operationsWithoutRoute = mismatches.flatMap((each) => each.operationsWithoutRoute)
    Object.assign(coverage, { byDocument, routesWithoutOperation, operationsWithoutRoute })
    message += listed('Routes with no operation', routesWithoutOperation) + listed('Operations with no route', operationsWithoutRoute)
  }

  if (checked === 0) warn(fastify, 'NOTHING_CHECKED', { coverage }, message)
  else fastify.log.info({ plugin: NAME, coverage }, `${NAME} ${message}`)
}

/** The message names only the first few. The `coverage` field has them all. */
function listed (title: string, names: string[]): string {
  return names.length === 0 ? '' : ` ${title}: ${nameSome(names)}.`
}
