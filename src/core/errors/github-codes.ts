export const GITHUB_CODES = {} as const
