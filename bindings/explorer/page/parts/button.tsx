import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './icon.js';

interface Props {
  label: string;
  icon?: IconName;
  isIconOnly?: boolean;
  look?: 'plain' | 'primary';
  /** For a button that shows and hides a panel. */
  isExpanded?: boolean;
  /** It keeps the focus, which a disabled button would drop, as "Next page" would on the last page. */
  isDisabled?: boolean;
  onClick: () => void;
  children?: ComponentChildren;
}

export function Button(props: Props): JSX.Element {
  const { label, icon, isIconOnly, look, isExpanded, isDisabled, onClick, children } = props;
  return (
    <button
      type="button"
      class={`button ${isIconOnly ? 'plain icon-only' : (look ?? '')}`}
      aria-label={isIconOnly ? label : undefined}
      title={isIconOnly ? label : undefined}
      aria-expanded={isExpanded}
      aria-disabled={isDisabled}
      onClick={() => {
        if (!isDisabled) onClick();
      }}
    >
      {icon && <Icon name={icon} />}
      {!isIconOnly && label}
      {children}
    </button>
  );
}
