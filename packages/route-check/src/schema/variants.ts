import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listOf, type SchemaNode } from '@routewright/route-schema/internal'
import { declaredBy, isPlainScalar, valuesIn } from './keywords'
import { join } from './paths'

/** The value at one path of a payload, with a member chosen for each union there. */
export interface Variant {
  path: string
  node: SchemaNode
  /** The subschemas that always apply, outermost first. */
  parts: readonly SchemaObject[]
  /** Those that apply only to some values: `then`, `else` and schema dependencies, also of the enclosing objects. */
  conditional: readonly SchemaObject[]
}

/** Unions multiply. The rest of a larger schema is skipped, which can lose findings but never adds one. */
const MOST_VARIANTS = 5000
const MOST_DEPTH = 64

/** The ways to decide a node's unions, without those that cannot be read. */
export function readableVariants ({ variants = [] }: SchemaNode): SchemaNode[] {
  return variants.filter(({ hasUnresolvedRef }) => !hasUnresolvedRef)
}

/**
 * The variants at every path of a schema, outermost first. A subschema that is used at several paths is given at the first.
 * Plain scalars are left out: they are most of any schema, and can have no fault.
 */
export function allVariants (root: SchemaNode): Variant[] {
  const variants: Variant[] = []
  const seen = new Set<SchemaNode>()
  const seenUnderCondition = new Set<SchemaNode>()

  function visit (start: SchemaNode, inherited: unknown[], path: string, depth: number): void {
    const known = inherited.length === 0 ? seen : seenUnderCondition
    if (known.has(start) || depth > MOST_DEPTH || variants.length > MOST_VARIANTS) return
    known.add(start)
    for (const node of readableVariants(start)) {
      const conditional = gather([...inherited, ...gather(node.parts, conditionsOf)], (schema) => node.at(schema).possibleParts())
      const variant = { path, node, parts: node.parts, conditional }
      variants.push(variant)
      if (node.parts.some(holdsValues)) visitInside(variant, depth + 1)
    }
  }

  function visitInside ({ node, parts, conditional, path }: Variant, depth: number): void {
    const descend = (pick: (part: SchemaObject) => unknown, below: string): void => {
      const inner = parts.map(pick).filter(isRecord)
      const inherited = conditional.map(pick).filter(isRecord)
      if (inner.length > 0 && (inherited.length > 0 || !inner.every(isPlainScalar))) visit(node.at(...inner), inherited, below, depth)
    }
    for (const name of new Set(gather(parts, declaredBy))) descend((part) => fieldsOf(part)[name], join(path, name))
    descend(({ items }) => items, `${path}[]`)
    descend(({ additionalProperties }) => additionalProperties, join(path, '*'))
    for (const { items, patternProperties } of parts) {
      listOf(items).forEach((item, index) => visit(node.at(item), [], `${path}[${index}]`, depth))
      for (const field of valuesIn(patternProperties)) visit(node.at(field), [], join(path, '*'), depth)
    }
  }

  visit(root, [], '', 0)
  return variants
}

/** `items.flatMap(find)`, for the loops that run at every path of every schema. V8's own takes several times as long. */
export function gather<Item, Found> (items: readonly Item[], find: (item: Item) => readonly Found[]): Found[] {
  const all: Found[] = []
  for (const item of items) {
    for (const found of find(item)) all.push(found)
  }
  return all
}

/** Unlike the model's `conditional`, this has a `then` whose `if` is missing, since a misspelt `if` is one of the faults. */
function conditionsOf ({ then, else: otherwise, dependencies, dependentSchemas }: SchemaObject): unknown[] {
  if ((then ?? otherwise ?? dependencies ?? dependentSchemas) === undefined) return []
  return [then, otherwise, ...valuesIn(dependencies), ...valuesIn(dependentSchemas)].filter(isRecord)
}

function holdsValues ({ properties, patternProperties, additionalProperties, items }: SchemaObject): boolean {
  return (properties ?? patternProperties ?? additionalProperties ?? items) !== undefined
}
