# The sentences that rule files may use, each with the Drools code that it stands for.
# To add your own, put them into another .dsl file in rules/.
#
# These gap names are checked when a rule is read:
#   date  2024-07-01 or 01.07.2024     period  2021, 2021-Q1, 2021-01 or 2020-10/2021-09
#   year  2021     month  1 to 12      count  1 or more     gap  0 or more
#   number  above zero, with point or comma     weights  twelve numbers separated by ;

[when]the contract is "{contract}"=TheContract(id == "{contract}")
[when]the index is "{index}"=Question(index == "{index}")
[when]the series is "{series}"=Question(series == "{series}")
[when]the series starts with "{prefix}"=Question(series.startsWith("{prefix}"))
[when]the base year is {year}=Question(baseYear == {year})
[when]the window is "{window}"=Question(window == "{window}")
[when]the window is written N-G-V=Question(window matches "[0-9][0-9]?[0-9]?-[0-9][0-9]?[0-9]?-[0-9]+", $code : window)
[when]the adjustment month is {month}=Question(adjustmentMonth() == {month})
[when]the adjustment is on or after {date}=Question(adjustedFrom("{date}"))
[when]the adjustment is before {date}=Question(!adjustedFrom("{date}"))
[when]the calculation is made on or after {date}=Question(calculatedFrom("{date}"))
[when]the calculation is made before {date}=Question(!calculatedFrom("{date}"))
[when]the contract follows index changes=Question(rebasing != "")
[when]the rebasing is "{rebasing}"=Question(rebasing == "{rebasing}")

# Windows
[then]average N months with a gap of G months=decide.average(Integer.parseInt($code.split("-")[0]), Integer.parseInt($code.split("-")[1]));
[then]average {count} months? with a gap of {gap} months?=decide.average({count}, {gap});
[then]average the current calendar year=decide.averageYear(0);
[then]average the previous calendar year=decide.averageYear(1);
[then]average the calendar year {count} years? back=decide.averageYear({count});
[then]average the quarter {count} quarters? back=decide.averageQuarter({count});
[then]take the month {count} months? back=decide.average(1, {count} - 1);
[then]take the latest month number {month}=decide.takeLast({month});
[then]take the value in force=decide.takeInForce(0);
[then]take the value in force {count} months? earlier=decide.takeInForce({count});
[then]average the months {month} to {lastMonth} of the current year=decide.averageMonths({month}, {lastMonth}, 0);
[then]average the months {month} to {lastMonth} of the previous year=decide.averageMonths({month}, {lastMonth}, 1);
[then]weight the months by the series "{series}"=decide.weightBy("{series}");
[then]weight the months by {weights}=decide.weight("{weights}");

# Exchange prices
[then]take the product for the month of the adjustment=decide.takeProduct("month", 0);
[then]take the product for the month {count} after that of the adjustment=decide.takeProduct("month", {count});
[then]take the product for the quarter of the adjustment=decide.takeProduct("quarter", 0);
[then]take the product for the quarter {count} after that of the adjustment=decide.takeProduct("quarter", {count});
[then]take the product for the season of the adjustment=decide.takeProduct("season", 0);
[then]take the product for the season {count} after that of the adjustment=decide.takeProduct("season", {count});
[then]take the product for the year of the adjustment=decide.takeProduct("year", 0);
[then]take the product for the year {count} after that of the adjustment=decide.takeProduct("year", {count});
[then]take only the last trading day of each month=decide.takeLastTradingDay();
[then]take only the first trading day on or after day {day} of each month=decide.takeFirstTradingDayFrom({day});

# Substitution
[then]use the series "{series}" on base {year}=decide.use("{series}", {year});
[then]use the series "{series}"=decide.use("{series}");
[then]use the same series on base {year}=decide.useBase({year});

# The base value across a change
[then]restate the base value from the new series=decide.restate();
[then]link the series at the new base year=decide.linkAtNewBase();
[then]link the series at {period}=decide.linkAt("{period}");
[then]link the series by the factor {number}=decide.linkBy("{number}");
[then]set the base value to {number}=decide.setBase("{number}");
[then]the series are directly comparable=decide.keepBase();
[then]keep the price unchanged=decide.keepPrice();

# Warnings of `gleitwerk check`. A rule speaks either of a price or of an index.
[when]an energy price follows indices=ReviewedPrice(energy == true, indexed == true)
[when]a price follows indices=ReviewedPrice(indexed == true)
[when]a price is in "{unit}"=ReviewedPrice(priceUnit == "{unit}")
[when]the price has no index with the role "{role}"=ReviewedPrice(lacks("{role}"))
[when]an index has no source=ReviewedIndex(sourced == false)
[when]an index stays on a series starting with "{prefix}"=ReviewedIndex(series.startsWith("{prefix}"))
[when]the index stays on a base before {year}=ReviewedIndex(baseYear > 0, baseYear < {year})
[then]warn "{warning}"=decide.warn("{warning}");
