// The filter builder: groups of conditions, joined by "and" or "or", to any depth.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useScreen } from '../data/screen.js';
import { usePost } from '../data/use-answer.js';
import { TYPING_PAUSE_MS } from '../data/use-view.js';
import type { Condition, Group } from '../data/view.js';
import { Button } from '../parts/button.js';
import { Select } from '../parts/select.js';
import { ConditionRow, type Fault } from './condition-row.js';
import { suggestCondition, writeGroup } from './conditions.js';

interface Props {
  group: Group;
  findFault: (condition: Condition) => Fault | undefined;
  onChange: (group: Group, typedIn?: string) => void;
  /** The outermost group has none. */
  onRemove?: () => void;
}

function GroupBox({ group, findFault, onChange, onRemove }: Props): JSX.Element {
  const { table } = useScreen();
  const { join, items } = group;

  const box = useRef<HTMLDivElement>(null);

  function add(item: Condition | Group): void {
    onChange({ join, items: [...items, item] });
    const findColumnMenu = (): HTMLElement | null | undefined =>
      box.current?.querySelector(':scope > ul > :last-child .condition select');
    requestAnimationFrame(() => findColumnMenu()?.focus());
  }

  /** The focus moves to this group first, or it would be lost with the button. */
  function remove(place: number): void {
    box.current?.querySelector('button')?.focus();
    onChange({ join, items: items.toSpliced(place, 1) });
  }

  return (
    <div ref={box} class="group" role="group" aria-label={onRemove ? 'Group of conditions' : 'Conditions'}>
      <div class="line">
        <Select
          label="How the conditions are joined"
          value={join}
          choices={[
            ['and', 'Match all (and)'],
            ['or', 'Match any (or)'],
          ]}
          onChange={(chosen) => onChange({ join: chosen, items })}
        />
        <Button icon="plus" label="Add condition" look="plain" onClick={() => add(suggestCondition(table))} />
        <Button
          icon="plus"
          label="Add group"
          look="plain"
          onClick={() => add({ join: join === 'and' ? 'or' : 'and', items: [suggestCondition(table)] })}
        />
        {onRemove && <Button icon="close" label="Remove group" isIconOnly onClick={onRemove} />}
      </div>
      <ul>
        {items.map((item, place) => {
          const shared = {
            onChange: (changed: Condition | Group, typedIn?: string): void => {
              onChange({ join, items: items.with(place, changed) }, typedIn && `${place}/${typedIn}`);
            },
            onRemove: (): void => remove(place),
          };
          return (
            <li>
              {'join' in item ? (
                <GroupBox group={item} findFault={findFault} {...shared} />
              ) : (
                <ConditionRow condition={item} fault={findFault(item)} {...shared} />
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

export function FilterBuilder(): JSX.Element {
  const { table, view, refine } = useScreen();
  const { filter, paths } = writeGroup(table, view.filter);
  const check = usePost<{ faults: Fault[] }>([table.id, 'check'], (filter as object | undefined) ?? null, {
    delayMs: TYPING_PAUSE_MS,
  });

  function findFault(condition: Condition): Fault | undefined {
    const place = paths.get(condition);
    // The paths of an earlier filter's faults would point at the wrong conditions.
    if (place === undefined || check.isLoading || check.failure) return undefined;
    return check.value?.faults.find(({ path }) => `${path}/`.startsWith(`${place}/`));
  }

  return (
    <section class="panel builder" aria-label="Filter">
      <GroupBox
        group={view.filter}
        findFault={findFault}
        onChange={(changed, typedIn) => refine({ filter: changed }, typedIn)}
      />
    </section>
  );
}
