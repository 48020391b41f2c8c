// docs/api.md states each of these.

/** Room for a source file of the largest size in which every character needs a JSON escape. */
export const MAX_BODY_BYTES = 1024 * 1024;
export const MAX_TOKENS = 2000;
export const MAX_DEPTH = 12;
export const MAX_ALIASES = 15;
export const MAX_DIRECTIVES = 50;
export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 100;
