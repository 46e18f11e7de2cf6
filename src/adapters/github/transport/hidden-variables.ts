// As it loads, @actions/github parses the event file and these addresses. It throws if one is malformed, and reports
// a missing file on stdout, where the CLI prints only the version. We use none of them, so it is not shown them.
const NAMES = ['GITHUB_EVENT_PATH', 'GITHUB_API_URL', 'https_proxy', 'HTTPS_PROXY']

const hidden = NAMES.map((name) => [name, process.env[name]] as const)
for (const name of NAMES) delete process.env[name]

export function restoreVariables(): void {
  for (const [name, value] of hidden) if (value !== undefined) process.env[name] = value
}
