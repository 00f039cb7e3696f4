import { readMemoryCommand, readMessage, takesBack } from '@edgeai/statements';

/** Whether a message has to be learned from once its conversation rests. A command to memory is carried out at once. */
export function mayTeach(message: string): boolean {
  const { statements, retractions, missed } = readMessage(message);
  const tells = statements.length + retractions.length + missed.length > 0;
  return tells ? readMemoryCommand(message) === undefined : takesBack(message);
}
