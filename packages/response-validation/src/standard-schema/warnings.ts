// What a team should hear at start-up, and not from the first 500.

import { nameSome, readLibrarySchema, standardSchemaOf, type Outline, type RouteRecord } from '@routewright/route-schema/internal'
import type { FastifyInstance } from 'fastify'
import { declaredSchemasOf } from '../check/declared-schemas'
import { warn } from '../warn'
import { canBeLeftOut, needsLibrary, pathsOf } from './treatment'

const OBSTACLES = {
  'one-way': 'a one-way .transform() or z.preprocess(), which Zod cannot encode. Write a z.codec() in its place, or .overwrite() if the type stays the same',
  async: 'an asynchronous part, and Fastify serializes synchronously. Do that work in the handler'
}

/** Names the first part of a response schema on which its library throws. */
export function warnOfObstacle (app: Pick<FastifyInstance, 'log'>, schema: unknown, route: string, statusKey = ''): void {
  const reading = readLibrarySchema(schema)
  if (reading === undefined || reading.parts.every(({ obstacle }) => obstacle === undefined)) return
  for (const [{ obstacle }, path] of pathsOf(reading.outline, () => true)) {
    if (obstacle === undefined) continue
    const message = `cannot send response ${statusKey} of ${route}, and will answer 500: response${path} has ${OBSTACLES[obstacle]}.`
    return warn(app, 'CANNOT_SEND', { route, path }, message)
  }
}

/** One warning for all the routes in `report` mode that have to refuse some invalid responses. */
export function warnOfRefusals (app: FastifyInstance, reporting: RouteRecord[]): void {
  const routes = reporting.flatMap(({ options: { method, url, schema } }) => {
    const reason = declaredSchemasOf(schema?.response).map(whyRefused).find((each) => each !== undefined)
    return reason === undefined ? [] : [{ method, url, reason }]
  })
  if (routes.length === 0) return
  const named = routes.map(({ method, url, reason }) => `${String(method)} ${url} (${reason})`)
  const message = 'may answer 500 even in report mode, where only the schema library knows what is safe to send and it gives no output for an invalid value'
  warn(app, 'REPORT_MAY_REFUSE', { routes }, `${message}: ${nameSome(named)}.`)
}

function whyRefused (declared: unknown): string | undefined {
  const reading = readLibrarySchema(standardSchemaOf(declared))
  if (reading === undefined) return undefined
  if (reading.library === 'other') return 'its library is not Zod, Valibot or ArkType'
  for (const [part, path] of pathsOf(reading.outline, (outline) => !needsLibrary(outline))) {
    if (needsLibrary(part) && part.effect !== 'recovers' && !canBeLeftOut(part)) return `response${path} ${describePart(part)}`
  }
  return undefined
}

function describePart ({ kind, effect }: Outline): string {
  if (kind === 'conversion') return 'has a codec, transform or morph'
  if (kind === 'intersection') return 'is an intersection'
  if (effect === 'converts') return 'is of a kind that only its library can read'
  return kind === 'union' && effect === 'none' ? 'is a union whose branches no tag tells apart' : 'has a refinement or another function that could hide fields'
}
