// How a body's scalars are read, whichever version of js-yaml reads its structure: by the core schema of YAML 1.2, in
// which `no` is text, with the timestamps, binary data and merge keys of 1.1.

import { Spelled } from '../../bodies/settle'
import { readTimestamp } from '../timestamp'

export interface ScalarType {
  tag: string
  /** Whether a scalar without tag or quotes can have this type. */
  isImplicit: boolean
  /** Gives `undefined` for text that is not of this type. */
  read: (text: string, isTagged: boolean) => unknown
}

/** What `<<` is read as. js-yaml's own merging has limits that differ by version, or none, so it is done later. */
export const MERGE = Symbol('<<')
export const MERGE_TAG = 'tag:yaml.org,2002:merge'

const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\dA-Fa-f]+)$/
const FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/

export const SCALAR_TYPES: ScalarType[] = [
  { tag: 'tag:yaml.org,2002:str', isImplicit: false, read: (text) => text },
  { tag: 'tag:yaml.org,2002:null', isImplicit: true, read: (text) => /^(?:|~|null|Null|NULL)$/.test(text) ? null : undefined },
  { tag: 'tag:yaml.org,2002:bool', isImplicit: true, read: readBoolean },
  { tag: 'tag:yaml.org,2002:int', isImplicit: true, read: readInteger },
  { tag: 'tag:yaml.org,2002:float', isImplicit: true, read: readFloat },
  { tag: 'tag:yaml.org,2002:timestamp', isImplicit: true, read: readTime },
  { tag: 'tag:yaml.org,2002:binary', isImplicit: false, read: readBinary },
  { tag: MERGE_TAG, isImplicit: true, read: (text) => text === '<<' ? MERGE : undefined },
  // Ruby writes these two.
  { tag: '!binary', isImplicit: false, read: readBinary },
  { tag: '!ruby/object:DateTime', isImplicit: false, read: readTime }
]

/** Keeps the text as typed where `String(value)` would differ from it, as for `08540`. */
function spelled (text: string, value: number | boolean): unknown {
  return String(value) === text ? value : new Spelled(text, value)
}

function readBoolean (text: string): unknown {
  return /^(?:true|True|TRUE|false|False|FALSE)$/.test(text) ? spelled(text, text.length === 4) : undefined
}

function readInteger (text: string): unknown {
  const value = INTEGER.test(text) ? Number(text) : NaN
  if (Number.isSafeInteger(value)) return spelled(text, value)
  return Number.isFinite(value) ? new Spelled(text, BigInt(text)) : undefined
}

/** Text such as the hash `12e45678` is too large to be a number, and stays text. */
function readFloat (text: string): unknown {
  if (NOT_FINITE.test(text)) return new Spelled(text, Number(text.replace(/\.inf/i, 'Infinity')))
  return FLOAT.test(text) && Number.isFinite(Number(text)) ? spelled(text, Number(text)) : undefined
}

/** A date alone is ISO text already, unless a tag makes it a point in time. */
function readTime (text: string, isTagged: boolean): unknown {
  const date = isTagged || text.includes(':') ? readTimestamp(text) : undefined
  return date === undefined ? undefined : new Spelled(text, date, isTagged)
}

function readBinary (text: string): Buffer | undefined {
  const base64 = text.replace(/\s/g, '')
  return base64.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(base64) ? Buffer.from(base64, 'base64') : undefined
}
