import { occasionOf } from "../../../src/input/quotes/fileName";
import { letterheadOf } from "../../../src/input/quotes/letterhead";

const TABLE = [
  ["Description", "Qty", "Price"],
  ["Gloves by Other Maker Ltd", 10, 2],
];

/** Each text is a row, with "|" between its cells. */
function read(above: string[], below: string[] = [], isPdf = false) {
  const cells = (rows: string[]) => rows.map((row) => row.split("|").map((cell) => cell || null));
  const block = {
    sheet: "scan",
    top: 0,
    left: 0,
    rows: [...cells(above), ...TABLE, ...cells(below)],
    file: { name: "scan", isPdf },
  };
  return letterheadOf(block, { sheet: "scan", top: above.length, left: 0, height: 2, width: 3 });
}

it.each([
  ["Acme Ltd", ["Acme Ltd", "12 Example Road · Tel. 555 0100", "To: Example General Hospital Ltd"]],
  ["Acme Ltd", ["To: Buyer Corp", "Quotation", "Acme Ltd"]],
  ["Acme Ltd", ["Bill to:||From:", "Jo Smith||Acme Ltd", "Buyer Corp"]],
  [null, ["Bill to:||Acme Ltd", "Jo Smith||1 High St", "Buyer Corp"]],
  ["Acme", ["Buyer Corp", "Request for quotation", "Supplier:|Acme"]],
  ["Acme", ["Supplier|Customer", "Acme|Buyer Corp"]],
  ["Acme, Inc.", ["Acme, Inc., 12 Main St", "From: Jo Smith"]],
  ["Acme (Australia - Fiji) Pty Ltd", ["Acme (Australia - Fiji) Pty Ltd"]],
  ["Acme Ltd", ["Quotation - Acme Ltd", "Quote for Buyer Corp"]],
  ["华东机电设备有限公司", ["华东机电设备有限公司报价单"]],
  ["Acme Ltd", ["Acme Ltd Quotation"]],
  ["Acme Medical", ["Acme Medical", "Quotation 17"]],
  ["Acme", ["Acme", "sales@acme.example"]],
  ["Acme Gloves", ["Acme Gloves", "Acmeville", "sales@acme.example"]],
  [null, ["Leeds", "sales@leedsmedical.example"]],
  ["Acme Ltd", ["St Mary's Hospital Ltd", "Acme Ltd"]],
  ["Acme GmbH", ["Acme GmbH • Weg 1 • 12345 Ort", "Käufer AG", "Angebot"]],
  ["Acme SARL", ["Client : Acheteur SA", "Fournisseur : Acme SARL"]],
  ["Acme S.L.", ["Acme S.L.", "Cliente: Comprador S.A."]],
  ["Acme Sp. z o.o.", ["Nabywca:|Sprzedawca:", "Kupiec S.A.|Acme Sp. z o.o."]],
  ["ООО «Акме»", ["Покупатель: АО «Завод»", "ООО «Акме»"]],
  ["PT Acme Medika", ["PT Acme Medika", "Kepada Yth. PT Pembeli"]],
  ["Công ty TNHH Acme", ["Công ty TNHH Acme", "Kính gửi: Công ty Cổ phần Mua"]],
  ["株式会社アクメ", ["見積書", "株式会社バイヤー 御中||株式会社アクメ"]],
  ["上海爱康医疗器械有限公司", ["客户：北京采购有限公司", "上海爱康医疗器械有限公司"]],
  ["(주)아크메", ["(주)바이어 귀하", "공급자|(주)아크메"]],
  ["บริษัท แอคมี จำกัด", ["บริษัท แอคมี จำกัด", "เรียน บริษัท ผู้ซื้อ จำกัด"]],
  ["شركة أكمي", ["العميل: شركة المشتري", "المورد: شركة أكمي"]],
  ["Acme Ltd", ["Supplier information", "Name:|Acme Ltd", "Customer information", "Name:|Buyer Corp"]],
  ["Acme Ltd", ["Acme Ltd", "1 High St", "Quotation", "Attn: Jo Smith"]],
  ["Acme Ltd", ["Quoted by: Acme Ltd"]],
  [null, ["Quoted by: Jo Smith"]],
  [null, ["Quotation to", "Company: Buyer"]],
  [null, ["Acme", "Client name:|Email:", "Jo Smith|jo@buyer.example", "Company:|Site:", "Buyer Ltd|Leeds"]],
  [null, ["Dados do cliente", "Razão social:|Comprador Ltda"]],
  [null, ["Quotation", "Buyer Corp", "1 High St", "Attn: Jo Smith"]],
  [null, ["Acme", "12 Example Road", "Exampleton", "Buyer Corp"]],
  [null, ["Acme", "Lindenallee 9", "22045 Hamburg", "Acheteur SARL"]],
  ["Acme Ltd", ["Quotation 17", "14 January 2027", "Page one", "Acme Ltd"]],
  [null, ["Acme", "The Gloves Company"]],
  [null, ["Acme", "Denver, CO 80202"]],
  [null, ["Acme", "Centro, Blumenau - SC"]],
  [null, ["Our services", "A/B Testing"]],
  [null, ["Quotation", "To: Buyer Corp"]],
  [null, ["Customer", "Buyer Corp"]],
  [null, ["Price list 2027", "Medical supplies", "Limited offer"]],
  [null, ["Medical supplies"]],
  [null, ["Example General Hospital Ltd", "Request for quotation"]],
  [null, ["Supplier:", "Date:|14 January 2027"]],
  [null, ["Supplier number: 4711", "Manufacturer: Maker Inc"]],
  [null, ["Supplier: Acme", "Supplier: Bolt"]],
])("finds the sender %s in %j", (sender, above) => expect(read(above).sender?.text ?? null).toBe(sender));

it.each([
  ["Three Oaks", ["Three Oaks", "12 Example Road", "Invoice", "Bill to:", "Jo Smith"]],
  ["Acme s.r.o.", ["Dodavatel||Faktura", "Acme s.r.o.", "Odběratel", "Kupec a.s."]],
  ["Acme Appliances Co.,Ltd.", ["Acme Appliances", "Co.,Ltd.", "To: Buyer Corp"]],
  ["Jo Smith", ["Emisor||Receptor", "Nombre:|Jo Smith|Nombre:|Comprador S.A."]],
  ["Acme Ltd", ["Customer name|: Buyer Ltd", "Supplier|: Acme Ltd"]],
  ["Acme Joinery", ["Acme Joinery", "Email: acmejoinery@gmail.com"]],
  [null, ["株式会社バイヤー|御中"]],
  [null, ["Verkoper:", "Jo Smit"]],
  [null, ["Company|Buyer"]],
  [null, ["Shipment|From:|Example Port"]],
  [null, ["Käufer Food", "Logistics B.V.", "T.a.v. Inkoop", "Weg 1"]],
  [null, ["Acme - Büromöbel - 8510 Ort", "Angebot", "Käufer GmbH"]],
  [null, ["Example College", "12 Example Road", "Tel. 555 010 0100"]],
  [null, ["VOS COMMUNICATIONS"]],
  [null, ["Acme No|Buyer Solutions", "2 Example Road|9 Other Road", "|SIRET: 44005586102730"]],
  [null, ["Buyer Ltd", "1 High St", "Tel: 555 0100", "Attention: Jo Smith"]],
  ["Acme, higiene Ltda", ["Acme, higiene Ltda"]],
  [null, ["Technologies Pvt Ltd"]],
  [null, ["Powered by Forms Inc"]],
])("finds the sender %s in the printed %j", (sender, above) =>
  expect(read(above, [], true).sender?.text ?? null).toBe(sender),
);

it("finds a printed sender at the foot of long terms, and no payee for the addressee", () => {
  const terms = Array.from({ length: 60 }, () => "Terms apply.");
  expect(read(["Quotation"], [...terms, "Acme Ltd"], true).sender?.text).toBe("Acme Ltd");
  expect(read(["ООО «Акме»"], ["Получатель: ООО «Акме»"], true).sender?.text).toBe("ООО «Акме»");
});

it("finds the firm that signs, and not its bank", () => {
  const { sender } = read(["Quotation"], ["Example Bank plc", "For and on behalf of Acme Ltd"]);
  expect(sender).toMatchObject({ text: "Acme Ltd", place: { row: 4, column: 0 } });
});

it.each([
  ["2027-01-14", ["Date:|2027-01-14", "Valid until: 2027-02-14"]],
  ["2027-01-14", ["Delivery date: 1 March 2027", "Quote date: Jan 14, 2027"]],
  ["2027-01-14", ["Date|Quote #", "1/14/2027|17"]],
  ["2027-01-14", ["Hamburg, den 14.01.2027"]],
  ["2027-02-03", ["Fecha: 03/02/2027"]],
  ["2027-01-14", ["Дата: 14 января 2027 г."]],
  ["2027-01-14", ["令和9年1月14日"]],
  ["2027-01-14", ["วันที่ 14 มกราคม 2570"]],
  [null, ["Date: 03/02/2027"]],
  [null, ["Date: 31.02.2027"]],
  [null, ["Quotation 2027-261", "Valid until 14 January 2027"]],
])("finds the date %s in %j", (date, above) => expect(read(above).date).toBe(date));

it.each([
  [2, "Round:|2"],
  [2, "Quotation 17, Rev. B"],
  [3, "3rd round"],
  [2, "2. Runde"],
  [2, "第2轮"],
  [null, "Revision date: 2.1.2027"],
  [null, "Quotation 2"],
])("finds the round %s in %s", (round, text) => expect(read([text]).round).toBe(round));

it.each([
  ["Acme round 2", "Acme", 2, null],
  ["Acme_Ltd_quote_v3", "Acme Ltd", 3, null],
  ["Acme - first", "Acme", 1, null],
  ["Acme revised (1)", "Acme", null, null],
  ["Acme Angebot 2027-01-14", "Acme", null, "2027-01-14"],
  ["Vendor 2", "Vendor 2", null, null],
  ["Round 2", "Round 2", null, null],
])("reads the file name %s", (name, rest, round, date) => expect(occasionOf(name)).toEqual({ rest, round, date }));
