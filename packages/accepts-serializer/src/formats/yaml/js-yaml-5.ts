import { createStoredKey } from './keys'
import { DUMP_OPTIONS, floatText, isFloat, isInteger, MAX_NODE_DEPTH, needsQuotes, never, type JsYamlCommon, type YamlLibrary } from './library'
import { MERGE_TAG, SCALAR_TYPES, type ScalarType } from './scalars'

interface Schema { withTags: (...tags: unknown[]) => Schema }
type DefineTag = (tag: string, options: object) => unknown
type Mapping = Record<string, unknown>

export interface JsYaml5 extends JsYamlCommon {
  NOT_RESOLVED: symbol
  FAILSAFE_SCHEMA: Schema
  YAML11_SCHEMA: Schema
  defineScalarTag: DefineTag
  defineSequenceTag: DefineTag
  defineMappingTag: DefineTag
}

export function adaptJsYaml5 (library: JsYaml5): YamlLibrary {
  const { NOT_RESOLVED, defineScalarTag } = library
  const storedKey = createStoredKey()

  function defineTags ({ tag, isImplicit, read }: ScalarType): unknown[] {
    function resolve (text: string, isTagged: boolean): unknown {
      const value = read(text, isTagged)
      return value === undefined ? NOT_RESOLVED : value
    }
    if (tag !== MERGE_TAG) return [defineScalarTag(tag, { implicit: isImplicit, resolve, identify: never })]
    // js-yaml merges by itself under a tag of exactly that name, so `!!merge` is matched by its beginning instead.
    return [
      defineScalarTag(`implicit ${tag}`, { implicit: true, resolve, identify: never }),
      defineScalarTag(tag.slice(0, -1), { matchByTagPrefix: true, resolve, identify: never })
    ]
  }

  const schema = library.FAILSAFE_SCHEMA.withTags(
    ...SCALAR_TYPES.flatMap(defineTags),
    library.defineSequenceTag('tag:yaml.org,2002:seq', {
      create: () => [],
      addItem: (items: unknown[], item: unknown) => { items.push(item) },
      // An array that has grown keeps room for sixteen more items, and its copy does not.
      finalize: (items: unknown[]) => items.slice(),
      identify: never
    }),
    library.defineMappingTag('tag:yaml.org,2002:map', {
      create: () => ({}),
      addPair: (mapping: Mapping, key: unknown, value: unknown) => {
        mapping[storedKey(key)] = value
        return ''
      },
      has: (mapping: Mapping, key: unknown) => Object.hasOwn(mapping, storedKey(key)),
      keys: Object.keys,
      get: (mapping: Mapping, key: string) => mapping[key],
      identify: never
    })
  )
  // js-yaml quotes the text that an implicit tag would read, and writes no tag where one would read the value back.
  const dumpSchema = library.YAML11_SCHEMA.withTags(
    defineScalarTag('look-alike', { implicit: true, resolve: (text: string) => needsQuotes(text) ? text : NOT_RESOLVED, identify: never }),
    defineScalarTag('tag:yaml.org,2002:int', {
      implicit: true,
      resolve: (text: string) => /^-?\d+$/.test(text) ? text : NOT_RESOLVED,
      identify: isInteger
    }),
    defineScalarTag('tag:yaml.org,2002:float', {
      implicit: true,
      resolve: (text: string) => /^-?(?:\d+\.\d+(?:e[-+]\d+)?|\.inf|\.nan)$/.test(text) ? text : NOT_RESOLVED,
      identify: isFloat,
      represent: floatText
    })
  )

  function load (text: string, onNode?: () => void): unknown[] {
    // js-yaml 5 has no listener, but it compares its depth with `maxDepth` before each node. `reader.ts` makes sure of that.
    const maxDepth = onNode === undefined ? MAX_NODE_DEPTH : { valueOf: () => { onNode(); return MAX_NODE_DEPTH } }
    return library.loadAll(text, null, { schema, maxDepth })
  }

  return { load, dump: (data) => library.dump(data, { ...DUMP_OPTIONS, schema: dumpSchema }) }
}
