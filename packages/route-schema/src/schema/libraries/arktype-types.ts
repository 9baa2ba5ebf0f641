/** A node under a type's `internal`. ArkType does not document these, so the tests run on ArkType 2 and 3. */
export interface ArkNode {
  /** Its scope. */
  $: { type: (definition: unknown) => { allows: (value: unknown) => boolean } }
  kind: string
  inner: Record<string, unknown>
  allows: (value: unknown) => boolean
  branches: ArkNode[]
  resolution: ArkNode
  in: { internal: ArkNode }
  out: { internal: ArkNode }
  domain?: string
  proto?: unknown
  unit: unknown
  basis?: ArkNode | null
  structure?: ArkStructure
}

export interface ArkStructure {
  undeclared?: string
  props: Array<{ key: string | symbol, value: ArkNode, kind: string, inner: { default?: unknown } }>
  index?: Array<{ signature: ArkNode, value: ArkNode }>
  sequence?: { prefix?: ArkNode[], defaultables?: Array<[ArkNode, unknown]>, optionals?: ArkNode[], variadic?: ArkNode, postfix?: ArkNode[] }
}

/** A morph or a narrow. Its second parameter is ArkType's context. */
export type AppFunction = (...values: unknown[]) => unknown

/** What a morph node runs in turn: functions, and the types that it pipes to. */
export function stepsOf ({ inner }: ArkNode): Array<ArkNode | AppFunction> {
  return inner.morphs as ReturnType<typeof stepsOf> | undefined ?? []
}

/** ArkType keeps a narrow that follows a morph as one more morph, whose output can be anything. This gives the type before that narrow. */
export function narrowedBy (morph: ArkNode): ArkNode | undefined {
  const steps = [morph.inner.in as ArkNode | undefined ?? [], stepsOf(morph)].flat()
  const [first, ...others] = steps
  const onlyNarrows = others.length > 0 && others.every((step) => 'inner' in step && Object.keys(step.inner).join() === 'predicate')
  return onlyNarrows && first !== undefined && 'inner' in first ? first : undefined
}
