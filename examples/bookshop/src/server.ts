import { buildApp } from './app'

async function main (): Promise<void> {
  const port = process.env.PORT || '3000'
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`PORT must be a number from 0 to 65535, received "${port}"`)

  const app = await buildApp({ logger: { level: 'warn' } })
  const url = await app.listen({ host: '127.0.0.1', port: Number(port) })
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => { void app.close() })

  console.log(`
The bookshop is open at ${url}, which leads to its API docs. Try:

  curl '${url}/books?limit=2'
  curl ${url}/books/1 -H 'Accept: application/yaml'
  curl ${url}/books -H 'Accept: text/csv'
  curl ${url}/books/export -H 'Accept: application/x-ndjson'
  curl -N ${url}/books/feed -H 'Last-Event-ID: 3'
  curl -i ${url}/books/99
  curl -i ${url}/books/1 -H 'Accept: image/png'
  curl -i -X PATCH ${url}/books/1
`)
}

main().catch((error: unknown) => {
  console.error(`The bookshop could not start: ${error instanceof Error ? error.message : String(error)}`)
  process.exitCode = 1
})
