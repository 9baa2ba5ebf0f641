/** The keys and indexes in a JSON pointer. */
export function keysOfPointer (pointer: string): string[] {
  return pointer.split('/').slice(1).map((segment) => segment.includes('~') ? segment.replaceAll('~1', '/').replaceAll('~0', '~') : segment)
}

export function valueAt (root: unknown, pointer: string): unknown {
  return keysOfPointer(pointer).reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root)
}
