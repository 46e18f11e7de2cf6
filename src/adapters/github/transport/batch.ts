import type { Client, Query } from './client.js'
import { Failure, type Purpose } from './failure.js'

export interface Batch extends Omit<Query, 'fields'> {
  /** The GraphQL type of a key. */
  type: string
  /** The field that looks one key up, given the variable that holds it. */
  field: (variable: string) => string
  /** Keys a request. */
  size: number
}

function queryFor(keys: string[], { type, field, variables, ...rest }: Batch): Query {
  return {
    ...rest,
    fields: keys.map((_, index) => `k${index}: ${field(`$k${index}`)}`).join('\n'),
    variables: { ...variables, ...Object.fromEntries(keys.map((key, index) => [`k${index}`, [type, key]])) },
  }
}

/** Looks many keys up in few requests. The answers are in the keys' order, with nothing where GitHub has nothing. */
export async function lookUp<T>(client: Client, purpose: Purpose, keys: string[], batch: Batch) {
  const answers: (T | undefined)[] = []
  let { size } = batch
  while (answers.length < keys.length) {
    await client.retry(async () => {
      const some = keys.slice(answers.length, answers.length + size)
      try {
        const found = await client.queryOnce<Record<string, T | null>>(purpose, queryFor(some, batch))
        answers.push(...some.map((_, index) => found[`k${index}`] ?? undefined))
      } catch (error) {
        // A query that is too heavy looks like an outage.
        if (error instanceof Failure && error.code === 'github-unavailable') size = Math.ceil(some.length / 2)
        throw error
      }
    })
  }
  return answers
}
