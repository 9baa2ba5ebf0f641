import type { FastifyReply } from 'fastify'

type Encoded = string | Uint8Array | NodeJS.ReadableStream | { getReader: () => unknown }

interface SerializerBase {
  /** Encodes the data that the route's JSON would carry. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- serializers typed for @fastify/accepts-serializer rely on it
  serializer: (this: FastifyReply, body: any) => Encoded | PromiseLike<Encoded>
  /** Pass the handler's payload as it is, so that **no schema filters it**. Default: `false`. */
  raw?: boolean
  /** Pass integers past 2^53 as BigInt, with all their digits, rather than as rounded numbers. Default: `false`. */
  bigint?: boolean
}

interface SerializerByType extends SerializerBase {
  /** The media types that it answers to. A wildcard gets the first. */
  type: string | readonly string[]
  regex?: undefined
}

interface SerializerByRegex extends SerializerBase {
  /** Matches the media types that it answers to, in lower case and without parameters. */
  regex: RegExp
  type?: undefined
}

export type SerializerConfig = SerializerByType | SerializerByRegex

export interface AcceptsSerializerOptions {
  /** The formats to offer beside JSON. Default: none. */
  serializers?: readonly SerializerConfig[]
  /** The media type for a client that has no preference or accepts nothing on offer. Default: JSON, and 406. */
  default?: string
  /** How many Accept headers to remember the choice for; 0 for none. Default: `100`. */
  cacheSize?: number
  /** Also negotiate the bodies of Fastify's default error and not-found handlers. Default: `false`. */
  negotiateErrors?: boolean
  /** Parse request bodies in the MessagePack, CBOR and YAML formats among `serializers`. Default: `false`. */
  parseBodies?: boolean
  /** The most items that are collected from an async iterable, for a format that cannot stream them. Default: `100000`. */
  collectLimit?: number
  /** The milliseconds that a streamed list gets to finish on `app.close()`. Default: `5000`, or `0` for HTTP/1 under `forceCloseConnections: true`. */
  closeGracePeriod?: number
}

/** What every built-in format takes. */
export interface FormatOptions {
  /** The media types to answer to. Default: the format's registered type and its usual aliases. */
  type?: string | readonly string[]
  /** Encode the handler's payload as it is, so that **no schema filters it**. Default: `false`. */
  raw?: boolean
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Formats for this route, tried before the plugin's. */
    serializers?: readonly SerializerConfig[]
    /** `false` makes the route ignore Accept. Default: `true`. */
    negotiate?: boolean
  }
}
