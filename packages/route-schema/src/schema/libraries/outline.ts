// An outline is a schema of Zod, Valibot or ArkType in terms that belong to no library. The adapters in this folder
// make outlines, and nothing else reads a library's internals.

import type { LibraryIssue, LibraryResult, StandardSchema } from './standard'

export type Outline = OutlineKind & OutlineFacts

export type OutlineKind =
  /** `'instance'` is any object that the library passes on without looking inside. */
  | { kind: 'scalar', type: 'string' | 'number' | 'boolean' | 'bigint' | 'date' | 'instance' }
  /** One of a list of values. `never` has an empty list. */
  | { kind: 'values', values: unknown[] }
  | { kind: 'any' }
  | ObjectOutline
  | ArrayOutline
  /** `isOrdered` says that the first valid branch is used, even where others are valid too. */
  | { kind: 'union', branches: Outline[], isOrdered: boolean }
  | { kind: 'intersection', parts: Outline[] }
  /** Allows what `inner` does, and the values in `also`. The library replaces the values in `fills` with a default. */
  | { kind: 'wrapper', inner: Outline, also: Array<null | undefined>, fills?: Array<null | undefined> }
  /** Turns one kind of value into another. A side is absent if the schema does not declare it. With `isReversed`, `run` starts at `output`, as encoding does. */
  | { kind: 'conversion', input?: Outline, output?: Outline, isReversed?: boolean }
  | { kind: 'unknown' }

export interface ObjectOutline {
  kind: 'object'
  fields: Array<{ key: string, outline: Outline, presence: 'required' | 'optional' | 'defaulted' }>
  /** What the other keys hold. `takes` says which keys an entry is for; a key that none takes is not sent. */
  rest: Array<{ key?: Outline, outline: Outline, takes: (key: string) => boolean }>
  /** Other keys are an error, and are not merely left out. */
  isClosed?: boolean
  /** An instance of a class does not fit. */
  isPlain?: boolean
  /** Where the library's output keeps an object's `toJSON`, this gives the fields that may be sent. */
  shown?: (object: Record<string, unknown>) => Record<string, unknown>
}

export interface ArrayOutline { kind: 'array', leading: Outline[], rest?: Outline, trailing?: Outline[] }

/**
 * What one part of a schema can do to a response besides leaving out undeclared fields, from least to most:
 *
 * - `none`: nothing. Only node kinds and rules on an adapter's short list have this.
 * - `adjusts`: something of the library's own that hides nothing, such as filling in a default.
 * - `tests`: an app's function judges the value, as in `.refine()`. It can change an object in place, but no primitive.
 * - `refines`: an app's function that can also assign a new value, as in `.superRefine()`.
 * - `edits`: the value is replaced with one of its kind, as by `.trim()`.
 * - `converts`: anything, and there is no output unless the value is valid.
 * - `recovers`: an invalid value is replaced, so there is always an output.
 */
export type Effect = typeof EFFECTS[number]

const EFFECTS = ['none', 'adjusts', 'tests', 'refines', 'edits', 'converts', 'recovers'] as const

export type ValueTest = (value: unknown) => boolean

/** Bounds the issues of one run. Past the bound, a list that is invalid already is given up, so the verdict stays the same. */
export interface Brake {
  most: number
  /** Where issues cannot be counted, a trial stops at the first. Any other run goes on without a bound. */
  isTrial?: boolean
  /** The run sets this if it may have left issues out. */
  isApplied?: boolean
}

export interface OutlineFacts {
  effect: Effect
  /** Runs the library on this part. Its value is what may be sent: Zod 4.1 and later encode, and the others parse. */
  run: (value: unknown, brake?: Brake) => LibraryResult | Promise<LibraryResult>
  /** The library's output for a value that may break rules, provided that no issue kept a refinement from running. */
  runDespiteIssues?: (value: unknown, brake?: Brake) => { value: unknown, issues?: ReadonlyArray<Pick<LibraryIssue, 'path'>> } | undefined
  /** Where `run` would hand the value itself to a function that may change it: whether a copy of it is valid. */
  acceptsCopy?: ValueTest
  /** An entry for each rule beyond the type, such as a length. Two entries are deeply equal only if they are known to be the same rule. */
  rules?: unknown[]
  /** Whether a value of the right type keeps those rules. Only Zod 4's adapter gives it. */
  passes?: ValueTest
  /** Whether the rules are sure to leave this value as it is. Absent if they leave every value so. */
  isKept?: ValueTest
  /** A value of another type is converted first, as by `z.coerce.number()`. */
  coerces?: boolean
  /** When it parses, the part takes any input, and replaces what is invalid. */
  catches?: boolean
  isWriteOnly?: boolean
  /** The library throws on a response that gets here: the part cannot be encoded, or is asynchronous. */
  obstacle?: 'one-way' | 'async'
}

/** What an adapter knows of a part once it has looked at its node kind. */
export type OutlineDraft = OutlineKind & Partial<OutlineFacts>

/** Reads one part of a schema. The outlines that `child` gives are still empty, so it must not look into them. */
export type Adapter<Schema> = (schema: Schema, child: (schema: Schema) => Outline) => OutlineKind & Omit<OutlineFacts, 'run'>

/** What a loose object's other keys hold. */
export const ANYTHING: Outline = { kind: 'any', effect: 'none', run: (value) => ({ value }) }

/** A getter may build a new schema on each call, and then a recursive schema has no end. */
const MOST_PARTS = 5000
const MOST_DEPTH = 48

/** The outlines of a schema and of all its parts, the root's first. A recursive schema gives outlines that hold themselves. */
export function readParts<Schema> (root: Schema, adapter: Adapter<Schema>, runOf: (schema: Schema) => Outline['run']): [Outline, ...Outline[]] {
  const parts = new Map<Schema, { outline: Outline, depth: number }>()
  function outlineOf (schema: Schema, depth: number): Outline {
    let part = parts.get(schema)
    if (part === undefined) parts.set(schema, part = { outline: { kind: 'unknown', effect: 'converts', run: runOf(schema) }, depth })
    return part.outline
  }

  outlineOf(root, 0)
  // The loop also visits the entries that it adds, so the parts are read level by level.
  for (const [schema, { outline, depth }] of parts) {
    if (parts.size > MOST_PARTS || depth > MOST_DEPTH) break
    try {
      Object.assign(outline, adapter(schema, (child) => outlineOf(child, depth + 1)))
    } catch {
      // A lazy schema's getter threw, or the library has changed. The part stays unknown, so the library runs.
    }
  }
  return Array.from(parts.values(), ({ outline }) => outline) as [Outline, ...Outline[]]
}

/**
 * Whether the app has replaced a schema's `validate`. `makeOther` gives another schema of its library, to compare with.
 * No library calls the `validate` of a child, so only a root's matters.
 */
export function hasReplacedValidate (root: StandardSchema, makeOther: () => StandardSchema): boolean {
  try {
    return String(root['~standard'].validate) !== String(makeOther()['~standard'].validate)
  } catch {
    // Zod before 3.24 has no `validate`, and a node of the app's own kind may not be made again.
    return false
  }
}

/** Hands a root over to its `validate`, of which nothing is known. */
export function leaveToValidate (outline: Outline, root: StandardSchema): void {
  outline.effect = 'converts'
  outline.run = (value) => root['~standard'].validate(value)
  outline.runDespiteIssues = undefined
}

export function strongest (effects: Effect[]): Effect {
  return EFFECTS.findLast((effect) => effects.includes(effect)) ?? 'none'
}

/** Stands for a rule that the adapter does not describe. It is equal to no other. */
export function opaqueRule (): symbol {
  return Symbol('rule')
}

/** Whether a record's key is valid, and is sent under the same name. */
export function keepsKey (outline: Outline, key: unknown): boolean {
  const result = outline.run(key)
  if (!(result instanceof Promise)) return result.issues === undefined && result.value === key
  result.catch(() => {})
  return false
}
