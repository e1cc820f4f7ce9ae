// The filter builder: groups of conditions, joined by "and" or "or", to any depth.
import type { JSX } from 'preact';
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

  function add(button: HTMLElement, wrap: (condition: Condition) => Condition | Group): void {
    onChange({ join, items: [...items, wrap(suggestCondition(table))] });
    const list = button.closest('.group')?.querySelector('ul');
    requestAnimationFrame(() => list?.lastElementChild?.querySelector<HTMLElement>('.condition select')?.focus());
  }

  return (
    <div class="group" role="group" aria-label={onRemove ? 'Group of conditions' : 'Conditions'}>
      {(items.length > 1 || onRemove) && (
        <div class="line">
          <Select
            label="How the conditions are joined"
            value={join}
            choices={[
              ['and', 'All of these (and)'],
              ['or', 'Any of these (or)'],
            ]}
            onChange={(chosen) => onChange({ join: chosen, items })}
          />
          {onRemove && <Button icon="close" label="Remove group" isIconOnly onClick={onRemove} />}
        </div>
      )}
      <ul>
        {items.map((item, place) => {
          const shared = {
            onChange: (changed: Condition | Group, typedIn?: string): void => {
              onChange({ join, items: items.with(place, changed) }, typedIn && `${place}/${typedIn}`);
            },
            onRemove: (): void => {
              onChange({ join, items: items.toSpliced(place, 1) });
            },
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
      <div class="line">
        <Button icon="plus" label="Add condition" look="plain" onClick={(button) => add(button, (one) => one)} />
        <Button
          icon="plus"
          label="Add group"
          look="plain"
          onClick={(button) => add(button, (one) => ({ join: join === 'and' ? 'or' : 'and', items: [one] }))}
        />
      </div>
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
