# Made-up data for the benchmark: the same on every run. "what" picks the kind, "n" the size.
function random(below) { seed = (seed * 48271) % 2147483647; return seed % below }

# A customer list, or the same customers as spreadsheet formulas. Calc gets the factors' index means ready-made.
function elster(    i, row, ap, gp) {
  print what == "list" ? "customer,contract,AP0,GP0,kW,kWh" : "customer,AP0,GP0,AP,AP gross,GP,GP gross"
  for (i = 1; i <= n; i++) {
    ap = sprintf("%d.%04d", 6 + random(6), random(10000)); gp = sprintf("%d.%02d", 2 + random(2), random(100)); row = i + 1
    if (what == "list") printf "K%d,elster,%s,%s,%d,%d\n", i, ap, gp, 10 + i % 40, 9000 + i % 50000
    else printf "K%d,%s,%s,=ROUND(B%d*(0.7*92.5/100+0.3*92.3/100);4),=ROUND(D%d*1.19;2),=ROUND(C%d*(0.3*105.5/100+0.15*103.1/100+0.55);2),=ROUND(F%d*1.19;2)\n", i, ap, gp, row, row, row, row
  }
}

# Contracts with a chained energy price and an unchained standing charge, and 22 years of monthly values.
function workspace(    c, s, m, file, weight) {
  file = "indices/made-up.csv"
  print "series;base;period;value" > file
  for (s = 0; s < 6; s++) for (m = 0; m < 264; m++) printf "S%d;2015;%d-%02d;%d.%d\n", s, 2003 + int(m / 12), m % 12 + 1, 80 + int(m / 6) + random(5), random(10) > file
  for (c = 1; c <= contracts; c++) {
    file = "contracts/c" c ".json"; weight = 10 + random(80)
    print "{ \"format\": 1, \"start\": \"2005-01-01\", \"vat\": 0.19, \"indices\": {" > file
    printf "\"G\": { \"series\": \"S%d\", \"source\": \"made up\", \"baseYear\": 2015, \"window\": \"12-3-12\", \"round\": 1, \"role\": \"fuel\" },\n", c % 3 > file
    printf "\"W\": { \"series\": \"S%d\", \"source\": \"made up\", \"baseYear\": 2015, \"window\": \"6-3-12\", \"round\": 1, \"base\": 100, \"role\": \"market\" } },\n", 3 + c % 3 > file
    printf "\"prices\": { \"AP\": { \"formula\": \"prev(AP) (%d %% G/prev(G) + %d %% W/prev(W))\", \"base\": 8, \"unit\": \"ct/kWh\", \"round\": 3 },\n", weight, 100 - weight > file
    print "\"GP\": { \"formula\": \"GP0 (0,5 + 0,5 W/W0)\", \"base\": 40, \"unit\": \"EUR/kW/a\", \"round\": 2 } }," > file
    print "\"checks\": [{ \"on\": \"2025-01-01\", \"given\": { \"W\": 120 }, \"expect\": { \"GP\": 44 } }] }" > file
    close(file)
  }
}

function mixed(    i) {
  print "customer,contract,AP0,start"
  for (i = 1; i <= n; i++) printf "K%d,c%d,%d.%03d,%d-%02d-%02d\n", i, 1 + random(contracts), 6 + random(6), random(1000), 2005 + random(20), 1 + random(12), 1 + random(28)
}

function neutral(    i) {
  print "customer,contract,AP0"
  for (i = 1; i <= n; i++) printf "K%d,rebasing-neutral,%d.%04d\n", i, 5 + random(4), random(10000)
}

function flat(    bytes, i, line) {
  print "statistics_code;statistics_label;time_code;time_label;time;1_variable_code;1_variable_label;1_variable_attribute_code;1_variable_attribute_label;2_variable_code;2_variable_label;2_variable_attribute_code;2_variable_attribute_label;value;value_unit;value_variable_code;value_variable_label"
  for (i = 0; bytes < n * 1048576; i++) {
    line = sprintf("61241;Index der Erzeugerpreise gewerblicher Produkte;JAHR;Jahr;%d;MONAT;Monate;MONAT%02d;Monat;GP19M6;GP2019 (6-Steller): Gewerbliche Produkte;GP19-%06d;Erfundenes Erzeugnis;%d,%d;2021=100;PRE001;Erzeugerpreisindex gewerblicher Produkte", 2005 + int(i % 240 / 12), i % 12 + 1, int(i / 240), 80 + random(60), random(10))
    print line; bytes += length(line) + 1
  }
}

# A series file of n rows with its header: many daily series, or so many versions of a single one. Each value is another.
function series(    i, day) {
  print "series;base;period;value;status;published"
  for (i = 1; i < n; i++) {
    day = sprintf("%d-%02d-%02d", 2000 + int(i % 8400 / 336), int(i % 336 / 28) + 1, i % 28 + 1)
    if (what == "many-series") printf "D%d;2015;%s;100.%06d;e;%s\n", int(i / 8400), day, i, day
    else printf "D0;2015;%s;100.%06d;e;%d-01-01\n", day, i, 1990 + int(i / 8400)
  }
}

BEGIN {
  seed = 20190401
  if (what == "list" || what == "sheet") elster()
  else if (what == "workspace") workspace()
  else if (what == "flat") flat()
  else if (what == "many-series" || what == "one-series") series()
  else if (what == "neutral") neutral()
  else mixed()
}
