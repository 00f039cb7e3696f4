import { answerDistance, describeDistance } from './index';

describe('answerDistance', () => {
  it.each([
    [
      'How far is Santiago de Chile from the capital of Colombia?',
      'From Bogotá, Colombia to Santiago, Chile is about 4,250 km (2,640 miles) in a straight line.',
    ],
    ['distance between London and Paris', 'about 344 km'],
    ['how far is it from Trinidad and Tobago to Cuba', 'From Port of Spain'],
    ['how many miles from Boston to NYC', 'From Boston'],
    ['how far is Tokyo', 'From Leeds'],
    ['how far away is Tokyo from here?', 'From Leeds'],
    ['how far is Tokyo from me in miles', 'From Leeds'],
    ['how far am I from Tokyo', 'From Leeds'],
    ['how far to Aspen, Colorado', 'to Aspen'],
  ])('answers %s', async (request, reply) =>
    expect(await answerDistance(request, '12 High Street, Leeds, UK')).toContain(reply),
  );

  it.each([null, 'Narnia'])('asks for a home when it is %s', async (home) => {
    expect(await answerDistance('how far is Tokyo from home', home)).toContain('PATCH /api/me');
  });

  it.each([
    'how far is the moon',
    'how far is Mars',
    'how far along is my project',
    'how far is the university',
    'how far is Anna from home',
    'how far is it',
    'how far is work',
    'how far is Tokyo from Narnia',
    'how far is Paris by car',
  ])('leaves "%s" alone', async (request) => expect(await answerDistance(request, null)).toBeUndefined());
});

describe('describeDistance', () => {
  it('takes small towns', async () =>
    expect(await describeDistance('Aspen', 'Vail')).toContain('From Aspen, Colorado'));

  it('refuses an unknown place', async () => {
    await expect(describeDistance('Oslo', 'Narnia')).rejects.toMatchObject({ code: 'invalid_request' });
  });
});
