import { open } from 'node:fs/promises'

const CHUNK = 1 << 18

/** A file's bytes, each chunk valid until the next is asked for. It is closed by the time a loop over it ends. */
export async function* chunksOf(file: string): AsyncGenerator<Uint8Array> {
  const handle = await open(file)
  try {
    const buffer = Buffer.allocUnsafe(CHUNK)
    for (;;) {
      const { bytesRead } = await handle.read(buffer, 0, CHUNK)
      if (!bytesRead) return
      yield buffer.subarray(0, bytesRead)
    }
  } finally {
    await handle.close()
  }
}
