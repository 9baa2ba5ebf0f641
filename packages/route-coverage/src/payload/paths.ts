import { isRecord, type JsonSchema, type SchemaObject, type SchemaScope } from '@routewright/route-schema'
import { fieldsOf, keyOfSegment, readSchema, type SchemaNode } from '@routewright/route-schema/internal'

/** Stands in a path for a list's index or a map's key. */
export const ANY = '*'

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

  /** Whether the fields that are sent here can depend on the value, as between the branches of a union. */
  get hasChoice (): boolean {
    const possible = this.#node.possibleParts()
    const lists = (part: SchemaObject): boolean => ['properties', 'additionalProperties', 'patternProperties', 'items'].some((keyword) => keyword in part)
    return possible.length > this.#node.parts.length && possible.filter(lists).length > 1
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
    const field = names.field(keyOfSegment(segment))
    names = field ?? names.others()
    return field === undefined ? `/${ANY}` : step
  })
}
