// Fastify keys its state by symbols that it does not export, so they are found by their descriptions. Each caller says
// why it needs one, and what it does without. test/private-state.test.js fails if Fastify renames one that is in use.

/** The symbol with this description, on `owner` or on what it inherits from, as a child scope does from its parent. */
export function privateKey (owner: unknown, description: string): symbol | undefined {
  for (let holder = owner; typeof holder === 'object' && holder !== null; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find((symbol) => symbol.description === description)
    if (key !== undefined) return key
  }
  return undefined
}

/** What `owner` holds under that symbol. Only if there is no such symbol is the result `otherwise`. */
export function privateField (owner: unknown, description: string, otherwise?: unknown): unknown {
  const key = privateKey(owner, description)
  return key === undefined ? otherwise : Reflect.get(owner as object, key)
}
