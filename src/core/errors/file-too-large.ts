import { TagwrightError } from './error.js'
import { quote } from './quote.js'

export function fileTooLarge(path: string, size: number, limit: number): TagwrightError {
  return new TagwrightError('file-too-large', `${quote(path)} has ${size} bytes; the limit is ${limit}.`, {
    value: path,
    remedy: 'Name the right file, or make it smaller.',
  })
}
