# Written by expected.R.
format: 1
title: "Summaries and Cochran's Q where groups have one subject or none"
source: "Base R 4.2.2, quantile of type 2, t.test and lm (expected.R)"
evidence: software
expected:
  - {analysis: "baseline", by: "SITE=a", table: "Continuous", row: "Y",
     values: {n: "8", minimum: "12.500000", q1: "14.450000", median: "23.200000", q3: "29.700000", maximum: "38.800000"}}
  - {analysis: "baseline", by: "SITE=a", table: "Continuous", row: "AGE",
     values: {n: "8", minimum: "41.000000", q1: "42.500000", median: "44.500000", q3: "46.500000", maximum: "48.000000"}}
  - {analysis: "log-means", by: "SITE=a", table: "Statistics", row: "R",
     values: {n: "4", median: "19.050000", iqr: "8.7500000"}}
  - {analysis: "baseline", by: "SITE=b", table: "Continuous", row: "Y",
     values: {n: "12", minimum: "10.100000", q1: "17.350000", median: "20.850000", q3: "24.850000", maximum: "31.600000"}}
  - {analysis: "baseline", by: "SITE=b", table: "Continuous", row: "AGE",
     values: {n: "12", minimum: "49.000000", q1: "51.500000", median: "54.500000", q3: "57.500000", maximum: "60.000000"}}
  - {analysis: "log-means", by: "SITE=b", table: "Statistics", row: "R",
     values: {n: "6", median: "23.200000", iqr: "8.0000000"}}
  - {analysis: "baseline", by: "SITE=c", table: "Continuous", row: "Y",
     values: {n: "2", minimum: "20.300000", q1: "20.300000", median: "21.450000", q3: "22.600000", maximum: "22.600000"}}
  - {analysis: "baseline", by: "SITE=c", table: "Continuous", row: "AGE",
     values: {n: "2", minimum: "61.000000", q1: "61.000000", median: "61.500000", q3: "62.000000", maximum: "62.000000"}}
  - {analysis: "log-means", by: "SITE=c", table: "Statistics", row: "R",
     values: {n: "1", median: "20.300000", iqr: "0.0000000"}}
  - {analysis: "baseline", by: "SITE=d", table: "Continuous", row: "Y",
     values: {n: "1", minimum: "14.700000", q1: "14.700000", median: "14.700000", q3: "14.700000", maximum: "14.700000"}}
  - {analysis: "baseline", by: "SITE=d", table: "Continuous", row: "AGE",
     values: {n: "0", minimum: ".", q1: ".", median: ".", q3: ".", maximum: "."}}
  - {analysis: "log-means", by: "SITE=d", table: "Statistics", row: "R",
     values: {n: "0", median: ".", iqr: "."}}
  - {analysis: "subgroups", table: "Subgroups", row: "SITE",
     values: {interaction_p_value: "0.042839134"}}
  - {analysis: "subgroups", table: "Subgroups", row: "LARGE=no",
     values: {n: "2", ci_lower: "."}}
