import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useScreen } from '../data/screen.js';
import { suggestCondition, writeGroup } from '../filter/conditions.js';
import { Button } from '../parts/button.js';
import { Icon, type IconName } from '../parts/icon.js';
import { ExportButton } from './export-button.js';
import { isOpen, setOpen, type Panel } from './panels.js';

function SearchBox(): JSX.Element {
  const { table, view, refine } = useScreen();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function jumpHere(event: KeyboardEvent): void {
      if (event.key !== '/' || (event.target as Element).closest('input, textarea, select, dialog')) return;
      event.preventDefault();
      input.current?.focus();
    }
    addEventListener('keydown', jumpHere);
    return () => removeEventListener('keydown', jumpHere);
  }, []);

  return (
    <div class="search" role="search">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        role="searchbox"
        aria-label={`Search ${table.name}`}
        aria-keyshortcuts="/"
        placeholder="Search all columns"
        autocomplete="off"
        spellcheck={false}
        value={view.search}
        onInput={({ currentTarget }) => refine({ search: currentTarget.value }, 'search')}
      />
      {view.search === '' && <kbd aria-hidden="true">/</kbd>}
    </div>
  );
}

function FilterButton(): JSX.Element {
  const { table, view, change } = useScreen();
  const isShown = isOpen(view, 'filter');
  const count = writeGroup(table, view.filter).paths.size;
  function toggle(): void {
    const { join, items } = view.filter;
    const filter = { join, items: items.length > 0 ? items : [suggestCondition(table)] };
    change({ filter, ...setOpen(view, 'filter', !isShown) });
  }
  return (
    <Button icon="filter" label="Filter" isExpanded={isShown} onClick={toggle}>
      {count > 0 && <span class="badge">{count}</span>}
    </Button>
  );
}

export function Toolbar({ hasChart }: { hasChart: boolean }): JSX.Element {
  const { view, change } = useScreen();
  function drawButton(panel: Panel, icon: IconName, label: string): JSX.Element {
    const isShown = isOpen(view, panel);
    return (
      <Button icon={icon} label={label} isExpanded={isShown} onClick={() => change(setOpen(view, panel, !isShown))} />
    );
  }
  return (
    <div class="toolbar">
      <SearchBox />
      <FilterButton />
      {hasChart && drawButton('chart', 'chart', 'Chart')}
      {drawButton('facets', 'facets', 'Facets')}
      <span class="gap" />
      {drawButton('columns', 'columns', 'Columns')}
      {drawButton('query', 'code', 'Query')}
      <ExportButton />
    </div>
  );
}
