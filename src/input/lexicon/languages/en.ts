import type { Lexicon } from "../concepts";

export const en: Lexicon = {
  words: {
    description:
      "description, descriptions, descr, desc, particulars, designation, nomenclature, scope of work, scope, task, tasks, activity, title",
    item: "item, items, product, products, article, articles, device, devices, smd, smds, material, materials, goods, equipment, part, parts, service, services, drug, drugs, medicine, medicines, medication, medications, consumable, consumables, supplies, commodity, work, works, stores, component, components, test, lane",
    name: "name, names",
    code: "code, codes, id, sku, pn, p/n, mpn, ndc, gtin, ean, upc, npc, barcode, ref, reference, cat, cat no, catalog no, catalogue no, catalog number, catalogue number, part no, part number, article no, article number, art no, material no, material number, product no, product number, stock no, stock number, model no, model number",
    number: "no, nos, nr, num, number, line, ln, row, pos, position, seq, sn, s/n, sl, sr, ser, serial, s no, index",
    quantity:
      "quantity, quantities, qty, qtys, qnty, quant, quan, usage, consumption, volume, vol, forecast, demand, requirement, requirements, need, needs, eau, no of units, number of units, no units, count",
    unit: "unit, units, uom, u/m, a/u, uofm, um, u of m, uoi, unit of measure, units of measure, unit of measurement, unit of issue, unit of purchase, unit of sale, measure, measuring unit, unit type",
    price: "price, prices, pricing, cost, costs, rate, rates",
    "unit price": "u/p, up, u price, u cost, u rate, ppu, unit bid, unit quote",
    total:
      "total, totals, tot, extension, extensions, extended, ext, extn, sum, spend, grand total, lump sum, balance due",
    amount: "amount, amounts, amt, value",
    subtotal: "subtotal, subtotals, sub total, carried forward, brought forward, carried to summary",
    vendor:
      "vendor, vendors, supplier, suppliers, seller, sellers, distributor, distributors, bidder, bidders, provider, providers, tenderer, tenderers, dealer, dealers, wholesaler, wholesalers, participant, participants, economic operator, contractor, contractors, offeror, offerors, proposer, proposers, respondent, respondents, company, firm, organisation, organization, business name, legal name, carrier, quoted by, offered by, bid by, submitted by",
    bid: "bid, bids, quote, quotes, quotation, quotations, offer, offers, tender, proposal, proposals, rfq, boq",
    brand: "brand, brands, manufacturer, manufacturers, make, makes, maker, makers, mfr, mfg, producer, producers",
    stock: "stock, stocks, in stock, on hand, available, avail, availability, inventory, capacity, supply, stock level",
    lot: "lot, lots, section, sections, schedule, schedules, bid package, bid group",
    currency: "currency, curr, ccy",
    pack: "pack, packs, package, packages, pkg, pk, box, boxes, bx, case, cases, cs, carton, cartons, ctn, bag, packaging, packing",
    contents:
      "qty/uom, qty per uom, case pack, qoe, conv, conv factor, conversion, conversion factor, content, contents",
    multiple: "multiple, multiples, order multiple, lot size, batch size, batch quantity, lot quantity",
    "price basis": "price basis, price base, price quantity, price qty",
    "min order": "moq, min order, minimum order, min purchase, minimum purchase, min lot, minimum lot",
    "minimum spend":
      "mov, min spend, minimum spend, min order value, minimum order value, min order amount, minimum order amount, minimum invoice",
    score: "performance, perf, score, scores, quality, q",
    discount:
      "discount, discounts, disc, dsc, rebate, rebates, off, reduction, allowance, trade discount, cash discount",
    freight:
      "freight, shipping, carriage, postage, transport, transportation, handling, delivery, labour, labor, install, fitting, assembly, commissioning, tooling, nre, maintenance, training, deposit, disposal, duty, duties, customs, tariff, surcharge, surcharges, insurance, installation, setup, set up, fee, fees, charge, charges, s&h, p&p, packing cost, packing charges, packaging cost, extra cost, extra costs, other costs, additional costs, packing and forwarding, forwarding, p&f, cartage, haulage, courier",
    tax: "tax, taxes, vat, gst, hst, pst, cgst, sgst, igst, sales tax, cst, utgst, sst",
    settlement:
      "paid, paid to date, payment made, payments, payment received, deposit, advance, advance payment, down payment, prepayment, instalment, installment, balance, previous balance, account balance, retention, withholding, withholding tax, tds, rounding, round off, rounded off",
    status:
      "status, state of bid, approval, compliance, responsiveness, eligibility, pass/fail, pass or fail, verdict, decision, meets spec, meets specs, meets specification, meets specifications",
    date: "date, dated, as of, received on",
    "valid from": "valid from, effective, effective date, effective from, start date, price date",
    "delivery date": "delivery date, due date, need by, needed by, required by, date required, date needed, ship date",
    round: "round, rounds, revision, rev, version, iteration",
    year: "year, years, yr, yrs, fy, cy",
    site: "site, sites, location, locations, ward, department, dept, facility, hospital, plant, branch, campus, clinic, region, destination, ship to, deliver to, warehouse, project, job",
    size: "size, sizes, strength, dosage, dose, colour, color, variant, gauge, form, concentration, dimension, dimensions",
    note: "note, notes, comment, comments, remark, remarks, detail, details, info, information, category, group, class, family, type, source, spec, specs, specification, specifications, model, origin, country, country of origin, page, drawing, rating, cost center, cost centre, gl, gl account, account, hs, hsn, sac, cpv, unspsc, po, requisition, batch, solicitation, justification, reason, image, picture, link, url",
    term: "terms, delivery, payment, payment terms, credit, lead time, leadtime, delivery time, delivery period, delivery days, delivery terms, shipping time, response time, warranty, guarantee, shelf life, validity, valid until, valid till, valid to, valid through, expiry, expiration, eta, aro, incoterm, incoterms, bid bond, bid security, addendum, addenda, completion time",
    contact:
      "contact, contact person, email, e-mail, phone, tel, telephone, mobile, fax, address, website, attn, attention, signature, signed, prepared by, approved by, checked by, reviewed by, certified by, city, zip, postcode, license, licence, quoted by, issued by",
    period:
      "years, yrs, monthly, weekly, daily, hour, hours, hrs, day, days, week, weeks, wks, month, months, mths, mos, term, duration, period, periods, frequency, visits, shifts, deliveries, times",
    count:
      "beds, patients, staff, users, seats, licences, licenses, rooms, headcount, fte, orders, procedures, tests, sample, samples, cycles, uses, pallets, loads, trips, shipments",
    figure:
      "length, width, height, depth, diameter, thickness, area, weight, density, distance, mileage, miles, voltage, watts, kw, temperature, age, life, lifetime, time, minutes, yield, waste, wastage, coverage, tolerance, threshold, points, marks, priority, criticality, risk, tier, level, grade, stage, phase, weighting, factor, multiplier, cpi, received, issued, backorder, backordered, outstanding, balance, remaining, used, shortfall, rop, eoq, par, reorder, reorder point, safety stock, room, floor, bin, shelf, aisle, zone, building, fund, org, sheet, quarter, q1, q2, q3, q4, jan, january, feb, february, mar, march, apr, april, jun, june, jul, july, aug, august, sep, sept, september, oct, october, nov, november, dec, december, margin, markup, mark up, inflation, uplift, escalation, contingency, overhead, overheads, profit, reimbursement, revenue, sales, loss, gain, benefit, npv, tco, calc, helper, column, col, other, misc, adjusted, adjustment, evaluated, normalised, normalized, weighted, result, mode, kg, mm, cm, m2, m3, lbs, latitude, longitude, rotation, angle, layers",
    estimate:
      "estimate, estimates, estimated, estimation, est, budget, budgeted, budgetary, target, baseline, benchmark, ceiling, should cost, opinion of probable cost, opinion of probable construction cost, opinion of cost, opc, igce, price to beat, reference price, reference cost, ref price, standard cost, standard price, std cost, std price, expected price, expected cost, indicative price, guide price, market price, market rate, cost plan, wac, awp, ee",
    past: "last, latest, previous, prev, prior, old, current, existing, present, historic, historical, today, todays, ly, py, paid, actual, actuals, incumbent, incumbents, lpp, lpr, invoiced, we pay, now",
    ours: "our, own, internal, independent, official, engineer, engineers, eng, engr, engrs, architect, architects, owner, owners, consultant, consultants, buyer, buyers, client, clients, citys, countys, agency, agencys, government, departmental, hospitals, pre bid, pre tender",
    picked:
      "lowest, low, highest, high, best, worst, cheapest, dearest, average, avg, ave, mean, median, l1, l2, l3, h1, winning, winner, winners, award, awarded, recommended, recommendation, selected, chosen, successful, preferred, apparent, second, third, 2nd, 3rd, runner up, next",
    working:
      "saving, savings, saved, variance, var, variation, difference, differences, diff, spread, deviation, st dev, std dev, stdev, rank, ranks, ranking, ratio, change, increase, range, gap, vs, versus, check, comparison, comparative, summary, evaluation, analysis, template, master, blank, example, over/under, above/below, no of bids, number of bids, bids received, bid count, no of bidders, number of bidders, no of quotes, number of quotes",
    min: "min, minimum, minimal",
    max: "max, maximum, maximal, up to",
    from: "from, break, breaks, at least, starting at, over, above",
    per: "per",
    piece: "nos, each, ea, eaches, piece, pieces, pc, pcs",
    needed:
      "required, requested, desired, req, reqd, needed, order, ord, ordered, to buy, to order, purchase, purchased, purchasing, plan, planned, approx, approximate, projected, expected, anticipated, indicative, call off, annual, annually, yearly, per annum, per year, pa, contract",
    offered: "offered, quoted, tendered, proposed, submitted, your, responding",
    list: "list, catalog, catalogue, retail, original, initial, regular, msrp, rrp, mrp, first",
    net: "net, nett, discounted, after discount, after discounts",
    gross: "gross",
    revised: "revised, final, negotiated, bafo, best and final, new, corrected, special",
    landed: "landed, delivered, all in, ddp",
    including: "including, incl, inc, inclusive, included, includes, include, of which, thereof, with, after",
    excluding:
      "excluding, excl, exc, ex, exclusive, excluded, without, before, pre, plus, extra, not included, excludes, not incl, not including, additional, on top",
    "per order":
      "per order, per shipment, per delivery, per consignment, per invoice, flat, flat rate, flat fee, fixed, one off, one time, once",
    exempt: "exempt, exempted, zero rated, tax free, not taxable, non taxable, not registered, reverse charge",
    percent: "percent, percentage, pct, per cent",
    thousands: "thousand, thousands",
    filler:
      "of, the, in, a, an, and, or, for, by, to, on, at, as, all, is, are, pay, base, basic, short, full, generic, trade, figures, numbers, read, sale, selling, potential, probable, construction cost, less, add, due, payable, overall",
    "no bid": "n/a, na, none, nil, not offered, no bid, no offer, no quote, not applicable",
    declined:
      "not quoted, not bid, did not bid, no price, not priced, nb, n/b, nq, n/q, regret, regretted, declined, on request, poa, tbd, tba, tbc, not available, not provided, not submitted, no response, no submission",
    free: "included, incl, inc, inclusive, free, free of charge, foc, no charge, n/c, nc, no cost, gratis, complimentary, waived, incidental, freight paid, carriage paid, prepaid, ddp, in price, in the price, in unit price, fob destination, fob dest, dap, delivered, freight prepaid",
    unlimited: "unlimited, no limit",
    out: "non responsive, nonresponsive, not responsive, non responsible, non compliant, noncompliant, not compliant, non conforming, not qualified, not approved, not acceptable, does not meet spec, does not meet specs, not to spec, disqualified, dq, ineligible, rejected, withdrawn, withdrew, debarred, blacklisted, blocked, banned, barred, late bid, do not use, do not buy, do not order, do not award, excluded, expired, out of scope, cancelled, canceled, invalid, lost",
    gone: "discontinued, obsolete, recall, recalled, suspended, inactive, unavailable, not available, no longer available, no longer made, no longer sold, no longer valid, out of stock, back order, backorder, back ordered, backordered, on back order, on hold, end of life, fail, failed",
    admitted:
      "submitted, valid, active, open, ok, accepted, acceptable, approved, compliant, complies, responsive, qualified, eligible, allowed, received, pass, passed, confirmed, current, awarded, ordered, partially ordered, quoted, final, complete",
    optional:
      "alternate, alternates, alternative, alt, add alternate, additive, optional, option, deleted, removed, not used, void, info only, information only, provisional",
    "all or none": "all or none, all or nothing",
    ditto: "ditto, -do-, same as above, as above, same",
    yes: "yes, y, true, x, ok, pass, passed",
    no: "no, n, false, not ok, nok, fail, failed",
    "legal form":
      "inc, incorporated, llc, llp, lp, ltd, limited, plc, co, corp, corporation, company, pty, pvt, bros, brothers, sons, jv, dba, sdn bhd, pte",
    trade:
      "group, partners, enterprise, enterprises, industries, industrial, medical, med, care, labs, healthcare, health, pharma, surgical, scientific, supply, supplies, trading, traders, services, solutions, systems, construction, contracting, contractors, constructors, builders, excavating, paving, electric, associates, international, technologies, logistics, distribution, wholesale",
    sender:
      "from, seller, supplier, vendor, issued by, quoted by, sold by, bidder, tenderer, exporter, consignor, bill from, billed by, remit to",
    addressee:
      "to, bill to, ship to, sold to, quote to, quoted to, customer, client, buyer, attn, attention, prepared for, deliver to, billed to, billing, billing address, shipping address, quotation to, quotation for, quote for, estimate for, issued to, invoice to, consignee, purchaser, sell to, invoice address, delivery address, to messrs, importer",
  },
};
