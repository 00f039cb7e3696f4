export { answerParent } from './answer-parent';
export { Subprocess, SubprocessEnded } from './subprocess';
