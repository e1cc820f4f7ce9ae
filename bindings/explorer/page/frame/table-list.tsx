// The served tables: a list in a wide window, and a menu in a narrow one.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ServedTable } from '../data/table.js';
import type { Navigation } from '../data/use-view.js';
import { Icon } from '../parts/icon.js';
import { Select } from '../parts/select.js';
import { ViewLink } from '../parts/view-link.js';

/** A longer list gets a field to find a table by. */
const SHORT_LIST = 20;

interface Props {
  tables: ServedTable[];
  current: string;
  open: Navigation['open'];
}

export function TableList({ tables, current, open }: Props): JSX.Element {
  const [wanted, setWanted] = useState('');
  const found = tables.filter(({ id }) => id.toLowerCase().includes(wanted.trim().toLowerCase()));
  const schemas = [...new Set(found.map(({ schema }) => schema))];
  return (
    <nav class="tables" aria-label="Tables">
      <p class="brand">
        <Icon name="sieve" /> pg-sieve
      </p>
      <Select
        label="Table"
        value={current}
        choices={tables.map(({ id }) => [id, id])}
        onChange={(table) => open({ table })}
      />
      <div class="table-list">
        {tables.length > SHORT_LIST && (
          <input
            type="text"
            aria-label="Find a table"
            placeholder="Find a table"
            value={wanted}
            onInput={({ currentTarget }) => setWanted(currentTarget.value)}
          />
        )}
        {schemas.map((schema) => (
          <div role="group" aria-label={schema}>
            <p class="schema">{schema}</p>
            {found
              .filter((table) => table.schema === schema)
              .map(({ id, name, kind, comment }) => (
                <ViewLink
                  to={{ table: id }}
                  open={open}
                  title={comment ?? name}
                  aria-current={id === current ? 'page' : undefined}
                >
                  <Icon name={kind.endsWith('view') ? 'view' : 'table'} />
                  <span>{name}</span>
                </ViewLink>
              ))}
          </div>
        ))}
      </div>
    </nav>
  );
}
