import { anyOf, synonyms } from './word-list';

/** The last word of a job title. */
export const OCCUPATION = anyOf(`accountant, actor, actress, actuary, admin, administrator, advis[eo]r, agent, aide,
  analyst, anaesthetist, animator, apprentice, architect, archivist, artist, assistant, associate, astronomer, attendant,
  attorney, auditor, author, baker, banker, barber, barista, barrister, bartender, beautician, beekeeper, stewardess, arborist, bailiff, busser, cabbie, cameraman, chauffeur, cobbler, concierge, conservator, croupier, deckhand, draughtsman,
  farrier, fishmonger, forester, greengrocer, groundskeeper, hairstylist, herbalist, mason, masseuse, merchandiser, notary, orderly, osteopath,
  podiatrist, postie, presenter, proofreader, registrar, shepherd, shopkeeper, steward, tattooist, tiler, treasurer, undertaker, valet, warden, postwoman, mailman, carrier, handler, dishwasher, hostess, nutritionist, coroner,
  cartographer, botanist, geneticist, anesthetist, sonographer, phlebotomist, midwife, upholsterer, stonemason, scaffolder, glazier, miner, chaplain, blacksmith, bookkeeper,
  bookseller, brewer, bricklayer, broker, builder, butcher, buyer, captain, caregiver, carer, caretaker, carpenter,
  cashier, caterer, ceo, cfo, chef, chemist, childminder, chiropractor, choreographer, cleaner, clerk, coach, coder,
  composer, conductor, consultant, contractor, controller, cook, coo, coordinator, cop, copywriter, counsell?or, courier,
  cto, curator, dancer, decorator, dentist, designer, detective, dev, developer, dieti[ct]ian, diplomat, director,
  dispatcher, dj, doctor, doula, driver, economist, editor, educator, electrician, emt, engineer, entrepreneur, executive,
  farmer, filmmaker, firefighter, fireman, fisherman, fitter, florist, foreman, (?:co-?)?founder, freelancer, gardener,
  gp, groomer, guard, guide, hairdresser, handyman, headteacher, deputy head, historian, homemaker, housekeeper, housewife, hygienist,
  illustrator, inspector, installer, instructor, intern, interpreter, investigator, janitor, jewell?er, joiner, magistrate,
  journalist, judge, labou?rer, landscaper, lawyer, lead, lecturer, librarian, lifeguard, linguist, locksmith, machinist,
  manager, marketer, mathematician, mechanic, medic, midwife, minister, musician, nanny, novelist, nurse, nutritionist,
  officer, operator, optician, optometrist, owner, pa?ediatrician, painter, paralegal, paramedic, pastor, pharmacist,
  photographer, physician, physicist, physio, pilot, planner, plasterer, pm, plumber, policeman, policewoman, porter, postdoc,
  postman, potter, practitioner, priest, principal, producer, professor, programmer, psychiatrist, publisher, rabbi,
  radiographer, ranger, realtor, receptionist, recruiter, rep, reporter, representative, researcher, rn, roofer, sailor,
  salesman, salesperson, saleswoman, scientist, sculptor, seamstress, secretary, servant, server, singer, soldier,
  solicitor, sommelier, specialist, sre, statistician, strategist, stylist, supervisor, surgeon, surveyor, swe, sysadmin,
  tailor, teacher, tech, technician, teller, tester, \\w*therapist, trader, trainee, trainer, translator, trucker, tutor,
  underwriter, vet, veterinarian, vicar, videographer, waiter, waitress, welder, worker, writer, zookeeper, \\w+ologist,
  \\w+dontist, stay[ -]at[ -]home (?:mum|mom|dad|parent), scrum master, dog walker`);

/** "A terrible cook" and "an aspiring writer" are not jobs. */
export const NOT_A_JOB = anyOf(`good, bad, great, terrible, awful, horrible, lousy, decent, poor, hopeless, slow, fast,
  quick, hard, nervous, careful, safe, keen, avid, amateur, aspiring, wannabe, former, ex, future, fake, pretend, better,
  worse, best, worst, real, total, natural, born, armchair, home, hobby, hobbyist, beginner, new, learner, bit, little,
  big, huge, not, no, glorified, miracle, secret, double, free, dog owner, cat owner, pet, car owner, proud, excellent,
  amazing, rubbish, crap, messy, lazy, designated, impulse, time, first-time, early, night owl, budding, \\w+n't`);

export const FIELD =
  anyOf(`accounting, advertising, aerospace, agriculture, ai, architecture, aviation, banking, biotech,
  childcare, communications, compliance, construction, consulting, customer (?:service|support|success), cybersecurity,
  data science, (?:web |graphic |interior )?design, education, energy, engineering, fashion, film, finance, fintech, gaming, government, health ?care,
  hospitality, hr, human resources, insurance, it, journalism, law, logistics, manufacturing, (?:digital )?marketing,
  media, medicine, nursing, operations, pharma, pr, procurement, public health, publishing, real estate, recruitment,
  research, retail, sales, security, social (?:care|work), software, tech, telecoms?, tourism, transport, academia`);

export const WORKPLACE =
  anyOf(`agency, airline, airport, bakery, bank, bar, bookshop, bookstore, brewery, business, caf[eé],
  centre, center, charity, distillery, winery, vineyard, refinery, foundry, mill, mine, quarry, shipyard, dealership, casino, cinema,
  deli, diner, takeaway, hostel, resort, spa, hospice, surgery, shelter, prison, embassy, depot, station, park, aquarium, florist, institute, clinic, college, company, consultancy, council, daycare, factory, farm, firm, gallery, garage,
  government, gym, hospital, hotel, insurer, kindergarten, lab, library, museum, newspaper, ngo, non-?profit, nursery,
  office, pharmacy, plant, practice, pub, publisher, restaurant, salon, school, shop, start-?up, store, studio,
  supermarket, theatre, theater, uni, university, warehouse, zoo, care home, nursing home`);

export const SUBJECT = anyOf(`${FIELD}, anthropology, archaeology, art, astronomy, \\w*chemistry, business, classics,
  computing, cs, dentistry, drama, economics, geography, history, linguistics, literature, management, maths?,
  mathematics, music, nutrition, pharmacy, philosophy, \\w*physics, politics, relations, \\w*sciences?, statistics,
  studies, \\w+ology, \\w*therapy, machine learning, robotics, midwifery, photography`);

/** From a line of work to the one who does it: "teaching" gives "teacher". */
export const OCCUPATION_OF_FIELD =
  synonyms(`teacher: teaching; nurse: nursing; lawyer: law; accountant: accounting, accountancy;
  journalist: journalism; banker: banking; consultant: consulting; doctor: medicine; plumber: plumbing; farmer: farming;
  bartender: bartending; waitress: waitressing; engineer: engineering`);

export const FIELD_OF_STUDY = `(?:[\\w-]+ ){0,2}?(?:${SUBJECT}|english)(?: and (?:\\w+ )?${SUBJECT})?`;
