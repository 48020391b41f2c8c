/** Numbers the titles that repeat an earlier one or a reserved header: "Quiz", "Quiz #2". */
export function makeTitlesDistinct(titles: string[], reserved: string[]): string[] {
  const original = new Set(titles);
  const taken = new Set(reserved);
  return titles.map((title) => {
    let distinct = title;
    for (let n = 2; taken.has(distinct) || (distinct !== title && original.has(distinct)); n++) {
      distinct = `${title} #${n}`;
    }
    taken.add(distinct);
    return distinct;
  });
}
