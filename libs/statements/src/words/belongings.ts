import { anyOf } from './word-list';

export const CAR =
  anyOf(`acura, alfa romeo, audi, bmw, buick, byd, cadillac, chevrolet, chevy, chrysler, citro[eë]n, dacia,
  dodge, fiat, ford, gmc, honda, hyundai, jaguar, jeep, kia, land rover, range rover, lexus, mazda, mercedes, mini cooper,
  mitsubishi, nissan, opel, peugeot, polestar, porsche, renault, rivian, saab, [sš]koda, subaru, suzuki, tesla, toyota,
  vauxhall, volkswagen, volvo, vw, prius, octavia, fabia, qashqai, corsa, astra, clio, passat, tiguan, sportage, forester, tacoma, corolla, civic, camry, accord, rav4, yaris, fiesta, mustang, f-?150, outback,
  golf(?! (?:club|bag|ball|cart|lesson|game|trip|set)), minivan, suv, pickup, hatchback, electric car, ev, model [3ysx]`);

export const PHONE =
  anyOf(`iphone, android, pixel, google pixel, samsung, galaxy, oneplus, xiaomi, huawei, motorola, nokia,
  fairphone, oppo, flip phone`);

export const COMPUTER = anyOf(
  `macbook, mac, imac, thinkpad, chromebook, dell, lenovo, asus, acer, hp, surface, framework, pc, laptop`,
);

export const POSSESSION =
  anyOf(`car, van, truck, motorbike, motorcycle, bike, bicycle, e-?bike, scooter, vespa, \\w*boat, yacht, kayak,
  canoe, caravan, camper ?van, rv, house, flat, apartment, condo, cabin, cottage, garden, allotment, greenhouse, pool,
  piano, guitar, violin, cello, drum kit, ukulele, telescope, camera, drone, kindle, kobo, ipad, tablet, apple watch, garmin,
  fitbit, ps[45], playstation(?: \\d)?, xbox, nintendo switch, steam deck, treadmill, peloton, air fryer, instant pot,
  slow cooker, espresso machine, sewing machine, 3d printer, record player, turntable, standing desk, heat pump,
  raspberry pi, mortgage, driving licence, driver's license`);

export const COLOUR = anyOf('red, blue, green, black, white, silver, grey, gray, yellow, orange, brown, purple, pink');

/** People use one of each family at a time. */
export const SERVICES: [attribute: string, names: string][] = [
  ['music service', anyOf('spotify, apple music, tidal, deezer, youtube music, qobuz')],
  ['browser', anyOf('chrome, firefox, safari, brave, vivaldi, opera')],
  ['notes app', anyOf('notion, obsidian, evernote, onenote, logseq, roam')],
  ['mobile network', anyOf('verizon, t-mobile, at&t, vodafone, o2, giffgaff, telstra')],
];
