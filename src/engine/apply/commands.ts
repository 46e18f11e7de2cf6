import { TagwrightError } from '../../core/errors/error.js'
import { quote } from '../../core/errors/quote.js'
import { variablesOf } from '../../core/options/outputs.js'
import type { Plan } from '../../core/plan/plan.js'
import type { Repository } from '../repository.js'
import { outputsWithFiles } from '../result.js'

function failed({ command, option }: Plan['commands'][number], problem: string, remedy: string): TagwrightError {
  return new TagwrightError(
    'command-failed',
    `The ${option ?? 'run'} command ${quote(command)} ${problem}, so nothing was published.`,
    { value: command, remedy },
  )
}

export async function runCommands(repository: Repository, plan: Plan): Promise<void> {
  if (!plan.commands.length) return
  const { host, settings } = repository
  const { history } = await repository.checkout('run')
  const before = await history.commit('HEAD')
  const outputs = outputsWithFiles(plan, host, { writes: [], applied: false })
  for (const each of plan.commands) {
    const { command, package: name } = each
    const own = name === undefined ? outputs.run : outputs.packages.get(name)!
    const code = await host.runCommand(command, {
      ...variablesOf(own, { upperCase: true, prefix: '' }),
      ...variablesOf(own, { upperCase: false, prefix: settings['env-prefix'] }),
      ...(name !== undefined && { PACKAGE: name }),
    })
    if (code !== 0)
      throw failed(each, `exited with code ${code}`, 'Fix the command, whose output is above, and run again.')
    // The tag would go on a commit that lacks the command's own.
    const headMatters = each.option === 'prepare' || plan.packages.some(({ writes }) => writes.tag)
    if (headMatters && (await history.commit('HEAD')).sha !== before.sha) {
      throw failed(
        each,
        'moved HEAD',
        'Do not commit in the command. The option commit does that, and takes the tracked files that the command changes.',
      )
    }
  }
}
