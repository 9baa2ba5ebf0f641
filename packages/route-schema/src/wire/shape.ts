/**
 * What fast-json-stringify does with a value at one point of a schema, with references, merges and inferred
 * types already worked out. Code generators walk this instead of JSON Schema. Objects, arrays and choices may
 * form cycles.
 *
 * A value *fits* a shape when it needs no coercion. For any other value only the route's serializer knows the answer.
 */
export type Shape = ScalarShape | StringShape | ConstShape | NullableShape | ObjectShape | ArrayShape | TupleShape | ChoiceShape

/** `any` is whatever `JSON.stringify` makes of the value. A BigInt fits `integer` and `number`. */
export interface ScalarShape { kind: 'any' | 'null' | 'boolean' | 'integer' | 'number' }

export type DateFormat = 'date-time' | 'date' | 'time'

/** Fits strings, and whatever `textOf` turns into one. */
export interface StringShape { kind: 'string', dateFormat?: DateFormat }

/** Always `value`, which is JSON data. */
export interface ConstShape { kind: 'const', value: unknown }

/** `null` for `null` and `undefined`, else `shape`. */
export interface NullableShape { kind: 'nullable', shape: Shape }

export interface Field {
  name: string
  shape: Shape
  required: boolean
  /** JSON data that is sent, unfiltered, when the field is `undefined`. */
  default: unknown
  /** The field's index in the schema's `properties`. */
  position: number
}

/** `toJSON` is called first, and fields are read from its result, inherited ones too. */
export interface ObjectShape {
  kind: 'object'
  /** In the order that they are written: the required ones first. */
  fields: Field[]
  /** Required but not declared: the serializer throws without them. */
  alsoRequired: string[]
  /** For each other own enumerable key that holds data, the first pattern that matches, else `additional`, else nothing. */
  patterns: Array<{ pattern: RegExp, shape: Shape }>
  additional: Shape | undefined
}

export interface ArrayShape { kind: 'array', items: Shape }

/** May be shorter than `items`. If `open`, it may be longer, and the rest is `any`. */
export interface TupleShape { kind: 'tuple', items: Shape[], open: boolean }

/** A union, a list of types, or `if`/`then`/`else`. */
export interface ChoiceShape {
  kind: 'choice'
  /** The index of the option that the serializer takes for this value, or -1 where it may throw. */
  select: (value: unknown) => number
  options: Shape[]
}
