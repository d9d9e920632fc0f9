import { createRoot } from 'react-dom/client';
import { connectWorkbook } from '../excel/connect';
import { App } from './app';
import { LastResort } from './last-resort';
import { Themed } from './themed';

export function mount(container: HTMLElement): void {
  createRoot(container).render(
    <Themed>
      <LastResort>
        <App workbook={connectWorkbook()} />
      </LastResort>
    </Themed>,
  );
}
