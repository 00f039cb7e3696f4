import { couldTell, readInContext, readMemoryCommand, takesBack } from '@edgeai/statements';

/** Whether a message has to be learned from once its conversation rests. A command to memory is carried out at once. */
export async function mayTeach(message: string, loadEarlier: () => Promise<readonly string[]>): Promise<boolean> {
  const isTakenBack = takesBack(message);
  if (!isTakenBack && !couldTell(message)) return false;
  const earlier = await loadEarlier();
  const { statements, retractions, missed } = readInContext(message, earlier);
  const tells = statements.length + retractions.length + missed.length > 0;
  return tells ? readMemoryCommand(message) === undefined : earlier.length > 0 && isTakenBack;
}
