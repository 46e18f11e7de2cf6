import type { Git } from './process.js'

const WANTED = String.raw`^(remote\..*\.url|http\.(.*\.)?extraheader|user\.(name|email)|core\.sshcommand)$`

/** The few settings that matter here. Sections and names are in lower case, and the last value of a key wins. */
export async function readConfig(git: Git): Promise<Map<string, string>> {
  const entries = (await git.listing(['config', '-z', '--get-regexp', WANTED])).split('\0').filter(Boolean)
  return new Map(
    entries.map((entry) => {
      const [key = '', ...value] = entry.split('\n')
      return [key, value.join('\n')]
    }),
  )
}
