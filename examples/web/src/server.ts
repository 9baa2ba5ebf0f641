import { buildApp } from './app'

async function main (): Promise<void> {
  const app = await buildApp({ logger: { level: 'warn' }, forceCloseConnections: true })
  const url = await app.listen({ host: '127.0.0.1', port: app.config.PORT }).catch(async (error: unknown) => {
    // The login provider is listening already, and would keep the process alive.
    await app.close()
    throw error
  })
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => { void app.close() })

  console.log(`
File Drop is at ${url}. Open it to log in and upload, or try:

  curl ${url}/api/file -F file=@README.md
  curl ${url}/api/files -F file=@README.md -F file=@package.json
  curl ${url}/api/files -H 'Accept: application/msgpack' -s | od -c
  curl ${url}/api/captions -H 'Content-Type: application/x-ndjson' -d '{"name":"a.txt","caption":""}'
  curl -i -X PUT ${url}/api/file -F file=@README.md
`)
}

main().catch((error: unknown) => {
  console.error(`File Drop could not start: ${error instanceof Error ? error.message : String(error)}`)
  process.exitCode = 1
})
