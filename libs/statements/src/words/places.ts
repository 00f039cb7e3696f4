import { anyOf } from './word-list';

/** Known without a capital letter. Other places are known by their capital, or by the words that lead up to them. */
export const REGION = anyOf(`afghanistan, albania, algeria, america, argentina, australia, austria, bangladesh, belgium,
  bolivia, brazil, bulgaria, canada, chile, china, colombia, costa rica, croatia, cuba, cyprus, czechia, czech republic,
  denmark, ecuador, egypt, england, estonia, ethiopia, finland, france, germany, ghana, greece, hungary, iceland, india,
  indonesia, iran, iraq, ireland, israel, italy, jamaica, japan, kenya, (?:south )?korea, latvia, lebanon, lithuania,
  malaysia, malta, mexico, morocco, nepal, netherlands, new zealand, nz, nigeria, norway, pakistan, peru, philippines,
  poland, portugal, romania, russia, scotland, serbia, singapore, slovakia, slovenia, south africa, spain, sri lanka,
  sweden, switzerland, syria, taiwan, thailand, turkey, uae, uganda, uk, ukraine, uruguay, usa, the us, the states,
  united states, united kingdom, venezuela, vietnam, wales, zimbabwe, alabama, alaska, arizona, arkansas, california,
  colorado, connecticut, florida, georgia, hawaii, idaho, illinois, indiana, iowa, kansas, kentucky, louisiana, maine,
  maryland, massachusetts, michigan, minnesota, missouri, montana, nebraska, nevada, new jersey, new mexico, new york,
  (?:north|south) (?:carolina|dakota), ohio, oklahoma, oregon, pennsylvania, tennessee, texas, utah, vermont, virginia,
  washington, wisconsin, wyoming, ontario, quebec, alberta, british columbia, bc, queensland, victoria, nsw, bavaria,
  cornwall, devon, kent, essex, \\w+shire, kerala, ca, ny, tx, fl, wa, il, ma, co, nc, az, ga, pa, dc`);

export const CITY = anyOf(`amsterdam, athens, atlanta, auckland, austin, bangalore, bangkok, barcelona, bath, beijing,
  belfast, berlin, birmingham, bogot[aá], boston, brighton, brisbane, bristol, brooklyn, brussels, budapest, buenos aires,
  cairo, calgary, cambridge, cape town, cardiff, chennai, chicago, copenhagen, cork, dallas, delhi, denver, detroit,
  dubai, dublin, edinburgh, frankfurt, geneva, glasgow, hamburg, helsinki, hong kong, houston, istanbul, jakarta, krak[oó]w,
  la, lagos, leeds, lima, lisbon, liverpool, london, los angeles, lyon, madrid, manchester, manila, melbourne, miami,
  milan, minneapolis, montreal, mumbai, munich, nairobi, nashville, newcastle, nice, nottingham, nyc, osaka, oslo, ottawa,
  oxford, paris, perth, philadelphia, phoenix, portland, porto, prague, pune, reading, rome, rotterdam, san diego,
  san francisco, s[aã]o paulo, seattle, seoul, sf, shanghai, sheffield, stockholm, sydney, tokyo, toronto, valencia,
  vancouver, vienna, warsaw, wellington, york, zurich, aarhus, aberdeen, abuja, accra, adelaide, albuquerque, alicante, ankara, antwerp, baltimore,
  basel, bengaluru, bergen, bern, bilbao, boise, bologna, bordeaux, bournemouth, bratislava, bremen, brno, bucharest, canberra, charlotte,
  christchurch, cincinnati, cleveland, cologne, columbus, coventry, dhaka, doha, dresden, dundee, durban, durham, edmonton, eindhoven, exeter,
  florence, galway, gdansk, ghent, gothenburg, granada, graz, guadalajara, halifax, hanoi, hobart, honolulu, hyderabad, indianapolis, inverness,
  ipswich, izmir, johannesburg, karachi, kolkata, kuala lumpur, kyiv, kyoto, lahore, las vegas, leicester, leipzig, lille, limerick, ljubljana,
  m[aá]laga, malm[oö], marseille, medell[ií]n, memphis, mexico city, milwaukee, nantes, naples, new orleans, norwich, oakland, omaha, orlando,
  pittsburgh, plymouth, portsmouth, raleigh, reykjavik, riga, sacramento, salt lake city, san antonio, san jose, santiago, seville, southampton,
  stuttgart, swansea, taipei, tallinn, tampa, tel aviv, toulouse, tucson, tulsa, turin, utrecht, venice, vilnius, winnipeg, wroc[lł]aw, zagreb,
  bay area, midwest, midlands, highlands, hague`);

export const DWELLING = anyOf(`flat, apartment, house, studio, condo, bungalow, cottage, cabin, townhouse, duplex, dorm,
  houseboat, farmhouse, farm, village, town, city, suburbs?, countryside, place`);

/** What people say they live in, come from or move to without meaning an address. */
export const NOT_A_PLACE =
  anyOf(`fear, hope, denial, dread, terror, pain, shame, sin, peace, harmony, chaos, misery, luxury,
  poverty, squalor, comfort, silence, darkness, constant, perpetual, eternal, total, hell, heaven, paradise, limbo,
  purgatory, fantasy, dreams?, dreamland, delusion, reality, bubble, past, present, future, moment, shadows?, world,
  society, simulation, matrix, head, mind, narnia, hogwarts, mordor, gotham, wakanda, atlantis, neverland, wonderland,
  westeros, middle earth, la la, mars, moon, jupiter, venus, pluto, krypton, earth, space, planet, internet, nowhere,
  pa?[yj]+amas, pjs, leggings, sweatpants, jeans, hoodies?, sweats, shorts, pants, bed, couch, sofa, kitchen, bedroom, room,
  desk, office, work, school, home, gym, library, meetings?, spreadsheets?, inbox, e-?mail, excel, slack, outlook, gmail,
  notion, vim, neovim, emacs, terminal, vs ?code, linux, windows, mac, macos, ubuntu, android, iphone, ios, python, rust,
  typescript, react, postgres, aws, azure, cloud, chrome, firefox, spotify, google, zoom, teams, minecraft, skyrim, step,
  plan, page, chapter, level, stage, phase, question, section, version, seat, table, floor, team, department, shifts?,
  nights?, days?, mornings?, \\w+days?, tears, money, wealth, nothing, scratch, time, marketing, sales, accounting, hr,
  management, support, finance, engineering, decaf, tea, coffee, milk, remote, part-time, full-time, debt, regret, anxiety, times, despair, awe, doubt, ignorance, bliss, filth, agony, exile, isolation,
  kubernetes, k8s, jira, github, gitlab, docker, figma, trello, asana, obsidian, salesforce, wordpress, shopify, java, javascript, node, vue,
  angular, mysql, mongodb, gcp, microservices, monorepo, production, staging, discord, telegram, signal, whatsapp, twitter, bluesky, mastodon,
  reddit, instagram, tiktok, youtube, netflix, verizon, vodafone, t-mobile, samsung, apple, pixel, v\\d+`);
