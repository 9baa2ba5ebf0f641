import type { Infer, NameOf, Plain } from './infer'
import type { Helper, IsFullForm, KnownJsonSchema, Shorthand } from './item'

type IsMap<T> = T extends string | readonly unknown[] | Helper | KnownJsonSchema ? false : IsFullForm<T> extends true ? false : true

export type FieldName<T> = (IsMap<T> extends true ? NameOf<keyof T> : keyof NonNullable<Infer<T, 'request'>>) & string

/** What `pick()` and `omit()` return: a map for a map, and otherwise a helper. */
export type Selected<T, Names> = IsMap<T> extends true
  ? AsMap<Plain<{ [K in keyof T as NameOf<K> extends Names ? K : never]: T[K] }>>
  : Helper<'pick', [T, Names]>

type AsMap<Fields> = IsFullForm<Fields> extends true ? { type: 'object', properties: Fields } & Shorthand : Fields
