// What the adapters read of Zod's internals. Zod is no dependency, so its own types are not at hand.

import type { LibraryIssue, LibraryResult, StandardSchema } from './standard'

export interface Payload { value: unknown, issues: Array<Pick<LibraryIssue, 'path'> & { continue?: boolean }>, aborted?: boolean }

export interface ZodSchema extends StandardSchema {
  safeParse?: (value: unknown, context: object) => { success: boolean, data?: unknown, error: { issues: LibraryIssue[] } }
  meta?: () => Record<string, unknown> | undefined
  _zod: {
    version: { major: number, minor: number }
    traits: Set<string>
    run: (payload: Payload, context: { direction: string, async: boolean, skipChecks?: boolean }) => Payload
    optin?: string
    optout?: string
    values?: Set<unknown>
    innerType: ZodSchema
    def: Record<'element' | 'keyType' | 'valueType' | 'innerType' | 'left' | 'right' | 'in' | 'out', ZodSchema> & {
      type: string
      coerce?: boolean
      catchValue?: (context: unknown) => unknown
      checks?: ZodCheck[]
      shape: Record<string, ZodSchema>
      catchall?: ZodSchema
      items: ZodSchema[]
      rest?: ZodSchema | null
      options: ZodSchema[]
    }
  }
}

export interface ZodCheck {
  _zod: {
    check: (payload: { value: unknown, issues: unknown[] }) => unknown
    def: { check: string, format?: string, fn?: unknown, when?: unknown, normalize?: boolean, pattern?: RegExp }
  }
}

type Parse = (input: { data: unknown, path: never[], parent: Record<string, unknown> & { common: { issues: LibraryIssue[], async: boolean } } }) => { status: string, value?: unknown }

export interface Zod3Schema extends StandardSchema {
  constructor: new (def: object) => Zod3Schema
  '~validate': (value: unknown) => LibraryResult
  _parse: Parse
  _parseSync: Parse
  /** An object's shape, once it has run. */
  _cached: unknown
  shape: Record<string, Zod3Schema>
  _def: Record<'innerType' | 'type' | 'schema' | 'catchall' | 'keyType' | 'valueType' | 'left' | 'right' | 'in' | 'out', Zod3Schema> &
  Partial<Record<'minLength' | 'maxLength' | 'exactLength', object | null>> & {
    typeName: string
    coerce?: boolean
    catchValue?: (context: unknown) => unknown
    checks?: Array<{ kind: string }>
    value: unknown
    values: unknown[] | Record<string, unknown>
    unknownKeys: string
    items: Zod3Schema[]
    rest: Zod3Schema | null
    options: Zod3Schema[]
    effect: { type: string }
    getter: () => Zod3Schema
  }
}
