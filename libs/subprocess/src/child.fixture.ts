import { DomainError } from '@edgeai/errors';
import { answerParent } from './answer-parent';

answerParent(async (request, send) => {
  if (request === 'crash') process.exit(3);
  if (request === 'refuse') throw new DomainError('unreadable_file', 'Not this one.');
  if (request === 'throw') throw new Error('Private words');
  if (request === 'environment') return Object.keys(process.env);
  send('first');
  while (request === 'block');
  send('second');
  return process.pid;
});
