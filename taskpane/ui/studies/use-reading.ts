import { useEffect, useState } from 'react';

/**
 * What `read` gives: after each task, when `source` changes, and on coming back to the pane, as Excel raises no event
 * for much that the user does. Undefined until the first answer. A failure is reported by the screen above.
 */
export function useReading<T>(read: () => Promise<T>, busy: boolean, source: unknown): T | undefined {
  const [found, setFound] = useState<T>();
  useEffect(() => {
    if (busy) return;
    const listening = new AbortController();
    const { signal } = listening;
    const show = (value: T): unknown => signal.aborted || setFound(value);
    const again = (): void => void read().then(show, () => undefined);
    again();
    window.addEventListener('focus', again, { signal });
    document.documentElement.addEventListener('mouseenter', again, { signal });
    return () => listening.abort();
  }, [source, busy]);
  return found;
}
