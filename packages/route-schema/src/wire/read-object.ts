import type { Program } from './program'
import type { ObjectShape, Shape } from './shape'

// Code that reads an object as the serializer does. Every generator uses it, so that all agree on which fields get through.

/**
 * Reads the declared fields of `input` into `v0`, `v1` and so on.
 *
 *     const source = input && typeof input.toJSON === 'function' ? input.toJSON() : input
 *     if (...no object...) notAnObject
 *     const v0 = source["id"]
 */
export function readFields ({ fields, alsoRequired }: ObjectShape, notAnObject: string, missing: string): string[] {
  return [
    "const source = input && typeof input.toJSON === 'function' ? input.toJSON() : input",
    `if (typeof source !== 'object' || source === null || Array.isArray(source)) ${notAnObject}`,
    ...alsoRequired.map((name) => `if (source[${JSON.stringify(name)}] === undefined) ${missing}`),
    ...fields.map((field, i) => `const v${i} = source[${JSON.stringify(field.name)}]`)
  ]
}

/**
 * Runs `emit`'s code with each other `key` and `value` that gets through. No lines if none can.
 *
 *     for (const key of Object.keys(source)) {
 *       if (declared.has(key)) continue
 *       if (pattern.test(key)) { ...; continue }
 *       ...
 *     }
 */
export function readUndeclared ({ fields, patterns, additional }: ObjectShape, program: Program, emit: (shape: Shape) => string): string[] {
  if (additional === undefined && patterns.length === 0) return []
  return [
    'for (const key of Object.keys(source)) {',
    fields.length === 0 ? '' : `if (${program.ref(new Set(fields.map(({ name }) => name)))}.has(key)) continue`,
    'const value = source[key]',
    "if (value === undefined || typeof value === 'function' || typeof value === 'symbol') continue",
    ...patterns.map(({ pattern, shape }) => `if (${program.ref(pattern)}.test(key)) { ${emit(shape)}; continue }`),
    additional === undefined ? '' : emit(additional),
    '}'
  ]
}
