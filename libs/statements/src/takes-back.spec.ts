import { takesBack } from './index';

test.each([
  'jk',
  'lol jk',
  'Just kidding!',
  'that was a lie',
  "Sorry, that wasn't true",
  "I'm only joking, I live in Leeds",
  'ok I made that up',
  'haha not really',
])('%s takes back', (message) => expect(takesBack(message)).toBe(true));

test.each([
  'are you kidding me',
  'no kidding',
  "I'm not kidding",
  'kidding aside, help me',
  'JK Rowling wrote what?',
  'tell me a joke',
  'I lied to my boss',
  'not really',
  "that's not true",
  '',
])('%j does not', (message) => expect(takesBack(message)).toBe(false));
