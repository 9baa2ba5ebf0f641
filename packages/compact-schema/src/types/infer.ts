import type { BaseName, BuiltInTypes, Helper, IsFullForm, KnownJsonSchema, Literal, SchemaTypesMap, TypeName } from './item'
import type { FromJsonSchema } from './json-schema'

/** The shorthand of each shared schema by its id, which types `ref('User')`. Add yours by declaration merging. */
export interface SharedSchemas {}

/** A reply may hold a `Date` for a date, and may leave out a field that has a default. */
export type Side = 'request' | 'reply'

/** The value that a handler receives for a shorthand. */
export type SchemaType<T> = Whole<T, 'request'>

/** The value that a handler may send for a shorthand. */
export type ReplyType<T> = Whole<T, 'reply'>

type Whole<T, S extends Side> = Infer<T, S> | (true extends IsOptional<T, S> ? undefined : never)

/** Written this way, an editor shows the fields rather than the name of this type. */
export type Plain<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

export type Infer<T, S extends Side> =
  T extends string ? FromString<T, S>
    : T extends readonly unknown[] ? FromList<T, S>
      : T extends Helper<infer Kind, infer Of> ? FromHelper<Kind, Of, S>
        : T extends KnownJsonSchema ? FromJsonSchema<T, S>
          : string extends keyof T ? unknown
            : IsFullForm<T> extends true ? FromFullForm<T, S>
              : T extends object ? FromFields<T, S> : unknown

// The compiler caches each instantiation, so a string is parsed once for the whole project.
type FromString<T, S extends Side> =
  T extends TypeName ? Named<T, S>
    : T extends `${infer Head}=${string}` ? FromString<Head, S>
      : T extends `${infer Head}??` ? FromString<Head, S> | null
        : T extends `${infer Head}?` ? FromString<Head, S>
          : T extends `${infer Head}[]` ? Array<FromString<Head, S>>
            : T extends `${infer Head}(${string})${infer Tail}` ? FromString<`${Head}${Tail}`, S>
              : unknown

type Named<T, S extends Side> =
  T extends keyof SchemaTypesMap ? SchemaTypesMap[T]
    : [T, S] extends ['date' | 'date-time', 'reply'] ? string | Date
        : BuiltInTypes[T & keyof BuiltInTypes]

type Marked<Name extends string> = Name | `${Name}?` | `${Name}??`
type TypeInList = Marked<BaseName> | 'null'

type FromList<T extends readonly unknown[], S extends Side> =
  T[number] extends Literal
    ? Extract<T[number], string> extends TypeInList ? FromMember<T[number], S> : T[number]
    : object extends T[number] ? unknown : FromMember<T[number], S>

type FromMember<T, S extends Side> =
  T extends TypeInList | Marked<keyof SchemaTypesMap> ? FromString<T, S> : T extends Literal ? T : Infer<T, S>

type FromHelper<Kind, Of, S extends Side> =
  Kind extends 'array' ? Array<Infer<Of, S>>
    : Kind extends 'same' ? Infer<Of, S>
      : Kind extends 'partial' ? Plain<Partial<Infer<Of, S>>>
        : Kind extends 'record' ? { [key: string]: Infer<Of, S> }
          : Kind extends 'pick' ? Of extends [infer Item, infer Names] ? Only<Infer<Item, S>, Names> : never
            : Of extends [infer Given, infer Source] ? [Given] extends [never] ? FromSource<Source, S> : Given : unknown

/** The argument of `ref()` or `raw()`. */
type FromSource<T, S extends Side> = T extends string ? FromId<T, S> : FromJsonSchema<T, S>

type Only<T, Names> = T extends object ? { [K in keyof T as K extends Names ? K : never]: T[K] } : T

export type FromId<Id, S extends Side> =
  Id extends keyof SharedSchemas ? Infer<SharedSchemas[Id], S> : Id extends `${infer Bare}#` ? FromId<Bare, S> : unknown

type FromFullForm<T, S extends Side> =
  | (T extends { type: `${string}??` | `${string}??=${string}` } | { nullable: true } ? null : never)
  | (T extends { const: infer Value } ? Value
    : T extends { enum: ReadonlyArray<infer Value> } ? Value
      : T extends { items: infer Item } ? Array<Infer<Item, S>>
        : T extends { properties: infer Fields } | { props: infer Fields } ? WithRequired<T, FromFields<Fields, S>>
          : T extends { additionalProperties: infer Value extends string | object } ? { [key: string]: Infer<Value, S> }
            : [T, S] extends [{ format: 'date' | 'date-time' }, 'reply'] ? string | Date
                : T extends { type: infer Type } ? FromString<Type, S> : never)

type WithRequired<T, Value> = T extends { required: ReadonlyArray<infer Name> }
  ? Plain<Required<Only<Value, Name>> & Partial<Only<Value, Exclude<keyof Value, Name>>>>
  : Value

export type NameOf<Key> = Key extends `${infer Name}??` ? Name : Key extends `${infer Name}?` ? Name : Key

type FromFields<T, S extends Side> = Plain<
  & { -readonly [K in keyof T as IsOptionalField<K, T[K], S> extends true ? never : NameOf<K>]: Infer<T[K], S> | NullIfMarked<K> }
  & { -readonly [K in keyof T as IsOptionalField<K, T[K], S> extends true ? NameOf<K> : never]?: Infer<T[K], S> | NullIfMarked<K> | Absent[S] }
>

type NullIfMarked<Key> = Key extends `${string}??` ? null : never

// Under `exactOptionalPropertyTypes`, a reply may still spell a missing field as `undefined`.
interface Absent { request: never, reply: undefined }

type HasDefault = `${string}=${string}` | { type: `${string}=${string}` } | { type: string, default: unknown }

type IsOptionalField<Key, T, S extends Side> = Key extends `${string}?`
  ? S extends 'reply' ? true : Says<T, HasDefault> extends true ? false : true
  : IsOptional<T, S>

type IsOptional<T, S extends Side> =
  Says<T, HasDefault> extends true ? S extends 'reply' ? true : false : Says<T, `${string}?` | { type: `${string}?` }>

/** Whether a string or a full form matches the pattern. A map with a field called `type` does not. */
type Says<T, Pattern> = T extends Pattern ? T extends string ? true : IsFullForm<T> : false
