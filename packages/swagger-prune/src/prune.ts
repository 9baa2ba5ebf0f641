import { Catalog } from './schemas/catalog'
import { subtypeFinder } from './schemas/discriminator'
import type { PruneOptions } from './options'
import { Rewriter } from './schemas/rewriter'
import { isNode, type Node } from './walk'

/** Swagger 2 keeps its named schemas in `definitions`, and OpenAPI 3 in `components.schemas`. */
export function prune (document: Node, dialect: 'swagger' | 'openapi', options: Required<PruneOptions>, ids: ReadonlyMap<string, string>): Node {
  const isSwagger = dialect === 'swagger'
  const schemas = isSwagger ? document.definitions : isNode(document.components) && document.components.schemas
  const withSchemas = (base: Node, schemas: Node): Node =>
    isSwagger ? { ...base, definitions: schemas } : { ...base, components: { ...base.components as Node, schemas } }
  const catalog = new Catalog(schemas, isSwagger ? '#/definitions/' : '#/components/schemas/', ids)
  const { hidden, kept } = choose(catalog, options)
  if (!isNode(schemas)) return document

  const rewriter = new Rewriter(catalog, hidden)
  const rest = rewriter.rewrite(withSchemas(document, {})) as Node
  const { reached } = rewriter
  for (const name of kept) reached.add(name)

  const subtypesOf = subtypeFinder(catalog)
  const rewritten = new Map<string, unknown>()
  // A Set's iterator also visits what is added on the way, and nothing twice, so cycles end.
  for (const name of reached) {
    rewritten.set(name, rewriter.rewrite(catalog.schemas.get(name), name))
    for (const subtype of subtypesOf(name)) {
      if (!hidden.has(subtype)) reached.add(subtype)
    }
  }

  const names = [...catalog.schemas.keys()].filter((name) => reached.has(name))
  return withSchemas(rest, Object.fromEntries(names.map((name) => [name, rewritten.get(name)])))
}

/** Where both options pick a schema, a list wins over a predicate, and otherwise `hide` wins. */
function choose (catalog: Catalog, { hide, keep }: Required<PruneOptions>): { hidden: Set<string>, kept: Set<string> } {
  const hidden = catalog.select('hide', hide)
  const kept = catalog.select('keep', keep)
  const [winner, loser] = typeof hide === 'function' && typeof keep !== 'function' ? [kept, hidden] : [hidden, kept]
  for (const name of winner) loser.delete(name)
  return { hidden, kept }
}
