// The words of product descriptions, in all languages at once, since one description may mix them. Model-written.
// Spellings stand apart by spaces, and "_" joins the two words of a phrase. Case, accents and English plurals do not count.

/** What follows a figure: the kind of size, how many of the kind's base unit it is, and its spellings. */
export const MEASURES: readonly (readonly [kind: string, size: number, spellings: string])[] = [
  ["weight", 1e-6, "ng nanogram"],
  ["weight", 1e-3, "mcg μg ug microgram microgramme mikrogramm microgramo мкг 微克 ไมโครกรัม ميكروغرام"],
  ["weight", 1, "mg mgs milligram milligramme milligramm miligramo miligram мг 毫克 มก มิลลิกรัม ملغ مجم ملجم مغ"],
  // A needle's 21G cannot be told from 21 grams, so gauges count as grams. Either way, only equal figures agree.
  [
    "weight",
    1e3,
    "g gr gm gms gram gramme gramm gramo grama grammi г гр 克 グラム 그램 กรัม غ غم جم جرام غرام ga gauge",
  ],
  ["weight", 1e6, "kg kgs kilo kilogram kilogramm кг 千克 公斤 กก كغ كجم"],
  ["volume", 1e-3, "μl ul mcl microlitre microliter мкл 微升"],
  ["volume", 1, "ml mls cc ccm millilitre milliliter mililitro мл 毫升 มล มิลลิลิตร ซีซี مل"],
  ["volume", 10, "cl"],
  ["volume", 100, "dl"],
  ["volume", 1e3, "l lt ltr litre liter litro litri litr lít л литр літр 升 リットル 리터 ลิตร لتر"],
  ["length", 1e-3, "μm um micron мкм"],
  ["length", 1, "mm millimetre millimeter мм 毫米 มม مم ملم"],
  ["length", 10, "cm centimetre centimeter см 厘米 ซม سم"],
  ["length", 1e3, "m mtr metre meter metro м 米 เมตร متر"],
  // 1% is 10 mg in each ml.
  ["weight/volume", 10, "% percent pct prozent"],
  ["activity", 1, "iu ie i_e i_u ui u_i u unit ме ед од мо j_m 单位 単位 단위"],
  ["activity", 1e6, "miu mui mu"],
  ["amount", 1, "mmol ммоль"],
  ["amount", 1e3, "mol"],
  ["charge", 1, "meq mval"],
  ["french", 1, "fr f ch french charr charriere fg"],
  ["layers", 1, "ply lagig fach plis capas camadas strati veli laags lager warstw слоев слоя шарів 层 겹 ชั้น kat lớp"],
  ["ways", 1, "way wege voies vias vie lumen lumig ходовой 腔"],
  ["ports", 1, "port"],
  ["months", 1, "month monate mois meses mesi maanden месяцев 个月"],
  ["months", 12, "year yr jahre ans anos anni"],
  ["voltage", 1, "v volt vdc vac"],
  ["power", 1, "w watt вт"],
  ["power", 1e3, "kw квт"],
  ["capacity", 1, "mah"],
  ["capacity", 1e3, "ah"],
  ["storage", 1, "gb go гб"],
  ["storage", 1e3, "tb тб"],
  ["frequency", 1, "mhz"],
  ["frequency", 1e3, "ghz"],
  ["grammage", 1, "gsm"],
  ["doses", 1, "dose dosen dosis hübe puff actuation доз"],
  ["number", 1, "号 號 호"],
];

export const IMPERIAL_MEASURES: typeof MEASURES = [
  ["weight", 28349.5, "oz ounce"],
  ["weight", 453592, "lb lbs pound"],
  ["volume", 29.5735, "fl_oz floz"],
  ["volume", 3785.41, "gal gallon"],
  ["length", 25.4, '" inch zoll pouce pulgada pulg 英寸 インチ 인치 นิ้ว'],
  ["length", 304.8, "ft foot feet"],
  ["length", 914.4, "yd yds yard"],
];

/** What stands before a figure. */
export const LEADING_MEASURES: Readonly<Record<string, string>> = {
  french: "ch fr charr charriere",
  weight: "gauge g",
  number:
    "size sz gr größe groesse taille talla tamanho tam taglia misura maat storlek stl rozmiar rozm velikost vel " +
    "mărime beden ukuran cỡ размер розмір เบอร์ مقاس サイズ 사이즈 # no nr",
};

/** From 1 up, as in "double lumen". */
export const NUMERALS: readonly string[] = ["one single", "two double dual", "three triple", "four quad"];

/** Each is the word that units.ts knows, and then the other spellings. */
export const CONTAINERS: readonly string[] = [
  "box bx bxs schachtel boîte bte caja cja cj caixa cx scatola doos ask låda pudełko krabice cutie kutu kotak dus hộp " +
    "коробка кор 盒 箱 박스 상자 กล่อง علبة",
  "case cs cse",
  "carton ctn karton kt krt thùng",
  "pack pk pck pak pkg pkt packet package packung pckg ve vpe paquet paq paquete envase pacote embalagem emb confezione " +
    "conf cf verpakking förp förpackning fp opak opakowanie op balení bal pachet paket gói упаковка упак уп пачка " +
    "包 パック 팩 แพ็ค ห่อ عبوة",
  "bag bg beutel poche sachet bolsa sacca zak påse worek мешок пакет 袋",
  "sleeve slv",
  "roll rl rolle rouleau rollo rolo rotolo rol rulle rolka рулон 卷",
  "bottle bt btl flasche flacon frasco botella flacone fles flaska butelka флакон фл 瓶",
];

/** What a pack's count is a count of. */
export const PIECES =
  "pcs pc pce pces ea each ct count st stk stck stück pièces pzs pz pza piezas uds ud unidades unid und un pezzi peças " +
  "stuks szt sztuk ks kusů buc bucăți adet buah cái chiếc шт штук 个 個 只 支 片 枚 本 入 粒 錠 개 매 정 ชิ้น เม็ด قطعة " +
  "units sheets blatt feuilles hojas";

/** They stand between a container and its count. */
export const PACK_LINKS = "of per a à de da di do zu mit je con com met van om med po по cu isi x / : - com c";

/** They stand before a vendor's own number for the goods. */
export const REFERENCES = "ref reference sku art code cod cód арт артикул";

/** Many products share one of these, though it looks like a maker's model. */
export const STANDARDS = /^(en|iso|din|astm|bs|aisi|ral|dn|pn|pe|sdr|awg|spf)\d+$/;

export const FILLERS =
  "a an the of for with w and or in to per by on size sz und mit für aus de du des la le les en et pour avec con para y " +
  "el da do di del per com em e voor met van och för med do dla z na pro cu din pentru ve için dan untuk для с из и з та " +
  "größe groesse gr taille talla tamanho taglia misura maat storlek rozmiar velikost mărime beden ukuran cỡ размер розмір " +
  "x ea each pcs 号 码 サイズ 사이즈 ไซส์ مقاس nr";

export const NEGATING_NEXT =
  "non no not without w_o ohne nicht sans sin sem senza zonder utan bez fără tanpa không без не 无 非 無 ไม่ غير بدون";
export const NEGATING_LAST = "free frei vrij fri フリー 프리";

/** Words that say "without" in one: the thing that is lacking, and then the spellings. */
export const NEGATIONS: readonly string[] = [
  "sterile unsterile nonsterile unsteril osteril niejałowy niejałowe niesterylne nesterilní nesteril нестерильные нестерильный нестерильні 未滅菌 비멸균",
  "powder pf powderfree unpowdered puderfrei ungepudert poedervrij puderfri bezpudrowe nepudrované nepudrate pudrasız неопудренные неопудрені",
  "latex lf latexfree latexfrei latexvrij latexfri bezlateksowe",
  "woven nonwoven vlies",
];

/**
 * Properties of which a product has one value, so that two values disagree. The first spelling names the value.
 * A `strict` one is a size in words. Where only the vendor names a `telling` one, the buyer may have meant another.
 */
export const TRAITS: readonly {
  readonly name: string;
  readonly weight: "strict" | "telling" | "plain";
  readonly values: readonly string[];
}[] = [
  {
    name: "size",
    weight: "strict",
    values: [
      "xxs",
      "xs xsmall x_small extra_small xsm",
      "small s chico chica tamanho_p tam_p sm sml klein petit pequeño pequeña pequeno piccolo piccola liten mały malý küçük kecil nhỏ малый 小号 小 소형 เล็ก صغير",
      "medium m med md mittel moyen moyenne mediano mediana médio medio średni střední mediu orta sedang vừa м средний середній 中号 中 중형 กลาง متوسط",
      "large l tamanho_g tam_g lg lge lrg groß grand grande groot stor duży velký mare büyük besar lớn большой великий 大号 大 대형 ใหญ่ كبير",
      "xl x_l xlarge xlg x_large x_lg extra_large 特大",
      "xxl xxlarge xx_large 2xl",
      "xxxl 3xl",
    ],
  },
  {
    name: "side",
    weight: "strict",
    values: [
      "left links gauche izquierdo izquierda esquerdo sinistro lewy левый 左",
      "right rechts droit droite derecho derecha direito destro prawy правый 右",
    ],
  },
  {
    name: "patient",
    weight: "strict",
    values: [
      "adult adlt erwachsene adulto adulti volwassen vuxen dorosłych взрослый взрослых 成人 성인",
      "paediatric pediatric paed ped peds child children kinder enfant pédiatrique pediátrico pediatrico dzieci детский детей 儿童 小児 소아",
      "neonatal neonate infant newborn neonato",
    ],
  },
  { name: "battery", weight: "strict", values: ["aa", "aaa"] },
  {
    name: "form",
    weight: "strict",
    values: [
      "tablet tab tbl tabl tablette tabletten filmtabletten comprimé comprimido compresse_rivestite cpr tableta tabletki tablety tabletter comprimat таблетки таблетка табл таб 片剂 片 錠 정 เม็ด أقراص viên_nén",
      "capsule caps kapsel kapseln gélule cápsula kapsułki kapsül kapsul капсулы капсули капс 胶囊 カプセル 캡슐 แคปซูล كبسولات viên_nang",
      "suppository supp zäpfchen suppositoire supositorio supposte czopki суппозитории",
      "cream crm creme crema krem крем 乳膏",
      "ointment oint salbe pommade pomada unguento maść мазь 软膏",
      "syrup sirup sirop jarabe xarope sciroppo syrop сироп",
      "suspension susp суспензия",
      "injection inj injectable injektion injektionslösung inyectable injetável iniettabile инъекций 注射液 注射剂",
      "patch",
    ],
  },
  {
    name: "release",
    weight: "strict",
    values: [
      "retard er sr mr xr cr extended_release modified_release prolonged_release sustained_release",
      "ir immediate_release",
    ],
  },
  {
    name: "salt",
    weight: "telling",
    values: [
      "sodium sod natrium sodio sódico sodu натрия натрію",
      "potassium kalium potasio potassio potasu калия калію",
      "calcium kalzium calcio wapnia кальция",
      "magnesium magnesio magnezu магния",
    ],
  },
  { name: "ink", weight: "telling", values: ["cyan", "magenta"] },
  // A syringe with a cap is no cap for a syringe.
  { name: "with", weight: "telling", values: ["with w mit avec con com met"] },
  { name: "tip", weight: "telling", values: ["lock lok", "slip"] },
  {
    name: "use",
    weight: "telling",
    values: [
      "surgical surg surgeon chirurgical chirurgicaux quirúrgico cirúrgica chirurgici chirurgiczne хирургические 外科",
      "examination exam examen untersuchung untersuchungs exploración procedimento diagnostyczne смотровые оглядові 检查",
    ],
  },
  {
    name: "material",
    weight: "plain",
    values: [
      "nitrile nitr nitril nitrilo nitrílica nitrylowe nitrilové нитриловые нітрилові 丁腈 ニトリル 니트릴 ไนไตรล์ نيتريل",
      "latex ltx lattice lateks lateksowe latexové латексные латексні латекс 乳胶 ラテックス 라텍스 لاتكس",
      "vinyl vinyle vinilo vinil winylowe виниловые",
      "silicone silikon silicona силиконовый 硅胶 シリコン 실리콘",
      "neoprene",
      "polyisoprene",
    ],
  },
  {
    name: "colour",
    weight: "plain",
    values: [
      "black blk bk schwarz noir negro preto nero zwart svart czarny černý negru siyah hitam черный чорний 黑色 黒",
      "white wht weiß blanc blanco branco bianco wit biały bílý alb beyaz putih белый білий 白色",
      "blue blu blau bleu azul blauw blå niebieski modrý albastru mavi biru синий голубой синій 蓝色",
      "red rot rouge rojo vermelho rosso rood röd czerwony červený roșu kırmızı merah красный червоний 红色",
      "green grn grün vert verde groen grön zielony zelený yeşil hijau зеленый зелений 绿色",
      "yellow ylw yel gelb jaune amarillo amarelo giallo geel gul żółty žlutý galben sarı kuning желтый жовтий 黄色",
      "pink rosa",
      "purple violet lavender lila",
      "orange",
      "brown braun",
      "grey gray grau gris",
      "silver silber",
    ],
  },
];

/** Words that leave a product what it is, if only the vendor says them. */
export const HARMLESS = "sterile infusion solution bag bottle vial ampoule hypodermic absorbent medical standard";

/** Words that leave a product what it is, whoever says them. */
export const IDLE = "disposable examination new retail quality usp bp";

/** With one of these, a description that names a maker's model may be of something that goes with it, or of a copy. */
export const ACCESSORIES =
  "battery charger cover filter refill spare holder bracket dispenser warranty compatible remanufactured refurbished " +
  "replacement generic alternative equivalent kompatibel ersatz";

/** The first spelling stands for the others. Where it has a "+", they are that many words in one. */
export const SYNONYMS: readonly string[] = [
  "glove glv glvs handschuh handschuhe gant guante luva guanti guanto handschoenen handskar rękawice rękawiczki rukavice mănuși eldiven sarung_tangan găng_tay перчатки рукавички 手套 手袋 グローブ 장갑 ถุงมือ قفازات",
  "syringe syr syrg spritze spritzen seringue jeringa jeringuilla seringa siringa siringhe spuit spruta strzykawka stříkačka şırınga enjektör spuit bơm_tiêm шприц шприцы 注射器 シリンジ 주사기 กระบอกฉีดยา محقنة",
  "needle ndl kanüle kanülen nadel aiguille aguja agulha ago aghi naald kanyl igła igły jehla iğne jarum игла иглы голка 针头 注射針 주사침 เข็ม إبرة",
  "catheter cath katheter cathéter catetere cateter kateter cewnik katetr катетер 导管 カテーテル 카테터 قسطرة",
  "swab kompresse kompressen compresse compresa compressa",
  "gauze gze gaze mull gasa garza gaas gaza tifon kasa марля марлевые 纱布 ガーゼ 거즈 ผ้าก๊อซ شاش",
  "bandage bndg bdg binde venda atadura benda bandaż бинт 绷带 包帯 붕대",
  "dressing drsg drs drsng pansement apósito curativo medicazione opatrunek",
  "mask msk maske masque mascarilla máscara mascherina masker maska маска 口罩 マスク 마스크 หน้ากาก كمامة",
  "gown gwn kittel blouse bata avental camice fartuch халат",
  "sterile ster strl steril estéril sterili steriel sterylne jałowe jałowy sterilní стерильные стерильный стерильні 无菌 滅菌 멸균 معقم",
  "disposable disp single_use einmal einweg jetable usage_unique desechable descartável monouso jednorazowe одноразовые одноразовый 一次性 일회용",
  "powder pwd pwdr powdered puder gepudert poudre poudré polvo pó talco polvere 粉",
  "hypodermic hypo hipodérmica hypodermique ipodermico",
  "solution sol soln lösung solución solução soluzione roztwór раствор розчин 溶液",
  "infusion inf infusionslösung perfusion infusión",
  "intravenous iv i_v",
  "ampoule amp ampule ampul ampulle ampullen ampolla ampola fiala ампулы амп",
  "vial vl",
  "vitamin vit",
  "chloride chlor chlorid chlorure cloruro cloreto chlorek хлорид",
  "sodium+chloride nacl saline normal_saline natriumchlorid kochsalz kochsalzlösung 氯化钠",
  "potassium+chloride kcl kaliumchlorid",
  "hydrochloride hcl",
  "sulfate sulphate",
  "paracetamol acetaminophen apap парацетамол",
  "adrenaline epinephrine",
  "noradrenaline norepinephrine",
  "lidocaine lignocaine",
  "salbutamol albuterol",
  "furosemide frusemide",
  "glucose dextrose glukose glucosa",
  "luer+lock luerlock luerlok ll",
  "adhesive adh",
  "alcohol alc",
  "cannula cann",
  "suture sut",
  "tube tubing tbg",
  "endotracheal+tube ett et_tube",
  "cuffed cuff",
  "prefilled pre_filled",
  "prefilled+syringe pfs fertigspritze",
  "oxygen o2",
  "specimen spec",
  "container cont cntr",
  "electrode elec",
  "ecg ekg",
  "assorted asst asstd",
  "cartridge cart crtg ctg",
  "paper papier papel carta бумага",
  "colour color",
  "stainless+steel ss inox edelstahl",
];
