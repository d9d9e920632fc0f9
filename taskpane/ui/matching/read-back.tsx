import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { ProductTable } from '../../../src/products/product-table';
import { grouped } from '../../../src/products/messages/wording';
import { readBack, totalsOf, type ReadBack } from '../../../src/results/reading/read-back';
import { RULE } from '../styles';

const MOST_ROWS = 500;

const useStyles = makeStyles({
  frame: { maxHeight: '230px', overflowY: 'auto' },
  table: {
    ...typographyStyles.caption1,
    width: '100%',
    borderCollapse: 'collapse',
    '& td, & th': {
      padding: `1px ${tokens.spacingHorizontalXS}`,
      textAlign: 'right',
      verticalAlign: 'bottom',
    },
    '& td': { whiteSpace: 'nowrap' },
    '& tr > :first-child': { textAlign: 'left', overflowWrap: 'anywhere', paddingLeft: 0, width: '30%' },
    '& tbody th': { fontWeight: tokens.fontWeightRegular },
    '& thead tr:last-child': { fontWeight: tokens.fontWeightSemibold, borderBottom: RULE },
  },
});

/** Each product's yearly volume, value and machine hours, under their totals. */
export function ReadBackTable({ table }: { readonly table: ProductTable }): ReactElement {
  const styles = useStyles();
  const back = readBack(table);
  const totals = totalsOf(back);
  const line = ([name, ...figures]: ReadBack['rows'][number]): ReactElement => (
    <tr key={name}>
      <th scope="row">{name}</th>
      {figures.map((figure, i) => (
        <td key={i}>{Number.isFinite(figure) ? grouped(figure, totals[i] < 100 ? 1 : 0) : '–'}</td>
      ))}
    </tr>
  );
  return (
    <div className={styles.frame} tabIndex={0} role="region" aria-label="The table as it was read">
      <table className={styles.table}>
        <thead>
          <tr>
            {back.headers.map((header) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
          {line(['All', ...totals])}
        </thead>
        <tbody>{back.rows.slice(0, MOST_ROWS).map(line)}</tbody>
      </table>
    </div>
  );
}
