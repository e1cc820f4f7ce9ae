import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { call } from '../data/api.js';
import { loadTable, type ServedTable } from '../data/table.js';
import { useAnswer } from '../data/use-answer.js';
import { useView, type Navigation } from '../data/use-view.js';
import { FailureNote, Notice } from '../parts/notice.js';
import { TableList } from './table-list.js';
import { TableScreen } from './table-screen.js';

interface Props {
  served: ServedTable;
  tables: ServedTable[];
  navigation: Navigation;
}

function TableLoader({ served: { id, name }, tables, navigation }: Props): JSX.Element {
  const answer = useAnswer(id, (signal) => loadTable(id, tables, signal));
  useEffect(() => {
    document.title = `${name} · pg-sieve`;
  }, [name]);
  if (answer.value) return <TableScreen table={answer.value} navigation={navigation} />;
  return (
    <>
      <div class="heading">
        <h1>{name}</h1>
      </div>
      {answer.failure ? <FailureNote answer={answer} /> : <Notice title="Loading…" />}
    </>
  );
}

export function App(): JSX.Element {
  const navigation = useView();
  const { view, damaged, open } = navigation;
  const answer = useAnswer('tables', (signal) => call<{ tables: ServedTable[] }>([], undefined, signal));
  const tables = answer.value?.tables ?? [];
  const served = view.table ? tables.find(({ id }) => id === view.table) : tables[0];

  function drawContent(): JSX.Element {
    // The key gives each table a screen of its own, so that nothing of the last one lingers.
    if (served) return <TableLoader key={served.id} served={served} tables={tables} navigation={navigation} />;
    if (answer.failure) return <FailureNote answer={answer} />;
    if (answer.isLoading) return <Notice title="Loading…" />;
    if (tables.length > 0) return <Notice title={`There is no table ${view.table}.`}>Choose one from the list.</Notice>;
    return (
      <Notice title="This database has no tables that you may read.">pg-sieve import makes one from a file.</Notice>
    );
  }

  return (
    <div class={tables.length === 1 && served ? 'app one-table' : 'app'}>
      <TableList tables={tables} current={served?.id ?? view.table} open={open} />
      <main>
        {damaged.length > 0 && (
          <p class="failure" role="alert">
            A part of the address cannot be read, and is left out: {damaged.join(', ')}.
          </p>
        )}
        {!served && <h1 class="unseen">pg-sieve</h1>}
        {drawContent()}
      </main>
    </div>
  );
}
