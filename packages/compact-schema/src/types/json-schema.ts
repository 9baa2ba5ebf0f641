import type { FromId, Infer, ListOf, Plain, Side } from './infer'
import type { BaseName, Helper, IsFullForm, Keyword, KnownJsonSchema, SchemaTypesMap, Shorthand, TypeExpression } from './item'

/** The value of TypeBox and of the common keywords of plain JSON Schema. Anything else is `unknown`. */
export type FromJsonSchema<T, S extends Side> =
  T extends Helper ? Infer<T, S>
    : T extends { static: infer Value, params: unknown[] } ? Value
      : T extends { isFluentSchema: boolean } ? unknown
        : T extends { $ref: infer Id } ? FromId<Id, S>
          : T extends { const: infer Value } ? Value
            : T extends { enum: ReadonlyArray<infer Value> } ? Value
              : T extends { type: infer Type }
                ? OfType<Type extends readonly unknown[] ? Type[number] : Type, T, S> | (T extends { nullable: true } ? null : never)
                : T extends { oneOf: ReadonlyArray<infer Member> } | { anyOf: ReadonlyArray<infer Member> } ? FromJsonSchema<Member, S> : unknown

type OfType<Type, T, S extends Side> =
  Type extends 'null' ? null
    : Type extends 'array' ? ListOf<T extends { items: infer Item } ? FromJsonSchema<Item, S> : unknown, S>
      : Type extends 'object' ? T extends { properties: infer Fields } ? FromProperties<Fields, RequiredIn<T>, S> : { [key: string]: unknown }
        : [Type, T, S] extends ['string', { format: 'date' | 'date-time' }, 'reply'] ? string | Date
            : Type extends BaseName ? SchemaTypesMap[Type] : unknown

type RequiredIn<T> = T extends { required: ReadonlyArray<infer Name> } ? Name : never

type FromProperties<T, Needed, S extends Side> = Plain<
  & { -readonly [K in keyof T as IsPresent<K, T[K], Needed, S> extends true ? K : never]: FromJsonSchema<T[K], S> }
  & { -readonly [K in keyof T as IsPresent<K, T[K], Needed, S> extends true ? never : K]?: FromJsonSchema<T[K], S> }
>

type IsPresent<Key, T, Needed, S> = T extends { default: unknown } ? S extends 'request' ? true : false : Key extends Needed ? true : false

type JsonType = BaseName | 'null' | ReadonlyArray<BaseName | 'null'>
type Structure = { properties: object } | { allOf: unknown } | { anyOf: unknown } | { oneOf: unknown }

/** Whether the plugin leaves an object in a route's part as it is. */
export type IsJsonSchema<T> =
  T extends KnownJsonSchema ? true
    : T extends { type: JsonType }
      ? true extends HoldsShorthand<T> ? false
        : T extends { items: infer Item } ? Item extends readonly unknown[] | boolean | { format: unknown } ? true : IsJsonSchema<Item>
          : T extends Structure ? true : IsFullForm<T> extends true ? true : keyof T extends Keyword ? true : false
      : keyof T extends Keyword
        ? true extends HoldsShorthand<T> | HasFieldUnderKeyword<T> ? false : true
        : false

type HasFieldUnderKeyword<T> = {
  [K in keyof T]-?: T[K] extends TypeExpression | Helper ? true
    : K extends 'type' | 'title' | 'description' | 'format' | 'pattern' ? T[K] extends object ? true : false : false
}[keyof T]

type HoldsShorthand<T> =
  T extends string | readonly unknown[] ? true
    : T extends Helper<infer Kind> ? Kind extends 'ref' ? false : true
      : T extends KnownJsonSchema | boolean ? false
        : keyof Shorthand extends keyof T ? true
          : { [K in keyof T]-?: InKeyword<K, T[K], T extends { type: JsonType } ? true : false> }[keyof T]

type InKeyword<Key, Value, IsTyped> =
  Key extends 'props' ? true
    : Key extends 'properties' ? Value extends object ? HoldsShorthand<Value[keyof Value]> : true
      : Key extends 'items' | 'additionalProperties' | 'allOf' | 'anyOf' | 'oneOf' ? HoldsShorthand<Value extends readonly unknown[] ? Value[number] : Value>
        : IsTyped extends true ? false
          : Key extends Exclude<Keyword, 'type'> ? false
            : Value extends string ? string extends Value ? false : true : Value extends object ? HoldsShorthand<Value> : false
