export { answerDistance } from './answer-distance';
export { describeDistance } from './describe-distance';
export { findPlace, findWellKnownPlace } from './find-place';
export { labelOf, type Place } from './place';
export { readWeatherRequest } from './weather/read-weather-request';
export { Weather } from './weather/weather';
