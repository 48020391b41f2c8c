/** Takes an address with or without its scheme. */
export function isOnThisMachine(address: string): boolean {
  return /^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])(:|\/|$)/.test(address);
}
