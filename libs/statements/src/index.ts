export { askModel } from './ask-model';
export { readFact } from './read-fact';
export { readInContext } from './read-in-context';
export { type MemoryCommand, readMemoryCommand } from './read-memory-command';
export { type MessageReading, readMessage } from './read-message';
export { type Question, readQuestion } from './read-question';
export * from './statement';
export { takesBack } from './takes-back';
export { toSecondPerson } from './to-second-person';
