import { isRecord, type JsonSchema, type SchemaScope } from '@routewright/route-schema'
import { fieldsOf, jsonSourceOf, pointerSegment, readSchema, type SchemaNode } from '@routewright/route-schema/internal'
import { areMapKeys } from './keys'

/** Stands in a path for a list's index or a map's key. */
const ANY = '*'

/** The names that a schema declares at one place in a payload. Only these may appear in a path: any other key is data. */
export class DeclaredNames {
  readonly #node: SchemaNode
  #fields: Map<string, DeclaredNames> | undefined
  #others: DeclaredNames | undefined

  static of (schema: JsonSchema, scope: SchemaScope): DeclaredNames {
    return new DeclaredNames(readSchema(schema, scope))
  }

  constructor (node: SchemaNode) {
    this.#node = node
  }

  field (name: string): DeclaredNames | undefined {
    if (this.#fields === undefined) {
      const maps = this.#node.possibleParts().map(fieldsOf)
      this.#fields = new Map(maps.flatMap(Object.keys).map((name) => [name, this.#at(maps.map((fields) => fields[name]))]))
    }
    return this.#fields.get(name)
  }

  /** The names inside a list's items and a map's values. */
  others (): DeclaredNames {
    return (this.#others ??= this.#at(this.#node.possibleParts().flatMap((part) => {
      const patterned = isRecord(part.patternProperties) ? Object.values(part.patternProperties) : []
      return [part.items, part.prefixItems, part.additionalItems, part.contains, part.additionalProperties, patterned].flat()
    })))
  }

  #at (schemas: unknown[]): DeclaredNames {
    return new DeclaredNames(this.#node.at(...schemas))
  }
}

/** A JSON Pointer into a payload, with `*` for each step that the schema does not name. */
export function maskPath (pointer: string, root: DeclaredNames): string {
  let names = root
  return pointer.replace(/\/([^/]*)/g, (step, segment: string) => {
    const field = names.field(segment.replaceAll('~1', '/').replaceAll('~0', '~'))
    names = field ?? names.others()
    return field === undefined ? `/${ANY}` : step
  })
}

/** The masked path of each field that `payload` has and `sent` lacks. */
export function droppedPaths (payload: unknown, sent: unknown, root: DeclaredNames): Set<string> {
  const paths = new Set<string>()

  function compare (given: unknown, kept: object, names: DeclaredNames, path: string): void {
    const source = jsonSourceOf(given)
    if (Array.isArray(kept)) {
      if (!Array.isArray(source)) return
      const itemPath = `${path}/${ANY}`
      return kept.forEach((item, index) => { if (isContainer(item)) compare(source[index], item, names.others(), itemPath) })
    }
    if (!isRecord(source)) return
    const lost: string[] = []
    for (const key of Object.keys(source)) {
      const value = (kept as Record<string, unknown>)[key]
      if (!Object.hasOwn(kept, key)) {
        if (isData(source[key])) lost.push(key)
      } else if (isContainer(value)) {
        const field = names.field(key)
        compare(source[key], value, field ?? names.others(), `${path}/${field === undefined ? ANY : pointerSegment(key)}`)
      }
    }
    // The rows of a list mostly lose the same fields, and judging their keys once is enough.
    if (lost.every((key) => paths.has(`${path}/${key}`))) return
    for (const key of areMapKeys(source, lost) ? [ANY] : lost) paths.add(`${path}/${key}`)
  }

  if (isContainer(sent)) compare(payload, sent, root, '')
  return paths
}

function isContainer (value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Whether `JSON.stringify` would write it. */
function isData (value: unknown): boolean {
  return value !== undefined && typeof value !== 'function' && typeof value !== 'symbol'
}
