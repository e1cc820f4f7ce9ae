// The query behind the grid, to copy into an app.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TIME_ZONE } from '../data/api.js';
import { printJson } from '../data/json.js';
import { listShownColumns, writeQuery } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import { usePost } from '../data/use-answer.js';
import { Button } from '../parts/button.js';
import { Dialog } from '../parts/dialog.js';
import { FailureNote } from '../parts/notice.js';

function Code({ language, note, text }: { language: string; note: string; text?: string }): JSX.Element {
  const [outcome, setOutcome] = useState('');
  function copy(): void {
    navigator.clipboard.writeText(text ?? '').then(
      () => setOutcome('Copied'),
      () => setOutcome('The browser refused. Select the text and copy it.'),
    );
  }
  return (
    <>
      <div class="line">
        <h3>{language}</h3>
        <span class="quiet gap">{note}</span>
        <span role="status">{outcome}</span>
        <Button icon="copy" label={`Copy ${language}`} isDisabled={text === undefined} onClick={copy} />
      </div>
      <pre class="code" role="region" aria-label={language} tabIndex={0}>
        {text ?? '…'}
      </pre>
    </>
  );
}

export function QueryDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { table, view } = useScreen();
  const query = { ...writeQuery(table, view, listShownColumns(table, view)), limit: view.size };
  const answer = usePost<{ sql: string }>([table.id, 'sql'], query);
  return (
    <Dialog title="The query" look="wide" onClose={onClose}>
      <Code
        language="JSON"
        note={`for list_records, with the option time_zone: ${TIME_ZONE}`}
        text={printJson(query)}
      />
      {!answer.failure && <Code language="SQL" note="with relative dates fixed at now" text={answer.value?.sql} />}
      <FailureNote answer={answer} />
    </Dialog>
  );
}
