import { Program } from '@routewright/route-schema'
import { isPlain, keysOf, type ArrayOutline, type LibraryResult, type ObjectOutline, type Outline } from '@routewright/route-schema/internal'
import { runBounded } from './long-lists'
import { runNow } from './run'
import { canBeLeftOut, hasOutputDespite, needsLibrary } from './treatment'
import { branchesOf, type Branches } from './unions'

/** The part of a payload that its outline lets through. */
export interface Copy {
  value: unknown
  /** Something did not fit the outline and was left out, such as an object in the place of a string. */
  hasGaps: boolean
}

/** `undefined` means that the copier has given up. */
export type Copier = (payload: unknown) => Copy | undefined

const GIVEN_UP = Symbol('routewright.givenUp')

/** The library's output for an invalid value comes with all its issues. This allows for one bad column of 100,000 rows. */
const MOST_ISSUES_WITH_OUTPUT = 120_000

const TYPE_TESTS = {
  string: (v: string) => `typeof ${v} === 'string'`,
  number: (v: string) => `Number.isFinite(${v})`,
  boolean: (v: string) => `typeof ${v} === 'boolean'`,
  bigint: (v: string) => `typeof ${v} === 'bigint'`,
  date: (v: string) => `${v} instanceof Date && !Number.isNaN(${v}.getTime())`,
  instance: () => 'false'
}

/**
 * Compiles a function that copies what is declared and nothing else, and has the library run on each part that needs it.
 *
 * - With `validates` it is the fast path, and gives up at the first broken rule. The outline must have every rule.
 * - Without, it is the filter for responses that are sent even if invalid, and gives up only where nothing is safe to send.
 */
export function compileCopier (outline: Outline, validates: boolean): Copier {
  let gaps = 0
  /** Leaves out a value that does not fit its outline. `null` can hide nothing, so it stays. */
  function gap (value: unknown): unknown {
    if (validates) giveUp()
    if (value === null || value === undefined) return value
    gaps++
    return undefined
  }
  /** For an object in a primitive's place. An id or a decimal is sent as its `toJSON` gives it. Any other could hold secrets. */
  function flatten (value: object | null): unknown {
    const json: unknown = typeof (value as Partial<Date> | null)?.toJSON === 'function' ? (value as Date).toJSON() : value
    return json === null || (typeof json !== 'object' && typeof json !== 'function') ? json : gap(value)
  }
  /** Asks the library about an object that we take to be of the wrong kind. Valibot, for one, takes an array for an object. */
  function ifValid (part: Outline, input: unknown): unknown {
    const result = validates || typeof input !== 'object' ? undefined : runNow(part, input)
    return result?.issues === undefined ? result?.value : undefined
  }
  function fromLibrary (part: Outline, input: unknown): unknown {
    const result = validates ? runNow(part, input) : outputDespiteIssues(part, input)
    if (result !== undefined && result.issues === undefined) return result.value
    return input === null || input === undefined || canBeLeftOut(part) ? gap(input) : giveUp()
  }

  const program = new Program('input')
  const copy = program.link<(payload: unknown) => unknown>(emit(program, outline, validates), { gap, flatten, ifValid, fromLibrary, giveUp, provided, isPlain })
  return (payload) => {
    const before = gaps
    try {
      const value = copy(payload)
      return { value, hasGaps: gaps !== before }
    } catch {
      // If a getter or a function of the app's threw, the library's own run throws that error.
      return undefined
    }
  }
}

/** The library's output for a value that may be invalid, or `undefined` if it gives none that is safe to send. */
function outputDespiteIssues (part: Outline, input: unknown): LibraryResult | undefined {
  try {
    const { result, some } = runBounded(part, input, MOST_ISSUES_WITH_OUTPUT, (brake) => {
      return part.runDespiteIssues === undefined ? runNow(part, input, brake) : part.runDespiteIssues(input, brake)
    })
    if (some !== undefined || result === undefined || !('value' in result)) return undefined
    return Array.from(result.issues ?? []).every((issue) => hasOutputDespite(part, keysOf(issue))) ? { value: result.value } : undefined
  } catch {
    // An app's function threw on the invalid value.
    return undefined
  }
}

/** Adds a function to `program` for each container in the outline, and gives the expression that copies `input`. */
function emit (program: Program, root: Outline, validates: boolean): string {
  /** Code for the copy of the variable `v`. The rules come second, so that they see a value of the right type. */
  function copy (outline: Outline, v: string): string {
    if (needsLibrary(outline)) return byLibrary(outline, v)
    const { passes, isKept } = outline
    const copied = structure(outline, v)
    const tested = validates && passes !== undefined ? `provided(${copied}, ${program.ref(passes)}(${v}))` : copied
    return isKept === undefined ? tested : `(${program.ref(isKept)}(${v}) ? ${tested} : ${byLibrary(outline, v)})`
  }

  function structure (outline: Outline, v: string): string {
    switch (outline.kind) {
      case 'any': return v
      case 'scalar': return validates ? `(${TYPE_TESTS[outline.type](v)} ? ${v} : giveUp())` : primitive(undefined, v)
      case 'values': return primitive(outline.values, v)
      case 'wrapper': return wrapper(outline, v)
      case 'object': return `${program.define(outline, () => objectBody(outline))}(${v})`
      case 'array': return `${program.define(outline, () => arrayBody(outline))}(${v})`
      case 'union': return `${program.define(outline, () => unionBody(outline, branchesOf(outline) as Branches))}(${v})`
      default: return byLibrary(outline, v)
    }
  }

  function byLibrary (outline: Outline, v: string): string {
    return `fromLibrary(${program.ref(outline)}, ${v})`
  }

  /**
   * A fixed value, such as `null` or `'***'`, is a way to hide a field, so no other is sent even if the rules are not
   * checked. Two or more besides `null` are a choice, which is a rule like any other.
   */
  function primitive (values: unknown[] | undefined, v: string): string {
    const present = new Set(values?.filter((value) => value !== null && value !== undefined))
    if (values !== undefined && (validates || present.size <= 1)) return `(${program.ref(new Set(values))}.has(${v}) ? ${v} : gap(${v}))`
    return `(typeof ${v} === 'object' || typeof ${v} === 'function' ? flatten(${v}) : ${v})`
  }

  /**     (v === null ? v : ...) */
  function wrapper (outline: Outline & { kind: 'wrapper' }, v: string): string {
    const { inner, also, fills = [] } = outline
    const cases = [...fills.map((value) => `${v} === ${value} ? ${byLibrary(outline, v)} : `), ...also.map((value) => `${v} === ${value} ? ${v} : `)]
    return `(${cases.join('')}${copy(inner, v)})`
  }

  /**
   *     const v0 = input["id"], v1 = input["note"]
   *     const output = {}
   *     output["id"] = ...
   *     if (v1 !== undefined || "note" in input) output["note"] = ...
   */
  function objectBody (object: ObjectOutline): string[] {
    const { fields: declared, rest, isClosed, isPlain, shown } = object
    const fields = declared.filter(({ key }) => key !== '__proto__').map(({ key, outline, presence }, i) => {
      const [isOptional, v] = [presence === 'optional', `v${i}`]
      const value = copy(outline, v)
      return { isOptional, name: JSON.stringify(key), v, value: validates && !isOptional ? `${v} === undefined ? giveUp() : ${value}` : value }
    })
    const isDeclared = `${program.ref(new Set(['__proto__', ...declared.map(({ key }) => key)]))}.has(key)`
    // The libraries differ over inherited keys and keys that break a rule. Those count as gaps, so the library decides.
    const others = rest.map(({ outline, takes }) => `if (Object.hasOwn(input, key) && ${program.ref(takes)}(key)) output[key] = ${copy(outline, 'item')}; else `)
    return [
      `if (typeof input !== 'object' || input === null || Array.isArray(input)${isPlain === true ? ' || !isPlain(input)' : ''}) {`,
      `return ifValid(${program.ref(object)}, input) ?? gap(input) }`,
      shown === undefined ? '' : `if (input.toJSON !== undefined) input = ${program.ref(shown)}(input)`,
      ...fields.map(({ name, v }) => `const ${v} = input[${name}]`),
      'const output = {}',
      ...fields.map(({ name, v, value, isOptional }) => `${isOptional ? `if (${v} !== undefined || ${name} in input) ` : ''}output[${name}] = ${value}`),
      isClosed === true && validates ? `for (const key in input) if (key === '__proto__' || !${isDeclared}) giveUp()` : '',
      rest.length === 0 ? '' : `for (const key in input) if (!${isDeclared}) { const item = input[key]; ${others.join('')}gap(item) }`,
      'return output'
    ]
  }

  /**     for (let i = 0; i < end; i++) { const item = input[i]; output[i] = ... } */
  function arrayBody ({ leading, rest, trailing = [] }: ArrayOutline): string[] {
    const least = leading.length + trailing.length
    const copyItem = (index: string | number, outline: Outline): string => `{ const item = input[${index}]; output[${index}] = ${copy(outline, 'item')} }`
    return [
      'if (!Array.isArray(input)) return gap(input)',
      `if (input.length < ${least}${rest === undefined ? ` || input.length > ${least}` : ''}) gap(input)`,
      `const end = input.length - ${trailing.length}`,
      `const output = new Array(${rest === undefined ? `Math.min(input.length, ${least})` : 'input.length'})`,
      ...leading.map((outline, i) => `if (input.length > ${i}) ${copyItem(i, outline)}`),
      rest === undefined ? '' : `for (let i = ${leading.length}; i < end; i++) ${copyItem('i', rest)}`,
      ...trailing.map((outline, i) => `if (input.length >= ${least}) ${copyItem(`end + ${i}`, outline)}`),
      'return output'
    ]
  }

  /**     switch (pick(input)) { case 0: return ... } */
  function unionBody (union: Outline, { containers, pick, values }: Branches): string[] {
    const otherObject = containers.length === 0 ? '' : `ifValid(${program.ref(union)}, input) ?? `
    return [
      `switch (${program.ref(pick)}(input)) {`,
      ...containers.map((branch, i) => `case ${i}: return ${copy(branch, 'input')}`),
      '}',
      `return ${validates ? byLibrary(union, 'input') : `${otherObject}${primitive(values, 'input')}`}`
    ]
  }

  return copy(root, 'input')
}

function giveUp (): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- It is caught above, and a stack trace is slow to make.
  throw GIVEN_UP
}

function provided (value: unknown, condition: boolean): unknown {
  return condition ? value : giveUp()
}
