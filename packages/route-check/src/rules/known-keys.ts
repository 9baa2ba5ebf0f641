import { isRecord } from '@routewright/route-schema'
import type { Route } from '../route/route'
import type { Problem } from './rule'

/** The three objects of a declaration that hold keys: its options, and `schema` and `config` among them. */
export type Holder = 'options' | 'schema' | 'config'

/** A key that Fastify or a well-known plugin reads. */
export interface KnownKey {
  name: string
  home: Holder
  /** What happens if the key is misplaced or misspelt. A message puts it after "so". */
  harm: string
  /** Whether a value is of the kind that the key takes. An app's own key of a like name seldom holds one. */
  takes: (value: unknown) => boolean
  /** The plugin that reads it. Without that plugin, the name is free for the app to use. */
  plugin?: string
  /** Whether the word is so common that in `config`, which is the app's own, it may well mean something else. */
  isCommonWord?: boolean
  /** Names that earlier versions of Fastify had for it, or that people often write for it. */
  otherNames?: string[]
}

type Traits = Omit<KnownKey, 'name' | 'home'>

const isFunction = (value: unknown): boolean => typeof value === 'function'
const isHook = (value: unknown): boolean => [value].flat().length > 0 && [value].flat().every(isFunction)
const isNumber = (value: unknown): boolean => typeof value === 'number'
const isBoolean = (value: unknown): boolean => typeof value === 'boolean'
const isString = (value: unknown): boolean => typeof value === 'string'
const isSetting = (value: unknown): boolean => isBoolean(value) || isRecord(value)

const SHORTHAND = /^(?:string|number|integer|boolean|email|uuid)(?:\(.*\))?\?{0,2}$/

/** JSON Schema, a library's schema, or a map of fields. Not a map of plain values, such as headers to send. */
function looksLikeSchema (value: unknown): boolean {
  if (isOneSchema(value)) return true
  return isRecord(value) && Object.values(value).some((field) => isOneSchema(field) || (typeof field === 'string' && SHORTHAND.test(field)))
}

function isOneSchema (value: unknown): boolean {
  if (!isRecord(value) && typeof value !== 'function') return false
  const schema = value as Record<string, unknown>
  return ['$ref', 'properties', 'allOf', 'anyOf', 'oneOf', '~standard', 'isFluentSchema'].some((key) => key in schema) ||
    isRecord(schema.content) ||
    [schema.type].flat().some((type) => typeof type === 'string' && /^(?:object|array|string|number|integer|boolean|null)$/.test(type))
}

export function isStatusKey (key: string): boolean {
  return /^[1-5](?:\d\d|xx)$/i.test(key)
}

function isResponses (value: unknown): boolean {
  return isRecord(value) && Object.entries(value).some(([key, schema]) => (isStatusKey(key) || key === 'default') && isRecord(schema))
}

function isRouteSchema (value: unknown): boolean {
  return isRecord(value) && (isResponses(value.response) || ['body', 'params', 'querystring', 'query', 'headers'].some((part) => looksLikeSchema(value[part])))
}

const hook = (...otherNames: string[]): Traits => ({ harm: 'the hook never runs', takes: isHook, otherNames })
const option = (takes: Traits['takes'], more?: Partial<Traits>): Traits => ({ harm: 'it has no effect', takes, ...more })
const part = (what: string, ...otherNames: string[]): Traits =>
  ({ harm: `${what} never validated by it`, takes: looksLikeSchema, isCommonWord: true, otherNames })
const documentation = (takes: Traits['takes'], ...otherNames: string[]): Traits =>
  ({ harm: 'the API document does not show it', takes, plugin: '@fastify/swagger', isCommonWord: true, otherNames })

const KEYS: Record<Holder, Record<string, Traits>> = {
  options: {
    onRequest: hook(),
    preParsing: hook('preParse'),
    preValidation: hook('preValidate'),
    preHandler: hook('beforeHandler'),
    preSerialization: hook('preSerialize'),
    onSend: hook(),
    onResponse: hook(),
    onError: hook(),
    onTimeout: hook(),
    onRequestAbort: hook(),
    schema: { harm: 'nothing is validated or filtered by it', takes: isRouteSchema },
    config: { harm: 'nothing in it has any effect', takes: (value) => isRecord(value) && 'rateLimit' in value },
    errorHandler: option(isFunction),
    validatorCompiler: option(isFunction, { otherNames: ['schemaCompiler'] }),
    serializerCompiler: option(isFunction),
    schemaErrorFormatter: option(isFunction),
    childLoggerFactory: option(isFunction),
    attachValidation: option(isBoolean),
    exposeHeadRoute: option(isBoolean),
    prefixTrailingSlash: option(isString),
    bodyLimit: option(isNumber, { harm: 'the limit does not apply' }),
    handlerTimeout: option(isNumber, { harm: 'the limit does not apply' }),
    logLevel: option(isString, { isCommonWord: true }),
    constraints: option((value) => isRecord(value) && ('version' in value || 'host' in value), { isCommonWord: true }),
    websocket: option(isBoolean, { plugin: '@fastify/websocket', isCommonWord: true }),
    sse: option(isSetting, { plugin: '@fastify/sse', isCommonWord: true })
  },
  schema: {
    body: part('the body is', 'requestBody'),
    querystring: part('the query is', 'queryParams', 'queryParameters'),
    query: part('the query is', 'queries'),
    params: part('the params are', 'parameters', 'pathParams'),
    headers: part('the headers are'),
    response: { harm: 'every field that the handler returns is sent', takes: isResponses, isCommonWord: true },
    hide: { ...documentation(isBoolean, 'hidden'), harm: 'the route shows in the API document' },
    operationId: documentation(isString),
    tags: documentation(Array.isArray),
    summary: documentation(isString),
    description: documentation(isString),
    deprecated: documentation(isBoolean),
    security: documentation((value) => Array.isArray(value) && value.some(isRecord))
  },
  config: {
    rateLimit: option(isSetting, { harm: 'the route\'s own limit does not apply' }),
    cors: option(isSetting, { plugin: '@fastify/cors' }),
    multipartOptions: option(isRecord, { plugin: '@fastify/multipart' }),
    swaggerTransform: option((value) => value === false || isFunction(value), { plugin: '@fastify/swagger' }),
    routeCheck: option(isSetting),
    allowHeader: option(isBoolean, { plugin: '@routewright/allow-header' }),
    negotiate: option(isBoolean, { plugin: '@routewright/accepts-serializer' }),
    serializers: option(Array.isArray, { plugin: '@routewright/accepts-serializer' }),
    schemaDefaults: option(isBoolean, { plugin: '@routewright/compact-schema' })
  }
}

const HOLDERS = Object.keys(KEYS) as Holder[]

export const KNOWN_KEYS: readonly KnownKey[] = HOLDERS.flatMap((home) => Object.entries(KEYS[home]).map(([name, traits]) => ({ name, home, ...traits })))

export const KEY_BY_NAME: ReadonlyMap<string, KnownKey> = new Map(KNOWN_KEYS.map((key) => [key.name, key]))

/** Fastify's own keys, which it writes into the options of a route. */
const OF_EVERY_ROUTE = new Set(['method', 'url', 'path', 'handler', 'routePath', 'prefix', 'isGeneratedHeadRoute'])

export interface WrittenKey {
  holder: Holder
  name: string
  value: unknown
}

/** The keys of a declaration, apart from those that are where they belong and those that Fastify itself adds. */
export function strayKeys (route: Route): WrittenKey[] {
  return HOLDERS.flatMap((holder) => {
    const object = holderOf(route, holder)
    return Object.keys(object).filter((name) => KEY_BY_NAME.get(name)?.home !== holder && !OF_EVERY_ROUTE.has(name)).map((name) => ({ holder, name, value: object[name] }))
  })
}

/** Whether the written key has the kind of value that `key` takes, and the route does not get that value in any other way. */
export function isLost ({ holder, value }: WrittenKey, key: KnownKey, route: Route): boolean {
  if (holder === 'config' && key.isCommonWord === true) return false
  if (key.plugin !== undefined && !route.scope.hasPlugin(key.plugin)) return false
  const home = holderOf(route, key.home)
  return key.takes(value) && !hasArrived(value, home[key.name] ?? (key.name === 'query' ? home.querystring : undefined))
}

/** An app's `onRoute` hook or helper may have copied the value to its place, and another hook may have added to it there. */
function hasArrived (value: unknown, placed: unknown): boolean {
  if (placed === undefined) return false
  if (isHook(value)) return [value].flat().every((each) => ([placed].flat() as unknown[]).includes(each))
  if (!isRecord(value) || !isRecord(placed) || value.isFluentSchema === true) return true
  const namesIn = (object: Record<string, unknown>): string[] =>
    Object.keys(isRecord(object.properties) ? object.properties : object).map((name) => name.replace(/\?+$/, ''))
  return namesIn(value).every((name) => namesIn(placed).includes(name))
}

/** Routes that share one `schema` object have the very same value under the key, and so one fault. */
export function keyProblem ({ holder, name, value }: WrittenKey, message: string): Problem {
  return { message, place: `${holder} ${name}`, cause: holder === 'schema' ? [message, value] : undefined }
}

/** How a message names each holder. */
export const WHERE: Record<Holder, string> = { options: 'among the route\'s options', schema: 'in "schema"', config: 'in "config"' }

function holderOf (route: Route, holder: Holder): Record<string, unknown> {
  const object: unknown = route[holder]
  return isRecord(object) ? object : {}
}
