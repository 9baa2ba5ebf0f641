/**
 * What has been verified at one path of a response, such as `author` in an item of `books`. Generated code has a slot here
 * for each thing that it can do at that path. A slot is 0 until that thing is verified. Then it holds bits for the kinds of
 * value, a child node, or child nodes by key. Nodes follow the payload and not the schema, so a schema that is used at two
 * paths is verified at each.
 */
export type ProofNode = Array<number | ProofNode | Map<string, ProofNode>>

/** How many slots the nodes of one shape have. It is an object because a recursive schema refers to it before it is counted. */
export interface Layout { size: number }

// Recursive schemas and maps have any number of paths, and clients may choose a map's keys. Past these limits nothing
// more is verified, and the serializer answers.
const MOST_NODES = 8192
const MOST_KEYS = 1024
const MOST_KEYS_IN_ONE_NODE = 256
const LONGEST_KEY = 100

/**
 * The record of where generated code has given the same result as the real serializer. Code that reaches something new
 * fills in its slot and goes on, which starts a trial. The caller then compares the two results, and calls `accept()` to
 * keep the new slots or `discard()` to empty them again.
 */
export class Proof {
  /** The parent of the payload's own node. It grows as its slots are filled. */
  readonly root: ProofNode = []
  #nodes = 0
  #keys = 0
  #undo: Array<() => void> | undefined

  /** Whether some slots have been filled and not yet verified. */
  get isOnTrial (): boolean {
    return this.#undo !== undefined
  }

  /** Hot path. Notes that a value of this kind, which is one bit, is at the slot. */
  see (node: ProofNode, slot: number, kind: number): void {
    if (((node[slot] as number) & kind) === 0) this.#fill(node, slot, (node[slot] as number) | kind)
  }

  /** Makes the child node for an empty slot. `undefined` means that there is no room for it. */
  enter (node: ProofNode, slot: number, layout: Layout): ProofNode | undefined {
    if (this.#nodes === MOST_NODES) return undefined
    const below = emptyNode(layout)
    this.#fill(node, slot, below)
    this.#nodes++
    this.#onDiscard(() => { this.#nodes-- })
    return below
  }

  /** Finds or makes the child node for a key that no schema names. `undefined` means that there is no room for it. */
  enterKey (node: ProofNode, slot: number, key: string, layout: Layout): ProofNode | undefined {
    if (node[slot] === 0) this.#fill(node, slot, new Map())
    const byKey = node[slot] as Map<string, ProofNode>
    return byKey.get(key) ?? this.#addKey(byKey, key, layout)
  }

  accept (): void {
    this.#undo = undefined
  }

  discard (): void {
    if (this.#undo === undefined) return
    for (const undo of this.#undo.reverse()) undo()
    this.#undo = undefined
  }

  #addKey (byKey: Map<string, ProofNode>, key: string, layout: Layout): ProofNode | undefined {
    if (this.#keys === MOST_KEYS || byKey.size === MOST_KEYS_IN_ONE_NODE || key.length > LONGEST_KEY) return undefined
    const below = emptyNode(layout)
    byKey.set(key, below)
    this.#keys++
    this.#onDiscard(() => {
      byKey.delete(key)
      this.#keys--
    })
    return below
  }

  #fill (node: ProofNode, slot: number, content: ProofNode[number]): void {
    const before = node[slot] ?? 0
    node[slot] = content
    this.#onDiscard(() => { node[slot] = before })
  }

  #onDiscard (undo: () => void): void {
    (this.#undo ??= []).push(undo)
  }
}

export function emptyNode ({ size }: Layout): ProofNode {
  return new Array<number>(size).fill(0)
}

/** Hands out slots while code is generated. Each subject, such as an object's shape, has one layout. */
export class Layouts {
  readonly #bySubject = new Map<object, Layout>()

  of (subject: object): Layout {
    let layout = this.#bySubject.get(subject)
    if (layout === undefined) this.#bySubject.set(subject, layout = { size: 0 })
    return layout
  }
}
