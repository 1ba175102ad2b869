// The words by which a header that is not among the synonyms is understood. They are written as the
// synonyms are. Such a header counts only if the column's values agree.

/** What a header for the field has in it, also as the end or start of a longer word. */
export const HEAD_WORDS = {
  name: `name, title, titel, bezeichnung, nom, titre, nombre, título, nome, titolo, naam, nazwa, tytuł
    название, наименование, назва, namn, navn, nimi, název, név, başlık, όνομα, τίτλος
    名前, 名称, 名稱, 品名, タイトル, 标题, 이름, 제목`,
  year: `year, yr, vintage, jahr, année, año, anno, annata, cosecha, añada, safra, jaar, rok, rocznik, год
    рік, år, årgång, årgang, vuosi, év, yıl, έτος, 年, 年份, 年代, 発行年, 연도`,
  country: `country, origin, land, herkunft, pays, origine, país, origen, origem, paese, stato, herkomst
    kraj, страна, країна, maa, země, ország, ülke, χώρα, 国, 国家, 國家, 国名, 국가`,
  currency: `currency, ccy, cur, curr, währung, devise, moneda, divisa, moeda, valuta, waluta, валюта`,
};

/** With one of these, any date is the item's own, and not only a plain year. */
export const MAKING_WORDS = `
  issue, issued, release, released, published, publication, made, minted, struck, printed, produced
  production, manufacture, manufactured, built, painted
  ausgabe, ausgegeben, erschienen, erscheinung, geprägt, prägung, herstellung, entstehung, ursprung
  émission, émis, parution, fabrication, frappe, sortie
  emisión, emitido, publicación, fabricación, acuñación, lanzamiento
  emissão, lançamento, publicação, emissione, emesso, pubblicazione, coniazione
  uitgifte, uitgegeven, uitgave, emisji, wydania, wydano, produkcji, выпуска, выпущено, издания`;

export const DATE_WORDS = 'date, on, datum, am, le, fecha, el, data, em, il, op, дата';

/** What people collect. Alone or beside "name", each heads the name of the item. */
export const THING_WORDS = `
  item, object, asset, article, product, piece, work, artwork, specimen, model, toy, figure
  album, record, book, comic, film, movie, game, card, coin, stamp, banknote, medal, wine, whisky, beer
  objekt, artikel, werk, modell, buch, spiel, karte, münze, münz, briefmarke, wein
  objet, œuvre, pièce, livre, jeu, timbre, vin, objeto, obra, pieza, libro, juego, sello, vino
  peça, livro, jogo, selo, vinho, oggetto, opera, moneta, gioco, francobollo, boek, spel, munt, postzegel, wijn
  książka, znaczek, wino, предмет, книга, монета, вино`;

/** With one of these, a header is about a person, a place or a purchase, and not about the item. */
export const OTHER_SUBJECTS = `
  artist, author, creator, maker, designer, engraver, publisher, owner, seller, buyer, donor, user, person
  first, last, sur, nick, birth, born, death, died, nationality, folder, binder, list, file, image, photo
  set, series, collection, category, group, brand, location, place, shop, store, ship, exhibition
  purchase, purchased, bought, buy, paid, acquired, acquisition, accession, added, entered, sold, sale
  modified, updated, digital, digitized, scanned, read, expiry, expires, valid, drink, consume, begin, end, until
  künstler, autor, verlag, besitzer, verkäufer, benutzer, vor, nach, geburt, tod, datei, ordner, serie
  kauf, gekauft, verkauf, erwerb, erworben, zugang, ablauf
  artiste, auteur, éditeur, vendeur, naissance, décès, achat, vente, expiration
  artista, editor, vendedor, nacimiento, muerte, compra, venta, adquisición, caducidad, exhibición
  nascimento, venda, aquisição, autore, nascita, morte, acquisto, vendita, acquisizione
  kunstenaar, geboorte, aankoop, verkoop, zakupu, urodzenia, автора, рождения, покупки`;

/** Headers of the amount that is written on a coin, a note or a stamp. */
export const FACE_VALUE_HEADERS = `
  denomination, denom, face value, face, nominal, nominal value, nennwert, nominale, valeur faciale
  faciale, valor facial, denominación, denominação, valore facciale, valore nominale, nominale waarde
  nominał, номинал`;

export const UNIT_HEADERS =
  'unit, units, einheit, unité, unidad, unidade, unità, eenheid, jednostka, единица';
