import type { SchemaObject } from '@routewright/route-schema'
import { FORMATS, JSON_TYPES, typeNames } from '../detect/keywords'
import { suggest } from '../errors'
import { fail, type Position } from '../position'

/** The parts of a string such as `'string(2..40)[]?'` or `'integer(1..100)=20'`. */
export interface TypeExpression {
  name: string
  /** Each `(min..max)` and `[]`, in order. */
  steps: string[]
  optional: boolean
  nullable: boolean
  defaultText: string | undefined
}

const EXPRESSION = /^([^?=()[\]]+)((?:\([^()]*\)|\[\])*)(\?{0,2})(?:=(.*))?$/s
const STEP = /\([^()]*\)|\[\]/g

// Names from other schema languages, which are too unlike ours for a spelling check to find.
const KNOWN_ELSEWHERE = new Map([
  ['int', 'integer'], ['bigint', 'integer'], ['float', 'number'], ['double', 'number'], ['bool', 'boolean'],
  ['str', 'string'], ['text', 'string'], ['timestamp', 'date-time'], ['unknown', 'any']
])

export function parseTypeExpression (text: string, at: Position): TypeExpression {
  const [, name, steps = '', marks = '', defaultText] = EXPRESSION.exec(text) ?? []
  if (name === undefined) {
    fail(at, `cannot read ${JSON.stringify(text)}, expected a type, then (min..max), [], ? or ??, and =default, in that order`)
  }
  return { name, steps: steps.match(STEP) ?? [], optional: marks !== '', nullable: marks === '??', defaultText }
}

export function builtInType (name: string, at: Position): SchemaObject {
  if (JSON_TYPES.has(name)) return { type: name }
  if (FORMATS.includes(name)) return { type: 'string', format: name }
  if (name === 'any') return {}
  return fail(at, `unknown type ${JSON.stringify(name)}${suggest(name, typeNames(at.aliases), KNOWN_ELSEWHERE.get(name))}`)
}
