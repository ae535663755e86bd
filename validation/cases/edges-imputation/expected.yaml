# Written by expected.R.
format: 1
title: "Imputation with two draws, many gaps, or data that cannot support it"
source: "Base R 4.2.2, lm, closed forms and a Gibbs sampler (expected.R)"
evidence: software
expected:
  - {analysis: "twice", by: "DATA=complete", table: "primary",
     values: {ci_lower: "-1.8966276", ci_upper: "1.4299610"}}
  - {analysis: "twice", by: "DATA=complete", table: "Imputation",
     values: {replicates: "2"}}
  - {analysis: "twice", by: "DATA=aside", table: "Imputation",
     values: {df: "4.6666667", missing_information: "0.00000000", between: "0.00000000"}}
  - {analysis: "twice", by: "DATA=nested", table: "LSMeans", row: "T",
     values: {n: "3", estimate: "."}}
  - {analysis: "twice", by: "DATA=nested", table: "LSMeans", row: "R",
     values: {n: "6", estimate: "."}}
  - {analysis: "twice", by: "DATA=unseen", table: "primary",
     values: {estimate: ".", reason: "…an arm has too few values at some visit, or a level of a factor has none at all"}}
  - {analysis: "window", by: "DATA=pair", table: "primary",
     values: {ci_upper: "2.4795023"}}
  - {analysis: "window", by: "DATA=window", tolerance: "1e-6", table: "Tipping",
     values: {decision: "not_shown", tipping_point: "-0.48539658"}}
  - {analysis: first, by: DATA=first, table: Imputation, values: {replicates: "1001", between: {printed: "0.0028399", mc_se: 0.0001606}}}
  - {analysis: "first", by: "DATA=lacks", table: "primary",
     values: {estimate: ".", reason: "…an arm has too few values at some visit, or a level of a factor has none at all"}}
  - {analysis: mar, table: primary,
     values: {estimate: {printed: "-0.99860", mc_se: 0.00222}, ci_upper: {printed: "-0.58249", mc_se: 0.00374}}}
  - {analysis: mar, table: Imputation,
     values: {between: {printed: "0.00926", mc_se: 0.00035}, within: {printed: "0.02864", mc_se: 0.00015}, df: {printed: "14.53767", mc_se: 0.12804}, se: {printed: "0.19468", mc_se: 0.00111}, relative_increase: {printed: "0.32357", mc_se: 0.01169}, missing_information: {printed: "0.24451", mc_se: 0.00664}, mc_se: {printed: "0.00215", mc_se: 0.00004}}}
  - {analysis: mar, table: Tipping, row: "test 6, reference -4",
     values: {estimate: {printed: "2.16806", mc_se: 0.00217}, ci_upper: {printed: "4.31203", mc_se: 0.00364}}}
