export interface Progress {
  /** What is going on, in words fit to show: "Downloading map data". */
  step: string;
  /** 0 to 1 within the step, where that is known. */
  fraction?: number;
}

/** What every long operation accepts. */
export interface TaskOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
