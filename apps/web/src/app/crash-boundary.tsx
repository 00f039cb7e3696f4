import { Button } from '@mantine/core';
import { CloudOff } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { EmptyState } from '../shared/empty-state';
import { explain } from '../shared/explain';

interface Props {
  /** When this changes, the children get another try. */
  place?: string;
  children: ReactNode;
}

interface State {
  place?: string;
  failure?: { error: unknown };
}

/** Also catches a screen whose script is gone because the server was upgraded, which a reload cures. */
export class CrashBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  static getDerivedStateFromProps({ place }: Props, state: State): State | null {
    return place === state.place ? null : { place, failure: undefined };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return (
      <EmptyState
        icon={CloudOff}
        title="This screen could not be shown"
        actions={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        {explain(failure.error)}
      </EmptyState>
    );
  }
}
