export interface Talk {
  id: number
  title: string
  minutes: number
  speaker: { name: string, email: string }
  reviewNotes: string | null
}

export function seedTalks (): Talk[] {
  return [
    { id: 1, title: 'Notes on the Analytical Engine', minutes: 45, speaker: { name: 'Ada Lovelace', email: 'ada@example.com' }, reviewNotes: 'Give it the main hall.' },
    { id: 2, title: 'The Laws of Thought', minutes: 30, speaker: { name: 'George Boole', email: 'george@example.com' }, reviewNotes: 'Needs a blackboard.' },
    { id: 3, title: 'On the Economy of Machinery', minutes: 20, speaker: { name: 'Charles Babbage', email: 'charles@example.com' }, reviewNotes: 'The demo may not be ready.' }
  ]
}
