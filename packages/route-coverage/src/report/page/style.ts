export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f5f6f8; --line: #dfe2e7; --text: #1c2128; --faint: #59626e; --focus: #0b62d6;
  --good: #176f35; --bad: #c0202c; --warn: #8a5500;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  scroll-padding-top: 3rem;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151a; --panel: #1b2028; --line: #303742; --text: #e4e8ee; --faint: #9ba5b3; --focus: #6cb0ff;
    --good: #5bcb7d; --bad: #ff8585; --warn: #e8b34b;
  }
}
* { box-sizing: border-box }
:focus-visible { outline: 2px solid var(--focus); outline-offset: 1px }
body { max-width: 82rem; margin: 0 auto; padding: 2rem clamp(.75rem, 3vw, 2rem) 4rem; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif }
button, input { font: inherit; color: inherit }
button { cursor: pointer }
small, h1, .share span, #shown { color: var(--faint) }
code, pre, tbody th, td:last-child:not([colspan]) { font: 13px/1.5 var(--mono) }

h1 { margin: 0; font-size: 1rem; font-weight: 600 }
.share { margin: 0 0 .5rem }
.share strong { margin-right: .5rem; font-size: 2.5rem; line-height: 1.2 }
progress { display: block; width: 100%; height: .5rem; appearance: none; border: 0; border-radius: 1rem; overflow: hidden; background: var(--line) }
progress::-webkit-progress-bar { background: var(--line) }
progress::-webkit-progress-value { background: var(--good) }
progress::-moz-progress-bar { background: var(--good) }

search { display: block; margin-top: 1.75rem }
search input, search button { border: 1px solid var(--line); border-radius: .5rem; background: var(--page) }
search input { width: 100%; padding: .5rem .75rem }
search input::placeholder { color: var(--faint) }
search div { display: flex; flex-wrap: wrap; gap: .5rem; margin-top: .5rem }
search button { padding: .3rem .65rem .3rem .4rem; font-size: 14px }
search button:hover { background: var(--panel) }
search button[aria-pressed=true] { border-color: var(--focus); box-shadow: inset 0 0 0 1px var(--focus); background: var(--panel) }
#shown { margin: 1.25rem 0 0; font-size: 13px }

table { width: 100%; border-spacing: 0 }
th, td { padding: .3rem .4rem; border-bottom: 1px solid var(--line); text-align: center }
thead th { position: sticky; top: 0; z-index: 1; width: 2.75rem; background: var(--page); color: var(--faint); font-size: 13px; white-space: nowrap }
tr > :first-child, tr > :last-child { width: auto; text-align: left }
tr > :last-child:not([colspan]) { min-width: 10rem; padding-left: 1.25rem; color: var(--faint); overflow-wrap: anywhere }
tbody tr:first-child { cursor: pointer }
tbody tr:first-child:hover, td[colspan] { background: var(--panel) }
th button { display: flex; gap: .4rem; width: 100%; min-width: 16rem; padding: 0; border: 0; background: none; text-align: left }
th button::before { content: '▸' / ''; color: var(--faint) }
th button[aria-expanded=true]::before { content: '▾' / '' }
th button b { flex: none; min-width: 7ch }
th button span, li div { min-width: 0; overflow-wrap: anywhere }

td[colspan] { padding: .6rem 1.25rem; font-size: 14px }
td p, ul { margin: 0; padding: 0 }
li { display: flex; gap: .6rem; align-items: baseline; padding: .15rem 0 }
li small { margin-left: .5rem; white-space: nowrap }
pre { margin: .4rem 0; padding: .75rem 1rem; border: 1px solid var(--line); border-radius: .5rem; background: var(--page); white-space: pre-wrap; user-select: all }

i { display: inline-block; flex: none; width: 1.5rem; border-radius: .35rem; font: 700 13px/1.5rem system-ui, sans-serif; text-align: center }
i { background: color-mix(in srgb, currentColor 13%, transparent) }
i.covered { color: var(--good) }
i.violation { background: var(--bad); color: var(--page) }
i.dropped, i.undeclared, i.unchecked { color: var(--warn) }
i.unexercised { background: none; color: var(--text); outline: 1px dashed var(--faint); outline-offset: -1px }
i.bare { color: var(--faint) }
`
