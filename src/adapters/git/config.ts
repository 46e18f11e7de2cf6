import type { Git } from './process.js'

const WANTED = String.raw`^(remote\..*\.url|http\.(.*\.)?extraheader|user\.(name|email)|core\.(sshcommand|sparsecheckout))$`

/** The few settings that matter here. Sections and names are in lower case, and the last value of a key wins. */
export async function readConfig(git: Git): Promise<Map<string, string>> {
  const entries = await git.lines(['config', '-z', '--get-regexp', WANTED], '\0')
  return new Map(
    entries.map((entry) => {
      const [key = '', ...value] = entry.split('\n')
      return [key, value.join('\n')]
    }),
  )
}
