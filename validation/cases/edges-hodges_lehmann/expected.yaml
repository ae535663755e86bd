# Written by expected.R.
format: 1
title: "The Hodges-Lehmann shift on tiny, tied and just too large samples"
source: "Base R 4.2.2, enumeration, qwilcox, qsignrank and wilcox.test (expected.R)"
evidence: software
expected:
  - {analysis: "arms", by: "CASE=one_each", table: "Tests", row: "Above",
     values: {rank_sum: "2.0000000", expected: "1.5000000", sd: "0.50000000", p_value: "0.50000000"}}
  - {analysis: "arms", by: "CASE=one_each", table: "Tests", row: "Below",
     values: {rank_sum: "2.0000000", expected: "1.5000000", sd: "0.50000000", p_value: "1.0000000"}}
  - {analysis: "arms", by: "CASE=one_each", table: "Intervals", row: "Asymptotic",
     values: {estimate: "1.0000000", ci_lower: ".", ci_upper: "."}}
  - {analysis: "arms", by: "CASE=one_each", table: "Intervals", row: "Exact",
     values: {estimate: "1.0000000", ci_lower: ".", ci_upper: "."}}
  - {analysis: "arms", by: "CASE=one_against_two", table: "Tests", row: "Above",
     values: {rank_sum: "2.0000000", expected: "2.0000000", sd: "0.81649658", p_value: "0.66666667"}}
  - {analysis: "arms", by: "CASE=one_against_two", table: "Tests", row: "Below",
     values: {rank_sum: "2.0000000", expected: "2.0000000", sd: "0.81649658", p_value: "0.66666667"}}
  - {analysis: "arms", by: "CASE=one_against_two", table: "Intervals", row: "Asymptotic",
     values: {estimate: "-1.2500000", ci_lower: ".", ci_upper: "."}}
  - {analysis: "arms", by: "CASE=one_against_two", table: "Intervals", row: "Exact",
     values: {estimate: "-1.2500000", ci_lower: ".", ci_upper: "."}}
  - {analysis: "arms", by: "CASE=just_enough", table: "Tests", row: "Above",
     values: {rank_sum: "14.000000", expected: "10.500000", sd: "2.2912878", p_value: "0.10000000"}}
  - {analysis: "arms", by: "CASE=just_enough", table: "Tests", row: "Below",
     values: {rank_sum: "14.000000", expected: "10.500000", sd: "2.2912878", p_value: "0.95000000"}}
  - {analysis: "arms", by: "CASE=just_enough", table: "Intervals", row: "Asymptotic",
     values: {estimate: "6.5000000", ci_lower: ".", ci_upper: "."}}
  - {analysis: "arms", by: "CASE=just_enough", table: "Intervals", row: "Exact",
     values: {estimate: "6.5000000", ci_lower: "-3.0000000", ci_upper: "15.000000"}}
  - {analysis: "arms", by: "CASE=rounded", table: "Tests", row: "Above",
     values: {rank_sum: "48.500000", expected: "39.000000", sd: "6.1791438", p_value: "0.073593074"}}
  - {analysis: "arms", by: "CASE=rounded", table: "Tests", row: "Below",
     values: {rank_sum: "43.500000", expected: "39.000000", sd: "6.1014156", p_value: "0.79329004"}}
  - {analysis: "arms", by: "CASE=rounded", table: "Intervals", row: "Asymptotic",
     values: {estimate: "0.40000000", ci_lower: "-0.10000000", ci_upper: "1.3000000"}}
  - {analysis: "arms", by: "CASE=rounded", table: "Intervals", row: "Exact",
     values: {estimate: "0.40000000", ci_lower: "0.0000000", ci_upper: "1.2000000"}}
  - {analysis: "arms", by: "CASE=minute", table: "Tests", row: "Above",
     values: {rank_sum: "23.000000", expected: "20.000000", sd: "4.0824829", p_value: "0.27777778"}}
  - {analysis: "arms", by: "CASE=minute", table: "Intervals", row: "Asymptotic",
     values: {estimate: "4.5000000e-12", ci_lower: "-3.4000000e-11", ci_upper: "2.9000000e-11"}}
  - {analysis: "arms", by: "CASE=minute", table: "Intervals", row: "Exact",
     values: {estimate: "4.5000000e-12", ci_lower: "-3.4000000e-11", ci_upper: "2.9000000e-11"}}
  - {analysis: "arms", by: "CASE=tied_low", table: "Tests", row: "Above",
     values: {rank_sum: "27.000000", expected: "24.000000", sd: "4.5686680", p_value: "0.34242424"}}
  - {analysis: "arms", by: "CASE=tied_low", table: "Tests", row: "Below",
     values: {rank_sum: "22.000000", expected: "24.000000", sd: "5.0326209", p_value: "0.36060606"}}
  - {analysis: "arms", by: "CASE=tied_low", table: "Intervals", row: "Asymptotic",
     values: {estimate: "0.0000000", ci_lower: "-1.5000000", ci_upper: "5.5000000"}}
  - {analysis: "arms", by: "CASE=tied_low", table: "Intervals", row: "Exact",
     values: {estimate: "0.0000000", ci_lower: "-1.5000000", ci_upper: "8.0000000"}}
  - {analysis: "arms", by: "CASE=tied_high", table: "Tests", row: "Above",
     values: {rank_sum: "21.000000", expected: "24.000000", sd: "4.5686680", p_value: "0.78484848"}}
  - {analysis: "arms", by: "CASE=tied_high", table: "Tests", row: "Below",
     values: {rank_sum: "16.000000", expected: "24.000000", sd: "5.0326209", p_value: "0.069696970"}}
  - {analysis: "arms", by: "CASE=tied_high", table: "Intervals", row: "Asymptotic",
     values: {estimate: "0.0000000", ci_lower: "-5.5000000", ci_upper: "1.5000000"}}
  - {analysis: "arms", by: "CASE=tied_high", table: "Intervals", row: "Exact",
     values: {estimate: "0.0000000", ci_lower: "-8.0000000", ci_upper: "1.5000000"}}
  - {analysis: "arms", by: "CASE=halves", table: "Tests", row: "Above",
     values: {rank_sum: "26.500000", expected: "30.000000", sd: "5.4146267", p_value: "0.75757576"}}
  - {analysis: "arms", by: "CASE=halves", table: "Tests", row: "Below",
     values: {rank_sum: "25.000000", expected: "30.000000", sd: "5.4647632", p_value: "0.19913420"}}
  - {analysis: "arms", by: "CASE=halves", table: "Intervals", row: "Asymptotic",
     values: {estimate: "-1.0000000", ci_lower: "-5.0000000", ci_upper: "2.5000000"}}
  - {analysis: "arms", by: "CASE=halves", table: "Intervals", row: "Exact",
     values: {estimate: "-1.0000000", ci_lower: "-5.0000000", ci_upper: "2.5000000"}}
  - {analysis: "arms", by: "CASE=more_halves", table: "Tests", row: "Above",
     values: {rank_sum: "35.500000", expected: "30.000000", sd: "5.4020198", p_value: "0.18831169"}}
  - {analysis: "arms", by: "CASE=more_halves", table: "Tests", row: "Below",
     values: {rank_sum: "34.000000", expected: "30.000000", sd: "5.4522723", p_value: "0.77272727"}}
  - {analysis: "arms", by: "CASE=more_halves", table: "Intervals", row: "Asymptotic",
     values: {estimate: "2.8000000", ci_lower: "-2.9000000", ci_upper: "7.7000000"}}
  - {analysis: "arms", by: "CASE=more_halves", table: "Intervals", row: "Exact",
     values: {estimate: "2.8000000", ci_lower: "-2.9000000", ci_upper: "7.7000000"}}
  - {analysis: "arms", by: "CASE=most_exact", table: "Tests", row: "Above",
     values: {rank_sum: "234.00000", expected: "201.00000", sd: "81.322196", p_value: "0.37095477"}}
  - {analysis: "arms", by: "CASE=most_exact", table: "Tests", row: "Below",
     values: {rank_sum: "234.00000", expected: "201.00000", sd: "81.322196", p_value: "0.67442211"}}
  - {analysis: "arms", by: "CASE=most_exact", table: "Intervals", row: "Asymptotic",
     values: {estimate: "2.2500000", ci_lower: "-9.5000000", ci_upper: "14.000000"}}
  - {analysis: "arms", by: "CASE=most_exact", table: "Intervals", row: "Exact",
     values: {estimate: "2.2500000", ci_lower: "-9.5000000", ci_upper: "14.000000"}}
  - {analysis: "arms", by: "CASE=too_many", table: "Tests", row: "Above",
     values: {rank_sum: "330.50000", expected: "303.00000", sd: "99.846160", p_value: "0.39342011"}}
  - {analysis: "arms", by: "CASE=too_many", table: "Tests", row: "Below",
     values: {rank_sum: "325.00000", expected: "303.00000", sd: "99.848602", p_value: "0.58914306"}}
  - {analysis: "arms", by: "CASE=too_many", table: "Intervals", row: "Asymptotic",
     values: {estimate: "1.2500000", ci_lower: "-6.5000000", ci_upper: "8.0000000"}}
  - {analysis: "arms", by: "CASE=constant", table: "Tests", row: "Above",
     values: {rank_sum: "10201.000", expected: "10201.000", sd: "0.0000000", p_value: "1.0000000"}}
  - {analysis: "arms", by: "CASE=constant", table: "Tests", row: "Below",
     values: {rank_sum: "5151.0000", expected: "10201.000", sd: "357.08892", p_value: "1.0652314e-45"}}
  - {analysis: "arms", by: "CASE=constant", table: "Intervals", row: "Asymptotic",
     values: {estimate: "0.0000000", ci_lower: "0.0000000", ci_upper: "0.0000000"}}
  - {analysis: "arms", by: "CASE=no_test", table: "primary",
     values: {estimate: ".", reason: "an arm has no subjects"}}
  - {analysis: "arms", by: "CASE=no_reference", table: "primary",
     values: {estimate: ".", reason: "an arm has no subjects"}}
  - {analysis: "pairs", by: "CASE=one", table: "Tests", row: "Above",
     values: {rank_sum: "1.0000000", expected: "0.50000000", sd: "0.50000000", p_value: "0.50000000"}}
  - {analysis: "pairs", by: "CASE=one", table: "Tests", row: "Below",
     values: {rank_sum: "1.0000000", expected: "0.50000000", sd: "0.50000000", p_value: "1.0000000"}}
  - {analysis: "pairs", by: "CASE=one", table: "Intervals", row: "Asymptotic",
     values: {estimate: "2.0000000", ci_lower: ".", ci_upper: "."}}
  - {analysis: "pairs", by: "CASE=one", table: "Intervals", row: "Exact",
     values: {estimate: "2.0000000", ci_lower: ".", ci_upper: "."}}
  - {analysis: "pairs", by: "CASE=just_enough", table: "Tests", row: "Above",
     values: {rank_sum: "13.500000", expected: "7.5000000", sd: "3.6912058", p_value: "0.093750000"}}
  - {analysis: "pairs", by: "CASE=just_enough", table: "Tests", row: "Below",
     values: {rank_sum: "13.000000", expected: "7.5000000", sd: "3.7080992", p_value: "0.93750000"}}
  - {analysis: "pairs", by: "CASE=just_enough", table: "Intervals", row: "Asymptotic",
     values: {estimate: "3.5000000", ci_lower: "-0.50000000", ci_upper: "15.500000"}}
  - {analysis: "pairs", by: "CASE=just_enough", table: "Intervals", row: "Exact",
     values: {estimate: "3.5000000", ci_lower: "-0.50000000", ci_upper: "15.500000"}}
  - {analysis: "pairs", by: "CASE=equal", table: "Tests", row: "Above",
     values: {rank_sum: "0.0000000", expected: "0.0000000", sd: "0.0000000", p_value: "1.0000000"}}
  - {analysis: "pairs", by: "CASE=equal", table: "Tests", row: "Below",
     values: {rank_sum: "0.0000000", expected: "10.500000", sd: "4.2866070", p_value: "0.015625000"}}
  - {analysis: "pairs", by: "CASE=equal", table: "Intervals", row: "Asymptotic",
     values: {estimate: "0.0000000", ci_lower: "0.0000000", ci_upper: "0.0000000"}}
  - {analysis: "pairs", by: "CASE=equal", table: "Intervals", row: "Exact",
     values: {estimate: "0.0000000", ci_lower: "0.0000000", ci_upper: "0.0000000"}}
  - {analysis: "pairs", by: "CASE=minute", table: "Tests", row: "Above",
     values: {rank_sum: "17.000000", expected: "10.500000", sd: "4.7696960", p_value: "0.10937500"}}
  - {analysis: "pairs", by: "CASE=minute", table: "Intervals", row: "Asymptotic",
     values: {estimate: "1.3500000e-11", ci_lower: "-3.0000000e-12", ci_upper: "4.2000000e-11"}}
  - {analysis: "pairs", by: "CASE=minute", table: "Intervals", row: "Exact",
     values: {estimate: "1.3500000e-11", ci_lower: "-2.0000000e-12", ci_upper: "3.5500000e-11"}}
  - {analysis: "pairs", by: "CASE=rounded", table: "Tests", row: "Above",
     values: {rank_sum: "26.500000", expected: "14.000000", sd: "5.8630197", p_value: "0.023437500"}}
  - {analysis: "pairs", by: "CASE=rounded", table: "Tests", row: "Below",
     values: {rank_sum: "9.0000000", expected: "7.5000000", sd: "3.7080992", p_value: "0.68750000"}}
  - {analysis: "pairs", by: "CASE=rounded", table: "Intervals", row: "Asymptotic",
     values: {estimate: "0.30000000", ci_lower: "0.010000000", ci_upper: "1.0050000"}}
  - {analysis: "pairs", by: "CASE=rounded", table: "Intervals", row: "Exact",
     values: {estimate: "0.30000000", ci_lower: "0.010000000", ci_upper: "1.0050000"}}
  - {analysis: "pairs", by: "CASE=too_many", table: "Tests", row: "Above",
     values: {rank_sum: "58650.000", expected: "50737.500", sd: "2734.4384", p_value: "0.0019050875"}}
  - {analysis: "pairs", by: "CASE=too_many", table: "Tests", row: "Below",
     values: {rank_sum: "60000.000", expected: "62875.500", sd: "3219.6269", p_value: "0.18593913"}}
  - {analysis: "pairs", by: "CASE=too_many", table: "Intervals", row: "Asymptotic",
     values: {estimate: "0.25000000", ci_lower: "0.20000000", ci_upper: "0.35000000"}}
  - {analysis: "periods", table: "Intervals", row: "Exact",
     values: {estimate: "0.0000000", ci_lower: "-1.0000000", ci_upper: "2.0000000"}}
