import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { BLOCKS, isWorkflow, readDocument, WORKFLOW_FILES } from './documents.js'
import { actionErrors, workflowErrors } from './github-parser.js'
import { stepsIn } from './steps.js'

const ACTION = readFileSync('action.yml', 'utf8')
const OWN = WORKFLOW_FILES.flatMap(({ blocks }) => blocks)

describe('action.yml', () => {
  it('passes GitHub’s parser', () => {
    expect(actionErrors(ACTION)).toEqual([])
  })

  it('would not with two outputs that differ only in case', () => {
    const twice = ACTION.replace(/^outputs:\n/m, '$&  VERSION:\n    description: Again.\n')
    expect(actionErrors(twice)).toEqual([expect.stringContaining('already defined')])
  })

  it('has a default only for token, since any other would mask the config file', () => {
    const defaults = Object.entries(parse(ACTION).inputs).filter(([, input]) => 'default' in input)
    expect(defaults.map(([name]) => name)).toEqual(['token'])
  })
})

describe.each([...OWN, ...BLOCKS.filter(isWorkflow)])('$name', ({ text }) => {
  it('passes GitHub’s parser', async () => {
    expect(await workflowErrors(text)).toEqual([])
  })

  it('declares the permissions of every job', () => {
    const { permissions, jobs } = parse(text)
    expect(Object.keys(jobs).filter((id) => !(jobs[id].permissions ?? permissions))).toEqual([])
  })
})

it.each([...OWN, ...readDocument('docs/workflows.md').blocks.filter(isWorkflow)])(
  '$name splices no expression into shell text',
  ({ text }) => {
    const scripts = stepsIn(parse(text)).map((step) => step.run ?? step.with?.run ?? '')
    expect(scripts.filter((script) => script.includes('${{'))).toEqual([])
  },
)

it.each([
  ['an unknown key', 'step: []', 'step'],
  ['an unknown context', 'if: nope.released', 'nope'],
  ['a job that does not exist', 'needs: missing', 'depend'],
])('GitHub’s parser rejects a workflow with %s', async (_, line, word) => {
  const workflow = `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps: [{ run: ls }]\n    ${line}\n`
  expect((await workflowErrors(workflow)).join('\n')).toContain(word)
})
