'use strict'

const { existsSync, readdirSync, watch } = require('node:fs')
const t = require('tap')
const { version } = require('../package.json')
const { createProject, lines } = require('./project')

/** Requests the URLs that it is given, and then exits with `STATUS`. */
async function script (Fastify) {
  const app = Fastify()
  const schema = { response: { 200: { type: 'object', properties: { id: { type: 'integer' } } } } }
  for (const name of ['good', 'bad', 'worse']) app.get(`/${name}`, { schema }, async () => ({ id: name === 'good' ? 1 : null }))
  app.get('/bare', async ({ query }) => ({ ...query }))
  for (const url of process.argv.slice(2)) await app.inject(url)
  process.exitCode = Number(process.env.STATUS ?? 0)
}

const tests = (...urls) => ['--', 'node', 'test.js', ...urls]

t.test('wrong arguments exit 2 with the reason, before any test runs', async (t) => {
  const project = createProject(t, { 'list.json': '[]', 'newer.json': '{"version":2}', 'broken.yaml': 'a: [', 'old.json': '{"swagger":"2.0","paths":{}}' })
  const command = ['--', 'node', '-p', '"ran"']
  for (const [args, message] of [
    [[], /expected a test command after "--"/],
    [['npm', 'test'], /unexpected "npm". The test command goes after "--"/],
    [['--htlm', 'a', ...command], /unknown flag --htlm. Did you mean --html\?/],
    [['--json', ...command], /--json needs a file/],
    [['--json', 'tmp', ...command], /tmp is a folder/],
    [['--json', 'a', '--baseline', './a', ...command], /--baseline and --json both name a/],
    [['--min', '101', ...command], /from 0 to 100, received "101"/],
    [['--update-baseline', ...command], /needs --baseline/],
    [['--baseline', 'none.json', ...command], /does not exist. Add --update-baseline/],
    [['--baseline', 'package.json', '--update-baseline', ...command], /not a baseline of route-coverage/],
    [['--document', 'none.yaml', ...command], /cannot read none.yaml: no such file/],
    [['--document', 'broken.yaml', ...command], /cannot read broken.yaml: .*line 1/],
    [['--document', 'old.json', ...command], /cannot use old.json: .*OpenAPI 3/],
    [['--merge'], /needs the reports/],
    [['--merge', 'list.json'], /list.json is not a report/],
    [['--merge', 'list.json', '--json', 'list.json'], /--merge and --json both name/],
    [['--merge', 'newer.json'], /format version 2/],
    [['--', 'npm test'], /no such command. Write the command without quotes/]
  ]) {
    const { status, stdout, stderr } = await project.run(args)
    t.strictSame([status, stdout], [2, ''], args.join(' '))
    t.match(stderr, message)
  }
  t.strictSame(readdirSync(project.path('tmp')), [])
  t.match(await project.run(['--help']), { status: 0, stdout: /^Usage: route-coverage/ })
  t.equal((await project.run(['-v'])).stdout, `${version}\n`)
})

t.test('a run that sees no app exits 2 with the likely reason', async (t) => {
  const project = createProject(t)
  t.match(await project.run(['--', 'true']), { status: 2, stderr: /started no Node.js process/ })
  t.match(await project.run(['--', 'node', '-e', '']), { status: 2, stderr: /no process of the command called Fastify\(\)/ })
  t.match(await project.run(['--', 'node', '-e', "require('fastify')()"]), { status: 2, stderr: /never got ready/ })
  t.match(await project.run(['--', 'node', '-e', 'process.exit(7)']), { status: 7 }, "a failed command's status comes first")
})

t.test('the exit status', async (t) => {
  const project = createProject(t, { 'test.js': script })
  const passed = await project.run(['--min', '33.3', ...tests('/good')], { FORCE_COLOR: '1' })
  t.equal(passed.status, 0)
  t.ok(passed.stdout.endsWith('\x1b[32mPassed: no violations.\x1b[39m\n'))
  t.match(await project.run(['--min', '34', ...tests('/good')]), { status: 1, stdout: /Failed: coverage is 33.3%, and --min asks for 34%/ })
  t.match(await project.run(tests('/bad'), { STATUS: 3 }), { status: 3, stdout: /ended with status 3.*\nFailed: 1 violation/ })
})

t.test('a baseline passes known violations, fails new ones and names those that are gone', async (t) => {
  const project = createProject(t, { 'test.js': script })
  const known = ['--baseline', 'known.json']
  t.match(await project.run([...known, '--update-baseline', ...tests('/bad')], { STATUS: 1 }), { status: 1, stdout: /left as it was/ })
  t.notOk(existsSync(project.path('known.json')))
  t.equal((await project.run([...known, '--update-baseline', '--min', '100', ...tests('/bad')])).status, 0)
  t.strictSame(JSON.parse(project.read('known.json')), {
    tool: 'route-coverage', version: 1, entries: [{ url: '/bad', method: 'GET', status: 200, path: '/id', message: 'must be integer' }]
  })

  project.write('test.js', `\n\n${project.read('test.js')}`)
  const moved = await project.cover(['node', 'test.js', '/bad', '/bad'], known)
  t.match(moved, { status: 0, stdout: /1 known violation in known.json/, report: { violations: [{ known: true }] } })
  t.notMatch(moved.stdout, /must be integer/)

  const { status, stdout } = await project.run([...known, ...tests('/worse')])
  t.equal(status, 1)
  t.match(stdout, /no longer occurs.*\n {2}GET \/bad {2}200 {2}response\/id must be integer\nFailed: 1 new violation/)
})

t.test('merged shards give the report of one run', async (t) => {
  const [first, second] = [['/good', '/bad', '/bare?a=1'], ['/bad', '/bare?a=1&b=2']]
  const project = createProject(t, { 'test.js': script })
  const elsewhere = createProject(t, { 'test.js': script })
  const { report } = await project.cover(['node', 'test.js', ...first, ...second])
  await project.run(['--json', 'shards/a.json', ...tests(...first)])
  await elsewhere.run(['--json', project.path('shards/b.json'), ...tests(...second)])
  await project.run(['--json', 'shards/empty.json', '--', 'true'])

  const { status } = await project.run(['--merge', 'shards/a.json', 'shards/b.json', './shards/b.json', 'shards/empty.json', '--json', 'all.json'])
  t.equal(status, 1)
  t.strictSame(JSON.parse(project.read('all.json')), report)
  t.strictSame([lines(report.violations, 'count'), report.drafts[0].schema.required], [['GET /bad 200 2'], ['a']])
})

t.test('a shard whose tests failed may have stopped early, so merging it leaves the baseline alone', async (t) => {
  const project = createProject(t, { 'test.js': script })
  const known = ['--baseline', 'known.json']
  await project.run([...known, '--update-baseline', ...tests('/bad')])
  const before = project.read('known.json')
  await project.run(['--json', 'a.json', ...tests('/good')])
  await project.run(['--json', 'b.json', '--', 'false'])

  const merged = await project.run(['--merge', 'a.json', 'b.json', ...known, '--json', 'both.json'])
  t.match(merged, { status: 0, stdout: /The tests of a shard failed/ })
  t.notMatch(merged.stdout, /no longer occurs/)
  t.match(await project.run(['--merge', 'both.json', ...known, '--update-baseline']), { stdout: /left as it was/ })
  t.equal(project.read('known.json'), before)
})

for (const [signal, expected] of [['SIGINT', 5], ['SIGTERM', 143]]) {
  t.test(`${signal} reaches the command, and the temporary files go`, async (t) => {
    const project = createProject(t, {
      'test.js': async (Fastify) => {
        await Fastify().get('/', async () => ({})).listen({ port: 0, host: '127.0.0.1' })
        process.on('SIGINT', () => process.exit(5))
        require('node:fs').writeFileSync('listening', '')
      }
    })
    const running = project.run(tests())
    const watcher = watch(project.path('.'), (_event, name) => {
      if (name !== 'listening') return
      watcher.close()
      running.child.kill(signal)
    })
    t.teardown(() => watcher.close())
    t.match(await running, { status: expected, stdout: /Route coverage/ })
    t.strictSame(readdirSync(project.path('tmp')), [])
  })
}

t.test('a signal to the whole process group, as from Ctrl-C, reaches the command once', async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      await Fastify().get('/', async () => ({})).listen({ port: 0, host: '127.0.0.1' })
      let count = 0
      process.on('SIGINT', () => ++count === 1 && setTimeout(() => process.exit(10 + count), 1000))
      process.kill(0, 'SIGINT')
    }
  })
  t.match(await project.run(tests(), {}, { detached: true }), { status: 11, stdout: /Route coverage/ })
})

t.test('it also reaches a command that has left that group', { skip: process.platform !== 'linux' }, async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      await Fastify().get('/', async () => ({})).ready()
      process.on('SIGINT', () => process.exit(5))
      process.kill(-process.ppid, 'SIGINT')
      setTimeout(() => {}, 3000)
    }
  })
  t.match(await project.run(['--', 'setsid', 'node', 'test.js'], {}, { detached: true }), { status: 5 })
})

t.test('names from the app stay text, and long lists are cut short', async (t) => {
  const project = createProject(t, {
    'test.js': async (Fastify) => {
      const app = Fastify()
      for (let i = 0; i < 200; i++) app.get(`/${i}\x1b[2J<img src=x>`, { schema: { response: { 200: {} } } }, async () => ({}))
      await app.ready()
    }
  })
  const { stdout } = await project.run(['--html', 'page.html', ...tests()])
  t.match(stdout, 'GET /0\\x1b[2J<img src=x>')
  t.match(stdout, 'and 190 more')
  t.notOk(stdout.includes('\x1b'))
  t.notMatch(project.read('page.html'), /<img/)
})
