import type { FastifyTypeProvider } from 'fastify'
import type { FromJsonSchema, Infer, Side } from './infer'
import type { ContentSchemas, Helper, Keyword, TellingKey } from './item'
import type { IsJsonSchema } from './json-schema'
import type { SchemaError, Typos } from './typos'

/** Types a route's request and replies from its schemas: `fastify().withTypeProvider<CompactJsonSchemaProvider>()`. */
export interface CompactJsonSchemaProvider extends FastifyTypeProvider {
  readonly validator: FromPart<this['schema'], 'request'>
  readonly serializer: Sendable<FromPart<this['schema'], 'reply'>>
}

type FromPart<T, S extends Side> =
  T extends string | readonly unknown[] ? FromShorthand<T, S>
    : T extends object
      ? keyof T & (TellingKey | '~standard' | 'content') extends never
        ? keyof T extends Keyword ? FromEither<T, S> : FromShorthand<T, S>
        : FromSpecial<T, S>
      : unknown

type FromSpecial<T, S extends Side> =
  T extends Helper ? Infer<T, S>
    : T extends { '~standard': { types?: infer Types } } ? FromStandard<NonNullable<Types>, S>
      : [ContentSchemas<T>] extends [never] ? FromEither<T, S> : FromPart<ContentSchemas<T>, S>

type FromEither<T, S extends Side> = IsJsonSchema<T> extends true ? FromJsonSchema<T, S> : FromShorthand<T, S>

// Fastify accepts any value as a schema, so a mistake can only be reported where the handler uses the part.
type FromShorthand<T, S extends Side> = [Typos<T>] extends [never] ? Infer<T, S> : SchemaError<Typos<T> & string>

type FromStandard<Types, S extends Side> = Types extends { input: infer Input, output: infer Output }
  ? S extends 'request' ? Output : Input
  : unknown

/** Allows `reply.code(204).send()` without an argument, and an async iterable in place of an array. */
type Sendable<Value> = [Value] extends [null] ? null | void : Value | ItemsOf<Value>

type ItemsOf<Value> = Value extends ReadonlyArray<infer Item> ? AsyncIterable<Item> : never
