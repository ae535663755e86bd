# Written by expected.R.
format: 1
title: "Every approach, hypothesis and layout of bilateral data"
source: "Base R 4.2.2, Fisher scoring and uniroot (expected.R)"
evidence: software
expected:
  - {analysis: "organ-rows", table: "Tests", row: "Score, lower bound",
     values: {z: "1.89614224", chi_square: "3.59535539", p_value: "0.02897062"}}
  - {analysis: "organ-rows", table: "Tests", row: "Score, upper bound",
     values: {z: "-4.70388009", chi_square: "22.12648794", p_value: "0.00000128"}}
  - {analysis: "organ-rows", table: "Intervals", row: "SC",
     values: {estimate: "-0.07349541", ci_lower: "-0.18330757", ci_upper: "0.03785608"}}
  - {analysis: "organ-rows", table: "Tests", row: "Likelihood ratio, lower bound",
     values: {z: "1.89306984", chi_square: "3.58371340", p_value: "0.02917429"}}
  - {analysis: "organ-rows", table: "Tests", row: "Likelihood ratio, upper bound",
     values: {z: "-4.73591588", chi_square: "22.42889918", p_value: "0.00000109"}}
  - {analysis: "organ-rows", table: "Intervals", row: "PL",
     values: {estimate: "-0.07349541", ci_lower: "-0.18343843", ci_upper: "0.03729751"}}
  - {analysis: "organ-rows", table: "primary",
     values: {n: "120", estimate: "-0.07349541", ci_lower: "-0.18343843", ci_upper: "0.03729751", p_value: "0.02917429", decision: "shown"}}
  - {analysis: "organ-rows", table: "Tests", row: "Wald, lower bound",
     values: {z: "1.89064105", chi_square: "3.57452358", p_value: "0.02933614"}}
  - {analysis: "organ-rows", table: "Tests", row: "Wald, upper bound",
     values: {z: "-4.83471532", chi_square: "23.37447220", p_value: "0.00000067"}}
  - {analysis: "organ-rows", table: "Intervals", row: "W",
     values: {estimate: "-0.07349541", ci_lower: "-0.18355413", ci_upper: "0.03656332"}}
  - {analysis: "organ-rows", table: "GlobalMLE", row: "STRATUM=1",
     values: {difference: "-0.03666588", reference_rate: "0.31780865", correlation: "0.48240435"}}
  - {analysis: "organ-rows", table: "ConstrainedMLE", row: "STRATUM=1, lower bound",
     values: {difference: "-0.20000000", reference_rate: "0.41514540", correlation: "0.49059070"}}
  - {analysis: "organ-rows", table: "ConstrainedMLE", row: "STRATUM=1, upper bound",
     values: {difference: "0.25000000", reference_rate: "0.20570939", correlation: "0.51156529"}}
  - {analysis: "organ-rows", table: "CommonMLE", row: "STRATUM=1",
     values: {difference: "-0.07349541", reference_rate: "0.33761225", correlation: "0.48257735"}}
  - {analysis: "organ-rows", table: "Strata", row: "STRATUM=1",
     values: {estimate: "-0.03666588", ci_lower: "-0.22425718", ci_upper: "0.15224465"}}
  - {analysis: "organ-rows", table: "GlobalMLE", row: "STRATUM=2",
     values: {difference: "-0.09268341", reference_rate: "0.78857881", correlation: "0.18074354"}}
  - {analysis: "organ-rows", table: "ConstrainedMLE", row: "STRATUM=2, lower bound",
     values: {difference: "-0.20000000", reference_rate: "0.82712013", correlation: "0.18201158"}}
  - {analysis: "organ-rows", table: "ConstrainedMLE", row: "STRATUM=2, upper bound",
     values: {difference: "0.25000000", reference_rate: "0.57531826", correlation: "0.29204994"}}
  - {analysis: "organ-rows", table: "CommonMLE", row: "STRATUM=2",
     values: {difference: "-0.07349541", reference_rate: "0.78025562", correlation: "0.18272226"}}
  - {analysis: "organ-rows", table: "Strata", row: "STRATUM=2",
     values: {estimate: "-0.09268341", ci_lower: "-0.22834290", ci_upper: "0.04405744"}}
  - {analysis: "organ-rows", table: "Checks", row: "Deviance",
     values: {chi_square: "0.55977606", df: "6", p_value: "0.99703323"}}
  - {analysis: "organ-rows", table: "Checks", row: "Pearson",
     values: {chi_square: "0.58266120", df: "6", p_value: "0.99668245"}}
  - {analysis: "organ-rows", table: "Checks", row: "Homogeneity",
     values: {chi_square: "0.15747076", df: "1", p_value: "0.69149589"}}
  - {analysis: "organ-rows", table: "Intervals", row: "GW1",
     values: {estimate: "-0.06467465", ci_lower: "-0.18074659", ci_upper: "0.05139730"}}
  - {analysis: "organ-rows", table: "Intervals", row: "AW1",
     values: {estimate: "-0.07349541", ci_lower: "-0.18951685", ci_upper: "0.04252604"}}
  - {analysis: "organ-rows", table: "Intervals", row: "GW2",
     values: {estimate: "-0.06934277", ci_lower: "-0.18078217", ci_upper: "0.04209662"}}
  - {analysis: "organ-rows", table: "Intervals", row: "AW2",
     values: {estimate: "-0.07349541", ci_lower: "-0.18491780", ci_upper: "0.03792699"}}
  - {analysis: "organ-rows", table: "Intervals", row: "MSC",
     values: {estimate: "-0.07436485", ci_lower: "-0.20185934", ci_upper: "0.05602967"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Tests", row: "Score",
     values: {z: "0.98851692", chi_square: "0.97716570", p_value: "0.16144978"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Intervals", row: "SC",
     values: {estimate: "-0.09454068", ci_lower: "-0.30074326", ci_upper: "0.10176116"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "primary",
     values: {n: "75", estimate: "-0.09454068", ci_lower: "-0.30074326", ci_upper: "0.10176116", p_value: "0.16144978", decision: "not_shown"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Tests", row: "Likelihood ratio",
     values: {z: "1.03360326", chi_square: "1.06833571", p_value: "0.15066084"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Intervals", row: "PL",
     values: {estimate: "-0.09454068", ci_lower: "-0.29384637", ci_upper: "0.10145042"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Tests", row: "Wald",
     values: {z: "1.07995759", chi_square: "1.16630839", p_value: "0.14008053"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Intervals", row: "W",
     values: {estimate: "-0.09454068", ci_lower: "-0.28593382", ci_upper: "0.09685246"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "GlobalMLE", row: "STRATUM=1",
     values: {difference: "-0.29036483", reference_rate: "0.50000000", correlation: "0.71124641"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "ConstrainedMLE", row: "STRATUM=1",
     values: {difference: "-0.20000000", reference_rate: "0.45100882", correlation: "0.71828013"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "CommonMLE", row: "STRATUM=1",
     values: {difference: "-0.09454068", reference_rate: "0.40171733", correlation: "0.72820829"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Strata", row: "STRATUM=1",
     values: {estimate: "-0.29036483", ci_lower: "-0.54356414", ci_upper: "0.01403216"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "GlobalMLE", row: "STRATUM=2",
     values: {difference: "0.03234783", reference_rate: "0.58811171", correlation: "0.53067285"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "ConstrainedMLE", row: "STRATUM=2",
     values: {difference: "-0.20000000", reference_rate: "0.64616851", correlation: "0.53829036"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "CommonMLE", row: "STRATUM=2",
     values: {difference: "-0.09454068", reference_rate: "0.62054086", correlation: "0.53301501"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Strata", row: "STRATUM=2",
     values: {estimate: "0.03234783", ci_lower: "-0.31188096", ci_upper: "0.33566986"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "GlobalMLE", row: "STRATUM=3",
     values: {difference: "0.04988232", reference_rate: "0.83411284", correlation: "0.61532677"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "ConstrainedMLE", row: "STRATUM=3",
     values: {difference: "-0.20000000", reference_rate: "0.91632559", correlation: "0.67405814"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "CommonMLE", row: "STRATUM=3",
     values: {difference: "-0.09454068", reference_rate: "0.89817988", correlation: "0.63322084"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Strata", row: "STRATUM=3",
     values: {estimate: "0.04988232", ci_lower: "-0.35122727", ci_upper: "0.48272928"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Checks", row: "Deviance",
     values: {chi_square: "4.36505687", df: "3", p_value: "0.22464738"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Checks", row: "Pearson",
     values: {chi_square: "3.57785701", df: "3", p_value: "0.31080383"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Checks", row: "Homogeneity",
     values: {chi_square: "2.82828727", df: "2", p_value: "0.24313374"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Intervals", row: "GW1",
     values: {estimate: "-0.06937823", ci_lower: "-0.26218904", ci_upper: "0.12343258"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Intervals", row: "AW1",
     values: {estimate: "-0.09454068", ci_lower: "-0.28847701", ci_upper: "0.09939566"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Intervals", row: "GW2",
     values: {estimate: "-0.10707402", ci_lower: "-0.30046194", ci_upper: "0.08631390"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Intervals", row: "AW2",
     values: {estimate: "-0.09454068", ci_lower: "-0.29390059", ci_upper: "0.10481924"}}
  - {analysis: "counts", by: "TRIAL=otitis", table: "Intervals", row: "MSC",
     values: {estimate: "-0.11075319", ci_lower: "-0.31384686", ci_upper: "0.10157049"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Tests", row: "Score",
     values: {z: "1.89614224", chi_square: "3.59535539", p_value: "0.02897062"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Intervals", row: "SC",
     values: {estimate: "-0.07349541", ci_lower: "-0.20423520", ci_upper: "0.05946739"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "primary",
     values: {n: "120", estimate: "-0.07349541", ci_lower: "-0.20423520", ci_upper: "0.05946739", p_value: "0.02897062", decision: "not_shown"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Tests", row: "Likelihood ratio",
     values: {z: "1.89306984", chi_square: "3.58371340", p_value: "0.02917429"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Intervals", row: "PL",
     values: {estimate: "-0.07349541", ci_lower: "-0.20446220", ci_upper: "0.05869973"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Tests", row: "Wald",
     values: {z: "1.89064105", chi_square: "3.57452358", p_value: "0.02933614"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Intervals", row: "W",
     values: {estimate: "-0.07349541", ci_lower: "-0.20463846", ci_upper: "0.05764765"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "GlobalMLE", row: "STRATUM=1",
     values: {difference: "-0.03666588", reference_rate: "0.31780865", correlation: "0.48240435"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "ConstrainedMLE", row: "STRATUM=1",
     values: {difference: "-0.20000000", reference_rate: "0.41514540", correlation: "0.49059070"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "CommonMLE", row: "STRATUM=1",
     values: {difference: "-0.07349541", reference_rate: "0.33761225", correlation: "0.48257735"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Strata", row: "STRATUM=1",
     values: {estimate: "-0.03666588", ci_lower: "-0.25843944", ci_upper: "0.18780729"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "GlobalMLE", row: "STRATUM=2",
     values: {difference: "-0.09268341", reference_rate: "0.78857881", correlation: "0.18074354"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "ConstrainedMLE", row: "STRATUM=2",
     values: {difference: "-0.20000000", reference_rate: "0.82712013", correlation: "0.18201158"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "CommonMLE", row: "STRATUM=2",
     values: {difference: "-0.07349541", reference_rate: "0.78025562", correlation: "0.18272226"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Strata", row: "STRATUM=2",
     values: {estimate: "-0.09268341", ci_lower: "-0.25420048", ci_upper: "0.07193831"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Checks", row: "Deviance",
     values: {chi_square: "0.55977606", df: "6", p_value: "0.99703323"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Checks", row: "Pearson",
     values: {chi_square: "0.58266120", df: "6", p_value: "0.99668245"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Checks", row: "Homogeneity",
     values: {chi_square: "0.15747076", df: "1", p_value: "0.69149589"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Intervals", row: "GW1",
     values: {estimate: "-0.06467465", ci_lower: "-0.20298290", ci_upper: "0.07363361"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Intervals", row: "AW1",
     values: {estimate: "-0.07349541", ci_lower: "-0.21174349", ci_upper: "0.06475268"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Intervals", row: "GW2",
     values: {estimate: "-0.06934277", ci_lower: "-0.20213101", ci_upper: "0.06344546"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Intervals", row: "AW2",
     values: {estimate: "-0.07349541", ci_lower: "-0.20626338", ci_upper: "0.05927257"}}
  - {analysis: "counts", by: "TRIAL=mixed", table: "Intervals", row: "MSC",
     values: {estimate: "-0.07436485", ci_lower: "-0.22552387", ci_upper: "0.08088552"}}
  - {analysis: "negative-correlation", table: "Tests", row: "Score",
     values: {z: "-2.55562706", chi_square: "6.53122968", p_value: "0.00529983"}}
  - {analysis: "negative-correlation", table: "Intervals", row: "SC",
     values: {estimate: "-0.20644137", ci_lower: "-0.35544273", ci_upper: "-0.05174555"}}
  - {analysis: "negative-correlation", table: "Tests", row: "Likelihood ratio",
     values: {z: "-2.62854975", chi_square: "6.90927378", p_value: "0.00428749"}}
  - {analysis: "negative-correlation", table: "Intervals", row: "PL",
     values: {estimate: "-0.20644137", ci_lower: "-0.35548276", ci_upper: "-0.05457704"}}
  - {analysis: "negative-correlation", table: "Tests", row: "Wald",
     values: {z: "-2.71518879", chi_square: "7.37225019", p_value: "0.00331190"}}
  - {analysis: "negative-correlation", table: "Intervals", row: "W",
     values: {estimate: "-0.20644137", ci_lower: "-0.35546146", ci_upper: "-0.05742129"}}
  - {analysis: "negative-correlation", table: "primary",
     values: {n: "58", estimate: "-0.20644137", ci_lower: "-0.35546146", ci_upper: "-0.05742129", p_value: "0.00331190", decision: "shown"}}
  - {analysis: "negative-correlation", table: "GlobalMLE", row: "All subjects",
     values: {difference: "-0.20644137", reference_rate: "0.58747087", correlation: "-0.29977542"}}
  - {analysis: "negative-correlation", table: "ConstrainedMLE", row: "All subjects",
     values: {difference: "0.00000000", reference_rate: "0.48275862", correlation: "-0.24285714"}}
  - {analysis: "negative-correlation", table: "Checks", row: "Deviance",
     values: {chi_square: "0.12729937", df: "1", p_value: "0.72124874"}}
  - {analysis: "negative-correlation", table: "Checks", row: "Pearson",
     values: {chi_square: "0.12723714", df: "1", p_value: "0.72131404"}}
  - {analysis: "organ-rows", table: "Counts", row: "T",
     values: {organs: "105", rate: "0.52380952"}}
  - {analysis: "lower", by: "TRIAL=1", comparison: "T vs R", table: "primary",
     values: {ci_upper: "0.24702608", p_value: "0.54936135"}}
  - {analysis: "lower", by: "TRIAL=1", comparison: "U vs R", table: "primary",
     values: {ci_upper: "0.02777940", p_value: "0.02653334"}}
  - {analysis: "lower", by: "TRIAL=2", comparison: "T vs R", table: "primary",
     values: {ci_upper: "0.31214314", p_value: "0.77814749"}}
  - {analysis: "lower", by: "TRIAL=2", comparison: "U vs R", table: "primary",
     values: {ci_upper: "0.16844232", p_value: "0.24852094"}}
