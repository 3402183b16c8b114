/** Works through items in order, a few at a time. After a failure it starts no more, and rejects once the rest have ended. */
export async function inTurns<Item>(
  items: Item[],
  width: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const take = async (): Promise<void> => {
    while (next < items.length && failures.length === 0)
      await work(items[next++]).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: width }, take));
  if (failures.length > 0) throw failures[0];
}
