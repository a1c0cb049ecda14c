import type { Lexicon } from "../concepts";

export const de: Lexicon = {
  joinsWords: true,
  words: {
    description: "bezeichnung, bez, beschreibung, benennung, kurztext, langtext, text, gegenstand, leistungsumfang",
    item: "artikel, art, produkt, produkte, material, materialien, ware, waren, leistung, leistungs, leistungen, dienstleistung, gerät, geräte, teil, teile, arzneimittel, medikament, präparat",
    name: "name, namen",
    code: "artikelnummer, artikelnr, art nr, materialnummer, materialnr, mat nr, bestellnummer, bestellnr, best nr, sachnummer, katalognummer, produktnummer, teilenummer, pzn, kennung, kennzeichen",
    number: "nr, nummer, pos, position, positions, positionen, lfd, laufende, oz, ordnungszahl, zeile, ziffer, lv",
    quantity: "menge, mengen, mge, anzahl, anz, stückzahl, bedarf, bedarfs, verbrauch, verbrauchs, vordersatz, massen",
    unit: "einheit, einheiten, einheits, einh, me, mengeneinheit, maßeinheit, eh",
    price: "preis, preise, preises, kosten, satz, entgelt, ek",
    "unit price": "ep, e preis, einzelpreis, einheitspreis, stückpreis, stückkosten, einzel",
    total:
      "gesamt, ges, gp, g preis, gesamtpreis, gesamtbetrag, gesamtwert, summe, summen, endsumme, endbetrag, insgesamt, positionswert, warenwert, auftragswert, pauschalpreis, zeilenbetrag, zeilensumme, positionsbetrag, rechnungsbetrag, zahlbetrag",
    amount: "betrag, wert",
    subtotal: "zwischensumme, übertrag, teilsumme, titelsumme, zwischentotal",
    vendor:
      "bieter, bieterin, anbieter, lieferant, lieferanten, firma, firmen, fa, unternehmen, unternehmer, händler, auftragnehmer, bewerber, kreditor, teilnehmer",
    bid: "angebot, angebots, angebote, offerte, offerten, gebot, hauptangebot, ausschreibung",
    brand: "marke, hersteller, fabrikat",
    stock: "bestand, lagerbestand, vorrat, verfügbar, verfügbare, verfügbarkeit, lieferbar, lieferbare, kapazität",
    lot: "los, lose, teillos, fachlos, titel, gewerk, abschnitt",
    currency: "währung, whg",
    pack: "packung, packungs, packungen, pck, pckg, pkg, verpackung, verpackungs, karton, kartons, kt, ktn, gebinde, paket, schachtel, beutel, ve, vpe",
    contents: "inhalt, packungsgröße, packungsinhalt, gebindegröße, verpackungseinheit, umrechnungsfaktor",
    multiple: "vielfaches, losgröße, bestellschritt, rundungswert",
    "price basis": "preiseinheit, pe, preisbasis",
    "min order": "mindestbestellmenge, mindestmenge, mindestabnahme, mindestabnahmemenge, mbm",
    "minimum spend": "mindestbestellwert, mindestauftragswert, mindestumsatz, mbw",
    score: "bewertung, qualität, punktzahl, leistungspunkte",
    discount: "rabatt, rabatte, nachlass, nachlässe, preisnachlass, skonto, abschlag, abgebot, abzug",
    freight:
      "fracht, versand, transport, lieferkosten, lieferpauschale, lieferung, anlieferung, porto, zoll, zuschlag, zuschläge, aufschlag, aufgebot, gebühr, gebühren, nebenkosten, bezugskosten, verpackungskosten, versicherung, montage, installation, frachtpauschale, versandpauschale, mindermengenzuschlag",
    tax: "mwst, ust, mehrwertsteuer, umsatzsteuer, steuer, steuern",
    settlement: "anzahlung, vorauszahlung, abschlagszahlung, bezahlt, gezahlt, restbetrag, rundung, rundungsdifferenz",
    status: "status, wertung, eignung, zulassung, prüfergebnis",
    date: "datum, stand",
    "valid from": "gültig ab, preisstand",
    "delivery date": "liefertermin, lieferdatum, bedarfstermin, wunschtermin",
    round: "runde, verhandlungsrunde, fassung",
    year: "jahr, jahre, vertragsjahr",
    site: "standort, werk, station, abteilung, klinik, lieferort, filiale",
    size: "größe, gr, stärke, farbe, abmessung, abmessungen, variante, ausführung, dosierung",
    note: "bemerkung, bemerkungen, bem, anmerkung, anmerkungen, hinweis, hinweise, kommentar, notiz, erläuterung, spezifikation, kategorie, gruppe, typ, modell, kostenstelle, konto, herkunft, begründung, seite, projekt",
    term: "zahlungsziel, zahlungsbedingungen, zahlungskonditionen, zahlung, konditionen, lieferzeit, lieferfrist, lieferbedingungen, garantie, gewährleistung, bindefrist, gültigkeit, gültig bis, haltbarkeit, lieferung, anlieferung",
    contact:
      "ansprechpartner, kontakt, telefon, anschrift, adresse, straße, plz, ort, unterschrift, erstellt von, geprüft von, aufgestellt, bearbeiter, sachbearbeiter",
    period: "stunde, stunden, std, tag, tage, werktage, woche, wochen, monat, monate, laufzeit, dauer",
    count: "betten, patienten, mitarbeiter, nutzer, lizenzen, paletten, fahrten",
    figure:
      "länge, breite, höhe, tiefe, gewicht, fläche, durchmesser, entfernung, punkte, faktor, gewichtung, marge, gewinn, umsatz, quartal, etage, raum, wartung, schulung, sonstiges, januar, februar, märz, mai, juni, juli, oktober, dezember",
    estimate:
      "schätzung, schätz, geschätzt*, kostenberechnung, kostenanschlag, kostenansatz, budget, ziel, planpreis, plankosten, sollpreis, richtpreis, referenzpreis, marktpreis, obergrenze, bepreistes lv",
    past: "letzte*, bisher*, alt, alter, alte, aktuell*, vorjahr, vorjahres, vorherig*, derzeitig*, ist, bezahlt",
    ours: "unser*, eigen*, intern*, auftraggeber",
    picked:
      "günstigst*, niedrigst*, billigst*, höchst*, teuerst*, bester, beste, bestes, best, bestbieter, mindestbieter, mindestpreis, durchschnitt, durchschnitts, mittel, mittelwert, idealbieter, gewinner, zuschlag an, vergabe, vergabevorschlag, empfehlung, gewählt*",
    working:
      "differenz, abweichung, abw, einsparung, ersparnis, rang, rangfolge, platz, vergleich, veränderung, abstand, preisspiegel",
    min: "mindest, mind, minimal*",
    max: "maximal*, bis",
    from: "ab, staffel",
    per: "pro, je",
    "per order":
      "pro bestellung, je bestellung, pro auftrag, je auftrag, pro lieferung, je lieferung, pauschal, pauschale, einmalig",
    piece: "stück, stk, stck, st",
    needed:
      "benötigt*, angefragt*, ausgeschrieben*, bestell, bestellt*, jahres, jährlich*, monats, geplant*, voraussichtlich*, soll, ca, einkaufs, abnahme, vertrags",
    offered: "angeboten*, geboten*",
    list: "liste, listen, katalog, uvp, ursprünglich*, erst",
    net: "netto, rabattiert*",
    gross: "brutto",
    revised:
      "verhandelt*, nachverhandelt*, final*, endgültig*, neu, neuer, neue, korrigiert*, geprüft*, nachgerechnet*, sonder",
    landed: "frei haus, einstands, bezugspreis, geliefert",
    including: "inkl, inklusive, einschl, einschließlich, mit, nach, enthalten, davon, darin",
    excluding: "exkl, exklusive, ohne, zzgl, zuzüglich, vor, nicht enthalten",
    percent: "prozent, proz, vh",
    thousands: "tsd, tausend",
    filler:
      "der, die, das, des, dem, den, in, im, für, von, vom, und, oder, zu, zum, zur, auf, als, laut, lt, gemäß, abzgl, abzüglich, gesetzl, gesetzliche",
    "no bid":
      "kein angebot, nicht angeboten, entfällt, keine, kein, k a, keine angabe, ohne angebot, kein gebot, n v, kein angebot abgegeben, nicht geboten, nicht offeriert, keine offerte",
    declined:
      "auf anfrage, a a, kein preis, nicht bepreist, nicht abgegeben, keine abgabe, abgesagt, absage, keine antwort, keine rückmeldung, nicht lieferbar, nicht im sortiment, fehlt",
    free: "inkl, inklusive, enthalten, im preis enthalten, kostenlos, kostenfrei, frei, frei haus, frachtfrei, versandkostenfrei, ohne berechnung, franko",
    exempt: "steuerfrei, befreit, steuerbefreit, umsatzsteuerfrei, kleinunternehmer",
    unlimited: "unbegrenzt, unbeschränkt",
    out: "ausgeschlossen, ausschluss, ausgeschieden, disqualifiziert, zurückgezogen, abgelaufen, abgelehnt, ungültig, verspätet, gesperrt, storniert, nicht zugelassen, nicht geeignet, ungeeignet, nicht gewertet, nicht wertbar, nicht konform",
    gone: "nicht lieferbar, nicht mehr lieferbar, nicht verfügbar, ausverkauft, vergriffen, eingestellt, abgekündigt, auslaufartikel",
    admitted:
      "gültig, zugelassen, eingereicht, abgegeben, geeignet, gewertet, wertbar, angenommen, aktiv, konform, erfüllt, freigegeben, i o",
    optional:
      "alternativ, alternativposition, wahlposition, bedarfsposition, eventualposition, nebenangebot, gestrichen",
    "all or none": "alles oder nichts, nur gesamtvergabe",
    ditto: "dito, dto, desgl, wie vor, wie oben",
    yes: "ja, j, wahr",
    no: "nein, falsch",
    "legal form": "gmbh, mbh, ag, kg, ohg, gbr, ug, se, kgaa, e k, e v, eg, gesmbh, söhne",
    trade:
      "medizintechnik, medizin, handel, handels, großhandel, vertrieb, vertriebs, technik, bau, apotheke, sanitätshaus, logistik, systeme",
    sender: "von, absender, lieferant, anbieter, bieter, verkäufer",
    addressee: "an, kunde, empfänger, auftraggeber, rechnungsadresse, lieferadresse, z hd",
  },
};
