format: 1
title: A subject with no value is counted as the plan says, and one who cannot be placed is named
source: Counted from the invented subjects
evidence: identity
in_full: Notes
expected:
  - {analysis: event, by: "SET=mixed", table: Counts, row: "A", values: {n: "3", events: "2", missing: "1"}}
  - {analysis: event, by: "SET=empty", table: Subjects, row: "Excluded: no subject has a value of CURED", values: {n: "4"}}
  - {analysis: event, by: "SET=empty", table: Subjects, row: "Analysed", values: {n: "0"}}
  - {analysis: event, by: "SET=single", table: Subjects, row: "Analysed", values: {n: "4"}}
  - {analysis: event, table: Notes, row: "blanks",
     values: {note: "…in 'SET=flag', CURED is either 'Y' or blank"}}
  - {analysis: event, table: Notes, row: "event",
     values: {note: "…in 'SET=single', CURED is always 'N'"}}
  - {analysis: no-event, by: "SET=empty", table: Counts, row: "A", values: {n: "2", events: "0", missing: "2"}}
  - {analysis: no-event, table: Notes, row: "event",
     values: {note: "…in 'SET=single', CURED is always 'N'"}}
  - {analysis: harmful, table: Counts, row: "A", values: {n: "3", events: "2"}}
  - {analysis: excluded, table: Notes, row: "blanks",
     values: {note: "…CURED is either 'Y' or blank"}}
  - {analysis: range, table: Subjects, row: "Analysed", values: {n: "1"}}
  - {analysis: pairs, table: Subjects, row: "Excluded: the subject lacks the other measurement", values: {n: "2"}}
  - {analysis: pairs, table: Subjects, row: "Analysed", values: {n: "3"}}
  - {analysis: no-arm, table: Notes, row: "absent",
     values: {note: "1 subject(s)…TRTA is unknown: '15'…arm: TRT01A}`."}}
  - {analysis: no-hand, population: "LEFT", table: Subjects, row: "Population", values: {n: "9"}}
  - {analysis: no-hand, population: "NORTH", table: Subjects, row: "Population", values: {n: "13"}}
  - {analysis: no-hand, population: "LEFT", table: Notes, row: "absent",
     values: {note: "1 subject(s)…HAND is unknown: '15'"}}
  - {analysis: harmful, table: Notes, row: "unnamed",
     values: {note: "No column names the subjects…"}}
  - {analysis: event, table: Data, row: "Kept: CURED missing, counted as an event", values: {rows: "5"}}
  - {analysis: nobody, table: Subjects, row: "Analysed", values: {n: "0"}}
  - {analysis: no-rows, table: Subjects, row: "Population", values: {"n: D": "2"}}
  - {analysis: no-rows, table: Notes, row: "other arm",
     values: {note: "…them: 'A'."}}
  - {analysis: not-chosen, table: Subjects, row: "Population", values: {"n: A": "0", "n: B": "3"}}
