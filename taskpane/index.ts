// The pane's entry. It is tiny, so that the functions, which share this page, never wait for React or Fluent.

const WHERE_IT_BELONGS = 'This page is an Excel add-in. In Excel, choose Plan production on the Home tab.';
const PATIENCE_MS = 5000;

function explain(message: string): void {
  document.getElementById('startup')!.textContent = message;
}

async function start(): Promise<void> {
  if (typeof Office === 'undefined') {
    return explain("Microsoft's office.js did not load. Check your connection, then open MMR again.");
  }
  // In a plain browser, office.js may wait for a host that never answers.
  const waiting = setTimeout(() => explain(`Still waiting for Excel. ${WHERE_IT_BELONGS}`), PATIENCE_MS);
  const { host } = await Office.onReady();
  clearTimeout(waiting);
  if (host !== Office.HostType.Excel) return explain(WHERE_IT_BELONGS);
  const { mount } = await import(/* webpackChunkName: "ui" */ './ui/mount');
  mount(document.getElementById('pane')!);
}

start().catch((error: unknown) => {
  console.error(error);
  explain('The pane did not load. Check your connection, then open the workbook again.');
});
