export { answerParent } from './answer-parent';
export { Subprocess, SubprocessEnded, type SubprocessOptions } from './subprocess';
