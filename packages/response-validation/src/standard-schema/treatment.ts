// Which parts of a schema our filter can copy, and what becomes of an invalid value in the others.

import type { Outline } from '@routewright/route-schema/internal'
import { branchesOf } from './unions'

/** Whether a part is on the short list that is known to change nothing. Our filter serves a schema that has no other. */
export function changesNothing (outline: Outline): boolean {
  return outline.effect === 'none' && !needsLibrary(outline)
}

/** Whether only the library knows what this part sends, even for a response that is known to be invalid. */
export function needsLibrary (outline: Outline): boolean {
  if (outline.kind === 'intersection' || (outline.kind === 'union' && branchesOf(outline) === undefined)) return true
  // An app's test can change an object in place, but not a primitive.
  if (outline.effect === 'tests') return !holdsOnlyScalars(outline, (type) => type !== 'date' && type !== 'instance')
  return outline.effect !== 'none' && outline.effect !== 'adjusts'
}

/** Whether a value that the library gives no output for is left out. Otherwise the whole response is refused. */
export function canBeLeftOut (outline: Outline): boolean {
  return outline.effect !== 'converts' && holdsOnlyScalars(outline, () => true)
}

/**
 * Whether a library's output can be sent despite an issue at `keys`. It cannot if the issue lies within a conversion,
 * which has then been skipped, or within a union, whose output is then that of a branch which the app did not mean.
 */
export function hasOutputDespite (outline: Outline, keys: string[]): boolean {
  if (outline.effect === 'converts') return false
  if (outline.kind === 'union') return branchesOf(outline)?.containers.length === 0
  if (outline.kind === 'wrapper' || outline.kind === 'intersection') return childrenOf(outline).every(([, child]) => hasOutputDespite(child, keys))
  const [key, ...deeper] = keys
  if (key === undefined) return true
  // This runs for each issue, so an object's field is found without listing all its children.
  const field = outline.kind === 'object' ? outline.fields.find((each) => each.key === key) : undefined
  if (field !== undefined) return hasOutputDespite(field.outline, deeper)
  return childrenOf(outline).every(([step, child]) => step !== '*' || hasOutputDespite(child, deeper))
}

const listHolders = new WeakMap<Outline, boolean>()

/** Whether a part can hold an array or a map, as an unknown one can. The other keys of a loose object do not count, since they have no issues. */
export function holdsList (outline: Outline): boolean {
  let holds = listHolders.get(outline)
  if (holds === undefined) {
    const isMap = (part: Outline): boolean => part.kind === 'object' && part.rest.some((others) => others.outline.kind !== 'any')
    holds = [...pathsOf(outline, () => true)].some(([part]) => part.kind === 'array' || part.kind === 'unknown' || isMap(part))
    listHolders.set(outline, holds)
  }
  return holds
}

/** Each part that a response can reach, with the shortest path to it. `*` stands for any key or index. */
export function * pathsOf (root: Outline, enters: (outline: Outline) => boolean): Generator<[Outline, string]> {
  const paths = new Map([[root, '']])
  for (const [outline, path] of paths) {
    yield [outline, path]
    for (const [step, child] of enters(outline) ? childrenOf(outline) : []) {
      if (!paths.has(child)) paths.set(child, step === undefined ? path : `${path}/${step}`)
    }
  }
}

function childrenOf (outline: Outline): Array<[step: string | undefined, child: Outline]> {
  const at = (step: string | undefined, ...children: Array<Outline | undefined>): Array<[string | undefined, Outline]> => {
    return children.flatMap((child) => child === undefined ? [] : [[step, child]])
  }
  switch (outline.kind) {
    case 'object': return [...outline.fields.flatMap(({ key, outline }) => at(key, outline)), ...at('*', ...outline.rest.map(({ outline }) => outline))]
    case 'array': return at('*', ...outline.leading, outline.rest, ...outline.trailing ?? [])
    case 'union': return at(undefined, ...outline.branches)
    case 'intersection': return at(undefined, ...outline.parts)
    case 'wrapper': return at(undefined, outline.inner)
    case 'conversion': return at(undefined, outline.input, outline.output)
    default: return []
  }
}

/** Whether a part allows only listed values and scalars of the accepted types, in all its branches. */
function holdsOnlyScalars (root: Outline, accepts: (type: string) => boolean): boolean {
  const isBranching = ({ kind }: Outline): boolean => kind === 'union' || kind === 'wrapper'
  return [...pathsOf(root, isBranching)].every(([part]) => isBranching(part) || part.kind === 'values' || (part.kind === 'scalar' && accepts(part.type)))
}
