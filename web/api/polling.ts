/** Most jobs end within a second, so polling begins quickly and then slows down. */
export const choosePause = (polls: number): number => Math.min(300 * polls, 2000);

export const isPending = ({ status }: { status: string }): boolean =>
  status === 'QUEUED' || status === 'RUNNING';
