type Cache<Key, Value> = Pick<Map<Key, Value>, 'get' | 'has'> & { set: (key: Key, value: Value) => unknown }

/** The value that a Map or WeakMap has for `key`. `create` makes it on first use. */
export function cached<Key, Value> (cache: Cache<Key, Value>, key: Key, create: () => Value): Value {
  let value = cache.get(key)
  if (value === undefined && !cache.has(key)) cache.set(key, value = create())
  return value as Value
}
