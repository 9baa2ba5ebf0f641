// One page that needs no network. Every name from the app goes through `html`.

import { createHash } from 'node:crypto'
import { counted } from '@routewright/route-schema/internal'
import type { RouteFacts, StatusKey } from '../../records/facts'
import { draftSource } from '../draft'
import { buildReport, describeViolation, factsOf, percentageOf, routeName, shortLocation, type Report } from '../report'
import { html, rawElement, type Markup } from './html'
import { SCRIPT } from './script'
import { STYLE } from './style'

/** What can be said of a route's status, worst first. A cell shows the worst that applies, by sign as well as by colour. */
const STATES = {
  violation: { sign: '✕', label: 'Violation' },
  dropped: { sign: '−', label: 'Dropped fields' },
  undeclared: { sign: '!', label: 'Undeclared' },
  unchecked: { sign: '?', label: 'Not checked' },
  unexercised: { sign: '○', label: 'Never sent' },
  bare: { sign: '•', label: 'No schema' },
  covered: { sign: '✓', label: 'Covered' }
}

type State = keyof typeof STATES

interface Finding {
  state: State
  status: StatusKey
  text?: Markup
}

interface RouteView {
  record: RouteFacts
  /** Worst first. */
  findings: Finding[]
  states: State[]
}

const ORDER = Object.keys(STATES) as State[]

export function renderPage (report: Report): string {
  const known = new Set(report.violations.filter(({ known }) => known).map((row) => JSON.stringify([routeName(row), row.status, describeViolation(row)])))
  const views = report.records.map((record) => viewOf(record, known)).sort((a, b) => rank(a.states[0]) - rank(b.states[0]))
  const statuses = [...new Set(views.flatMap(({ findings }) => findings.map(({ status }) => String(status))))].sort()
  const { declared, exercised } = report.coverage
  const share = declared === 0 ? 'No declared responses' : `${percentageOf(report.coverage)}%`

  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src '${hashOf(STYLE)}'; script-src '${hashOf(SCRIPT)}'">
<title>Route coverage: ${share}</title>
${rawElement('style', STYLE)}
</head>
<body>
<header>
<h1>Route coverage</h1>
<p class="share"><strong>${share}</strong> <span>${exercised} of ${counted(declared, 'declared response')} sent by the tests, in ${counted(views.length, 'route')}</span></p>
<progress max="${declared || 1}" value="${exercised}" aria-label="Declared responses that were sent"></progress>
</header>
<main>
<search>
<input type="search" id="filter" aria-label="Filter routes" placeholder="Filter by method, URL, file, status or finding (press /)" autocomplete="off">
<div role="group" aria-label="Show only routes with">${ORDER.map((state) => stateButton(state, views))}</div>
</search>
<p id="shown" role="status">${counted(views.length, 'route')}, worst first</p>
<table>
<thead><tr><th scope="col">Route</th>${statuses.map((status) => html`<th scope="col">${status}</th>`)}<th scope="col">Declared at</th></tr></thead>
${views.map((view, index) => routeRows(view, index, statuses))}</table>
</main>
${rawElement('script', SCRIPT)}
</body>
</html>
`.text
}

function viewOf (record: RouteFacts, known: Set<string>): RouteView {
  const { violations, dropped, undeclared, unchecked, unexercised, drafts } = buildReport([record])
  const declared = new Set(factsOf(record, 'declared').map(({ status }) => status))
  const times = (count: number): Markup => html`<small>${counted(count, 'response')}</small>`
  const findings: Finding[] = [
    ...violations.map((row): Finding => {
      const note = known.has(JSON.stringify([routeName(row), row.status, describeViolation(row)])) ? html` <small>in the baseline</small>` : ''
      return { state: 'violation', status: row.status, text: html`<code>response${row.path}</code> ${row.message} ${times(row.count)}${note}` }
    }),
    ...dropped.map(({ status, path, emptied }): Finding => {
      return { state: 'dropped', status, text: html`<code>response${path}</code> is left out by the schema${emptied ? html`, and its object is sent as <code>{}</code>` : ''}` }
    }),
    ...undeclared.map(({ status, fastifyError, count }): Finding => {
      return { state: 'undeclared', status, text: html`${fastifyError ? "Sent as Fastify's own error" : 'Sent'}, but the route declares only other statuses ${times(count)}` }
    }),
    ...unchecked.map(({ status, message }): Finding => ({ state: 'unchecked', status, text: html`Not checked: ${message}` })),
    ...unexercised.map(({ status }): Finding => ({ state: 'unexercised', status, text: html`Declared, but no test gets it` })),
    ...drafts.map((row): Finding => ({ state: 'bare', status: row.status, text: html`A draft to paste into <code>schema.response</code><pre tabindex="0">${draftSource(row, 88)}</pre>` })),
    ...factsOf(record, 'sent').map(({ status }): Finding => ({ state: declared.size > 0 ? 'covered' : 'bare', status }))
  ]
  const states = ORDER.filter((state) => findings.some((finding) => finding.state === state) || (state === 'bare' && declared.size === 0))
  // A route counts as covered only if nothing else is to be said of it.
  return { record, findings, states: states.length > 1 ? states.filter((state) => state !== 'covered') : states }
}

function stateButton (state: State, views: RouteView[]): Markup | string {
  const count = views.filter(({ states }) => states.includes(state)).length
  return count === 0 ? '' : html`<button type="button" aria-pressed="false" data-state="${state}">${sign(state)} ${STATES[state].label} <small>${counted(count, 'route')}</small></button>`
}

function routeRows ({ record: { route }, findings, states }: RouteView, index: number, statuses: string[]): Markup {
  const cells = statuses.map((column) => {
    const worst = findings.find(({ status }) => String(status) === column)
    return html`<td>${worst === undefined ? '' : sign(worst.state, `${column}: ${STATES[worst.state].label}`)}</td>`
  })
  const items = findings.flatMap(({ state, status, text }) => text === undefined ? [] : html`<li>${sign(state, STATES[state].label)} <b>${status}</b> <div>${text}</div></li>`)
  const nothing = states[0] === 'covered' ? 'Each declared response was sent, and kept to its schema.' : 'No response schema, and no JSON response to draft one from.'
  const sent = [...new Set(findings.map(({ status }) => status))].join(' ')
  return html`<tbody data-states="${states.join(' ')}" data-statuses="${sent}">
<tr><th scope="row"><button type="button" aria-expanded="false" aria-controls="route-${index}"><b>${route.method}</b> <span>${routeName(route).slice(route.method.length + 1)}</span></button></th>${cells}<td>${shortLocation(route)}</td></tr>
<tr id="route-${index}" hidden><td colspan="${statuses.length + 2}">${items.length === 0 ? html`<p>${nothing}</p>` : html`<ul>${items}</ul>`}</td></tr>
</tbody>
`
}

/** Without a label it is a decoration, for a place where the words stand beside it. */
function sign (state: State, label?: string): Markup {
  return html`<i class="${state}" ${label === undefined ? html`aria-hidden="true"` : html`role="img" title="${label}"`}>${STATES[state].sign}</i>`
}

function rank (state: State | undefined): number {
  return ORDER.indexOf(state ?? 'covered')
}

function hashOf (source: string): string {
  return `sha256-${createHash('sha256').update(source).digest('base64')}`
}
