/** Runs in the page: filters the routes, folds their findings, and moves between them by keyboard. */
export const SCRIPT = `
const filter = document.getElementById('filter')
const stateButtons = [...document.querySelectorAll('[data-state]')]
const routes = [...document.querySelectorAll('tbody')].map((body) => ({
  body,
  button: body.querySelector('button'),
  states: body.dataset.states.split(' '),
  text: [body.dataset.statuses, ...[...body.querySelectorAll('th, td')].map((cell) => cell.textContent)].join(' ').toLowerCase()
}))

function applyFilter () {
  const words = filter.value.toLowerCase().split(/\\s+/)
  const wanted = stateButtons.filter((button) => button.ariaPressed === 'true').map((button) => button.dataset.state)
  for (const { body, states, text } of routes) {
    body.hidden = !words.every((word) => text.includes(word)) || (wanted.length > 0 && !wanted.some((state) => states.includes(state)))
  }
  const count = routes.filter(({ body }) => !body.hidden).length
  document.getElementById('shown').textContent = count === 0 ? 'No route matches' : count + ' of ' + routes.length + ' shown, worst first'
}

function toggle ({ body, button }) {
  const findings = body.rows[1]
  findings.hidden = !findings.hidden
  button.ariaExpanded = String(!findings.hidden)
}

filter.addEventListener('input', applyFilter)
for (const button of stateButtons) {
  button.addEventListener('click', () => {
    button.ariaPressed = String(button.ariaPressed !== 'true')
    applyFilter()
  })
}
for (const route of routes) {
  // A click that ends a selection is for copying the file's name.
  route.body.rows[0].addEventListener('click', ({ target }) => {
    if (route.button.contains(target) || getSelection().isCollapsed) toggle(route)
  })
}
routes.filter(({ states }) => states[0] === 'violation').slice(0, 5).forEach(toggle)

document.addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const stops = [filter, ...routes.filter(({ body }) => !body.hidden).map(({ button }) => button)]
  const here = stops.indexOf(event.target)
  const step = here === -1 ? undefined : { ArrowDown: 1, ArrowUp: -1 }[event.key]
  const next = event.key === '/' && here !== 0 ? filter : stops[here + step]
  if (next === undefined) return
  event.preventDefault()
  next.focus()
})
`
