// Words of letterheads that are no labels of cells, in all languages at once. Model-written.

/** They follow the name of whoever is addressed. */
export const HONORIFICS = /\s*(御中|様|殿|귀하|귀중|台照|台启|钧鉴)$/u;

/** They stand before it, without a colon. */
export const SALUTATIONS =
  /^(dear|messrs\.?|m\/s\.?|(quot(e|ation)|offer|proposal|estimate|prices?) (for|to)|angebot für|an (die|das|den)|à l'attention de|devis pour|spett(\.le|abile)|sres\.|señores|kepada( yth\.?)?|yth\.|kính gửi|sayın|เรียน|السادة)\s+/iu;

/** They stand before the person at the addressee's. */
export const ATTENTIONS = /^(attn\.?|t\.a\.v\.?|z\. ?hd\.?|zu händen|c\.a\.|a\/c)\s/iu;

/** These label the seller's employee as often as the seller. */
export const SALESPEOPLE = /^(verkoper|vendedora?|vendeur|venditore|verkäufer(in)?|säljare|ผู้ขาย)$/iu;

/** Among the details of payment, these label the sender. */
export const PAYEES =
  /получатель|одержувач|отримувач|empfänger|odbiorca|příjemce|beneficiar|penerima|mottagare|alıcı/iu;

/** The legal forms in Latin letters that may stand before a name. */
export const LEADING_FORMS =
  /^(pt|cv|ud|sarl|sasu?|sa|eurl|sci|ets|ste|uab|sia|sc|ab|oy|phu|pphu|fhu|cong ty.*|(\w\.){2,4})\.?$/i;

/** What a document may call itself, other than a quote. */
export const DOCUMENTS =
  /invoice|pro ?-?forma|estimate\b|receipt|\border\b|confirmation|propos(al|ed)|document|original|\bcopy\b|\bpage\b|fa[ck]t+u+r|rechnung|fatura|nota fiscal|doklad|счет|счёт|рахунок|发票|發票|請 ?求 ?書|領収書|ใบกำกับ|ใบแจ้งหนี้|فاتورة/iu;

/** With a figure, one of these makes an address. */
export const STREETS =
  /\b(street|st|road|rd|avenue|ave?|drive|lane|blvd|boulevard|floor|suite|plaza|box|rue|via|viale|calle|rua|ul|jl|jalan|mah|mh|cad|sk|nagar)\b|stra(ss|ß)e|str\.|\b\d{5,6}\b|[,–-] \d{4} \p{L}{3}|ул\.|вул\.|หมู่|ถนน|〒|[市区路].*[号號丁]/iu;

/** How to reach a firm, or its number with the authorities. */
export const CONTACTS =
  /@|www\.|https?:|^\W*\+?\(?\d[\d ()/.-]{8,}$|^\W*(tel|tél|ph|phone|mob|mobile|cell?|fax|telefon[eo]?|teléfono|тел|โทร|电话|電話|gstin?|abn|kvk|siret|siren|p\.? ?iva|cnpj|ruc|nip|ičo?|инн|vat (no|reg|number))(?!\p{L}).*\d{3}/iu;

/** They stand before the name of whoever signs. */
export const SIGNINGS =
  /^(for and on behalf of|on behalf of|signed for|for|(quot(e|ation)|offer|proposal|price list) (from|by|of)|angebot (von|der)|devis de|oferta de|offerta di|от|від|issued by|ในนาม)\s+/iu;

/** A firm that a quote names for another reason. */
export const THIRD_PARTIES =
  /product of|powered by|(generated|created) (by|with)|bank|banco|banque|banca|sparkasse|iban|банк|银行|銀行|은행|ธนาคาร|ngân hàng|بنك/iu;

/** Usual in the names of those who buy. */
export const BUYERS =
  /hospita|hôpita|ospedal|ziekenhuis|sjukhus|szpital|nemocnic|spital|krankenhaus|klinik|clinic|clínic|hastane|rumah sakit|bệnh viện|больниц|лікарн|医院|病院|병원|โรงพยาบาล|مستشفى|\bnhs\b|universi|college|school|council|ministr|municipal|city of|county of/iu;

/** A date beside one of these is not the quote's own. */
export const OTHER_DATES =
  /valid|expir|until|due|deliver|deadline|closing|your |gültig|bis |fällig|leistung|verval|limite|échéance|vencim|order|bestell|liefer|ihre |valable|livraison|válid|entrega|scadenz|geldig|giltig|ważn|platn|valabil|geçerli|berlaku|hiệu lực|действ|дійсн|有效|有効|納期|交货|유효|납기|ยืนราคา|صالح/iu;

/** Free mailboxes say nothing of a firm. */
export const MAILBOXES = /^(gmail|googlemail|yahoo|hotmail|outlook|live|aol|gmx|web|mail|yandex|qq|163|naver|icloud)$/;

/** In a file's name, without accents. */
export const FIRST_ROUND = /^(first|initial|initiale|inicial|iniziale|original|erstangebot)$/;
export const LAST_ROUND = /^(final|finale|bafo|endgultig|definitif|definitiva|definitief|ostateczna)$/;
