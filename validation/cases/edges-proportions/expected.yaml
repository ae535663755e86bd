# Written by expected.R.
format: 1
title: "Logistic models with separation or confounding, and tipping points with many missing"
source: "Base R 4.2.2, closed forms (expected.R)"
evidence: software
expected:
  - {analysis: "logistic", by: "CASE=confounded", table: "primary",
     values: {decision: "not_estimable", estimate: "."}}
  - {analysis: "logistic", by: "CASE=none_on_test", table: "primary",
     values: {decision: "not_estimable", estimate: "."}}
  - {analysis: "logistic", by: "CASE=barren_site", table: "Intervals", row: "Logistic",
     values: {estimate: "0.2297009", se: "0.1595145"}}
  - {analysis: "logistic", by: "CASE=undetermined_site", table: "Intervals", row: "Logistic",
     values: {estimate: "0.2461081", se: "0.1709084"}}
  - {analysis: "tipping", by: "CASE=most", table: "Tipping", row: "All",
     values: {assignments: "101", shown: "47"}}
  - {analysis: "tipping", by: "CASE=most", table: "Tipping", row: "test=0, reference=0",
     values: {p_value: "0.99423901"}}
  - {analysis: "tipping", by: "CASE=most", table: "Tipping", row: "test=100, reference=0",
     values: {p_value: "4.7998212e-10"}}
  - {analysis: "tipping", by: "CASE=too_many", table: "Tipping", row: "All",
     values: {assignments: "202", shown: "103"}}
  - {analysis: "tipping", by: "CASE=too_many", table: "Tipping", row: "test=0, reference=0",
     values: {p_value: "1.6311602e-14"}}
  - {analysis: "tipping", by: "CASE=too_many", table: "Tipping", row: "test=1, reference=150",
     values: {p_value: "0.99927661"}}
