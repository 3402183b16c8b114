import { useEffect, useState, type DependencyList } from 'react';

export interface Loaded<Value> {
  value?: Value;
  error?: unknown;
}

/** The outcome of `load` for the present `inputs`; empty while it runs. */
export function useLoaded<Value>(
  load: (signal: AbortSignal) => Promise<Value> | undefined,
  inputs: DependencyList,
): Loaded<Value> {
  const [outcome, setOutcome] = useState<Loaded<Value> & { inputs?: DependencyList }>({});
  useEffect(() => {
    const stop = new AbortController();
    load(stop.signal)?.then(
      (value) => stop.signal.aborted || setOutcome({ value, inputs }),
      (error: unknown) => stop.signal.aborted || setOutcome({ error, inputs }),
    );
    return () => stop.abort();
  }, inputs);
  return outcome.inputs?.every((input, index) => Object.is(input, inputs[index])) ? outcome : {};
}
