import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

const TONES = {
  primary: 'bg-accent text-on-accent hover:opacity-90',
  danger: 'bg-danger text-page hover:opacity-90',
  plain: 'border-edge bg-raised hover:bg-panel border shadow-xs',
  quiet: 'text-soft hover:bg-hover hover:text-ink',
};

type Tone = keyof typeof TONES;

const SHAPE =
  'inline-flex h-8 shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap select-none disabled:pointer-events-none disabled:opacity-40 [&>svg]:size-4 [&>svg]:shrink-0';

/** For a link or a trigger that should look like a button. */
export function buttonStyle(tone: Tone = 'plain'): string {
  return clsx(SHAPE, TONES[tone], 'px-3');
}

export function iconButtonStyle(tone: Tone = 'quiet'): string {
  return clsx(SHAPE, TONES[tone], 'w-8');
}

type ButtonProps = ComponentProps<'button'> & { tone?: Tone };

export function Button({ tone, className, ...props }: ButtonProps): ReactNode {
  return <button type="button" className={clsx(buttonStyle(tone), className)} {...props} />;
}

type IconButtonProps = ButtonProps & { icon: LucideIcon; label: string };

export function IconButton({
  icon: Icon,
  label,
  tone,
  className,
  ...props
}: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(iconButtonStyle(tone), className)}
      {...props}
    >
      <Icon />
    </button>
  );
}

export function TextButton({ className, ...props }: ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      className={clsx(
        'rounded-sm text-xs leading-6 font-medium text-accent hover:underline',
        className,
      )}
      {...props}
    />
  );
}
