# Written by expected.R.
format: 1
title: "Pairs and crossovers in long data: the paired ratio, lognormal data, and the period ignored"
source: "Base R 4.2.2, t.test, lm, and tests inverted by uniroot (expected.R)"
evidence: software
expected:
  - {analysis: "paired", table: "primary",
     values: {n: "11", estimate: "-2.5272727", ci_lower: "-12.806663", ci_upper: "7.7521172", p_value: "0.33605243", decision: "not_shown"}}
  - {analysis: "ignore-period", table: "primary",
     values: {n: "11", estimate: "-2.5272727", ci_lower: "-15.164183", ci_upper: "10.109637", p_value: "0.33268606", decision: "not_shown"}}
  - {analysis: "paired", table: "Described", row: "R",
     values: {n: "11", mean: "107.00000", sd: "43.563425", minimum: "54.600000", maximum: "160.40000"}}
  - {analysis: "paired-ratio", table: "Described", row: "T",
     values: {mean: "102.40625", sd: "45.988291"}}
  - {analysis: "paired-ratio", table: "primary",
     values: {n: "11", estimate: "0.97356635", ci_lower: "0.86612026", ci_upper: "1.0945287", p_value: "0.63821952", decision: "not_shown"}}
  - {analysis: "crossover", table: "primary",
     values: {n: "11", estimate: "0.99845649", ci_lower: "0.92441485", ci_upper: "1.0784285", p_value: "0.00025620990", decision: "shown"}}
  - {analysis: "crossover", table: "ConfLimits", row: "Period ratio (Pooled)",
     values: {ci_lower: "0.79488316", ci_upper: "0.96137223"}}
  - {analysis: "crossover", table: "EquivLimits", row: "Ratio (Satterthwaite)",
     values: {ci_lower: "0.92639046", ci_upper: "1.0761287"}}
  - {analysis: "crossover", table: "Statistics", row: "R, period 1",
     values: {n: "5", mean: "89.376261"}}
  - {analysis: "crossover", table: "Equality",
     values: {p_value: "0.042287372"}}
