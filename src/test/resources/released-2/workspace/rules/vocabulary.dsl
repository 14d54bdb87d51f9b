# The sentences that rule files may use, each with the Drools code that it stands for. The line [de] below a sentence
# is its German wording. To add your own, put them into another .dsl file in rules/.
#
# These gap names are checked when a rule is read:
#   date  2024-07-01 or 01.07.2024     period  2021, 2021-Q1, 2021-01 or 2020-10/2021-09
#   year  2021     month, lastMonth  1 to 12     day  1 to 28     count  1 or more     gap  0 or more
#   number  above zero, with point or comma     weights  twelve numbers separated by ;
#   shareOfPrice  0 % to 100 %

[when]the contract is "{contract}"=TheContract(id == "{contract}")
  [de]der Vertrag ist "{contract}"
[when]the index is "{index}"=Question(index == "{index}")
  [de]der Index ist "{index}"
[when]the series is "{series}"=Question(series == "{series}")
  [de]die Reihe ist "{series}"
[when]the series is not "{other}"=Question(series != "{other}")
  [de]die Reihe ist nicht "{other}"
[when]the series starts with "{prefix}"=Question(series.startsWith("{prefix}"))
  [de]die Reihe beginnt mit "{prefix}"
[when]the base year is {year}=Question(baseYear == {year})
  [de]das Basisjahr ist {year}
[when]the window is "{window}"=Question(window == "{window}")
  [de]der Referenzzeitraum ist "{window}"
[when]the window is written N-G-V=Question(window matches "[0-9][0-9]?[0-9]?-[0-9][0-9]?[0-9]?-[0-9]+", $code : window)
  [de]der Referenzzeitraum hat die Form N-G-V
[when]the adjustment month is {month}=Question(adjustmentMonth() == {month})
  [de]der Anpassungsmonat ist {month}
[when]the adjustment is on or after {date}=Question(adjustedFrom("{date}"))
  [de]die Anpassung ist am oder nach dem {date}
[when]the adjustment is before {date}=Question(!adjustedFrom("{date}"))
  [de]die Anpassung ist vor dem {date}
[when]the calculation is made on or after {date}=Question(calculatedFrom("{date}"))
  [de]die Berechnung erfolgt am oder nach dem {date}
[when]the calculation is made before {date}=Question(!calculatedFrom("{date}"))
  [de]die Berechnung erfolgt vor dem {date}
[when]the contract follows index changes=Question(rebasing != "")
  [de]der Vertrag folgt Indexumstellungen
[when]the rebasing is "{rebasing}"=Question(rebasing == "{rebasing}")
  [de]die Umbasierung ist "{rebasing}"

# Windows
[then]average N months with a gap of G months=decide.average(Integer.parseInt($code.split("-")[0]), Integer.parseInt($code.split("-")[1]));
  [de]bilde den Mittelwert über N Monate mit G Monaten Zeitverzug
[then]average {count} months? with a gap of {gap} months?=decide.average({count}, {gap});
  [de]bilde den Mittelwert über {count} Monate? mit {gap} Monat(en)? Zeitverzug
[then]average the current calendar year=decide.averageYear(0);
  [de]bilde den Mittelwert des laufenden Kalenderjahre?s
[then]average the previous calendar year=decide.averageYear(1);
  [de]bilde den Mittelwert des Vorjahre?s
[then]average the calendar year {count} years? back=decide.averageYear({count});
  [de]bilde den Mittelwert des Kalenderjahre?s vor {count} Jahr(en)?
[then]average the quarter {count} quarters? back=decide.averageQuarter({count});
  [de]bilde den Mittelwert des Quartals vor {count} Quartal(en)?
[then]take the month {count} months? back=decide.average(1, {count} - 1);
  [de]nimm den Monatswert von vor {count} Monat(en)?
[then]take the latest month number {month}=decide.takeLast({month});
  [de]nimm den letzten Monat mit der Nummer {month}
[then]take the value in force=decide.takeInForce(0);
  [de]nimm den geltenden Wert
[then]take the value in force {count} months? earlier=decide.takeInForce({count});
  [de]nimm den {count} Monate? zuvor geltenden Wert
[then]average the months {month} to {lastMonth} of the current year=decide.averageMonths({month}, {lastMonth}, 0);
  [de]bilde den Mittelwert der Monate {month} bis {lastMonth} des laufenden Jahres
[then]average the months {month} to {lastMonth} of the previous year=decide.averageMonths({month}, {lastMonth}, 1);
  [de]bilde den Mittelwert der Monate {month} bis {lastMonth} des Vorjahre?s
[then]weight the months by the series "{series}"=decide.weightBy("{series}");
  [de]gewichte die Monate mit der Reihe "{series}"
[then]weight the months by {weights}=decide.weight("{weights}");
  [de]gewichte die Monate mit {weights}

# Exchange prices
[then]take the product for the month of the adjustment=decide.takeProduct("month", 0);
  [de]nimm das Produkt für den Monat der Anpassung
[then]take the product for the month {count} after that of the adjustment=decide.takeProduct("month", {count});
  [de]nimm das Produkt für den {count}. Monat nach dem der Anpassung
[then]take the product for the quarter of the adjustment=decide.takeProduct("quarter", 0);
  [de]nimm das Produkt für das Quartal der Anpassung
[then]take the product for the quarter {count} after that of the adjustment=decide.takeProduct("quarter", {count});
  [de]nimm das Produkt für das {count}. Quartal nach dem der Anpassung
[then]take the product for the season of the adjustment=decide.takeProduct("season", 0);
  [de]nimm das Produkt für die Saison der Anpassung
[then]take the product for the season {count} after that of the adjustment=decide.takeProduct("season", {count});
  [de]nimm das Produkt für die {count}. Saison nach der der Anpassung
[then]take the product for the year of the adjustment=decide.takeProduct("year", 0);
  [de]nimm das Produkt für das Jahr der Anpassung
[then]take the product for the year {count} after that of the adjustment=decide.takeProduct("year", {count});
  [de]nimm das Produkt für das {count}. Jahr nach dem der Anpassung
[then]take only the last trading day of each month=decide.takeLastTradingDay();
  [de]nimm nur den letzten Handelstag jedes Monats
[then]take only the first trading day on or after day {day} of each month=decide.takeFirstTradingDayFrom({day});
  [de]nimm nur den ersten Handelstag ab dem {day}. jedes Monats

# Substitution
[then]use the series "{series}" on base {year}=decide.use("{series}", {year});
  [de]verwende die Reihe "{series}" auf Basis {year}
[then]use the series "{series}"=decide.use("{series}");
  [de]verwende die Reihe "{series}"
[then]use the same series on base {year}=decide.useBase({year});
  [de]verwende dieselbe Reihe auf Basis {year}

# The base value across a change
[then]restate the base value from the new series=decide.restate();
  [de]ermittle den Basiswert aus der neuen Reihe
[then]link the series at the new base year=decide.linkAtNewBase();
  [de]verkette die Reihen im neuen Basisjahr
[then]link the series at {period}=decide.linkAt("{period}");
  [de]verkette die Reihen im Zeitraum {period}
[then]link the series by the factor {number}=decide.linkBy("{number}");
  [de]verkette die Reihen mit dem Faktor {number}
[then]set the base value to {number}=decide.setBase("{number}");
  [de]setze den Basiswert auf {number}
[then]the series are directly comparable=decide.keepBase();
  [de]die Reihen sind unmittelbar vergleichbar
[then]keep the price unchanged=decide.keepPrice();
  [de]stelle preisneutral um

# Warnings of `gleitwerk check`. A rule speaks either of a price or of an index.
[when]an energy price follows indices=ReviewedPrice(energy == true, indexed == true)
  [de]ein Arbeitspreis ist indexgebunden
[when]a price follows indices=ReviewedPrice(indexed == true)
  [de]ein Preis ist indexgebunden
[when]a price is in "{unit}"=ReviewedPrice(priceUnit == "{unit}")
  [de]ein Preis hat die Einheit "{unit}"
[when]the price has no index with the role "{role}"=ReviewedPrice(lacks("{role}"))
  [de]der Preis hat keinen Index mit der Rolle "{role}"
[when]an index has no source=ReviewedIndex(sourced == false)
  [de]ein Index hat keine Quelle
[when]an index stays on a series starting with "{prefix}"=ReviewedIndex(series.startsWith("{prefix}"))
  [de]ein Index bleibt auf einer Reihe, die mit "{prefix}" beginnt
[when]the index stays on a base before {year}=ReviewedIndex(baseYear > 0, baseYear < {year})
  [de]der Index bleibt auf einer Basis vor {year}
[then]warn "{warning}"=decide.warn("{warning}");
  [de]warne "{warning}"

# The weights of a price at its base values. Of a range, "is" speaks of all of it, and "may be" of any part.
[when]the fixed share is below {shareOfPrice}=ReviewedPrice(liesBelow("fixed", "{shareOfPrice}"))
  [de]der Festanteil liegt unter {shareOfPrice}
[when]the fixed share is above {shareOfPrice}=ReviewedPrice(liesAbove("fixed", "{shareOfPrice}"))
  [de]der Festanteil liegt über {shareOfPrice}
[when]the cost element is below {shareOfPrice}=ReviewedPrice(liesBelow("cost", "{shareOfPrice}"))
  [de]das Kostenelement liegt unter {shareOfPrice}
[when]the cost element is above {shareOfPrice}=ReviewedPrice(liesAbove("cost", "{shareOfPrice}"))
  [de]das Kostenelement liegt über {shareOfPrice}
[when]the cost element may be below {shareOfPrice}=ReviewedPrice(mayLieBelow("cost", "{shareOfPrice}"))
  [de]das Kostenelement liegt möglicherweise unter {shareOfPrice}
[when]the cost element may be above {shareOfPrice}=ReviewedPrice(mayLieAbove("cost", "{shareOfPrice}"))
  [de]das Kostenelement liegt möglicherweise über {shareOfPrice}
[when]the fuel part is below {shareOfPrice}=ReviewedPrice(liesBelow("fuel", "{shareOfPrice}"))
  [de]der Brennstoffanteil liegt unter {shareOfPrice}
[when]the fuel part is above {shareOfPrice}=ReviewedPrice(liesAbove("fuel", "{shareOfPrice}"))
  [de]der Brennstoffanteil liegt über {shareOfPrice}
[when]the fuel part may be below {shareOfPrice}=ReviewedPrice(mayLieBelow("fuel", "{shareOfPrice}"))
  [de]der Brennstoffanteil liegt möglicherweise unter {shareOfPrice}
[when]the fuel part may be above {shareOfPrice}=ReviewedPrice(mayLieAbove("fuel", "{shareOfPrice}"))
  [de]der Brennstoffanteil liegt möglicherweise über {shareOfPrice}
[when]the market element is below {shareOfPrice}=ReviewedPrice(liesBelow("market", "{shareOfPrice}"))
  [de]das Marktelement liegt unter {shareOfPrice}
[when]the market element is above {shareOfPrice}=ReviewedPrice(liesAbove("market", "{shareOfPrice}"))
  [de]das Marktelement liegt über {shareOfPrice}
[when]the market element may be below {shareOfPrice}=ReviewedPrice(mayLieBelow("market", "{shareOfPrice}"))
  [de]das Marktelement liegt möglicherweise unter {shareOfPrice}
[when]the market element may be above {shareOfPrice}=ReviewedPrice(mayLieAbove("market", "{shareOfPrice}"))
  [de]das Marktelement liegt möglicherweise über {shareOfPrice}
[when]the price has no weights=ReviewedPrice(lacksWeights())
  [de]der Preis hat keine Gewichte
