import {
  array, omit, partial, pick, raw, record, ref, sc, schema, shared, strict, unfoldSchema,
  type ReplyType, type SchemaItem, type SchemaType
} from '@routewright/compact-schema'
import { Type } from '@sinclair/typebox'
import S from 'fluent-json-schema'
import { exact, some } from './exact'

declare function received<const T extends SchemaItem> (item: T): SchemaType<T>
declare function sent<const T extends SchemaItem> (item: T): ReplyType<T>

exact<{ a: string, b: number, c: number, d: boolean, e: object, f: unknown[], g: unknown, h: null }>()(
  received(schema({ a: 'string', b: 'number', c: 'integer', d: 'boolean', e: 'object', f: 'array', g: 'any', h: 'null' }))
)
exact<{ a?: string, b?: number | null, c: { d?: boolean } }>()(received(schema({ a: 'string?', b: 'number??', c: { d: 'boolean?' } })))
exact<string | undefined>()(received(schema('string?')))
exact<string | null | undefined>()(received(schema('string??')))
exact<{ readonly a: 'string' }>()(schema({ a: 'string' }))

// Arrays, formats, bounds and defaults
exact<{ a: string[], b?: number[], c?: number[][] | null, d: string[] }>()(
  received(schema({ a: 'string[]', b: 'integer[]?', c: 'number[][]??', d: 'string(1..9)[](1..3)' }))
)
const formats = schema({ a: 'email', b: 'uuid', c: 'uri', d: 'date', e: 'date-time[]', f: { type: 'string', format: 'date' } })
exact<{ a: string, b: string, c: string, d: string, e: string[], f: string }>()(received(formats))
exact<{ a: string, b: string, c: string, d: string | Date, e: ReadonlyArray<string | Date>, f: string | Date }>()(sent(formats))
exact<{ a: string, b?: number, c: number }>()(received(schema({ a: 'string(2..40)', b: 'integer(1..)?', c: 'number(-1.5..2.5)' })))
const defaults = schema({
  a: 'integer(1..100)=20', b: 'string=why?', c: 'string??=null', 'd?': 'boolean=true', e: { type: 'string?', default: 'x' }
})
exact<{ a: number, b: string, c: string | null, d: boolean, e: string }>()(received(defaults))
exact<{ a?: number, b?: string, c?: string | null, d?: boolean, e?: string }>()(sent(defaults))

// Keys
exact<{ a?: { b: string }, c?: 'x' | 'y' | null, 7: string }>()(received(schema({ 'a?': { b: 'string' }, 'c??': ['x', 'y'], 7: 'string' })))

// Lists
exact<'a'>()(received(schema(['a'])))
exact<'email' | 'sms'>()(received(schema(['email', 'sms'])))
exact<'email' | 'uuid'>()(received(schema(['email', 'uuid'])))
exact<'string' | 'other'>()(received(schema(['string', 'other'])))
exact<1 | 2>()(received(schema([1, 2])))
exact<'a' | null>()(received(schema(['a', null])))
exact<string | number>()(received(schema(['string', 'number'])))
exact<string | null>()(received(schema(['string', 'null'])))
exact<number | null | false>()(received(schema(['integer', null, false])))
exact<'all' | number>()(received(schema([['all'], 'integer'])))
exact<string | string[]>()(received(schema(['string', array('string')])))
exact<'none' | { a: string }>()(received(schema(['none', { a: 'string' }])))
exact<{ kind: 'a', a: string } | { kind: 'b', b?: number }>()(received(schema([{ kind: ['a'], a: 'string' }, { kind: ['b'], b: 'number?' }])))
exact<string>()(received(some<string[]>()))

// The full form, and maps that resemble it
exact<Array<{ a: string }>>()(received(schema({ type: 'array', items: { a: 'string' }, minItems: 1 })))
exact<{ a?: string }>()(received(schema({ type: 'object', properties: { a: 'string?' } })))
exact<{ a: string }>()(received(schema({ type: 'object', props: { a: 'string' } })))
exact<{ a: string, b?: string }>()(received(schema({ type: 'object', properties: { a: 'string', b: 'string' }, required: ['a'] })))
exact<{ a?: string[] | null, b?: 'x' | null, c: 3 }>()(
  received(schema({ a: { type: 'array??', items: 'string' }, b: { type: 'string??', enum: ['x'] }, c: { type: 'integer', const: 3 } }))
)
exact<{ type: string, name: string }>()(received(schema({ type: 'string', name: 'string' })))
exact<{ a: { type?: string, name: string } }>()(received(schema({ a: { type: 'string?', name: 'string' } })))
exact<{ type: 'a' | 'b', title: string }>()(received(schema({ type: ['a', 'b'], title: 'string' })))
exact<string>()(received(schema({ type: 'string', title: 'string' })))
exact<{ type: string, title: string }>()(received(schema({ type: 'object', properties: { type: 'string', title: 'string' } })))
exact<{ static: boolean, params: string[], const: string }>()(received(schema({ static: 'boolean', params: 'string[]', const: 'string' })))

// Helpers
const book = schema({ id: 'integer', title: 'string', 'tags?': ['new', 'used'], stock: 'integer=0' })
type Book = { id: number, title: string, tags?: 'new' | 'used', stock: number }
exact<Book[]>()(received(array(book)))
exact<{ [key: string]: number }>()(received(record('integer')))
exact<Book>()(received(strict(book)))
exact<Book>()(received(unfoldSchema(book)))
exact<{ id?: number, title?: string, tags?: 'new' | 'used', stock?: number }>()(received(partial(book)))
exact<{ id: number, tags?: 'new' | 'used' }>()(received(pick(book, 'id', 'tags')))
exact<{ id: number }>()(received(pick(book, ['id'])))
exact<{ title: string, stock: number }>()(received(omit(book, ['id', 'tags'])))
exact<{ title?: string }>()(received(strict(partial(omit(strict(book), 'id', 'tags', 'stock')))))
exact<{ id: number, note: string }>()(received(schema({ ...pick(book, 'id'), note: 'string' })))
exact<{ type: string }>()(received(pick({ type: 'string', name: 'string' }, 'type')))

// JSON Schema inside shorthand
exact<{ a: string, b?: number[] }>()(received(raw({
  type: 'object', properties: { a: { type: 'string' }, b: { type: 'array', items: { type: 'integer' } } }, required: ['a']
})))
exact<{ a: string }>()(received(raw(Type.Object({ a: Type.String() }))))
exact<{ a?: string, b: number, c?: 1 | 2 }>()(received(schema({
  a: Type.Optional(Type.String()), b: Type.Readonly(Type.Number()), c: Type.Optional(Type.Union([Type.Literal(1), Type.Literal(2)]))
})))
exact<{ a: number, b: unknown }>()(received(schema({ a: Type.Number(), b: S.string() })))
exact<unknown>()(received(raw(S.string())))
exact<`#${string}`>()(received(raw<`#${string}`>({ type: 'string', pattern: '^#' })))

// Shared schemas
const category = shared('Category', { name: 'string', since: 'date', children: array(ref('Category')), 'parent??': ref('Category') })
declare module '@routewright/compact-schema' {
  interface SharedSchemas { Category: typeof category }
}
exact<string | undefined>()(received(ref('Category')).children[0]?.children[0]?.parent?.name)
exact<string | Date>()(sent(ref(category)).children[0].since)
exact<{ name: string }>()(received(pick(category, 'name')))
exact<{ id: number }>()(received(ref<{ id: number }>('Other')))
exact<unknown>()(received(ref('Other')))

// What cannot be known is unknown, without an endless expansion.
export type Anything = SchemaType<SchemaItem>
unfoldSchema(some<SchemaItem>())

// Generic functions over shorthands
export const wrap = <T extends SchemaItem>(item: T) => schema({ data: item, all: { type: 'array', items: item } })
exact<{ data: Book, all: Book[] }>()(received(wrap(book)))
export const unfold = <T extends SchemaItem>(item: T) => [unfoldSchema(item), sc(null, item), sc({ body: item })]
export const listOf = <const T extends SchemaItem>(item: T) => schema({ items: array(item), total: 'integer' })
exact<{ items: Book[], total: number }>()(received(listOf(book)))
