import { clsx } from 'clsx';
import { type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

interface NoticeProps {
  icon: LucideIcon;
  title: string;
  text: string;
  isFailure?: boolean;
  /** What the user can do about it. */
  children?: ReactNode;
}

/** Fills a view that has nothing else to show. */
export function Notice({ icon: Icon, title, text, isFailure, children }: NoticeProps): ReactNode {
  return (
    <div
      role={isFailure ? 'alert' : undefined}
      className="m-auto flex max-w-md min-w-0 flex-col items-center px-6 py-10 text-center"
    >
      <span className={clsx('rounded-full bg-mat p-3.5', isFailure ? 'text-danger' : 'text-soft')}>
        <Icon className="size-6" strokeWidth={1.5} />
      </span>
      <h2 className="mt-4 text-base font-semibold">{title}</h2>
      <p className="mt-1 text-pretty wrap-anywhere text-soft">{text}</p>
      {children && (
        <div className="mt-5 flex max-w-full flex-wrap justify-center gap-2">{children}</div>
      )}
    </div>
  );
}

export function FailureNotice(props: Omit<NoticeProps, 'icon' | 'isFailure'>): ReactNode {
  return <Notice icon={TriangleAlert} isFailure {...props} />;
}
