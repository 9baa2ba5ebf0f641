import { createWriteStream } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import type { MultipartFile } from '@fastify/multipart'
import type { FastifyRequest } from 'fastify'
import { HttpError } from './http-error'
import { safeName, type FileStore, type StoredFile } from './store'

/** Streams a request's files to disk. They appear in the store once all have arrived, and none does if one fails. */
export async function receiveFiles (request: FastifyRequest, store: FileStore, maxFiles: number): Promise<[StoredFile, ...StoredFile[]]> {
  if (!request.isMultipart()) throw new HttpError(415, 'Send the upload as multipart/form-data.')
  const files: StoredFile[] = []
  const draftOf = ({ name }: StoredFile): string => store.path(`.${name}`)

  try {
    for await (const part of request.files({ limits: { files: maxFiles } })) {
      // A browser sends a nameless part for a file input that was left empty.
      if (!part.filename) {
        part.file.resume()
        continue
      }
      const file = { name: safeName(part.filename), bytes: 0 }
      files.push(file)
      file.bytes = await write(part, draftOf(file), request.server.config.MAX_FILE_BYTES)
    }
  } catch (error) {
    // A browser shows no answer until it has sent its whole request, so the rest is read and dropped.
    request.raw.unpipe().resume()
    await Promise.all(files.map((file) => rm(draftOf(file), { force: true })))
    throw explain(error as Error, maxFiles)
  }

  const [first, ...others] = files
  if (first === undefined) throw new HttpError(400, 'Choose a file to upload.')
  await Promise.all(files.map((file) => rename(draftOf(file), store.path(file.name))))
  return [first, ...others]
}

async function write ({ file, filename }: MultipartFile, path: string, maxBytes: number): Promise<number> {
  // Left to itself, the parser cuts the file short and reads on to its end.
  const refuse = (): void => { file.destroy(new HttpError(413, `"${filename}" is larger than ${maxBytes.toLocaleString('en')} bytes.`)) }
  if (file.truncated) refuse()
  else file.once('limit', refuse)

  const target = createWriteStream(path, { flags: 'wx' })
  const closed = new Promise<void>((resolve) => target.once('close', resolve))
  // A failed pipeline does not wait for the file to close, and only then can it be removed.
  await pipeline(file, target).finally(() => closed)
  return target.bytesWritten
}

function explain (error: NodeJS.ErrnoException, maxFiles: number): Error {
  if (error.code === 'FST_FILES_LIMIT') return new HttpError(413, `Send at most ${maxFiles} ${maxFiles === 1 ? 'file' : 'files'} at a time.`)
  // The disk's errors name a system call. The parser's have no status, but are the client's fault.
  return 'statusCode' in error || 'syscall' in error ? error : new HttpError(400, `The upload is malformed: ${error.message}`, { cause: error })
}
