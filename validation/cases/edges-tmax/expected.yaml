# Written by expected.R.
format: 1
title: "The shift in Tmax in each design, on simulated data"
source: "Base R 4.2.2, wilcox.test (expected.R)"
evidence: software
expected:
  - {analysis: "parallel", table: "Tmax",
     values: {design: "two_sample", estimate: "0.35600000", ci_lower: "-1.2620000", ci_upper: "2.0790000"}}
  - {analysis: "periods", by: "STUDY=two", table: "Tmax",
     values: {design: "crossover", estimate: "0.81400000", ci_lower: "-1.3450000", ci_upper: "1.4690000"}}
  - {analysis: "periods", by: "STUDY=three", table: "Tmax",
     values: {design: "paired", estimate: "-0.63650000", ci_lower: "-1.4452500", ci_upper: "0.34300000"}}
