import type { SampleCoin } from './sample-item.ts';

export const MODERN_COINS: SampleCoin[] = [
  {
    name: 'Holed Krone',
    country: 'Norway',
    date: 1925,
    denomination: '1 krone',
    material: 'Cupronickel',
    summary: 'A krone with a hole through the middle',
    description:
      'Norway struck this type in cupronickel from 1925 to 1951. Crowned monograms of Haakon ' +
      'VII surround the hole.',
    topics: ['Holed', 'Royalty'],
    price: ['5', 'EUR'],
    design: {
      metal: 'nickel',
      hole: 'round',
      obverse: { wreath: true, top: 'ALT FOR NORGE', bottom: '1925' },
      reverse: { wreath: true, top: 'NORGE', bottom: '1 KRONE' },
    },
  },
  {
    name: 'Salmon Florin',
    country: 'Ireland',
    date: 1928,
    denomination: '2 shillings',
    material: 'Silver',
    summary: 'From the Free State’s farmyard and wildlife set',
    description:
      'A committee led by W. B. Yeats chose Percy Metcalfe’s animal designs. The salmon moved ' +
      'to the ten pence when Ireland went decimal.',
    topics: ['Marine life', 'First issues', 'Heraldry'],
    price: ['24', 'EUR'],
    design: {
      metal: 'silver',
      knownByReverse: true,
      obverse: { motif: 'harp', top: 'SAORSTÁT ÉIREANN', bottom: '1928' },
      reverse: { motif: 'salmon', top: '2s', bottom: 'FLÓIRÍN' },
    },
  },
  {
    name: 'Kiwi Florin',
    country: 'New Zealand',
    date: 1933,
    denomination: '2 shillings',
    material: 'Silver',
    summary: 'From New Zealand’s first national coinage',
    description:
      'The country used British coins until 1933. George Kruger Gray’s kiwi stayed on the ' +
      'florin for over thirty years.',
    topics: ['Birds', 'First issues', 'Royalty'],
    price: ['15', 'USD'],
    design: {
      metal: 'silver',
      knownByReverse: true,
      obverse: { motif: 'man-profile', top: 'GEORGE V KING EMPEROR' },
      reverse: { motif: 'kiwi-bird', top: 'NEW ZEALAND', bottom: 'ONE FLORIN · 1933' },
    },
  },
  {
    name: 'Vreneli',
    country: 'Switzerland',
    date: 1935,
    denomination: '20 francs',
    material: 'Gold',
    summary: 'Switzerland’s favourite gold coin',
    description:
      'Fritz Landry showed the nation as a young woman before the Alps. Coins marked L 1935 ' +
      'were in fact struck after the Second World War.',
    topics: ['Bullion', 'Allegory', 'Heraldry'],
    price: ['600', 'EUR'],
    design: {
      metal: 'gold',
      knownByReverse: true,
      obverse: { motif: 'woman-profile', top: 'HELVETIA' },
      reverse: { motif: 'swiss-shield', top: '20 FR', bottom: '1935' },
    },
  },
  {
    name: 'Brass Threepence',
    country: 'United Kingdom',
    date: 1937,
    denomination: '3 pence',
    material: 'Brass',
    summary: 'Twelve sides and a thrift plant',
    description:
      'It was brought in as a handier alternative to the tiny silver threepence. The shape ' +
      'returned on the pound coin of 2017.',
    topics: ['Unusual shapes', 'Plants', 'Royalty'],
    price: ['2', 'GBP'],
    quantity: 9,
    design: {
      metal: 'brass',
      shape: 12,
      knownByReverse: true,
      obverse: { motif: 'man-profile', top: 'GEORGIVS VI D:G:BR:OMN:REX' },
      reverse: { motif: 'flowers', top: 'THREE PENCE', bottom: '1937' },
    },
  },
  {
    name: 'Kangaroo Penny',
    country: 'Australia',
    date: 1938,
    denomination: '1 penny',
    material: 'Bronze',
    summary: 'A bounding kangaroo in bronze',
    description:
      'The kangaroo replaced a plain inscription in 1938. It stayed until the last pennies were ' +
      'dated 1964, shortly before decimal currency.',
    topics: ['Animals', 'Royalty'],
    price: ['6', 'USD'],
    quantity: 5,
    design: {
      metal: 'copper',
      knownByReverse: true,
      obverse: { motif: 'man-profile', top: 'GEORGIVS VI D:G:BR:OMN:REX' },
      reverse: { motif: 'kangaroo', top: 'AUSTRALIA', bottom: 'PENNY · 1938' },
    },
  },
  {
    name: 'Caravels 500 Lire',
    country: 'Italy',
    date: 1958,
    denomination: '500 lire',
    material: 'Silver',
    summary: 'The three ships of Columbus in silver',
    description:
      'On the trial pieces of 1957 the flags seemed to fly against the wind. They were turned ' +
      'round for the coins that circulated.',
    topics: ['Ships', 'Exploration'],
    price: ['13', 'EUR'],
    quantity: 2,
    design: {
      metal: 'silver',
      knownByReverse: true,
      obverse: { motif: 'woman-profile', wreath: true },
      reverse: { motif: 'caravel', top: 'REPVBBLICA ITALIANA', bottom: 'L. 500' },
    },
  },
  {
    name: 'Tiger Rupee',
    country: 'India',
    date: 1947,
    denomination: '1 rupee',
    material: 'Nickel',
    summary: 'The last rupee of British India',
    description:
      'Nickel replaced silver in the rupee in the year of independence. A tiger walks across ' +
      'the reverse.',
    topics: ['Animals', 'Royalty'],
    price: ['9', 'USD'],
    design: {
      metal: 'nickel',
      knownByReverse: true,
      obverse: { motif: 'man-profile', top: 'GEORGE VI KING EMPEROR' },
      reverse: { motif: 'tiger-head', top: 'ONE RUPEE', bottom: 'INDIA · 1947' },
    },
  },
  {
    name: 'Soviet Rouble',
    country: 'Soviet Union',
    date: 1961,
    denomination: '1 rouble',
    material: 'Cupronickel',
    summary: 'From the currency reform of 1961',
    description:
      'One new rouble replaced ten old ones. The plain design, with the state emblem and a ' +
      'wreath, lasted until 1991.',
    topics: ['Heraldry', 'Numerals'],
    price: ['4', 'USD'],
    design: {
      metal: 'nickel',
      obverse: { motif: 'hammer-sickle', wreath: true, bottom: 'СССР' },
      reverse: { lines: ['1', 'РУБЛЬ', '1961'], wreath: true },
    },
  },
  {
    name: 'Fifty New Pence',
    country: 'United Kingdom',
    date: 1969,
    denomination: '50 pence',
    material: 'Cupronickel',
    summary: 'The seven-sided coin that rolls',
    description:
      'Its curved sides give it the same width in every direction, so it works in slot ' +
      'machines. It replaced the ten-shilling note.',
    topics: ['Unusual shapes', 'Royalty', 'Allegory'],
    price: ['2.50', 'GBP'],
    quantity: 3,
    design: {
      metal: 'nickel',
      shape: 7,
      obverse: { motif: 'queen-profile', top: 'ELIZABETH II', bottom: 'D·G·REG·F·D·1969' },
      reverse: { motif: 'trident', top: 'NEW PENCE', bottom: '50' },
    },
  },
  {
    name: 'Loonie',
    country: 'Canada',
    date: 1987,
    denomination: '1 dollar',
    material: 'Nickel',
    summary: 'The eleven-sided dollar named after a bird',
    description:
      'A canoe was to have been on the coin, but the dies were lost on their way to Winnipeg. A ' +
      'common loon by Robert-Ralph Carmichael took its place.',
    topics: ['Birds', 'Unusual shapes', 'Royalty'],
    price: ['2', 'USD'],
    quantity: 4,
    design: {
      metal: 'brass',
      shape: 11,
      knownByReverse: true,
      obverse: { motif: 'queen-profile', top: 'ELIZABETH II', bottom: 'D · G · REGINA' },
      reverse: { motif: 'canadian-goose', top: 'CANADA', bottom: 'DOLLAR · 1987' },
    },
  },
  {
    name: 'Bauhinia Two Dollars',
    country: 'Hong Kong',
    date: 1993,
    denomination: '2 dollars',
    material: 'Cupronickel',
    summary: 'A scalloped coin with the city’s flower',
    description:
      'The bauhinia replaced the Queen’s portrait in 1993, ahead of the handover. Twelve ' +
      'scallops make the coin easy to tell by touch.',
    topics: ['Unusual shapes', 'Plants', 'Numerals'],
    price: ['1', 'USD'],
    quantity: 2,
    design: {
      metal: 'nickel',
      shape: 'scalloped',
      obverse: { motif: 'spoted-flower', bottom: 'HONG KONG' },
      reverse: { lines: ['2'], top: 'TWO DOLLARS', bottom: '1993' },
    },
  },
  {
    name: 'Toonie',
    country: 'Canada',
    date: 1996,
    denomination: '2 dollars',
    material: 'Bimetallic',
    summary: 'A polar bear on a two-metal coin',
    description:
      'It replaced the two-dollar note in February 1996. Brent Townsend drew the bear on its ' +
      'ice floe.',
    topics: ['Bimetallic', 'Animals', 'Royalty'],
    price: ['3', 'USD'],
    quantity: 2,
    design: {
      metal: 'nickel',
      core: 'brass',
      knownByReverse: true,
      obverse: { motif: 'queen-profile', top: 'ELIZABETH II', bottom: 'D · G · REGINA · 1996' },
      reverse: { motif: 'polar-bear', top: 'CANADA', bottom: '2 DOLLARS' },
    },
  },
  {
    name: 'Sun Stone Ten Pesos',
    country: 'Mexico',
    date: 1998,
    denomination: '10 pesos',
    material: 'Bimetallic',
    summary: 'The Aztec Sun Stone in a golden ring',
    description:
      'The centre reproduces the face at the heart of the Sun Stone. The other side shows the ' +
      'eagle and serpent of the national arms.',
    topics: ['Bimetallic', 'Mythology', 'Heraldry'],
    price: ['2.25', 'USD'],
    design: {
      metal: 'brass',
      core: 'nickel',
      knownByReverse: true,
      obverse: { motif: 'condor-emblem', top: 'ESTADOS UNIDOS MEXICANOS' },
      reverse: { motif: 'aztec-calendar-sun', top: '$10 · 1998', bottom: 'DIEZ PESOS' },
    },
  },
  {
    name: 'Vitruvian Euro',
    country: 'Italy',
    date: 2002,
    denomination: '1 euro',
    material: 'Bimetallic',
    summary: 'Leonardo’s drawing in everyone’s pocket',
    description:
      'Euro coins entered circulation on 1 January 2002, each with a national side. Italy chose ' +
      'Leonardo da Vinci’s study of human proportions.',
    topics: ['Bimetallic', 'First issues'],
    price: ['1.50', 'EUR'],
    quantity: 6,
    design: {
      metal: 'brass',
      core: 'nickel',
      obverse: { motif: 'vitruvian-man', top: 'REPUBBLICA ITALIANA', bottom: '2002' },
      reverse: { lines: ['1', 'EURO'] },
    },
  },
];
