// Ctrl-C signals the whole process group, so the test command has that signal already, and many servers take a second one
// for an order to quit at once. Node does not say whom a signal was sent to. So an idle process waits in the same group,
// and a signal is passed on only if it has spared that witness.

import { spawn, type ChildProcess } from 'node:child_process'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

/** How long it may take to hear of the witness's end. */
const WAIT_MS = 100

/** Passes on each signal that the command does not get by itself. Returns a function that stops that. */
export function forwardSignals (commandOf: () => ChildProcess | undefined): () => void {
  let witness = startWitness()
  function onSignal (signal: NodeJS.Signals): void {
    const current = witness
    setTimeout(() => {
      const command = commandOf()
      // On Windows the console tells all its processes, and `kill()` would end the command by force.
      if (process.platform !== 'win32' && (current.signalCode !== signal || leadsGroup(command?.pid))) command?.kill(signal)
      if (witness.signalCode !== null) witness = startWitness()
    }, WAIT_MS).unref()
  }
  for (const signal of SIGNALS) process.on(signal, onSignal)
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal)
  }
}

/** It ends with this process, when its input closes. Where there is no `cat`, every signal is passed on. */
function startWitness (): ChildProcess {
  const witness = spawn('cat', { stdio: ['pipe', 'ignore', 'ignore'] }).on('error', () => {})
  witness.unref()
  return witness
}

/** A command such as `timeout` moves to a process group of its own. */
function leadsGroup (pid: number | undefined): boolean {
  try {
    return pid !== undefined && process.kill(-pid, 0)
  } catch {
    return false
  }
}
