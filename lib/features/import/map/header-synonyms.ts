import type { StandardField } from '../import-field.ts';

/**
 * The headers of each field, in tiers: where two columns fit a field, the earlier tier wins.
 * Commas and line breaks separate them. Case, accents, spacing and punctuation do not count.
 *
 * Within a tier the lines run English, German, French, Spanish, Portuguese, Italian, Dutch, Polish
 * and Russian. The English ones include those of Colnect, Numista, Discogs, Goodreads, Tellico and
 * Dublin Core.
 */
export interface Synonyms {
  tiers: string[];
  /** Headers that often mean something else, and count only if the cells fit the field. */
  doubtful?: string;
}

export const HEADER_SYNONYMS: Partial<Record<StandardField, Synonyms>> = {
  name: {
    tiers: [
      `title
       titel
       titre, intitulé
       título
       titolo
       tytuł
       название, заглавие, заголовок`,
      `name
       bezeichnung, objektbezeichnung, objektname, benennung
       nom, désignation, libellé
       nombre
       nome
       naam, benaming, objectnaam
       nazwa
       наименование, имя`,
    ],
    doubtful: `set name, caption, item, object, work, artwork, product, album, book, card, coin, stamp
       objekt, gegenstand, artikel
       objet, œuvre
       objeto, obra, artículo
       oggetto, opera
       voorwerp
       przedmiot
       предмет`,
  },
  summary: {
    tiers: [
      `summary, short description, brief description, subtitle
       kurzbeschreibung, zusammenfassung, untertitel
       résumé, description courte, sous-titre
       resumen, descripción corta, descripción breve, subtítulo
       resumo, descrição curta, descrição breve
       sommario, riassunto, descrizione breve, sottotitolo
       samenvatting, korte beschrijving, korte omschrijving, ondertitel
       podsumowanie, streszczenie, krótki opis, podtytuł
       краткое описание, аннотация, подзаголовок`,
    ],
  },
  description: {
    tiers: [
      `description, long description, full description, desc
       beschreibung
       descriptif
       descripción
       descrição
       descrizione
       beschrijving, omschrijving
       opis
       описание`,
      `notes, note, comment, comments, remark, remarks, details, abstract, plot, plot summary
       collection notes, public comment, my review
       notiz, notizen, bemerkung, bemerkungen, anmerkung, anmerkungen, kommentar
       commentaire, commentaires, remarque, remarques, observations
       notas, comentario, comentarios, observaciones
       observações
       commento, commenti, osservazioni
       notities, opmerking, opmerkingen
       uwagi, notatki, komentarz
       примечание, примечания, заметки, комментарий`,
    ],
  },
  reference: {
    tiers: [
      `reference, ref, reference number, ref no, accession number, accession no, accession
       inventory number, inventory no, inv no, catalogue number, catalog number, catalogue no
       catalog no, cat no, catalog, catalog codes, catalog code, call number, shelfmark, sku
       catalogue codes, catalogue code
       referenz, inventarnummer, inventar nr, inv nr, katalognummer, katalog nr, kat nr, ident nr
       objektnummer, signatur, katalognummern, katalog codes
       numéro d'inventaire, n° d'inventaire, n° inventaire, numéro de catalogue
       code de catalogue, codes de catalogue
       referencia, número de inventario, número de catálogo, signatura
       código de catálogo, códigos de catálogo
       riferimento, numero di inventario, numero d'inventario, numero di catalogo
       codice di catalogo, codici di catalogo
       referentie, inventarisnummer, catalogusnummer, objectnummer, cataloguscodes
       numer inwentarzowy, nr inwentarzowy, numer katalogowy, nr katalogowy, sygnatura
       kody katalogowe
       инвентарный номер, инв №, каталожный номер, номер по каталогу, артикул
       коды каталогов`,
      `number, no, n°, set number, collector number, n# number
       nummer, nr
       numéro
       numer
       номер`,
      `id, object id, identifier
       kennung
       identifiant
       identificador
       identificativo
       identyfikator
       идентификатор`,
    ],
  },
  dateText: { tiers: ['date text'] },
  year: {
    tiers: [
      // Where a coin's own year is of another calendar, this column stands beside it.
      'gregorian year, gregorian date, année grégorienne, gregorianisches jahr, año gregoriano',
      `year, yr, year of issue, issue year, year issued, year made, mint year, release year
       year published, publication year, pub year, year start, start year, year from
       jahr, ausgabejahr, prägejahr, erscheinungsjahr, entstehungsjahr, jahrgang
       année, année d'émission, millésime
       año, año de emisión
       ano de emissão
       anno, anno di emissione
       jaar, jaartal, jaar van uitgifte
       rok, rok wydania, rok emisji
       год, год выпуска, год издания, год чеканки`,
      `date, dated, dating, issued, issued on, issue date, date of issue, date issued, released
       release date, published, publication date, date published, date made, creation date
       original publication year, copyright year, production year, production date, display date
       datierung, datum, ausgabedatum, entstehungszeit
       datation, date d'émission
       fecha, datación, fecha de emisión
       data, datação, data de emissão
       datazione, data di emissione
       datering, uitgiftedatum
       datowanie, data wydania
       дата, датировка, дата выпуска`,
    ],
    doubtful: 'date created, period, epoche, zeit, époque, período, periode, okres, период',
  },
  yearEnd: {
    tiers: [
      `year end, end year, year to, last year
       jahr bis, endjahr
       année de fin
       año final
       anno finale
       eindjaar
       rok końcowy
       год окончания`,
    ],
  },
  country: {
    tiers: [
      `country, country name, country of origin, country of issue, issuing country
       land, herkunftsland, ausgabeland
       pays, pays d'origine
       país, país de origen
       país de origem
       paese, nazione, paese di origine
       land van herkomst
       kraj, państwo, kraj pochodzenia
       страна, государство, страна происхождения`,
      `issuer, nation, territory, country code
       staat, sammelgebiet, ausgabegebiet
       émetteur
       emisor
       emissor
       emittente
       emitent
       эмитент`,
    ],
  },
  topics: {
    tiers: [
      `topics, topic, themes, theme, subjects, subject, tags, tag, keywords, keyword, bookshelves
       themen, thema, motive, motiv, schlagworte, schlagwörter, schlagwort, stichworte, stichwörter
       sujets, sujet, thématique, mots-clés, mot-clé
       temas, tema, temática, materias, etiquetas, palabras clave
       assuntos, assunto, palavras-chave
       temi, argomenti, argomento, soggetti, soggetto, parole chiave
       thema's, onderwerpen, onderwerp, trefwoorden
       tematy, temat, tematyka, tagi, słowa kluczowe
       темы, тема, тематика, теги, метки, ключевые слова`,
      `categories, category, genres, genre
       kategorien, kategorie
       catégorie
       categorías, categoría, género
       genere
       categorieën
       kategoria, gatunek
       категории, категория, жанр`,
    ],
  },
  price: {
    tiers: [
      `price
       preis
       prix
       precio
       preço
       prezzo
       prijs
       cena
       цена`,
      `purchase price, buying price, price paid, price bought, paid, cost, unit price, pur price
       kaufpreis, einkaufspreis, anschaffungspreis, stückpreis
       prix d'achat, prix payé, coût
       precio de compra, precio pagado, coste, costo
       preço de compra, preço pago, custo
       prezzo di acquisto, prezzo d'acquisto, prezzo pagato
       aankoopprijs, koopprijs, aanschafprijs
       cena zakupu, koszt
       цена покупки, стоимость`,
      `estimate, estimated value, market value, current value, catalogue value, catalog value
       valuation, list price, retail price, sale price, asking price, msrp, rrp
       schätzwert, marktwert, katalogwert
       estimation, valeur estimée
       valor estimado
       valore stimato, stima
       geschatte waarde, cataloguswaarde
       wycena`,
    ],
    // These can as well be a face value.
    doubtful: 'value, worth, wert, valeur, valor, valore, waarde, wartość',
  },
  currency: {
    tiers: [
      'price currency, purchase price currency, purchase currency',
      `currency, currency code, ccy
       währung
       devise, monnaie
       moneda, divisa
       moeda
       valuta, munteenheid
       waluta
       валюта`,
    ],
  },
  quantity: {
    tiers: [
      `quantity, qty, copies, number of copies, owned copies, quantity owned
       anzahl, menge, stückzahl
       quantité, qté, exemplaires, nombre d'exemplaires
       cantidad, ejemplares
       quantidade, qtd
       quantità, qtà
       aantal, hoeveelheid
       ilość, liczba sztuk
       количество, кол-во`,
    ],
    doubtful: 'count, stück, stk, unidades, sztuk, liczba',
  },
  images: {
    tiers: [
      `images, image, pictures, picture, photos, photo, photograph, img, scan, scans
       image file, image filename, image path, photo file, filename, file, files, file path
       bilder, bild, abbildung, fotos, foto, bilddatei, datei, dateiname
       fichier, nom de fichier
       imágenes, imagen, fotografía, archivo
       imagens, imagem, arquivo, ficheiro
       immagini, immagine, nome file
       afbeeldingen, afbeelding, foto's, bestand, bestandsnaam
       zdjęcia, zdjęcie, obraz, plik
       изображения, изображение, фото, фотография, файл`,
    ],
    doubtful: `cover, front cover, front, back, obverse, reverse, front image, back image, image url
       vorderseite, rückseite, avers, revers, recto, verso, anverso, reverso, awers, rewers
       аверс, реверс`,
  },
};

/** Words that add nothing to a header: `Card name` and `Nombre de la obra` both say "name". */
export const FILLER_WORDS = `
  item, object, work, artwork, product, album, book, card, coin, stamp, banknote, game, of, the
  objekt, artikel, der, des
  objet, œuvre, pièce, timbre, de, du, la, l, d
  objeto, obra, artículo, pieza, sello, del
  peça, selo, do, da
  oggetto, opera, della, dell, di
  van, het`;
