import { notifications } from '@mantine/notifications';
import { explain } from './explain';

export function notifyDone(message: string): void {
  notifications.show({ message, role: 'status', withBorder: true });
}

export function notifyFailure(error: unknown): void {
  notifications.show({ message: explain(error), color: 'red', autoClose: 10_000, withBorder: true });
}
