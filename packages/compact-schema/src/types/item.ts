// The types of the shorthand itself. The other files here infer values from them, by the same rules as shorthand/ and detect/.

/** The value type of each type name. Add your aliases by declaration merging. */
export interface SchemaTypesMap {
  string: string
  number: number
  integer: number
  boolean: boolean
  object: object
  array: unknown[]
}

/** These are kept out of `SchemaTypesMap`, so that an alias can take one of their names. */
export interface BuiltInTypes {
  email: string
  uuid: string
  uri: string
  date: string
  'date-time': string
  any: unknown
  null: null
}

export type BaseName = 'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array'
export type TypeName = keyof SchemaTypesMap | keyof BuiltInTypes
export type TypeExpression = TypeName | `${TypeName}${'?' | '??' | '[]' | '[]?'}` | `${TypeName}${'(' | '[]' | '=' | '?=' | '??='}${string}`
export type Literal = string | number | boolean | null

type Keywords =
  & { [K in 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf' | `${'min' | 'max'}${'Length' | 'Items' | 'Properties'}`]?: number }
  & { [K in 'deprecated' | 'nullable' | 'readOnly' | 'uniqueItems' | 'writeOnly']?: boolean }
  & { [K in '$anchor' | '$dynamicAnchor' | '$dynamicRef' | '$recursiveRef']?: string }
  & { [K in '$comment' | '$id' | '$schema' | 'contentEncoding' | 'contentMediaType' | 'description' | 'format' | 'pattern' | 'title']?: string }
  & { [K in 'enum' | 'examples' | 'prefixItems' | 'required' | 'transform' | 'allOf' | 'anyOf' | 'oneOf']?: readonly unknown[] }
  & { [K in '$defs' | 'definitions' | 'dependencies' | 'dependentRequired' | 'dependentSchemas' | 'discriminator' | 'externalDocs' | 'headers' | 'patternProperties' | 'xml']?: object }
  & { [K in 'const' | 'default' | 'errorMessage' | 'example' | 'additionalItems' | 'additionalProperties' | 'contains' | 'propertyNames' | 'not' | 'if' | 'then' | 'else' | 'unevaluatedItems' | 'unevaluatedProperties']?: unknown }

/** The keywords that the full form takes. Add your own by declaration merging. */
export interface SchemaAnnotations extends Keywords {}

export type Keyword = keyof SchemaAnnotations | 'type' | 'items' | 'properties' | 'props' | `x-${string}` | keyof Shorthand

interface FullForm extends SchemaAnnotations {
  readonly type: TypeExpression
  readonly items?: SchemaItem | boolean
  readonly properties?: Fields
  readonly props?: Fields
}

interface Fields {
  readonly [key: string]: SchemaItem
}

/** What a helper such as `array()` returns. The property exists only for the compiler. */
export interface Helper<Kind extends string = string, Of = unknown> {
  readonly '~helper': { kind: Kind, of: Of }
}

/** JSON Schema that remembers the shorthand that it came from. */
export interface UnfoldedSchema<T = unknown> extends Helper<'same', T> {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It goes to libraries that each have their own type for JSON Schema.
  [keyword: string]: any
}

/** What `shared()` returns. */
export interface SharedSchema<T = unknown> extends UnfoldedSchema<T> {
  $id: string
}

/** JSON Schema that needs no `raw()`. */
export type KnownJsonSchema =
  | { readonly $ref: string } | { readonly $merge: Extension } | { readonly $patch: Extension }
  | { static: unknown, params: unknown[] } | { '~kind': string } | { isFluentSchema: boolean }

interface Extension { readonly source: object, readonly with: object }

/** Any shorthand. */
export type SchemaItem = TypeExpression | FullForm | Fields | Helper | KnownJsonSchema | ReadonlyArray<Literal | object>

/** Marks a full form that went through `schema()` or `sc()`, and so is not plain JSON Schema. */
export interface Shorthand {
  readonly '~shorthand'?: true
}

export type Declared<T> = T extends { type: 'object' | 'array' } ? IsFullForm<T> extends true ? T & Shorthand : T : T

/** An object with none of these keys is a map of fields. Most are, and comparing keys is the cheapest test. */
export type TellingKey = 'type' | '~helper' | '$ref' | '$merge' | '$patch' | 'static' | '~kind' | 'isFluentSchema'

export type IsFullForm<T> = T extends { type: string }
  ? true extends { [K in keyof T]-?: K extends Keyword ? false : T[K] extends string | object ? true : false }[keyof T] ? false : true
  : false

/** The schemas of a `content` map, or `never` if `content` is a field. */
export type ContentSchemas<T> = T extends { content: infer Content extends object }
  ? Content[keyof Content & `${string}/${string}`] extends { schema: infer Schema } ? [keyof Content & `${string}/${string}`] extends [never] ? never : Schema : never
  : never
