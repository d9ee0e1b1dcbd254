// The input of sales.mts.
export interface Sale {
  region: string;
  rep: string;
  units: number;
  cents: number;
}

const ROWS: [string, string, number, number][] = [
  ['North', 'R1', 2, 1200],
  ['South', 'R2', 5, 4000],
  ['North', 'R3', 1, 800],
  ['East', 'R1', 3, 1500],
  ['South', 'R2', 5, 4000],
  ['South', 'R3', 4, 2400],
  ['North', 'R2', 3, 2100],
];

export const sales: Sale[] = ROWS.map(([region, rep, units, cents]) => ({ region, rep, units, cents }));

export const targets = [6000, 4500, 1000];
