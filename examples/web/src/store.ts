import { randomBytes } from 'node:crypto'
import { mkdir, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'

export interface StoredFile {
  name: string
  bytes: number
  caption?: string
}

const LONGEST_NAME = 80

/** The uploads: files in one folder, and their captions in memory. A name that starts with a dot is no upload yet. */
export class FileStore {
  readonly captions = new Map<string, string>()

  private constructor (readonly folder: string) {}

  static async open (folder: string): Promise<FileStore> {
    await mkdir(folder, { recursive: true })
    return new FileStore(folder)
  }

  async list (): Promise<StoredFile[]> {
    const entries = await readdir(this.folder, { withFileTypes: true })
    const names = entries.filter((entry) => entry.isFile() && !entry.name.startsWith('.')).map(({ name }) => name)
    return Promise.all(names.map(async (name) => ({ name, bytes: (await stat(this.path(name))).size, caption: this.captions.get(name) })))
  }

  path (name: string): string {
    return join(this.folder, name)
  }
}

/** A name that is safe in a path, a URL and a header. Its random start keeps it from replacing another upload. */
export function safeName (clientName: string): string {
  const words = clientName.normalize('NFKD').replace(/\p{M}/gu, '').replace(/[^\w.]+/g, '-').replace(/[.-]{2,}/g, '.')
  // The end is kept, since it has the extension.
  const name = words.slice(-LONGEST_NAME).replace(/^-+|[.-]+$/g, '')
  return `${randomBytes(6).toString('hex')}-${/^\w/.test(name) ? name : `file${name}`}`
}

/** A stored name without its random start. */
export function labelOf (name: string): string {
  return name.replace(/^[0-9a-f]{12}-/, '')
}
