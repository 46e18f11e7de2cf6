const STAGES = new Map(Object.entries({ alpha: 'a', a: 'a', beta: 'b', b: 'b', rc: 'rc', c: 'rc' }))

const withoutZeros = (digits: string) => digits.replace(/^0+(?=\d)/, '')
const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z0-9]+/g) ?? []

/**
 * Spells any text as a PEP 440 version. Alpha, beta and rc keep their order. Any other prerelease becomes a
 * development release, which sorts below them, and what PEP 440 has no place for goes into the local part.
 */
export function toPep440(text: string): string {
  const [start = '', numbers] = /^v?(\d{1,30}(?:\.\d{1,30}){0,9})(?!\d)/.exec(text) ?? []
  const release = numbers?.split('.').map(withoutZeros).join('.') ?? '0'
  const [prerelease = '', ...metadata] = text.slice(start.length).split('+')
  // `rc1` and `rc.1` say the same.
  const words = wordsOf(prerelease.replace(/\b(alpha|beta|rc|a|b|c|dev)(?=\d+\b)/gi, '$1.'))
  const takeNumber = (at: number) => (/^\d+$/.test(words[at] ?? '') ? withoutZeros(words.splice(at, 1)[0]!) : '0')

  let stage = STAGES.get(words[0] ?? '') ?? ''
  if (stage) {
    words.shift()
    stage += takeNumber(0)
  }
  const development =
    words.length || (prerelease && !stage) ? `.dev${takeNumber(words.findIndex((word) => /^\d+$/.test(word)))}` : ''
  const local = [...words.filter((word) => word !== 'dev' && word !== 'snapshot'), ...wordsOf(metadata.join('.'))]
  return (
    release +
    stage +
    development +
    (local.length ? `+${local.map((word) => word.replace(/^\d+$/, withoutZeros)).join('.')}` : '')
  )
}
