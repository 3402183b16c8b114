import { useEffect, useRef, type RefObject } from 'react';

/** Takes the focus on appearing, if what had it has just gone. It never takes it from anything else. */
export function useCatchFocus<Target extends HTMLElement>(wanted = true): RefObject<Target | null> {
  const target = useRef<Target>(null);
  useEffect(() => {
    if (wanted && document.activeElement === document.body) target.current?.focus();
  }, [wanted]);
  return target;
}
