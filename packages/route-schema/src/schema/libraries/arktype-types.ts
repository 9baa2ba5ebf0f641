/** A node under a type's `internal`. ArkType does not document these, so the tests run on ArkType 2 and 3. */
export interface ArkNode {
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
