/** Where the algorithm stands, in its own terms. */
export interface Stage {
  readonly name: string;
  readonly round?: number;
  readonly degree?: number;
}

/** What the Gröbner machinery is doing for the stage. */
export interface Activity {
  readonly name: string;
  readonly degree: number;
  readonly pairsLeft: number;
  readonly rows: number;
  readonly columns: number;
}

export interface Progress {
  readonly stage: Stage;
  readonly activity?: Activity;
}

export function describeStage({ name, round, degree }: Stage): string {
  return [name, round !== undefined && `round ${round}`, degree !== undefined && `degree ${degree}`]
    .filter(Boolean)
    .join(", ");
}

export function describeActivity({ name, degree, pairsLeft, rows, columns }: Activity): string {
  return `${name} in degree ${degree}, ${pairsLeft} pairs left, matrix ${rows} × ${columns}`;
}

export function describeDuration(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60
    ? `${minutes} min ${seconds % 60} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
