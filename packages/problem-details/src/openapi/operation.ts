import { isRecord, mediaTypeOf, toJsonSchema } from '@routewright/route-schema'
import { errorFormatOf, toOpenApiResponse, type Content, type DocumentedRoute, type Operation } from '@routewright/route-schema/internal'
import { blankProblem, blankSchema, PROBLEM_TYPE } from '../problem/body'
import { builtInStatuses, listedKinds } from '../routes/declared'
import { anyOfProblems, kindSchema, swaggerSchema } from './schemas'
import { forOpenApi30 } from './version-3-0'

const JSON_TYPE = 'application/json'

/** What @fastify/swagger lists for a route that declares no response. It would leave that out once problems are added. */
const UNDECLARED_SUCCESS = { 200: { type: 'null', description: 'Default Response' } }

/** Adds to an operation's responses the problems that it can answer with. */
export function describeOperation (operation: Operation, route: DocumentedRoute): void {
  const { options, scope, version } = route
  if (errorFormatOf(scope) === undefined) return
  const responses: Record<string, unknown> = { ...isRecord(operation.response) ? operation.response : UNDECLARED_SUCCESS }
  const ownErrors = errorResponses(responses)
  const kinds = listedKinds(options)
  const builtIn = builtInStatuses(options, scope).map(String)

  for (const statusKey of new Set([...ownErrors.keys(), ...builtIn, ...kinds.map(({ status }) => String(status))])) {
    // An entry for `400` hides the one for `4xx`, so it has to repeat what a handler can send as data under that.
    const exact = ownErrors.get(statusKey)
    const own = exact ?? ownErrors.get(`${statusKey.charAt(0)}xx`) ?? ownErrors.get('default')
    const ofStatus = kinds.filter(({ status }) => String(status) === statusKey)
    const hasBlank = own !== undefined || builtIn.includes(statusKey)
    const schemas = [...ofStatus.map((kind) => kindSchema(kind, scope)), ...hasBlank ? [blankSchema(statusKey)] : []]
    const titles = [...ofStatus.map(({ title }) => title), ...hasBlank && /^\d+$/.test(statusKey) ? [blankProblem(Number(statusKey)).title] : []]
    const description = titles.join(', or ')

    if (version === '2.0') {
      // Swagger 2 has one schema for a response, so the app's own stays.
      responses[exact?.key ?? statusKey] ??= { ...swaggerSchema(schemas), description }
      continue
    }
    const content = contentOf(own?.response, operation.produces)
    addProblems(content, version.startsWith('3.0') ? schemas.map(forOpenApi30) : schemas)
    const { type, ...response } = toOpenApiResponse(own?.response ?? { content: {} }, content, scope, version) as Record<string, unknown>
    responses[exact?.key ?? statusKey] = { ...response, description: (exact && response.description) ?? (description || undefined) }
  }

  operation.response = responses
  if (version === '2.0') operation.produces = [...new Set([...operation.produces ?? [JSON_TYPE], PROBLEM_TYPE])]
}

/** By status key in lower case. `default` is for errors only where the route declares its success apart. */
function errorResponses (responses: Record<string, unknown>): Map<string, { key: string, response: unknown }> {
  const isError = Object.keys(responses).some((key) => /^[23]/.test(key)) ? /^(?:[45]|default$)/ : /^[45]/
  return new Map(Object.entries(responses).filter(([key]) => isError.test(key)).map(([key, response]) => [key.toLowerCase(), { key, response }]))
}

/** The media types that @fastify/swagger would list for one of the route's own responses. */
function contentOf (declared: unknown, produces: string[] = []): Content {
  const response = toJsonSchema(declared)
  if (!isRecord(response) || response.type === 'null') return new Map()
  if (isRecord(response.content)) return new Map(Object.entries(response.content)) as Content
  return new Map((produces.length > 0 ? produces : [JSON_TYPE]).map((type) => [type, { schema: declared }]))
}

function addProblems (content: Content, schemas: unknown[]): void {
  const key = [...content.keys()].find((type) => mediaTypeOf(type) === PROBLEM_TYPE) ?? PROBLEM_TYPE
  const own = content.get(key)
  content.set(key, { ...own, schema: anyOfProblems(own?.schema === undefined ? schemas : [own.schema, ...schemas]) })
}
