# Written by expected.R.
format: 1
title: "The power of scaled rules in very small studies"
source: "Base R 4.2.2, from simulated subjects (expected.R)"
evidence: software
expected:
  - {analysis: ema, values: {power: {printed: "0.31125", mc_se: 0.00164}}}
  - {analysis: "ema", table: "Simulation", row: "Power",
     values: {replicates: "100000"}}
  - {analysis: fda, values: {power: {printed: "0.38459", mc_se: 0.00172}}}
  - {analysis: "narrow", table: "Simulation", row: "Type I error",
     values: {effect: "1.1108201"}}
