import type { OpenApiDocument } from '@routewright/response-validation/internal'
import { counted, paint, printable } from '@routewright/route-schema/internal'
import type { Report } from '../report/report'

const MOST_NAMED = 5

/** A line on the operations that match no route. Without it, a document under another base path would check nothing, and pass. */
export function describeUnmatched (document: OpenApiDocument, file: string, { records }: Report): string[] {
  // The HEAD routes that Fastify generates have no record.
  const matched = new Set(records.flatMap(({ route }) => document.match(route.method === 'GET' ? ['GET', 'HEAD'] : route.method, route.url).all))
  const labels = document.operations.filter((operation) => !matched.has(operation)).map(({ label }) => printable(label))
  if (labels.length === 0) return []
  const named = labels.slice(0, MOST_NAMED).join(', ') + (labels.length > MOST_NAMED ? ' and more' : '')
  const hint = matched.size === 0 ? " A route's URL must begin with the base path of the document's servers." : ''
  return [paint('warn', `In ${file}, ${labels.length} of ${counted(document.operations.length, 'operation')} match no route: ${named}.${hint}`)]
}
