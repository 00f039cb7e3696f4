export { classify, type Situation } from './classify';
export { withoutCourtesies } from './courtesies';
