# Written by expected.R.
format: 1
title: "Arms of one, constant data, equal variances and extreme scales"
source: "Base R 4.2.2, t.test, var.test and uniroot (expected.R)"
evidence: software
expected:
  - {by: "EDGE=slight", table: "TTests", row: "Difference (Pooled)",
     values: {df: "5", t: "0.2176", p_value: "0.4182"}}
  - {by: "EDGE=slight", table: "TTests", row: "Difference (Cochran)",
     values: {p_value: "0.4137"}}
  - {by: "EDGE=slight", table: "Equality",
     values: {numerator_df: "3", p_value: "0.4286"}}
  - {by: "EDGE=one_test", table: "TTests", row: "Difference (Pooled)",
     values: {df: "1", t: "4.0415", p_value: "0.0772"}}
  - {by: "EDGE=one_reference", table: "TTests", row: "Difference (Pooled)",
     values: {df: "1", t: "0.8083", p_value: "0.2836"}}
  - {by: "EDGE=two_each", table: "TTests", row: "Difference (Pooled)",
     values: {df: "2", t: "-1.3234", p_value: "0.8416"}}
  - {by: "EDGE=two_each", table: "TTests", row: "Difference (Cochran)",
     values: {p_value: "0.7940"}}
  - {by: "EDGE=two_each", table: "Equality",
     values: {numerator_df: "1", p_value: "0.3276"}}
  - {by: "EDGE=equal_variances", table: "TTests", row: "Difference (Pooled)",
     values: {df: "6", t: "-0.6847", p_value: "0.7404"}}
  - {by: "EDGE=equal_variances", table: "TTests", row: "Difference (Cochran)",
     values: {p_value: "0.7236"}}
  - {by: "EDGE=equal_variances", table: "Equality",
     values: {numerator_df: "4", p_value: "1.0000"}}
  - {by: "EDGE=tiny", table: "TTests", row: "Difference (Pooled)",
     values: {df: "5", t: "-1.8261", p_value: "0.9363"}}
  - {by: "EDGE=tiny", table: "TTests", row: "Difference (Cochran)",
     values: {p_value: "0.9335"}}
  - {by: "EDGE=tiny", table: "Equality",
     values: {numerator_df: "3", p_value: "0.1827"}}
  - {by: "EDGE=far_from_zero", table: "TTests", row: "Difference (Pooled)",
     values: {df: "4", t: "-1.8353", p_value: "0.9298"}}
  - {by: "EDGE=far_from_zero", table: "TTests", row: "Difference (Cochran)",
     values: {p_value: "0.8961"}}
  - {by: "EDGE=far_from_zero", table: "Equality",
     values: {numerator_df: "2", p_value: "0.7368"}}
  - {by: "EDGE=one_each", table: "primary",
     values: {p_value: ".", decision: "not_estimable"}}
  - {by: "EDGE=constant", table: "primary",
     values: {p_value: ".", decision: "not_estimable"}}
  - {by: "EDGE=no_test", table: "primary",
     values: {p_value: ".", decision: "not_estimable"}}
