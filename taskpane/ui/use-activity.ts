import { useEffect, useRef, useState } from 'react';
import { failureCode, failureNotice, type Notice } from '../notice';
import type { Control, Progress } from '../writing/build';

type Task = (control: Control) => Promise<Notice | void>;

/** The one thing the pane is doing for the user, and how the last one ended. */
export interface Activity {
  readonly progress: Progress | null;
  readonly busy: boolean;
  readonly notice: Notice | null;
  readonly lastFailure: string | null;
  /** Does nothing while another task runs. `label` is its progress until it reports any. */
  run(task: Task, label?: string): void;
  cancel(): void;
  dismiss(): void;
}

export function useActivity(): Activity {
  const [progress, setProgress] = useState<Progress | null>(null);
  const [notice, setNotice] = useState<Notice | null>(null);
  const [lastFailure, setLastFailure] = useState<string | null>(null);
  const running = useRef<AbortController | null>(null);
  const startedFrom = useRef<Element | null>(null);

  // Cancel and Dismiss vanish when used, which would send a keyboard user back to the top of the pane.
  useEffect(() => {
    const focusWasLost = document.hasFocus() && document.activeElement === document.body;
    if (focusWasLost && startedFrom.current instanceof HTMLElement) startedFrom.current.focus();
  }, [progress, notice]);

  async function run(task: Task, label?: string): Promise<void> {
    if (running.current) return;
    running.current = new AbortController();
    startedFrom.current = document.activeElement;
    setNotice(null);
    if (label) setProgress({ label });
    try {
      setNotice((await task({ signal: running.current.signal, onProgress: setProgress })) ?? null);
    } catch (error) {
      console.warn(error);
      setNotice(failureNotice(error));
      setLastFailure(failureCode(error));
    } finally {
      running.current = null;
      setProgress(null);
    }
  }

  function cancel(): void {
    running.current?.abort();
    setProgress({ label: 'Cancelling' });
  }

  return {
    progress,
    busy: progress !== null,
    notice,
    lastFailure,
    run,
    cancel,
    dismiss: () => setNotice(null),
  };
}
