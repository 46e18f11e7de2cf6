import { once } from 'node:events'
import { createServer } from 'node:http'
import { answer, identify } from './dispatch.js'

function send(outgoing, reply) {
  if (reply === 'hang') return
  if (reply === 'drop') return outgoing.destroy()
  const json = { 'content-type': 'application/json; charset=utf-8' }
  if (reply === 'cut') return outgoing.writeHead(200, json).write('[', () => outgoing.destroy())
  const { status, headers, body } = reply
  const raw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body)
  outgoing.writeHead(status, { ...(!raw && json), ...headers }).end(raw ? body : JSON.stringify(body))
}

async function replyTo(github, request) {
  const fault = github.faults.next(request)
  if (!fault) return answer(github, request)
  if (fault.meanwhile) {
    const early = fault.when === 'after' ? answer(github, request) : undefined
    await fault.meanwhile()
    return early ?? answer(github, request)
  }
  if (fault.when === 'after') answer(github, request)
  if (fault.when === 'during' && request.operation === 'repos/upload-release-asset') {
    answer(github, { ...request, broken: true })
  }
  return typeof fault.reply === 'function' ? fault.reply(request) : fault.reply
}

async function handle(github, incoming, outgoing) {
  const chunks = await incoming.toArray().catch(() => undefined)
  if (!chunks) return
  const { method, headers, url: path } = incoming
  // `headers` has only the first of them.
  if (incoming.headersDistinct.authorization?.length > 1) {
    return send(outgoing, {
      status: 400,
      headers: { 'content-type': 'text/plain' },
      body: 'Duplicate header: "Authorization"',
    })
  }
  const request = { method, path, headers, url: new URL(path, github.url), bytes: Buffer.concat(chunks) }
  try {
    const arrival = { arrivedAt: performance.now(), round: github.rounds + 1 }
    github.requests.push(Object.assign(request, identify(github, request), arrival))
    const reply = await replyTo(github, request)
    await github.holdReply?.(request)
    request.status = reply.status
    github.rounds = Math.max(github.rounds, request.round)
    send(outgoing, reply)
  } catch (error) {
    github.violations.push(`${method} ${path} broke the fake: ${error.stack}`)
    send(outgoing, { status: 400, body: { message: error.message } })
  }
}

export async function listen(github) {
  const server = createServer((incoming, outgoing) => handle(github, incoming, outgoing))
  // A test that blocks this process must not find its idle connection closed under it.
  server.keepAliveTimeout = 0
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}
