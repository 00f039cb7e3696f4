/** One row of each table, as version 0.1.0 wrote them before keys could be rotated. Never write them anew. */
export const format1Rows = {
  header: {
    userId: '',
    id: 'header',
    version: 1,
    sealed: '',
    keys: {},
    plain:
      '{"format":1,"masterKey":{"salt":"uzfDqOii3m4XvnZ2ab+oSA==","check":"ARQwR5FPtMILVNY1QAIdQI3i7SbFfZ+DEZGeV3g="}}',
  },
  userKeys: {
    userId: 'ann',
    id: 'data-key',
    version: 1,
    sealed: 'AbH0o237kcCxghFqtLNEoXdqhsbXyciqoc9RIwLJQGsoYJMpnxyrPrbOxSgkZ5QilLVvtet0gDikSvQF9g==',
    keys: {
      owner: 'ann',
    },
  },
  letters: {
    userId: 'ann',
    id: 'a',
    version: 1,
    sealed: 'AdCoNMF9Wq7j+JEIhM1rT+1VEteaQOO1JVU8i5jBp5ZK95awzyVJb4ZNOapNy4ArhmjJZE32NX8QmDA=',
    keys: {},
  },
};

export const FORMAT_1_KEY = 'the-key-of-a-store-in-format-1-0123456789';
