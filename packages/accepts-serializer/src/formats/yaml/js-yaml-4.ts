import { tooDeep } from '../../bodies/limits'
import { Spelled } from '../../bodies/settle'
import { createStoredKey, needsEscape, type StoredKey } from './keys'
import { DUMP_OPTIONS, floatText, isFloat, isInteger, MAX_NODE_DEPTH, needsQuotes, never, unwrap, Wrapped, type JsYamlCommon, type YamlLibrary } from './library'
import { MERGE, MERGE_TAG, SCALAR_TYPES, type ScalarType } from './scalars'

interface Schema { extend: (types: { implicit?: unknown[], explicit?: unknown[] }) => Schema }

export interface JsYaml4 extends JsYamlCommon {
  Type: new (tag: string, options: object) => unknown
  FAILSAFE_SCHEMA: Schema
  DEFAULT_SCHEMA: Schema
}

/** What a listener sees of the node that has just been read. */
interface State { result: unknown, tag: string | null }

/** js-yaml 4 calls `String()` on a key, unless it is an array or an ordinary object. The tag makes this one no ordinary object. */
class WrappedKey extends Wrapped {
  readonly #storedKey: StoredKey

  constructor (value: unknown, storedKey: StoredKey) {
    super(value)
    this.#storedKey = storedKey
  }

  get [Symbol.toStringTag] (): string { return 'WrappedKey' }

  override toString (): string {
    return this.#storedKey(this.value)
  }
}

export function adaptJsYaml4 (library: JsYaml4): YamlLibrary {
  function defineType ({ read }: ScalarType, tag: string, isTagged: boolean): unknown {
    const construct = (data: unknown): unknown => read(textOf(data), isTagged)
    return new library.Type(tag, { kind: 'scalar', resolve: (data: unknown) => construct(data) !== undefined, construct })
  }

  // A type cannot tell whether its tag was written, so each is defined once for either case.
  const schema = library.FAILSAFE_SCHEMA.extend({
    implicit: SCALAR_TYPES.filter(({ isImplicit }) => isImplicit).map((type) => defineType(type, `implicit ${type.tag}`, false)),
    explicit: SCALAR_TYPES.map((type) => defineType(type, type.tag, true))
  })
  // js-yaml quotes the text that an implicit type would read, and writes an implicit type's values without a tag.
  const dumpSchema = library.DEFAULT_SCHEMA.extend({
    implicit: [
      new library.Type('look-alike', { kind: 'scalar', resolve: needsQuotes }),
      new library.Type('tag:yaml.org,2002:int', { kind: 'scalar', resolve: never, predicate: isInteger, represent: (value: number | bigint) => String(value) }),
      new library.Type('tag:yaml.org,2002:float', { kind: 'scalar', resolve: never, predicate: isFloat, represent: floatText })
    ]
  })

  function load (text: string, onNode?: () => void): unknown[] {
    const storedKey = createStoredKey()
    let depth = 0
    function listener (event: 'open' | 'close', state: State): void {
      if (event === 'open') {
        if (++depth > MAX_NODE_DEPTH) throw tooDeep()
        onNode?.()
        return
      }
      depth--
      state.result = wrap(state.result, storedKey)
      if (state.tag === MERGE_TAG) state.tag = '?'
    }
    return library.loadAll(text, null, { schema, listener, maxDepth: Infinity })
  }

  return { load, dump: (data) => library.dump(data, { ...DUMP_OPTIONS, schema: dumpSchema }) }
}

/** Any node may turn out to be a key, so each that `String()` would not turn into its stored key is wrapped. */
function wrap (node: unknown, storedKey: StoredKey): unknown {
  if (Array.isArray(node) || node instanceof Uint8Array) return new Wrapped(node)
  const isSpecial = typeof node === 'string' ? needsEscape(node) : typeof node === 'number' || node === MERGE || node instanceof Spelled
  return isSpecial ? new WrappedKey(node, storedKey) : node
}

/** Recovers a scalar's text. If it stands on the line below its tag, js-yaml 4 has already converted it as if it had none. */
function textOf (data: unknown): string {
  const value = unwrap(data)
  return value instanceof Spelled ? value.text : value === MERGE ? '<<' : String((value as string | number | boolean | null) ?? '')
}
