/** Calls `create` once for each key. The other arguments count only in that first call. */
export function cached<Key, Rest extends unknown[], Value> (create: (key: Key, ...rest: Rest) => Value): (key: Key, ...rest: Rest) => Value {
  // Made on first use, so that an idle route costs little memory.
  let values: Map<Key, Value> | undefined
  return (key, ...rest) => {
    values ??= new Map()
    let value = values.get(key)
    if (value === undefined && !values.has(key)) values.set(key, value = create(key, ...rest))
    return value as Value
  }
}

/** Calls `create` on first use. What it throws is kept too, so a schema that fails to compile is not tried for each response. */
export function once<Args extends unknown[], Value> (create: (...args: Args) => Value): (...args: Args) => Value {
  let outcome: { value: Value } | { error: unknown } | undefined
  return (...args) => {
    try {
      outcome ??= { value: create(...args) }
    } catch (error) {
      outcome = { error }
    }
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }
}
