import type { Settings } from '../options/settings.js'
import { matching } from '../text/matching.js'
import { compileRegex, isSlashed } from '../text/regex.js'
import { higherLevel, type Level } from '../versions/version.js'
import type { BodyHeader } from './body.js'
import type { Header } from './header.js'
import type { Message, Squash } from './message.js'
import { isRevert } from './reverts.js'
import { HOUSEKEEPING, RAISING } from './types.js'

export interface LevelWithReason {
  level: Level
  reason: string
  /** The conventional line that decided, if one did. */
  header?: Header
}

const MERGE: LevelWithReason = { level: 'none', reason: 'a merge' }
const ALL_BULLETS_SKIPPED: LevelWithReason = { level: 'none', reason: 'each of its squashed commits is skipped' }

/** Of two equal verdicts, the first. */
function higherVerdict(first: LevelWithReason, second: LevelWithReason): LevelWithReason {
  return higherLevel(first.level, second.level) === first.level ? first : second
}

/** Gives the level of a commit that counts. */
export function levelJudge(
  settings: Pick<Settings, 'bump-rules' | 'default-bump'>,
): (message: Message, merge: boolean) => LevelWithReason {
  const rules = settings['bump-rules']
  const regexes = rules
    .filter(([key]) => isSlashed(key))
    .map(([key, level]) => ({ key, level, regex: compileRegex(key) }))
  const byType = new Map(rules.map(([key, level]) => [key.toLowerCase(), level]))
  const ruleFor = ({ type, scope }: Header) => [`${type}(${scope.toLowerCase()})`, type].find((key) => byType.has(key))

  function ofHeader(header: Header): LevelWithReason {
    const { type } = header
    if (header.breaking) return { level: 'major', reason: `${type}! is a breaking change`, header }
    const rule = ruleFor(header) ?? (!RAISING.has(type) && byType.has('*') ? '*' : undefined)
    if (rule) return { level: byType.get(rule)!, reason: `bump-rules: ${rule}`, header }
    const level = RAISING.get(type) ?? (HOUSEKEEPING.has(type) ? 'none' : undefined)
    return level
      ? { level, reason: `type ${type}`, header }
      : { level: settings['default-bump'], reason: `default-bump, for type ${type}`, header }
  }

  /** Trailers and prose (`Signed-off-by: …`, `Note: …`, `Test: by hand`) have the shape of a conventional line too. */
  function isConventional(line: BodyHeader): boolean {
    if (line.breaking || RAISING.has(line.type) || ruleFor(line)) return true
    if (HOUSEKEEPING.has(line.type)) return line.listed || !line.capitalised
    return line.listed && !line.capitalised
  }

  /** Nothing if no rule applies to the message. */
  function ofMessage(message: Message): LevelWithReason | undefined {
    const { header } = message
    if (header?.breaking) return ofHeader(header)
    if (message.hasBreakingNote) return { level: 'major', reason: 'BREAKING CHANGE note', header }
    const rule = regexes.find(({ key, regex }) => matching('bump-rules', key, () => regex.test(message.text)))
    if (rule) return { level: rule.level, reason: `bump-rules: ${rule.key}`, header }
    if (header) return ofHeader(header)
    if (isRevert(message)) return ofHeader({ type: 'revert', scope: '', breaking: false, description: message.subject })
    const lines = message.bodyHeaders.filter(isConventional).map(ofHeader)
    if (!lines.length) return undefined
    const highest = lines.reduce(higherVerdict)
    return { ...highest, reason: `${highest.reason}, in the body` }
  }

  /** A bullet's marker gives the level of that bullet, so it can raise the commit but not lower the rest of it. */
  function ofSquash({ marker, rest, restHasBullets }: Squash, otherwise: LevelWithReason): LevelWithReason {
    const ofRest = ofMessage(rest) ?? (restHasBullets ? otherwise : undefined)
    if (!marker) return ofRest ?? ALL_BULLETS_SKIPPED
    const ofMarker: LevelWithReason = { level: marker, reason: '+semver marker, in a bullet', header: rest.header }
    return ofRest ? higherVerdict(ofRest, ofMarker) : ofMarker
  }

  const unconventional: LevelWithReason = {
    level: settings['default-bump'],
    reason: 'default-bump, as the message has no type such as fix:',
  }

  return (message, merge) => {
    const { header, marker, squash } = message
    if (marker) return { level: marker, reason: '+semver marker', header }
    const otherwise = merge ? MERGE : unconventional
    return squash ? ofSquash(squash, otherwise) : (ofMessage(message) ?? otherwise)
  }
}
