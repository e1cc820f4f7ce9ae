// The grid with its pager, what stands in for it, and the dialogs that open from it.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Row } from '../data/json.js';
import { writeFilter, writePageQuery } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import type { Answer } from '../data/use-answer.js';
import { NO_FILTER } from '../data/view.js';
import { Button } from '../parts/button.js';
import { FailureNote, Notice } from '../parts/notice.js';
import { Totals } from '../summary/totals.js';
import type { Cell } from './edit.js';
import { Editor } from './editor.js';
import { Grid } from './grid.js';
import { Pager, type Page } from './pager.js';
import { RecordDrawer } from './record.js';

const SAVED_NOTE_MS = 3000;

function NoRows({ page: { view } }: { page: Page }): JSX.Element {
  const { table, refine } = useScreen();
  if (view.after || view.before) {
    return (
      <Notice title="This page has no rows any more.">
        <Button label="Go to the first page" onClick={() => refine({})} />
      </Notice>
    );
  }
  if (!writeFilter(table, view).filter) return <Notice title="This table has no rows." />;
  return (
    <Notice title="No rows match.">
      <Button
        label="Clear search and filters"
        onClick={() => refine({ search: '', filter: NO_FILTER, selected: [] })}
      />
    </Notice>
  );
}

export function Rows({ answer, count }: { answer: Answer<Page>; count?: number }): JSX.Element {
  const { table, settled, open, refresh } = useScreen();
  const { value: page, failure, isLoading } = answer;
  const [opened, setOpened] = useState<Row>();
  const [edited, setEdited] = useState<Cell>();
  const [isSaved, setIsSaved] = useState(false);

  useEffect(() => {
    setOpened(undefined);
    setEdited(undefined);
  }, [settled]);
  useEffect(() => {
    const timer = setTimeout(() => setIsSaved(false), SAVED_NOTE_MS);
    return () => clearTimeout(timer);
  }, [isSaved]);

  return (
    <section class="panel rows" aria-label="Rows" aria-busy={isLoading}>
      <FailureNote answer={answer}>
        {failure && page && <span class="quiet">The rows below are from before.</span>}
        {failure && !page && <Button label="Start over" onClick={() => open({ table: table.id })} />}
      </FailureNote>
      {!page && !failure && <Notice title="Loading rows…" />}
      {page && (
        <>
          <Grid
            rows={page.results}
            pageKey={JSON.stringify(writePageQuery(table, page.view))}
            onOpen={setOpened}
            onEdit={(row, column) => setEdited({ table, row, column })}
          />
          {page.results.length === 0 ? <NoRows page={page} /> : <Totals />}
          <Pager page={page} count={count} isStale={isLoading || failure !== undefined} />
        </>
      )}
      {opened && (
        <RecordDrawer
          row={opened}
          onEdit={(column) => {
            setOpened(undefined);
            setEdited({ table, row: opened, column });
          }}
          onClose={() => setOpened(undefined)}
        />
      )}
      {edited && (
        <Editor
          cell={edited}
          onChanged={refresh}
          onSaved={() => {
            setEdited(undefined);
            setIsSaved(true);
          }}
          onClose={() => setEdited(undefined)}
        />
      )}
      <div role="status">{isSaved && <span class="toast">Saved</span>}</div>
    </section>
  );
}
