import { isRecord } from '@routewright/route-schema'
import { parserTableOf, tryLast, warnAtStartup, type SchemaNode } from '@routewright/route-schema/internal'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { cached } from '../cached'
import { invalidBody, unsupportedType } from '../errors'
import type { BodyParser } from '../formats/define'
import { modelOf } from '../formats/json-schema'
import type { Format } from '../negotiation/format'
import { contentMapOf, entryKeyFor, validateBy } from './content-map'

const PLUGIN = 'accepts-serializer'

/** One media type that we parse. */
interface BodyType {
  mediaType: string
  /** All the types of its format. */
  aliases: string[]
  parser: BodyParser
}

/** Tells our parsers in a scope's table from the app's, by the RegExp that each is registered under. */
const bodyTypes = new WeakMap<RegExp, BodyType>()
/** A cache of each route's body schemas, by its `config` and then by the key in its `content` map. */
const bodySchemas = new WeakMap<object, Map<string | undefined, SchemaNode | undefined>>()

/**
 * Adds a parser for each type of each format that can be read. Each is a RegExp parser that is tried last, so that
 * the app can add its own for the same type at any time, by name or RegExp, and that one wins.
 */
export function addBodyParsers (fastify: FastifyInstance, formats: Format[]): void {
  const types = formats.flatMap(bodyTypesOf).filter(({ mediaType }, i, all) => all.findIndex((other) => other.mediaType === mediaType) === i)
  if (types.length === 0) {
    warnAtStartup(fastify, 'RW_ACCEPTS_NOTHING_TO_PARSE', `${PLUGIN}: parseBodies has no effect, since serializers has none of msgpack(), cbor() and yaml()`, { plugin: PLUGIN })
    return
  }
  if (parserTableOf(fastify) === undefined) {
    warnAtStartup(
      fastify,
      'RW_ACCEPTS_UNKNOWN_PARSERS',
      `${PLUGIN}: parseBodies cannot see the RegExp and catch-all parsers of Fastify ${fastify.version}, and may take their place. Add your own parsers by name`,
      { plugin: PLUGIN }
    )
  }
  const patterns = types.map((type) => addParser(fastify, type))
  allowRemovalByName(fastify)
  yieldToNearerCatchAlls(fastify, patterns)
}

/** One media type for each format that we parse in `scope`, once the app is ready. `isWanted` gets all the types of a format. */
export function parsedBodyTypes (scope: FastifyInstance, isWanted: (aliases: string[]) => boolean): string[] {
  const patterns = parserTableOf(scope)?.patterns ?? []
  const parsed = patterns.flatMap((pattern) => {
    const type = bodyTypes.get(pattern)
    // Unlike `test`, `search` leaves the position of an app's RegExp with a `g` flag alone.
    const wins = type !== undefined && !scope.hasContentTypeParser(type.mediaType) && patterns.find((other) => type.mediaType.search(other) !== -1) === pattern
    return wins ? [type] : []
  })
  return parsed.filter(({ aliases }, i) => isWanted(aliases) && parsed.findIndex((other) => other.aliases === aliases) === i).map(({ mediaType }) => mediaType)
}

function bodyTypesOf ({ abilities: { parser }, representations }: Format): BodyType[] {
  const aliases = representations.map(({ mediaType }) => mediaType)
  return parser === undefined ? [] : aliases.map((mediaType) => ({ mediaType, aliases, parser }))
}

function patternFor (mediaType: string): RegExp {
  return new RegExp(`^${mediaType.replace(/[$*+.^|]/g, '\\$&')}(?=[ \\t]*(?:;|$))`, 'i')
}

function addParser (fastify: FastifyInstance, type: BodyType): RegExp {
  const pattern = patternFor(type.mediaType)
  bodyTypes.set(pattern, type)
  // A registration in a parent scope may have added one for this type, which this one replaces.
  fastify.removeContentTypeParser(pattern)
  fastify.addContentTypeParser(pattern, { parseAs: 'buffer' }, async (request: FastifyRequest, body: Buffer) => parseBody(type, request, body))
  tryLast(fastify, pattern)
  return pattern
}

/** A scope opts out of a type with `removeContentTypeParser('application/yaml')`, which by itself would miss a RegExp. */
function allowRemovalByName (fastify: FastifyInstance): void {
  const remove = fastify.removeContentTypeParser
  fastify.removeContentTypeParser = function (this: FastifyInstance, types) {
    const ours = (parserTableOf(this)?.patterns ?? []).filter((pattern) => {
      const mediaType = bodyTypes.get(pattern)?.mediaType
      return [types].flat().some((type) => typeof type === 'string' && type.trim().toLowerCase() === mediaType)
    })
    remove.call(this, [types, ours].flat())
  }
}

/**
 * A child scope that adds a catch-all parser, as a proxy does, wants its bodies as they came, and so loses our
 * parsers. A catch-all in this scope or above it is for the types that nothing else takes, and changes nothing.
 */
function yieldToNearerCatchAlls (fastify: FastifyInstance, patterns: RegExp[]): void {
  const scopes: FastifyInstance[] = []
  const inherited = new Set<unknown>([undefined])
  fastify.addHook('onRegister', function acceptsSerializerNoteScope (scope) {
    scopes.push(scope)
    inherited.add(parserTableOf(fastify)?.catchAll)
  })
  fastify.addHook('onReady', function acceptsSerializerYieldParsers (done) {
    for (const scope of scopes.splice(0)) {
      const table = parserTableOf(scope)
      if (table !== undefined && !inherited.has(table.catchAll)) scope.removeContentTypeParser(patterns.filter((pattern) => table.patterns.includes(pattern)))
    }
    done()
  })
}

function parseBody ({ mediaType, aliases, parser: { name, parse } }: BodyType, request: FastifyRequest, body: Buffer): unknown {
  const { bodyLimit, config, schema } = request.routeOptions
  const contentType = request.headers['content-type'] ?? ''
  const content = contentMapOf(schema?.body)
  const key = content === undefined ? undefined : entryKeyFor(content, mediaType, aliases)
  if (content !== undefined && (key === undefined || !validateBy(request, mediaType, key))) throw unsupportedType()
  if (body.length === 0) throw invalidBody(name, new SyntaxError('it is empty'))

  function bodySchema (): SchemaNode | undefined {
    const entry = key === undefined ? undefined : content?.[key]
    const byKey = cached(bodySchemas, config, () => new Map<string | undefined, SchemaNode | undefined>())
    return cached(byKey, key, () => modelOf(isRecord(entry) ? entry.schema : schema?.body, request.server, 'input'))
  }

  const { onProtoPoisoning, onConstructorPoisoning } = request.server.initialConfig
  try {
    return parse(body, { contentType, bodyLimit, onProtoPoisoning, onConstructorPoisoning, schema: bodySchema })
  } catch (error) {
    throw invalidBody(name, error)
  }
}
