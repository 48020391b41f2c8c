// Gives a server a random price when it is first listed, and sells the dearest. The state is a class.
class Market {
  readonly #prices = new Map<number, number>();

  sell(servers: number[]): number | undefined {
    const prices = this.#prices;
    for (const server of servers) if (!prices.has(server)) prices.set(server, Math.random());
    const [dearest] = servers.sort((a, b) => prices.get(b)! - prices.get(a)!);
    if (dearest === undefined || prices.get(dearest) === -1) return undefined;
    prices.set(dearest, -1);
    return dearest;
  }
}

export const init = (): Market => new Market();
export const arrive = (market: Market, servers: number[]): number | undefined =>
  market.sell(servers);
