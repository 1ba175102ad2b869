import type { SampleCoin } from './sample-item.ts';

export const HISTORIC_COINS: SampleCoin[] = [
  {
    name: 'Solidus of Justinian',
    country: 'Byzantine Empire',
    date: { text: '527–565', from: 527, to: 565 },
    denomination: 'Solidus',
    material: 'Gold',
    summary: 'The gold standard of the early Middle Ages',
    description:
      'Seventy-two solidi were struck from a Roman pound of gold. The coin kept its weight and ' +
      'purity for some seven hundred years.',
    topics: ['Medieval', 'Royalty', 'Religion', 'Trade'],
    price: ['620', 'USD'],
    design: {
      metal: 'gold',
      shape: 'flan',
      obverse: { motif: 'crested-helmet', top: 'DN IVSTINIANVS PP AVG' },
      reverse: { motif: 'angel-wings', top: 'VICTORIA AVGGG', bottom: 'CONOB' },
    },
  },
  {
    name: 'Florin',
    country: 'Republic of Florence',
    date: { text: 'c. 1252–1303', from: 1252, to: 1303 },
    denomination: 'Florin',
    material: 'Gold',
    summary: 'The lily that financed medieval Europe',
    description:
      'Florence began striking gold in 1252, with its lily and John the Baptist. Mints across ' +
      'Europe copied the coin and borrowed its name.',
    topics: ['Medieval', 'Plants', 'Trade', 'Heraldry'],
    price: ['1350', 'EUR'],
    design: {
      metal: 'gold',
      shape: 'flan',
      obverse: { motif: 'fleur-de-lys', top: 'FLORENTIA' },
      reverse: { motif: 'gothic-cross', top: 'S · IOHANNES · B' },
    },
  },
  {
    name: 'Penny of Edward I',
    country: 'Kingdom of England',
    date: { text: '1279–1307', from: 1279, to: 1307 },
    denomination: '1 penny',
    material: 'Silver',
    summary: 'A hammered long-cross penny from London',
    description:
      'The recoinage of 1279 set a design that lasted two centuries. The reverse names the mint ' +
      'around a cross and twelve pellets.',
    topics: ['Medieval', 'Royalty'],
    price: ['65', 'GBP'],
    quantity: 2,
    design: {
      metal: 'oldSilver',
      shape: 'flan',
      obverse: { motif: 'crown', top: 'EDW R ANGL', bottom: 'DNS HYB' },
      reverse: { motif: 'long-cross', top: 'CIVITAS', bottom: 'LONDON' },
    },
  },
  {
    name: 'Pillar Dollar',
    country: 'Mexico',
    date: 1754,
    denomination: '8 reales',
    material: 'Silver',
    summary: 'The piece of eight, accepted worldwide',
    description:
      'Two globes rest between the Pillars of Hercules. Spanish dollars were legal tender in ' +
      'the United States until 1857.',
    topics: ['Trade', 'Heraldry', 'Exploration'],
    price: ['390', 'USD'],
    design: {
      metal: 'oldSilver',
      knownByReverse: true,
      obverse: { motif: 'imperial-crown', top: 'FERDND VI D G HISPAN ET IND REX' },
      reverse: { motif: 'earth-america', top: 'VTRAQUE VNUM', bottom: '1754' },
    },
  },
  {
    name: 'Maria Theresa Thaler',
    country: 'Austria',
    date: 1780,
    denomination: '1 thaler',
    material: 'Silver',
    summary: 'Dated 1780, whenever it was struck',
    description:
      'The date was frozen when the Empress died. Merchants around the Red Sea trusted the coin ' +
      'so well that it has been restruck ever since.',
    topics: ['Trade', 'Royalty', 'Portraits', 'Bullion'],
    price: ['34', 'EUR'],
    quantity: 3,
    design: {
      metal: 'silver',
      obverse: {
        motif: 'queen-profile',
        top: 'M · THERESIA · D · G',
        bottom: 'R · IMP · HU · BO · REG',
      },
      reverse: {
        motif: 'eagle-emblem',
        top: 'ARCHID · AVST · DUX',
        bottom: 'BURG · CO · TYR · 1780',
      },
    },
  },
  {
    name: 'East India Company Duit',
    country: 'Netherlands',
    date: 1790,
    denomination: '1 duit',
    material: 'Copper',
    summary: 'Small change for the Dutch spice trade',
    description:
      'Provincial mints struck these coppers for use in Asia. They carry the company’s monogram ' +
      'and the arms of the province.',
    topics: ['Trade', 'Heraldry'],
    price: ['12', 'USD'],
    quantity: 5,
    design: { metal: 'bronze', obverse: { lines: ['VOC', '1790'] }, reverse: { motif: 'lion' } },
  },
  {
    name: 'Cartwheel Penny',
    country: 'United Kingdom',
    date: 1797,
    denomination: '1 penny',
    material: 'Copper',
    summary: 'A full ounce of copper, struck by steam',
    description:
      'Matthew Boulton made it at the Soho Mint in Birmingham. Its weight and broad rim gave it ' +
      'the nickname.',
    topics: ['Royalty', 'Portraits', 'Allegory'],
    price: ['40', 'GBP'],
    design: {
      metal: 'bronze',
      obverse: { motif: 'caesar', top: 'GEORGIUS III · D:G · REX' },
      reverse: { motif: 'trident', top: 'BRITANNIA', bottom: '1797' },
    },
  },
  {
    name: 'Napoléon',
    country: 'France',
    date: 1811,
    denomination: '20 francs',
    material: 'Gold',
    summary: 'The gold piece named after the Emperor',
    description:
      'It weighs 6.45 grams and is nine-tenths gold. The Latin Monetary Union later adopted the ' +
      'same standard.',
    topics: ['Portraits', 'Royalty', 'Bullion'],
    price: ['640', 'EUR'],
    design: {
      metal: 'gold',
      obverse: { motif: 'caesar', top: 'NAPOLEON EMPEREUR' },
      reverse: { lines: ['20', 'FRANCS'], wreath: true, top: 'EMPIRE FRANÇAIS', bottom: '1811' },
    },
  },
  {
    name: 'Coronation Thaler',
    country: 'Prussia',
    date: 1861,
    denomination: '1 thaler',
    material: 'Silver',
    summary: 'For the crowning of William I at Königsberg',
    description:
      'The King and Queen Augusta appear together on the obverse. Ten years later he became the ' +
      'first German Emperor.',
    topics: ['Royalty', 'Commemoratives', 'Heraldry'],
    price: ['55', 'EUR'],
    design: {
      metal: 'silver',
      knownByReverse: true,
      obverse: { motif: 'imperial-crown', top: 'WILHELM KOENIG', bottom: 'AUGUSTA KOENIGIN' },
      reverse: { motif: 'eagle-emblem', top: 'SUUM CUIQUE', bottom: 'KROENUNGS THALER 1861' },
    },
  },
  {
    name: 'Morgan Dollar',
    country: 'United States',
    date: 1881,
    denomination: '1 dollar',
    material: 'Silver',
    summary: 'The silver dollar of the American West',
    description:
      'George T. Morgan’s design was struck from 1878 to 1904, and again in 1921. Millions lay ' +
      'unused in Treasury vaults, so many still look new.',
    topics: ['Allegory', 'Birds', 'Bullion'],
    price: ['68', 'USD'],
    quantity: 4,
    design: {
      metal: 'silver',
      obverse: { motif: 'woman-profile', top: 'E · PLURIBUS · UNUM', bottom: '1881' },
      reverse: { motif: 'eagle-emblem', top: 'UNITED STATES OF AMERICA', bottom: 'ONE DOLLAR' },
    },
  },
  {
    name: 'Gold Rooster',
    country: 'France',
    date: 1907,
    denomination: '20 francs',
    material: 'Gold',
    summary: 'Marianne and the Gallic cockerel',
    description:
      'Jules-Clément Chaplain designed the last French twenty-franc gold piece made for ' +
      'circulation. Coins dated 1907 to 1914 were later restruck as bullion.',
    topics: ['Birds', 'Allegory', 'Bullion'],
    price: ['590', 'EUR'],
    design: {
      metal: 'gold',
      knownByReverse: true,
      obverse: { motif: 'woman-profile', top: 'REPUBLIQUE FRANÇAISE' },
      reverse: { motif: 'rooster', top: 'LIBERTE · EGALITE · FRATERNITE', bottom: '1907' },
    },
  },
  {
    name: 'Lincoln Wheat Cent',
    country: 'United States',
    date: 1909,
    denomination: '1 cent',
    material: 'Bronze',
    summary: 'Issued for the centenary of Lincoln’s birth',
    description:
      'Victor David Brenner modelled the portrait, which replaced the Indian Head design. Two ' +
      'ears of wheat framed the reverse until 1958.',
    topics: ['Portraits', 'Plants'],
    price: ['14', 'USD'],
    quantity: 3,
    design: {
      metal: 'copper',
      obverse: { motif: 'man-profile', top: 'IN GOD WE TRUST', bottom: 'LIBERTY · 1909' },
      reverse: { lines: ['ONE', 'CENT'], wreath: true, top: 'E · PLURIBUS · UNUM' },
    },
  },
  {
    name: 'Sovereign of George V',
    country: 'United Kingdom',
    date: 1911,
    denomination: '1 pound',
    material: 'Gold',
    summary: 'Saint George and the dragon in 22-carat gold',
    description:
      'Benedetto Pistrucci’s Saint George first appeared on the sovereign in 1817. Gold left ' +
      'everyday use in Britain during the First World War.',
    topics: ['Bullion', 'Royalty', 'Horses', 'Mythology'],
    price: ['640', 'GBP'],
    design: {
      metal: 'gold',
      knownByReverse: true,
      obverse: { motif: 'man-profile', top: 'GEORGIVS V D.G. BRITT: OMN: REX' },
      reverse: { motif: 'mounted-knight', bottom: '1911' },
    },
  },
  {
    name: 'Buffalo Nickel',
    country: 'United States',
    date: 1913,
    denomination: '5 cents',
    material: 'Cupronickel',
    summary: 'An American bison by James Earle Fraser',
    description:
      'The value wore away so quickly that the mound beneath the bison was recut in the first ' +
      'year. The series ran until 1938.',
    topics: ['Animals', 'Portraits'],
    price: ['19', 'USD'],
    quantity: 2,
    design: {
      metal: 'nickel',
      knownByReverse: true,
      obverse: { motif: 'man-profile', top: 'LIBERTY', bottom: '1913' },
      reverse: { motif: 'bison', top: 'UNITED STATES OF AMERICA', bottom: 'FIVE CENTS' },
    },
  },
];
