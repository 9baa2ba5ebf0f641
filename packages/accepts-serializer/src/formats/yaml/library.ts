/**
 * One version of js-yaml, set up to read and write as all the others do. A document that `load` gives has the scalars
 * of `scalars.ts` and the keys of `keys.ts`, and its aliases and merges are not yet expanded.
 */
export interface YamlLibrary {
  /** Gives all the documents in the text. `onNode` is called before each node is parsed, and may throw. */
  load: (text: string, onNode?: () => void) => unknown[]
  dump: (data: unknown) => string
}

/** What both majors have. */
export interface JsYamlCommon {
  dump: (data: unknown, options: object) => string
  loadAll: (text: string, iterator: null, options: object) => unknown[]
}

/** A loaded value that had to be wrapped to get past js-yaml 4's handling of keys. */
export class Wrapped {
  readonly value: unknown

  constructor (value: unknown) {
    this.value = value
  }
}

export function unwrap (node: unknown): unknown {
  return node instanceof Wrapped ? node.value : node
}

export const DUMP_OPTIONS = { noRefs: true, lineWidth: -1 }

/** js-yaml counts levels in its own way, so this limit only guards the stack. The exact one is applied later. */
export const MAX_NODE_DEPTH = 200

const LOOK_ALIKES = [
  // Numbers, dates and times in any spelling. Ruby allows commas in numbers, and one-digit months.
  /^[-+]?[.\d][-+\d\s_.,:etz]*$/i,
  /^[-+]?0[box][\da-f_,]*$/i,
  // Ruby reads these in any letter case.
  /^(?:y|n|yes|no|on|off|true|false|null|[-+]?\.inf|\.nan)$/i,
  // Ruby's symbols, and the merge and value keys of YAML 1.1.
  /^(?::|<<$|=$)/
]

/** Whether some reader of YAML 1.1 or 1.2 would take this text for something else, if it had no quotes. */
export function needsQuotes (text: string): boolean {
  return LOOK_ALIKES.some((pattern) => pattern.test(text))
}

export const never = (): boolean => false

/** Whether `String()` gives nothing but a sign and digits. */
export function isInteger (value: unknown): boolean {
  return typeof value === 'bigint' || (Number.isInteger(value) && !Object.is(value, -0) && Math.abs(value as number) < 1e21)
}

export function isFloat (value: unknown): boolean {
  return typeof value === 'number' && !isInteger(value)
}

/** YAML 1.1 reads a float only if it has a point, so 1e21 is written as `1.0e+21`. */
export function floatText (value: number): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', '.inf').replace('NaN', '.nan')
  return Object.is(value, -0) ? '-0.0' : String(value).replace(/^(-?\d+)e/, '$1.0e')
}
