// The TypeScript type of a problem's extra fields, read from its schema.

type Flatten<T> = { [Key in keyof T]: T[Key] }

type RequiredKeys<Schema> = Schema extends { required: ReadonlyArray<infer Key> } ? Key : never

type PropertiesOf<Schema> = Schema extends { properties: infer Properties } ? Properties : unknown

type ObjectOf<Schema, Properties = PropertiesOf<Schema>> = Flatten<
  { -readonly [Key in keyof Properties as Extract<Key, RequiredKeys<Schema>>]-?: ValueOf<Properties[Key]> } &
  { -readonly [Key in keyof Properties as Exclude<Key, RequiredKeys<Schema>>]?: ValueOf<Properties[Key]> } &
  (Schema extends { additionalProperties: true | object } | { patternProperties: object } ? Record<string, unknown> : unknown)
>

type OfType<Type, Schema> =
  Type extends 'string' ? Schema extends { format: 'date-time' | 'date' | 'time' } ? string | Date : string
    : Type extends 'integer' | 'number' ? number
      : Type extends 'boolean' ? boolean
        : Type extends 'null' ? null
          : Type extends 'array' ? ReadonlyArray<Schema extends { items: infer Item } ? ValueOf<Item> : unknown>
            : Type extends 'object' ? ObjectOf<Schema>
              : unknown

type OwnValue<Schema> =
  Schema extends { const: infer Value } ? Value
    : Schema extends { enum: ReadonlyArray<infer Value> } ? Value
      : Schema extends { type: infer Type } ? OfType<Type extends ReadonlyArray<infer Each> ? Each : Type, Schema>
        : Schema extends { properties: object } ? ObjectOf<Schema>
          : unknown

type AnyOf<Schema> = Schema extends { anyOf: ReadonlyArray<infer Branch> } ? ValueOf<Branch>
  : Schema extends { oneOf: ReadonlyArray<infer Branch> } ? ValueOf<Branch>
    : unknown

type AllOf<Schemas> = Schemas extends readonly [infer First, ...infer Rest] ? ValueOf<First> & AllOf<Rest> : unknown

/**
 * A Standard Schema and a schema of TypeBox 0.34 carry their own type. Zod encodes the fields, so they are its output,
 * where the other libraries parse them. What a `$ref` points at is `unknown`.
 */
type ValueOf<Schema> =
  Schema extends { '~standard': { types?: { input: infer Input, output: infer Output } | undefined } } ? Schema extends { _zod: object } ? Output : Input
    : Schema extends { static: infer Value } ? Value
      : (OwnValue<Schema> & AnyOf<Schema> & AllOf<Schema extends { allOf: infer Parts } ? Parts : []>) | (Schema extends { nullable: true } ? null : never)

/** The extra fields that a problem with this schema takes. */
export type FieldsOf<Schema> = Schema extends undefined ? object : unknown extends ValueOf<Schema> ? Record<string, unknown> : ValueOf<Schema>
