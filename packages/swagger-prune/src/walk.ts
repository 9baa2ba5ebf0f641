export type Node = Record<string, unknown>

/** Fields that hold sample or literal data, in which `$ref` means nothing. */
const DATA = new Set(['const', 'default', 'enum', 'example', 'examples', 'x-example', 'x-examples'])

/** Fields whose keys are names that the author chose, so that `default` or `example` there is not a keyword. */
const NAMED = new Set([
  '$defs', 'definitions', 'dependencies', 'dependentSchemas', 'patternProperties', 'properties',
  'callbacks', 'content', 'encoding', 'headers', 'links', 'mediaTypes', 'parameters', 'pathItems', 'requestBodies', 'responses', 'webhooks'
])

export function isNode (value: unknown): value is Node {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function mapValues (node: Node, map: (value: unknown, key: string) => unknown): Node {
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, map(value, key)]))
}

/** Copies a schema or another OpenAPI object, with `map` applied to each such object directly inside it. */
export function mapChildren (node: Node, map: (child: Node) => unknown): Node {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit)
    return isPlain(value) ? map(value) : value
  }
  return mapValues(node, (value, key) => {
    if (DATA.has(key)) return copyData(value)
    return NAMED.has(key) && isNode(value) ? mapValues(value, visit) : visit(value)
  })
}

/** An object that stood twice in a document would become an alias in its YAML form, and parsers limit those. */
function copyData (value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyData)
  return isPlain(value) ? mapValues(value, copyData) : value
}

/** Not a Date, a RegExp or the like. */
function isPlain (value: unknown): value is Node {
  return Object.prototype.toString.call(value) === '[object Object]'
}

export function omit (node: Node, key: string): Node {
  return Object.fromEntries(Object.entries(node).filter(([name]) => name !== key))
}

/** The members of a schema's `allOf`, `anyOf` or `oneOf` that are objects. */
export function membersOf (schema: unknown, keyword: string): Node[] {
  const members = isNode(schema) ? schema[keyword] : undefined
  return Array.isArray(members) ? members.filter(isNode) : []
}
