// The one reader of `$ref`, `allOf`, unions and conditions. A node stands for the value at one place in a payload, and
// says which types, fields and branches the schema has there. Nothing is worked out until it is asked for.

import { bundleSchema, dereference, type Bundle } from './bundle'
import { fieldsOf, hasRef, isRecord, isSchema, type JsonSchema, type SchemaObject } from './json-schema'
import { commonTypes, fieldSchemasOf, itemSchemaOf, listOf, ownTypes } from './keywords'
import type { SchemaScope } from './references'

/** One `anyOf` or `oneOf`. */
export interface Union {
  /** The schema that has the keyword. */
  holder: SchemaObject
  keyword: 'anyOf' | 'oneOf'
  /** Each branch by itself. `SchemaNode.choose()` gives it together with what stands around the union. */
  branches: readonly SchemaNode[]
}

/** Unions inside `allOf` multiply, so `variants` gives up past this many. */
const MOST_VARIANTS = 256

const NO_CHOICES: ReadonlyMap<Union, number> = new Map()

const models = new WeakMap<Bundle, SchemaModel>()

/** The node of a whole payload. Keep it: what `$ref` means depends on the scope, so this call is not cached. */
export function readSchema (schema: JsonSchema, scope: SchemaScope): SchemaNode {
  // A bundle is a copy, which a schema without references can do without.
  return rootOf(hasRef(schema) ? bundleSchema(schema, scope) : { root: schema, definitions: {}, sharedIds: new Set(), unresolved: [] })
}

/** The node of a bundle's root. */
export function rootOf (bundle: Bundle): SchemaNode {
  let model = models.get(bundle)
  if (model === undefined) models.set(bundle, model = new SchemaModel(bundle))
  return model.node([bundle.root])
}

/** Hands out the nodes of one bundle. The same schemas give the same node, so a walk of a recursive schema can end. */
class SchemaModel {
  readonly bundle: Bundle
  readonly #ids = new Map<JsonSchema, number>()
  readonly #nodes = new Map<unknown, SchemaNode>()
  readonly #unions = new Map<SchemaObject, Union[]>()

  constructor (bundle: Bundle) {
    this.bundle = bundle
  }

  node (given: readonly unknown[]): SchemaNode {
    const targets = given.filter(isSchema).map((schema) => this.#skipBareRefs(schema))
    const schemas = targets.filter((schema, index) => schema !== true && targets.indexOf(schema) === index)
    // Nearly every node has one schema, which is a cheaper key than a list of ids.
    const key = schemas.length === 1 ? schemas[0] : schemas.map((schema) => this.#idOf(schema)).join()
    let node = this.#nodes.get(key)
    if (node === undefined) this.#nodes.set(key, node = new SchemaNode(this, schemas, NO_CHOICES))
    return node
  }

  targetOf ({ $ref }: SchemaObject): JsonSchema | undefined {
    return typeof $ref === 'string' ? dereference(this.bundle, $ref) : undefined
  }

  unionsOf (holder: SchemaObject): Union[] {
    if (holder.anyOf === undefined && holder.oneOf === undefined) return []
    let unions = this.#unions.get(holder)
    if (unions === undefined) {
      unions = (['anyOf', 'oneOf'] as const)
        .filter((keyword) => listOf(holder[keyword]).length > 0)
        .map((keyword) => ({ holder, keyword, branches: listOf(holder[keyword]).map((branch) => this.node([branch])) }))
      this.#unions.set(holder, unions)
    }
    return unions
  }

  #skipBareRefs (schema: JsonSchema, passed: JsonSchema[] = []): JsonSchema {
    const target = isRecord(schema) && schema.$ref !== undefined && Object.keys(schema).length === 1 ? this.targetOf(schema) : undefined
    return target === undefined || passed.includes(schema) ? schema : this.#skipBareRefs(target, [...passed, schema])
  }

  #idOf (schema: JsonSchema): number {
    if (!this.#ids.has(schema)) this.#ids.set(schema, this.#ids.size)
    return this.#ids.get(schema) as number
  }
}

/** What a schema says of the value at one place in a payload, as the validator reads it. */
export class SchemaNode {
  /** The subschemas that it was made from. A `$ref` with nothing beside it is replaced by its target, and `true` is left out. */
  readonly schemas: readonly JsonSchema[]
  /** The index of the branch that `choose()` took, for each union that is decided. */
  readonly choices: ReadonlyMap<Union, number>
  readonly #model: SchemaModel
  #unfolded: { parts: SchemaObject[], unions: Union[], isNever: boolean } | undefined
  #types: { list: readonly string[] | undefined } | undefined
  #fields: Map<string, SchemaNode> | undefined
  #required: string[] | undefined
  #variants: { list: readonly SchemaNode[] | undefined } | undefined
  #chosen: Map<Union, SchemaNode[]> | undefined

  constructor (model: SchemaModel, schemas: readonly JsonSchema[], choices: ReadonlyMap<Union, number>) {
    this.#model = model
    this.schemas = schemas
    this.choices = choices
  }

  /** What the `$ref`s in its schemas point into. */
  get bundle (): Bundle {
    return this.#model.bundle
  }

  /** Every subschema that the value must meet, outermost first: through `$ref`, `allOf` and the chosen branches. */
  get parts (): readonly SchemaObject[] {
    return this.#unfold().parts
  }

  /** The unions of its parts that are not decided. */
  get unions (): readonly Union[] {
    return this.#unfold().unions
  }

  /** Whether one of its parts is the schema `false`. */
  get isNever (): boolean {
    return this.#unfold().isNever
  }

  /** Whether a part has a `$ref` that leads nowhere. Such a reference counts as allowing anything. */
  get hasUnresolvedRef (): boolean {
    return this.parts.some((part) => part.$ref !== undefined && this.#model.targetOf(part) === undefined)
  }

  /** The types that `type` and `nullable` allow, through parts and unions. `undefined` means any, and an empty list none. */
  get types (): readonly string[] | undefined {
    if (this.#types === undefined) {
      // A union that has itself as a branch finds this.
      this.#types = { list: undefined }
      this.#types = { list: this.#typesOfAll(this.schemas, new Map()) }
    }
    return this.#types.list
  }

  /** The fields that its parts have in `properties`, in schema order. Those of undecided branches are not among them. */
  get fields (): ReadonlyMap<string, SchemaNode> {
    this.#fields ??= new Map(this.parts.flatMap((part) => Object.keys(fieldsOf(part))).map((name) => {
      const declaring = this.parts.filter((part) => Object.hasOwn(fieldsOf(part), name))
      return [name, this.#model.node(declaring.map((part) => fieldsOf(part)[name]))]
    }))
    return this.#fields
  }

  /** The names that any of its parts requires. */
  get required (): readonly string[] {
    return (this.#required ??= [...new Set(this.keyword('required').flatMap(listOf))].filter((name) => typeof name === 'string'))
  }

  /** What applies only to some values, apart from unions: `then` and `else` beside an `if`, and schema dependencies. */
  get conditional (): SchemaNode[] {
    return this.parts.flatMap((part) => [...part.if === undefined ? [] : [part.then, part.else], ...dependentsOf(part)])
      .filter(isSchema).map((schema) => this.at(schema))
  }

  /** One node for each way to decide all its unions, without those that no type can meet. `undefined` if there are too many. */
  get variants (): readonly SchemaNode[] | undefined {
    return (this.#variants ??= { list: decideUnions(this) }).list
  }

  /** The values that its parts give a keyword, outermost first. */
  keyword (name: string): unknown[] {
    return this.parts.map((part) => part[name]).filter((value) => value !== undefined)
  }

  /** The node for a value that must meet all these subschemas of the same bundle. What is no schema is ignored. */
  at (...schemas: unknown[]): SchemaNode {
    return this.#model.node(schemas)
  }

  /** The node of any field. Unlike in `fields`, each part's `patternProperties` and `additionalProperties` count too. */
  field (name: string): SchemaNode {
    return this.#model.node(this.parts.flatMap((part) => fieldSchemasOf(part, name)))
  }

  /** The node of the item at an index. Without one, of the items that follow a tuple's, which in a plain list is all. */
  item (index = Infinity): SchemaNode {
    return this.#model.node(this.parts.map((part) => itemSchemaOf(part, index)))
  }

  /** The same place, for a value that takes this branch of one of `unions`. */
  choose (union: Union, index: number): SchemaNode {
    this.#chosen ??= new Map()
    const nodes = this.#chosen.get(union) ?? []
    this.#chosen.set(union, nodes)
    return (nodes[index] ??= new SchemaNode(this.#model, this.schemas, new Map([...this.choices, [union, index]])))
  }

  /**
   * Every subschema that may apply: its parts, and those of all branches and conditions. `admits` can rule a branch, or an
   * `if`, out. `isExact` says that it admits only what the value does meet, so an admitted `if` rules its `else` out.
   */
  possibleParts (admits: (branch: SchemaNode, union?: Union) => boolean = () => true, isExact = false): SchemaObject[] {
    const nodes = new Set<SchemaNode>()
    const visit = (node: SchemaNode): void => {
      if (nodes.has(node)) return
      nodes.add(node)
      for (const union of node.unions) union.branches.filter((branch) => admits(branch, union)).forEach(visit)
      for (const part of node.parts) {
        const outcomes = part.if === undefined ? [] : admits(this.at(part.if)) ? [part.then, isExact ? undefined : part.else] : [part.else]
        for (const schema of [...outcomes, ...dependentsOf(part)]) visit(this.at(schema))
      }
    }
    visit(this)
    return [...new Set([...nodes].flatMap((node) => node.parts))]
  }

  /** Whether some part passes `test` whichever branches the value takes. A branch that is `false` is never taken. */
  always (test: (part: SchemaObject) => boolean): boolean {
    const answers = new Map<SchemaNode, boolean>()
    const holds = (node: SchemaNode): boolean => {
      if (!answers.has(node)) {
        // A union that has itself as a branch finds this.
        answers.set(node, false)
        answers.set(node, node.parts.some(test) || node.unions.some(({ branches }) => branches.every((branch) => branch.isNever || holds(branch))))
      }
      return answers.get(node) as boolean
    }
    return holds(this)
  }

  #unfold (): { parts: SchemaObject[], unions: Union[], isNever: boolean } {
    if (this.#unfolded !== undefined) return this.#unfolded
    const parts = new Set<SchemaObject>()
    const unions: Union[] = []
    let isNever = false
    const visit = (schema: unknown): void => {
      isNever ||= schema === false
      if (!isRecord(schema) || parts.has(schema)) return
      parts.add(schema)
      this.#alsoMet(schema).forEach(visit)
      unions.push(...this.#undecided(schema))
    }
    this.schemas.forEach(visit)
    return (this.#unfolded = { parts: [...parts], unions, isNever })
  }

  /** The schemas that a value must meet on account of this one. */
  #alsoMet (schema: SchemaObject): unknown[] {
    if (schema.$ref === undefined && schema.allOf === undefined && this.choices.size === 0) return []
    const chosen = this.#model.unionsOf(schema).flatMap((union) => union.branches[this.choices.get(union) ?? -1]?.schemas ?? [])
    return [this.#model.targetOf(schema), ...listOf(schema.allOf), ...chosen]
  }

  #undecided (schema: SchemaObject): Union[] {
    return this.#model.unionsOf(schema).filter((union) => !this.choices.has(union))
  }

  #typesOfAll (schemas: readonly unknown[], known: Map<SchemaObject, string[] | undefined>): string[] | undefined {
    return commonTypes(schemas.map((schema) => {
      if (!isRecord(schema)) return schema === false ? [] : undefined
      if (known.has(schema)) return known.get(schema)
      known.set(schema, undefined)
      const types = commonTypes([ownTypes(schema), this.#typesOfAll(this.#alsoMet(schema), known), ...this.#undecided(schema).map(typesOfAny)])
      // `nullable` lets null past all that stands beside it, as it does in the serializer.
      known.set(schema, schema.nullable === true && types?.includes('null') === false ? [...types, 'null'] : types)
      return known.get(schema)
    }))
  }
}

function typesOfAny ({ branches }: Union): string[] | undefined {
  return branches.some(({ types }) => types === undefined) ? undefined : [...new Set(branches.flatMap(({ types }) => types ?? []))]
}

function dependentsOf ({ dependencies, dependentSchemas }: SchemaObject): unknown[] {
  return [dependencies, dependentSchemas].filter(isRecord).flatMap((map) => Object.values(map))
}

function decideUnions (start: SchemaNode): SchemaNode[] | undefined {
  let nodes = start.isNever ? [] : [start]
  while (nodes.some(({ unions }) => unions.length > 0)) {
    nodes = nodes.flatMap((node) => {
      const [union] = node.unions
      if (union === undefined) return [node]
      return union.branches.map((_, index) => node.choose(union, index)).filter((chosen) => !chosen.isNever && chosen.types?.length !== 0)
    })
    if (nodes.length > MOST_VARIANTS) return undefined
  }
  return nodes
}
