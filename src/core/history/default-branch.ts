/** The names that a default branch usually has, the likelier one first. */
export const USUAL_DEFAULTS = ['main', 'master']
