// Invented data, in the place of localStorage: a board of version 1, and one that is damaged.
const cards = [
  { id: 'c1', name: 'Paint shed', todos: ['sand', 'prime'] },
  { id: 'c2', name: 'Feed newt', todos: [] },
];
const texts: Record<string, string> = {
  board: JSON.stringify({
    version: 1,
    columns: [
      { id: 'todo', cards },
      { id: 'done', cards: [] },
    ],
  }),
  corrupt: JSON.stringify({ version: 2, columns: [{ id: 'x', cards: [{ id: 7 }] }] }),
};

export const storage = {
  getItem: (key: string): string | null => texts[key] ?? null,
  setItem(key: string, text: string): void {
    texts[key] = text;
  },
};
