import { isRecord, type SchemaObject } from '@routewright/route-schema'
import { fieldsOf, listOf, type SchemaNode } from '@routewright/route-schema/internal'
import { declaredBy, isPlain, isPlainScalar, valuesIn } from './keywords'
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
export function readableVariants (node: SchemaNode | undefined): SchemaNode[] {
  return node?.variants?.filter(({ hasUnresolvedRef }) => !hasUnresolvedRef) ?? []
}

/**
 * The variants at every path of a schema, outermost first. A subschema that is used at several paths is given at the first.
 * Plain subschemas are left out.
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
      const conditional = [...inherited, ...node.parts.flatMap(conditionsOf)].flatMap((schema) => node.at(schema).possibleParts())
      const variant = { path, node, parts: node.parts, conditional }
      variants.push(variant)
      visitInside(variant, depth + 1)
    }
  }

  function visitInside ({ node, parts, conditional, path }: Variant, depth: number): void {
    const descend = (pick: (part: SchemaObject) => unknown, below: string): void => {
      const inner = parts.map(pick).filter(isRecord)
      const inherited = conditional.map(pick).filter(isRecord)
      // Objects that are each plain can still contradict each other.
      const isFaultless = inherited.length === 0 && (inner.length === 1 ? isPlain(inner[0]) : inner.every(isPlainScalar))
      if (inner.length > 0 && !isFaultless) visit(node.at(...inner), inherited, below, depth)
    }
    for (const name of new Set(parts.flatMap(declaredBy))) descend((part) => fieldsOf(part)[name], join(path, name))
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

/** Unlike the model's `conditional`, this has a `then` whose `if` is missing, since a misspelt `if` is one of the faults. */
function conditionsOf ({ then, else: otherwise, dependencies, dependentSchemas }: SchemaObject): unknown[] {
  if ((then ?? otherwise ?? dependencies ?? dependentSchemas) === undefined) return []
  return [then, otherwise, ...valuesIn(dependencies), ...valuesIn(dependentSchemas)].filter(isRecord)
}
