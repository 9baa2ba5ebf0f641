// Loads `scan.wat`. JavaScript has no way to test 16 bytes at once, and WebAssembly has.

import { readFileSync } from 'node:fs'
import { SCAN_CODE } from './scan-code'

export interface Scanner {
  /** 64 KiB, of which the last 32 bytes are the scan's own. */
  memory: ArrayBuffer
  scan: (table: number, firstEntry: number, lastEntry: number) => number
}

/** TypeScript has these types only for browsers. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object
  Instance: new (module: object) => { exports: { memory: { buffer: ArrayBuffer }, scan: Scanner['scan'] } }
}

/** Gives `undefined` where WebAssembly cannot or should not run, as under `--jitless` or on a CPU without SIMD. */
export function loadScanner (): Scanner | undefined {
  if (hasAddressLimit()) return undefined
  try {
    const { memory, scan } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(SCAN_CODE, 'base64'))).exports
    return { memory: memory.buffer, scan }
  } catch {
    return undefined
  }
}

/** V8 reserves 8 to 10 GB of addresses around a memory. Under `ulimit -v` the app may need those, as `fetch` does. */
function hasAddressLimit (): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'latin1'))
  } catch {
    return false
  }
}
