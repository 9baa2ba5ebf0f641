import type { Helper, IsFullForm, Keyword, KnownJsonSchema, Literal, Shorthand, TellingKey, TypeName } from './item'

/** Stands in for the type of a shorthand with a mistake, so that the compiler's message names it. */
export interface SchemaError<Message extends string> {
  readonly schemaError: Message
}

/** The parameter type that accepts `T` unless it has a mistake. */
export type Checked<T> = T & NoInfer<Demands<T>>

// This is a lookup table because the compiler cannot evaluate a conditional type on a type parameter. With a table, a generic
// function such as `<T extends SchemaItem>(item: T) => schema({ data: item })` still compiles.
export type Demands<T> = {
  sound: unknown
  mistake: SchemaError<Typos<T> & string>
  list: { readonly [K in keyof T]: T[K] extends Literal ? unknown : Demands<T[K]> }
  fields: { readonly [K in keyof T]: Demands<T[K]> }
  full: {
    readonly [K in keyof T]: K extends 'type' | 'items' ? Demands<T[K]>
      : K extends 'properties' | 'props' ? { readonly [Name in keyof T[K]]: Demands<T[K][Name]> }
        : K extends Keyword ? unknown : SchemaError<UnknownKeyword<K>>
  }
}[KindOf<T>]

type KindOf<T> =
  T extends string ? [Typos<T>] extends [never] ? 'sound' : 'mistake'
    : T extends readonly unknown[] ? number extends T['length'] ? 'sound' : T['length'] extends 0 ? 'mistake' : 'list'
      : T extends Helper | KnownJsonSchema ? 'sound'
        : string extends keyof T ? 'sound'
          : Keyword extends keyof T | `x-${string}` | keyof Shorthand ? 'sound'
            : IsFullForm<T> extends true ? 'full'
              : T extends object ? 'fields' : 'sound'

type UnknownKeyword<Key> = `unknown keyword "${Key & string}"`

/** A message for each mistake in a shorthand. A helper's argument was checked when the helper was called. */
export type Typos<T> =
  T extends string ? InString<T>
    : T extends readonly unknown[] ? T extends readonly [] ? 'an empty list allows no value' : number extends T['length'] ? never : Typos<Extract<T[number], object>>
      : T extends number | boolean | null ? `expected a type name, a list or an object, received ${T}`
        : keyof T & TellingKey extends never ? InFields<T>
          : T extends Helper | KnownJsonSchema ? never
            : string extends keyof T ? never
              : IsFullForm<T> extends true ? InFullForm<T> : InFields<T>

type InFields<T> = T extends object ? string extends keyof T ? never : Typos<T[keyof T]> : never

type InFullForm<T> =
  | UnknownKeyword<Exclude<keyof T, Keyword>>
  | (T extends { type: infer Type } ? Typos<Type> : never)
  | (T extends { items: infer Item extends string | object } ? Typos<Item> : never)
  | (T extends { properties: infer Fields } | { props: infer Fields } ? InFields<Fields> : never)

type InString<T extends string> =
  T extends TypeName ? never
    : IsOpenEnded<T> extends true ? never
      : T extends `${infer Head}=${infer Default}` ? InString<Head> | InDefault<Head, Default>
        : T extends `${infer Head}??` ? InSteps<Head>
          : T extends `${infer Head}?` ? InSteps<Head>
            : InSteps<T>

type Bound = `${number}` | ''

type InSteps<T extends string> =
  T extends TypeName ? never
    : T extends `${infer Head}[]` ? InSteps<Head>
      : T extends `${infer Head}(${infer Bounds})${infer Tail}`
        ? Bounds extends `${infer Min}..${infer Max}`
          ? [Min, Max] extends [Bound, Bound] ? Bounds extends '..' ? 'bad bounds (..)' : InSteps<`${Head}${Tail}`> : `bad bounds (${Bounds})`
          : `bad bounds (${Bounds})`
        : `unknown type "${T}"`

/** Whether this is `string`, or a pattern like those in `SchemaItem`, rather than one string. */
type IsOpenEnded<T extends string> = Record<never, never> extends Record<T, true> ? true : false

type InDefault<Head extends string, Default extends string> =
  Head extends `${string}[]${string}` ? never
    : [Head, Default] extends [`${string}??`, 'null'] ? never
        : Head extends Of<'number' | 'integer'> ? Default extends `${number}` ? never : `the default "${Default}" is not a number`
          : Head extends Of<'boolean'> ? Default extends 'true' | 'false' ? never : `the default "${Default}" is not a boolean`
            : never

type Of<Name extends string> = Name | `${Name}${'(' | '?'}${string}`
