import type { SampleCoin } from './sample-item.ts';

export const ANCIENT_COINS: SampleCoin[] = [
  {
    name: 'Athenian Owl',
    country: 'Athens',
    date: { text: 'c. 440–404 BC', from: -440, to: -404 },
    denomination: 'Tetradrachm',
    material: 'Silver',
    summary: 'The trade coin of the classical Aegean',
    description:
      'Athena is on one side, and her owl with an olive sprig on the other. Silver from the ' +
      'mines at Laurion let Athens strike them by the million.',
    topics: ['Ancient world', 'Birds', 'Mythology', 'Trade'],
    price: ['850', 'USD'],
    design: {
      metal: 'oldSilver',
      shape: 'flan',
      knownByReverse: true,
      obverse: { motif: 'spartan-helmet' },
      reverse: { motif: 'owl', bottom: 'ΑΘΕ' },
    },
  },
  {
    name: 'Lydian Lion',
    country: 'Lydia',
    date: { text: 'c. 610–560 BC', from: -610, to: -560 },
    denomination: 'Third stater',
    material: 'Electrum',
    summary: 'Among the earliest coins ever made',
    description:
      'It was struck at Sardis in electrum, an alloy of gold and silver. The back bears only ' +
      'the marks of the punch.',
    topics: ['Ancient world', 'Animals', 'First issues'],
    price: ['1600', 'USD'],
    design: {
      metal: 'electrum',
      shape: 'flan',
      obverse: { motif: 'lion' },
      reverse: { motif: 'punch-mark' },
    },
  },
  {
    name: 'Aegina Turtle',
    country: 'Aegina',
    date: { text: 'c. 525–475 BC', from: -525, to: -475 },
    denomination: 'Stater',
    material: 'Silver',
    summary: 'A sea turtle from an island of traders',
    description:
      'Aegina was among the first Greek states to strike coins. Its weight standard spread ' +
      'across much of Greece.',
    topics: ['Ancient world', 'Marine life', 'Trade'],
    price: ['720', 'EUR'],
    design: {
      metal: 'oldSilver',
      shape: 'flan',
      obverse: { motif: 'turtle' },
      reverse: { motif: 'punch-mark' },
    },
  },
  {
    name: 'Persian Daric',
    country: 'Achaemenid Empire',
    date: { text: 'c. 485–420 BC', from: -485, to: -420 },
    denomination: 'Daric',
    material: 'Gold',
    summary: 'The Great King as an archer',
    description:
      'Darius I introduced this coin of nearly pure gold. The Greeks called the coins “archers” ' +
      'after the royal figure with his bow.',
    topics: ['Ancient world', 'Royalty', 'Trade'],
    price: ['2200', 'USD'],
    design: {
      metal: 'gold',
      shape: 'flan',
      obverse: { motif: 'bowman' },
      reverse: { motif: 'punch-mark' },
    },
  },
  {
    name: 'Corinthian Colt',
    country: 'Corinth',
    date: { text: 'c. 375–300 BC', from: -375, to: -300 },
    denomination: 'Stater',
    material: 'Silver',
    summary: 'Pegasus, with Athena on the reverse',
    description:
      'In legend Bellerophon tamed the winged horse at Corinth. The city’s colonies struck the ' +
      'same design with their own initials.',
    topics: ['Ancient world', 'Horses', 'Mythology'],
    price: ['480', 'USD'],
    design: {
      metal: 'oldSilver',
      shape: 'flan',
      obverse: { motif: 'pegasus' },
      reverse: { motif: 'spartan-helmet' },
    },
  },
  {
    name: 'Carthaginian Bronze',
    country: 'Carthage',
    date: { text: 'c. 300–264 BC', from: -300, to: -264 },
    denomination: 'Bronze unit',
    material: 'Bronze',
    summary: 'The goddess Tanit and a horse’s head',
    description:
      'Carthage struck these for everyday use before the First Punic War. The horse appears in ' +
      'the legend of the city’s founding.',
    topics: ['Ancient world', 'Horses', 'Mythology'],
    price: ['70', 'EUR'],
    design: {
      metal: 'verdigris',
      shape: 'flan',
      knownByReverse: true,
      obverse: { motif: 'woman-profile' },
      reverse: { motif: 'horse-head' },
    },
  },
  {
    name: 'Ban Liang',
    country: 'China',
    date: { text: 'c. 221–206 BC', from: -221, to: -206 },
    denomination: 'Half liang',
    material: 'Bronze',
    summary: 'The coin of China’s first emperor',
    description:
      'Qin Shi Huang made it the standard throughout his empire. The round coin with a square ' +
      'hole lasted for more than two thousand years.',
    topics: ['Ancient world', 'Holed'],
    price: ['40', 'USD'],
    quantity: 2,
    design: { metal: 'verdigris', hole: 'square', obverse: { motif: 'ban-liang' }, reverse: {} },
  },
  {
    name: 'Wu Zhu',
    country: 'China',
    date: { text: '118 BC–AD 220', from: -118, to: 220 },
    denomination: '5 zhu',
    material: 'Bronze',
    summary: 'A Han coin, cast by the billion',
    description:
      'Emperor Wu introduced it in 118 BC, and its two characters state its weight. Later ' +
      'dynasties kept the type until the Tang replaced it in 621.',
    topics: ['Ancient world', 'Holed', 'Trade'],
    price: ['8', 'USD'],
    quantity: 7,
    design: { metal: 'bronze', hole: 'square', obverse: { motif: 'wu-zhu' }, reverse: {} },
  },
  {
    name: 'Widow’s Mite',
    country: 'Judaea',
    date: { text: '103–76 BC', from: -103, to: -76 },
    denomination: 'Prutah',
    material: 'Bronze',
    summary: 'A tiny bronze of Alexander Jannaeus',
    description:
      'It shows an anchor on one side and a star on the other. Tradition links these coins with ' +
      'the widow’s offering in the Gospels.',
    topics: ['Ancient world', 'Religion'],
    price: ['45', 'USD'],
    quantity: 3,
    design: {
      metal: 'bronze',
      shape: 'flan',
      obverse: { motif: 'anchor', top: 'ΒΑΣΙΛΕΩΣ', bottom: 'ΑΛΕΞΑΝΔΡΟΥ' },
      reverse: { motif: 'eight-pointed-star' },
    },
  },
  {
    name: 'Caesar’s Elephant',
    country: 'Roman Republic',
    date: { text: '49–48 BC', from: -49, to: -48 },
    denomination: 'Denarius',
    material: 'Silver',
    summary: 'Struck to pay the army in the civil war',
    description:
      'A mint that travelled with Julius Caesar made it around the time he crossed the Rubicon. ' +
      'The reverse shows the tools of his priesthood.',
    topics: ['Ancient world', 'Animals', 'Religion'],
    price: ['900', 'USD'],
    design: {
      metal: 'oldSilver',
      shape: 'flan',
      obverse: { motif: 'elephant', bottom: 'CAESAR' },
      reverse: { motif: 'battered-axe' },
    },
  },
  {
    name: 'Legionary Denarius',
    country: 'Roman Republic',
    date: { text: '32–31 BC', from: -32, to: -31 },
    denomination: 'Denarius',
    material: 'Silver',
    summary: 'Mark Antony’s pay for the fleet at Actium',
    description:
      'A war galley is paired with an eagle and the number of a legion. The silver was poor, so ' +
      'the coins stayed in use for centuries.',
    topics: ['Ancient world', 'Ships'],
    price: ['260', 'USD'],
    design: {
      metal: 'oldSilver',
      shape: 'flan',
      obverse: { motif: 'trireme', top: 'ANT · AVG', bottom: 'III VIR R P C' },
      reverse: { motif: 'eagle-emblem', bottom: 'LEG · VI' },
    },
  },
  {
    name: 'Sestertius of Trajan',
    country: 'Roman Empire',
    date: { text: 'AD 103–111', from: 103, to: 111 },
    denomination: 'Sestertius',
    material: 'Brass',
    summary: 'A large brass coin of the empire at its height',
    description:
      'Trajan’s long list of titles circles his laurelled head. The reverse hails him as the ' +
      'best of emperors.',
    topics: ['Ancient world', 'Portraits', 'Royalty'],
    price: ['220', 'EUR'],
    design: {
      metal: 'brass',
      shape: 'flan',
      obverse: { motif: 'caesar', top: 'IMP CAES NERVAE TRAIANO AVG' },
      reverse: { motif: 'cornucopia', top: 'SPQR OPTIMO PRINCIPI', bottom: 'S C' },
    },
  },
  {
    name: 'Tribute Penny',
    country: 'Roman Empire',
    date: { text: 'AD 14–37', from: 14, to: 37 },
    denomination: 'Denarius',
    material: 'Silver',
    summary: 'The denarius of Tiberius',
    description:
      'It is traditionally taken to be the coin in the Gospel story of rendering unto Caesar. ' +
      'The mint at Lugdunum struck one design for most of the reign.',
    topics: ['Ancient world', 'Religion', 'Portraits'],
    price: ['550', 'USD'],
    design: {
      metal: 'oldSilver',
      shape: 'flan',
      obverse: { motif: 'caesar', top: 'TI CAESAR DIVI AVG F AVGVSTVS' },
      reverse: { motif: 'olive', top: 'PONTIF MAXIM' },
    },
  },
];
