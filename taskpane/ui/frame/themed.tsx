import { FluentProvider, webDarkTheme, webLightTheme } from '@fluentui/react-components';
import { useSyncExternalStore, type ReactElement, type ReactNode } from 'react';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** Office's own theme where it tells it, else the system's. Fluent follows high contrast by itself. */
function isDark(): boolean {
  const background = Office.context.officeTheme?.bodyBackgroundColor;
  if (!/^#[\da-f]{6}$/i.test(background ?? '')) return systemIsDark.matches;
  const green = parseInt(background.slice(3, 5), 16);
  return green < 128;
}

function watchTheme(onChange: () => void): () => void {
  const watching = new AbortController();
  systemIsDark.addEventListener('change', onChange, watching);
  // Excel announces no change of theme, so look again whenever the user comes back to the pane.
  window.addEventListener('focus', onChange, watching);
  return () => watching.abort();
}

const PAGE = { height: '100vh', display: 'flex', flexDirection: 'column', overflowWrap: 'anywhere' } as const;

export function Themed({ children }: { children: ReactNode }): ReactElement {
  const dark = useSyncExternalStore(watchTheme, isDark);
  const theme = dark ? webDarkTheme : webLightTheme;
  return (
    <FluentProvider theme={theme} style={{ ...PAGE, colorScheme: dark ? 'dark' : 'light' }}>
      {children}
    </FluentProvider>
  );
}
